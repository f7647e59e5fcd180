import { printable, quote } from "@enumkit/core/adapter";
import type { Call } from "./calls.js";

/** One of the migrations that `--online` writes. */
export interface OnlineStep {
  readonly calls: readonly Call[];
  /** Its file, ready to print. */
  readonly label: string;
}

/** What to run and to deploy, in order, so that the releases that run side by side always understand each other. */
export function deployOrder(expand: OnlineStep, contract: OnlineStep): string[] {
  const each = <T>({ calls }: OnlineStep, list: (call: Call) => readonly T[], line: (item: T) => string): string[] => [
    ...new Set(calls.flatMap((call) => list(call).map((item) => `${printable(call.enum)}: ${line(item)}`))),
  ];
  const renamed = (line: (old: string, name: string) => string): string[] =>
    each(
      expand,
      ({ beside }) => beside,
      ([old, name]) => line(quote(old), quote(name)),
    );
  const added = (line: (name: string) => string): string[] =>
    each(
      expand,
      (call) => call.added,
      (name) => line(quote(name)),
    );
  const isRenamed = (call: Call, name: string): boolean =>
    expand.calls.some((other) => other.enum === call.enum && other.beside.some(([old]) => old === name));
  const removed = (line: (name: string) => string): string[] =>
    each(
      contract,
      (call) => call.remap.filter(([old]) => !isRenamed(call, old)),
      ([old]) => line(quote(old)),
    );
  const declared = (name: string, alias: string): string =>
    `{ name: ${name}, aliases: [${alias}] }, with storedAliases: [${alias}] on its columns`;

  const run = ({ calls, label }: OnlineStep): string[][] => (calls.length > 0 ? [[`Run ${label}.`]] : []);
  const deploy = (what: string, lines: readonly string[]): string[][] =>
    lines.length > 0 ? [[`Deploy code that ${what}:`, ...lines]] : [];
  const steps = [
    ...run(expand),
    ...deploy("reads the new and writes the old", [
      ...renamed(declared),
      ...added((name) => `has ${name}, and does not write it yet`),
    ]),
    ...deploy("reads the old and writes the new", [
      ...renamed((old, name) => declared(name, old)),
      ...added((name) => `may write ${name}`),
      ...removed((name) => `still reads ${name}, and no longer writes it`),
    ]),
    ...run(contract),
    ...deploy("has only the new", [
      ...renamed((old) => `no ${old} in storedAliases`),
      ...removed((name) => `no ${name}`),
    ]),
  ];
  return [
    "Finish each step everywhere before you start the next:",
    ...steps.flatMap(([step, ...lines], index) => [
      `  ${index + 1}. ${step}`,
      ...lines.map((line) => `       ${line}`),
    ]),
    "Give the Migrator disableTransactions: true.",
    ...(contract.calls.length > 0
      ? [
          `migrateToLatest runs every file: hold ${contract.label} back until its step, or stop before it with migrateTo.`,
        ]
      : []),
  ];
}
