import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { EnumError, formatError } from "@enumkit/core";
import { launch, list, normalize, retarget, schema, set } from "./commands.js";

const USAGE =
  "Usage: list [FILE] | set FILE SERVICE POLICY | normalize FILE | schema | launch FILE REPLICAS | target FILE TARGET";
const SAMPLE = fileURLToPath(new URL("../compose.yaml", import.meta.url));

const [command = "list", ...words] = process.argv.slice(2);
const [file = SAMPLE, first = "", second = ""] = words;

function run(): Promise<string> | string | undefined {
  if (command === "list" && words.length <= 1) return list(file);
  if (command === "set" && words.length === 3) return set(file, first, second);
  if (command === "normalize" && words.length === 1) return normalize(file);
  if (command === "schema" && words.length === 0) return schema();
  if (command === "launch" && words.length === 2) return launch(file, Number(first));
  if (command === "target" && words.length === 2) return retarget(file, first);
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
