import { relative, sep } from "node:path";
import { defineCommand } from "../command/command.js";
import { usageError } from "../command/usage-error.js";
import { chooseDefinitions } from "./choose-definitions.js";
import type { EnumDefinition } from "./definition.js";
import { deliver } from "./output/deliver.js";
import { OUTPUT_OPTIONS, toOutputOptions } from "./output/output-options.js";
import { Report } from "./report.js";
import { findInputs } from "./sources/find-inputs.js";
import { CASES } from "./sources/naming-options.js";
import { readSources } from "./sources/read-sources.js";

export const command = defineCommand({
  usage: "<files, folders or globs...> --out DIR [options]",
  details:
    "Reads Go source, OpenAPI, Swagger, JSON Schema, goenums' JSON and enumkit's own definition files.\n" +
    "Writes a file for each enum and an index.ts, and removes the files of earlier runs that are no longer needed.\n" +
    "A file without enumkit's header is never touched.",
  options: {
    ...OUTPUT_OPTIONS,
    type: { value: "A,B", multiple: true, description: "Only these enums" },
    case: { value: "STYLE", choices: CASES, description: "Go: how to spell names" },
    prefix: { value: "TEXT", description: "Go: what to take off the start of each constant" },
    "line-comment": { description: "Go: a constant's line comment is its name" },
    directive: { value: "COMMAND", multiple: true, description: "Go: stands in for a //go:generate line" },
  },
  examples: [
    "enumkit generate ./server --out src/enums --json",
    'enumkit generate pill.go --directive "enumer -type=Pill -json" --out src/enums',
    "enumkit generate openapi.yaml --type OrderStatus,Currency --out src/enums",
    "enumkit generate enums.yaml --sql=native --out src/enums --check",
  ],
  async run(operands, values, terminal) {
    if (!operands.length) throw usageError("Give at least one file, folder or glob to read.");
    const options = toOutputOptions(values, terminal.cwd);
    const types = values.type.flatMap((list) => list.split(",")).flatMap((type) => type.trim() || []);
    if (values.type.length && !types.length) throw usageError("--type needs the name of an enum.");
    const naming = { case: values.case, prefix: values.prefix, lineComment: values["line-comment"] };

    const report = new Report();
    const inputs = await findInputs(operands, terminal.cwd, report);
    const candidates = report.failed
      ? []
      : await readSources(inputs, { ...naming, directives: values.directive }, report);
    const definitions = chooseDefinitions(candidates, types, report);
    // More likely a wrong path than a wish to empty the folder.
    if (!definitions.length && !report.failed) report.error({}, "no_enums", "No enum was found in the input.");

    // From the output folder, so that the header does not depend on where the command is run.
    const originOf = ({ place: { file } }: EnumDefinition): string =>
      file ? relative(options.folder, file).replaceAll(sep, "/") : "--directive";
    return deliver({ writer: "generate", definitions, originOf }, options, report, terminal);
  },
});
