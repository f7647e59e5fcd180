import { resolve } from "node:path";
import type { OptionValues } from "../../command/command.js";
import { usageError } from "../../command/usage-error.js";
import { IMPORT_EXTENSIONS } from "../../config/config-shape.js";
import type { Config } from "../../config/find-config.js";
import { FORMATS, type Format, STORAGES } from "../definition.js";
import type { EmitOptions } from "../emit/emit-files.js";

/** The options that `generate` and `new` share. */
export const OUTPUT_OPTIONS = {
  out: { short: "o", value: "DIR", description: "The folder to write to" },
  json: { description: "Also write a JSON codec for each enum" },
  text: { description: "Also write a text codec" },
  binary: { description: "Also write a binary codec" },
  yaml: { description: "Also write a YAML codec" },
  sql: { value: "STORAGE", valueIsOptional: true, choices: STORAGES, description: "Also write an SQL column" },
  xml: { description: "Also write an XML codec" },
  bson: { description: "Also write a codec for MongoDB documents" },
  graphql: { description: "Also write a GraphQL type" },
  zod: { description: "Also write a zod schema" },
  "import-extension": {
    value: "EXT",
    choices: IMPORT_EXTENSIONS,
    description: "What relative imports end with. Default: js",
  },
  check: { description: "Write nothing, and exit with 1 if the folder is out of date" },
} as const;

export interface OutputOptions extends EmitOptions {
  readonly check: boolean;
}

/** A flag wins over the config file, except that the codecs of both are written. */
export function toOutputOptions(
  values: OptionValues<typeof OUTPUT_OPTIONS>,
  cwd: string,
  config: Config,
): OutputOptions {
  const configured = config.out === undefined ? undefined : resolve(config.folder, config.out);
  const folder = values.out === undefined ? configured : resolve(cwd, values.out);
  if (folder === undefined) throw usageError("Say where to write, with --out DIR.");
  const extension = values["import-extension"] ?? config.importExtension ?? "js";
  const storage = values.sql || config.storage;
  const isWanted = (format: Format): boolean =>
    !!config.codecs?.includes(format) || (format === "sql" ? values.sql !== undefined || !!storage : values[format]);
  return {
    folder,
    check: values.check,
    formats: FORMATS.filter(isWanted),
    storage,
    extension: extension === "none" ? "" : `.${extension}`,
  };
}
