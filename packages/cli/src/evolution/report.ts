import { EnumError } from "@enumkit/core";
import { printable } from "@enumkit/core/adapter";
import type { Terminal } from "../command/command.js";
import { type Finding, PLAIN_REMEDY } from "./diff/finding.js";
import { columnLabel, type LockedColumn } from "./lock/enum-lock.js";

export const LOCK_OPTION = { value: "FILE", description: "The lock file. Default: enums.lock.json" } as const;
export const FORMAT_OPTION = {
  value: "FORMAT",
  choices: ["text", "json"],
  description: "How to print the findings",
} as const;

export interface Report {
  /** Whether the command exits with 0. */
  readonly ok: boolean;
  readonly findings: readonly Finding[];
  /** The columns that wait for a migration. */
  readonly unmigrated: readonly LockedColumn[];
  /** The last line for people. */
  readonly verdict: string;
}

/** What `lock` and `check` print. The JSON form is documented, and stable. */
export function formatReport({ ok, findings, unmigrated, verdict }: Report, format: "text" | "json" = "text"): string {
  const columns = unmigrated.map(columnLabel);
  if (format === "json") return JSON.stringify({ ok, findings, unmigrated: columns }, undefined, 2);
  // What breaks comes last, next to the verdict, where a long report leaves it in sight.
  const lines = findings.toSorted((a, b) => Number(a.breaking) - Number(b.breaking)).flatMap(linesOf);
  if (columns.length) lines.push(`No migration is written yet for ${listColumns(columns)}. Run "enumkit migration".`);
  return [...lines, verdict].join("\n");
}

/** Runs a command. If it fails, a tool that asked for JSON gets the error as JSON, beside the message for people. */
export async function reportingErrors<T>(
  format: string | undefined,
  terminal: Terminal,
  run: () => Promise<T>,
): Promise<T> {
  try {
    return await run();
  } catch (error) {
    if (format === "json" && error instanceof EnumError) {
      terminal.out(JSON.stringify({ ok: false, error: { code: error.code, message: error.message } }, undefined, 2));
    }
    throw error;
  }
}

function linesOf({ breaking, enumName, message, remedy }: Finding): string[] {
  const line = `${breaking ? "breaking" : "safe    "}  ${printable(enumName)}: ${message}`;
  return remedy === PLAIN_REMEDY ? [line] : [line, `          ${remedy}`];
}

export function listColumns(labels: readonly string[]): string {
  const rest = labels.length > 10 ? ` and ${labels.length - 10} more` : "";
  return (
    labels
      .slice(0, 10)
      .map((label) => printable(label, 130))
      .join(", ") + rest
  );
}
