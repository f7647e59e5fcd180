import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { runCommandLine } from "../command/run-command-line.js";

export const BIN = fileURLToPath(new URL("../../bin/enumkit.js", import.meta.url));

/** Runs the command line in this process, from source. */
export async function runCli(args: readonly string[], cwd = process.cwd()) {
  let stdout = "";
  let stderr = "";
  const code = await runCommandLine(args, {
    cwd,
    out: (text) => {
      stdout += `${text}\n`;
    },
    err: (text) => {
      stderr += `${text}\n`;
    },
  });
  return { code, stdout, stderr };
}

/** Runs the built bin in a child process, under a cap on memory and time. */
export function spawnCli(args: readonly string[], cwd = process.cwd(), nodeFlags: readonly string[] = []) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--max-old-space-size=900", ...nodeFlags, BIN, ...args],
    { cwd, encoding: "utf8", timeout: 100_000, maxBuffer: 1 << 26 },
  );
  return { code: status, stdout, stderr };
}
