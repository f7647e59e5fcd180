import type { Command, CommandEntry, Option } from "./command.js";

export function programHelp(commands: readonly CommandEntry[]): string {
  return [
    "enumkit: generate type-safe TypeScript enums, and keep their changes safe.",
    "Usage: enumkit <command> [options]",
    `Commands:\n${table(commands.map(({ name, summary }) => [name, summary]))}`,
    `Options:\n${table([
      ["-h, --help", "Show this help. After a command, show its options and examples"],
      ["-v, --version", "Show the version"],
    ])}`,
    "Examples:\n  enumkit generate ./server --out src/enums --json\n  enumkit generate --help",
    "Exit codes: 0 done, 1 findings or bad input, 2 wrong usage.",
  ].join("\n\n");
}

export function commandHelp({ name, summary }: CommandEntry, command: Command): string {
  const options = Object.entries(command.options).map(([flag, option]): Row => [label(flag, option), text(option)]);
  return [
    `${summary}.`,
    `Usage: enumkit ${name} ${command.usage}`,
    command.details,
    `Options:\n${table([...options, ["-h, --help", "Show this help"]])}`,
    `Examples:\n${command.examples.map((example) => `  ${example}`).join("\n")}`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

type Row = readonly [string, string];

function label(flag: string, { short, value, valueIsOptional }: Option): string {
  return `${short ? `-${short}, ` : ""}--${flag}${!value ? "" : valueIsOptional ? `[=${value}]` : ` ${value}`}`;
}

function text({ description, choices }: Option): string {
  return choices ? `${description} (${choices.join(", ")})` : description;
}

function table(rows: readonly Row[]): string {
  const width = Math.max(0, ...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}
