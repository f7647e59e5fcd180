import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { EnumError, formatError } from "@enumkit/core";
import { list, normalize, schema, set } from "./commands.js";

const USAGE = "Usage: list [FILE] | set FILE SERVICE POLICY | normalize FILE | schema";
const SAMPLE = fileURLToPath(new URL("../compose.yaml", import.meta.url));

const [command = "list", ...words] = process.argv.slice(2);
const [file = SAMPLE, service = "", policy = ""] = words;

function run(): Promise<string> | string | undefined {
  if (command === "list" && words.length <= 1) return list(file);
  if (command === "set" && words.length === 3) return set(file, service, policy);
  if (command === "normalize" && words.length === 1) return normalize(file);
  if (command === "schema" && words.length === 0) return schema();
  return undefined;
}

try {
  const output = await run();
  if (output === undefined) {
    console.error(USAGE);
    process.exitCode = 2;
  } else console.log(output);
} catch (error) {
  if (!(error instanceof EnumError)) throw error;
  // The error may be that the file cannot be read.
  console.error(formatError(error, await readFile(file).catch(() => "")));
  process.exitCode = 1;
}
