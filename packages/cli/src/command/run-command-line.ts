import { createRequire } from "node:module";
import { EnumError } from "@enumkit/core";
import { messageOf, quote } from "@enumkit/core/adapter";
import { commands } from "../commands.js";
import type { Command, CommandEntry, ExitCode, Terminal } from "./command.js";
import { commandHelp, programHelp } from "./help.js";
import { parseArguments } from "./parse-arguments.js";
import { didYouMean, usageError } from "./usage-error.js";

const HELP = ["--help", "-h"];

/** Runs `enumkit` with these arguments. It never throws: a failure is printed, and becomes the exit code. */
export async function runCommandLine(args: readonly string[], terminal: Terminal): Promise<ExitCode> {
  const [name, ...rest] = args[0] === "help" ? [...args.slice(1, 2), "--help"] : args;
  const entry = commands.find((each) => each.name === name);
  let command: Command | undefined;
  try {
    if (!entry) return runWithoutCommand(name, terminal);
    ({ command } = await entry.load());
    return await runCommand(entry, command, rest, terminal);
  } catch (error) {
    if (error instanceof EnumError && error.code === "usage") {
      terminal.err(`${error.message}\nRun "enumkit ${entry ? `${entry.name} ` : ""}--help" for usage.`);
      return 2;
    }
    terminal.err(error instanceof EnumError ? error.message : `enumkit failed: ${messageOf(error)}`);
    if (process.env.ENUMKIT_DEBUG) terminal.err(String((error as Error | undefined)?.stack));
    return command?.exitCodeOnError ?? 1;
  }
}

function runWithoutCommand(first: string | undefined, terminal: Terminal): ExitCode {
  if (first === undefined) {
    terminal.err(programHelp(commands));
    return 2;
  }
  if (HELP.includes(first)) terminal.out(programHelp(commands));
  else if (first === "--version" || first === "-v") terminal.out(version());
  else {
    const known = [...commands.map(({ name }) => name), "--help", "--version"];
    throw usageError(
      `Unknown ${first.startsWith("-") ? "option" : "command"} ${quote(first)}.${didYouMean(first, known)}`,
    );
  }
  return 0;
}

async function runCommand(
  entry: CommandEntry,
  command: Command,
  args: string[],
  terminal: Terminal,
): Promise<ExitCode> {
  const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  if (flags.some((flag) => HELP.includes(flag))) terminal.out(commandHelp(entry, command));
  else if (flags.includes("--version")) terminal.out(version());
  else {
    const { operands, values } = parseArguments(args, command.options);
    return command.run(operands, values, terminal);
  }
  return 0;
}

function version(): string {
  return createRequire(import.meta.url)("../../package.json").version;
}
