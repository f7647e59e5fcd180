import { relative, sep } from "node:path";
import { printable, quote } from "@enumkit/core/adapter";
import { defineCommand } from "../command/command.js";
import { pathFrom } from "../command/path-from.js";
import { usageError } from "../command/usage-error.js";
import { wordsOf } from "../command/words-of.js";
import { CONFIG_NAME, CONFIG_OPTION, findConfig } from "../config/find-config.js";
import { chooseDefinitions } from "./choose/choose-definitions.js";
import type { EnumDefinition } from "./definition.js";
import { deliver } from "./output/deliver.js";
import { earlierEnums } from "./output/earlier-enums.js";
import { OUTPUT_OPTIONS, toOutputOptions } from "./output/output-options.js";
import { readOwnFiles } from "./output/read-folder.js";
import { Report } from "./report.js";
import { excluderOf } from "./sources/exclusions.js";
import { findInputs } from "./sources/find-inputs.js";
import { CASES } from "./sources/naming-options.js";
import { readSources } from "./sources/read-sources.js";
import type { SourceOptions } from "./sources/source-options.js";

export const command = defineCommand({
  usage: "[files, folders or globs...] [--out DIR] [options]",
  details:
    "Reads Go source, .proto files, OpenAPI, Swagger, JSON Schema, goenums' JSON and enumkit's own definition files.\n" +
    "Writes a file for each enum and an index.ts, and removes the files of earlier runs that are no longer needed.\n" +
    `A file without enumkit's header is never touched. What is not given here is taken from ${CONFIG_NAME}.`,
  options: {
    ...OUTPUT_OPTIONS,
    type: { value: "A,B", multiple: true, description: "Only these enums" },
    exclude: { value: "GLOB", multiple: true, description: "Leave out these files or folders" },
    open: {
      value: "A,B",
      valueIsOptional: true,
      multiple: true,
      description: "Codecs keep values that are not listed",
    },
    case: { value: "STYLE", choices: CASES, description: "Go: how to spell the names of every enum" },
    prefix: { value: "TEXT", description: "Go: what to take off the start of each constant" },
    "line-comment": { description: "Go: a constant's line comment is its name" },
    directive: { value: "COMMAND", multiple: true, description: "Go: stands in for a //go:generate line" },
    strict: { description: "Fail if a name had to be guessed" },
    verbose: { description: "List every warning, not only the first few of each code" },
    config: CONFIG_OPTION,
  },
  examples: [
    "enumkit generate ./server --out src/enums --json --exclude templates",
    'enumkit generate pill.go --directive "enumer -type=Pill -json" --out src/enums',
    "enumkit generate openapi.yaml --type OrderStatus,Currency --out src/enums",
    "enumkit generate enums.yaml --sql=native --out src/enums --check",
    "enumkit generate --strict --check",
  ],
  async run(operands, values, terminal) {
    const { cwd } = terminal;
    const config = await findConfig(cwd, values.config);
    const sources = operands.length ? operands : (config.sources ?? []);
    if (!sources.length)
      throw usageError(`Give at least one file, folder or glob to read, or list sources in ${CONFIG_NAME}.`);
    const hasConfigSources = !operands.length || !config.sources;
    // A run removes what it does not write, so other sources must not land in the config's folder by accident.
    const options = toOutputOptions(values, cwd, hasConfigSources ? config : { ...config, out: undefined });
    const types = wordsOf(values.type);
    if (values.type.length && !types.length) throw usageError("--type needs the name of an enum.");
    const open = values.open.includes("") || config.open || wordsOf(values.open);

    const report = new Report({ strict: values.strict || config.strict, verbose: values.verbose });
    const excluder = await excluderOf([
      ...values.exclude.map((pattern) => ({ pattern, base: cwd })),
      ...(config.exclude ?? []).map((pattern) => ({ pattern, base: config.folder })),
    ]);
    terminal.progress?.("Looking for sources");
    const inputs = await findInputs(sources, operands.length ? cwd : config.folder, excluder, report);
    for (const pattern of excluder.unused().filter((each) => values.exclude.includes(each))) {
      report.warn({}, "unused_option", `--exclude ${quote(pattern)} fits no file or folder of the sources.`);
    }
    const existing = readOwnFiles(options.folder, report);
    const earlier = earlierEnums(existing, options.folder, "generate");

    let filesRead = 0;
    const sourceOptions: SourceOptions = {
      naming: { case: values.case, prefix: values.prefix, lineComment: values["line-comment"] },
      directives: values.directive,
      earlierFiles: new Set(earlier.map(({ file }) => file)),
      isExcluded: excluder.matches,
      onFile: (file) =>
        terminal.progress?.(`Reading ${++filesRead} of ${inputs.length}: ${printable(pathFrom(cwd, file))}`),
    };
    const candidates = report.failed ? [] : await readSources(inputs, sourceOptions, report);
    const onEnum = (name: string): void => terminal.progress?.(`Generating ${printable(name)}`);
    // With `pull` too, an entry that fits nothing here may be for that.
    const expectsAll = hasConfigSources && !config.pull && !report.failed;
    const choice = { config, hasConfigSources: expectsAll, earlier, types, open, onEnum };
    const definitions = chooseDefinitions(candidates, choice, report);
    // More likely a wrong path than a wish to empty the folder.
    if (!definitions.length && !report.failed) report.error({}, "no_enums", "No enum was found in the input.");

    // From the output folder, so that the header does not depend on where the command is run.
    const originOf = ({ place: { file } }: EnumDefinition): string =>
      file ? relative(options.folder, file).replaceAll(sep, "/") : "--directive";
    return deliver({ writer: "generate", definitions, existing, originOf }, options, report, terminal);
  },
});
