import { resolve } from "node:path";
import type { OptionValues } from "../../command/command.js";
import { usageError } from "../../command/usage-error.js";
import { FORMATS, STORAGES } from "../definition.js";
import type { EmitOptions } from "../emit/emit-files.js";

/** The options that `generate` and `new` share. */
export const OUTPUT_OPTIONS = {
  out: { short: "o", value: "DIR", description: "The folder to write to" },
  json: { description: "Also write a JSON codec for each enum" },
  text: { description: "Also write a text codec" },
  binary: { description: "Also write a binary codec" },
  yaml: { description: "Also write a YAML codec" },
  sql: { value: "STORAGE", valueIsOptional: true, choices: STORAGES, description: "Also write an SQL column" },
  "import-extension": {
    value: "EXT",
    choices: ["js", "ts", "none"],
    description: "What relative imports end with. Default: js",
  },
  check: { description: "Write nothing, and exit with 1 if the folder is out of date" },
} as const;

export interface OutputOptions extends EmitOptions {
  /** An absolute path. */
  readonly folder: string;
  readonly check: boolean;
}

export function toOutputOptions(values: OptionValues<typeof OUTPUT_OPTIONS>, cwd: string): OutputOptions {
  if (values.out === undefined) throw usageError("Say where to write, with --out DIR.");
  const extension = values["import-extension"] ?? "js";
  return {
    folder: resolve(cwd, values.out),
    check: values.check,
    formats: FORMATS.filter((format) => (format === "sql" ? values.sql !== undefined : values[format])),
    storage: values.sql || undefined,
    extension: extension === "none" ? "" : `.${extension}`,
  };
}
