import { runCommandLine } from "./command/run-command-line.js";

/** Runs `enumkit` with this process's arguments and streams, and sets its exit code. */
export async function main(): Promise<void> {
  // A reader that stops early, such as `head`, is no failure of ours.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });

  process.exitCode = await runCommandLine(process.argv.slice(2), {
    cwd: process.cwd(),
    out: (text) => process.stdout.write(`${text}\n`),
    err: (text) => process.stderr.write(`${text}\n`),
  });
}
