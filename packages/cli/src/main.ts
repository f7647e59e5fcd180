import { Progress } from "./command/progress.js";
import { runCommandLine } from "./command/run-command-line.js";

/** Runs `enumkit` with this process's arguments and streams, and sets its exit code. */
export async function main(): Promise<void> {
  // A reader that stops early, such as `head`, is no failure of ours.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });

  const progress = process.stderr.isTTY && process.env.TERM !== "dumb" ? new Progress() : undefined;
  const printTo = (stream: NodeJS.WriteStream) => (text: string) => {
    progress?.close();
    stream.write(`${text}\n`);
  };
  process.exitCode = await runCommandLine(process.argv.slice(2), {
    cwd: process.cwd(),
    out: printTo(process.stdout),
    err: printTo(process.stderr),
    progress: progress && ((text) => progress.update(text)),
  });
}
