import { rm } from "node:fs/promises";
import { relative, resolve } from "node:path";
import { EnumError } from "@enumkit/core";
import { printable } from "@enumkit/core/adapter";
import { type Command, defineCommand, type ExitCode } from "../command/command.js";
import { usageError } from "../command/usage-error.js";
import { CONFIG_OPTION } from "../config/find-config.js";
import { columnLabel } from "./lock/enum-lock.js";
import { formatLock } from "./lock/format-lock.js";
import type { Call } from "./migration/calls.js";
import { deployOrder } from "./migration/deploy-order.js";
import { describeCall } from "./migration/describe-call.js";
import type { Phase } from "./migration/emit-migration.js";
import { columnHistories, lockAfterMigration } from "./migration/migrated.js";
import { planMigration } from "./migration/plan-migration.js";
import { writeMigration } from "./migration/write-migration.js";
import { projectOf } from "./project-options.js";
import { LOCK_OPTION, listColumns } from "./report.js";
import { loadModules } from "./snapshot/load-modules.js";

export const command: Command = defineCommand({
  usage: "[modules...] --out DIR",
  details:
    "Writes a Kysely migration that brings the columns of the exported withEnums mapping into step with the code,\n" +
    'and notes in the lock file that it is written. Run it before or after "enumkit lock".',
  options: {
    out: { value: "DIR", short: "o", description: "The folder of your migrations" },
    remap: {
      value: "Enum.old=new",
      multiple: true,
      description: "Where the rows of a removed member go; new may be null",
    },
    rename: { value: "Enum.old=new", multiple: true, description: "A rename that no alias, code or constant shows" },
    skip: { value: "table.column", multiple: true, description: "Leave a column to a migration of your own" },
    online: {
      description: "Write an expand and a contract migration that hold no table, and print the order of deploys",
    },
    name: { value: "NAME", description: "The end of the file's name. Default: the enum's name" },
    language: { value: "LANGUAGE", choices: ["ts", "js"], description: "Default: that of the last migration" },
    "dry-run": { description: "Print what the migration would do, and write nothing" },
    lock: LOCK_OPTION,
    config: CONFIG_OPTION,
  },
  examples: [
    "enumkit migration src/db.ts --out migrations",
    "enumkit migration src/db.ts --out migrations --remap ServerStatus.deleting=deleted",
    "enumkit migration src/db.ts --out migrations --online",
  ],
  exitCodeOnError: 2,
  async run(operands, options, terminal): Promise<ExitCode> {
    if (options.out === undefined) throw usageError("Name the folder of your migrations with --out DIR.");
    const { modules, file } = await projectOf(operands, options, terminal.cwd);
    const code = await loadModules(modules, terminal.cwd, { progress: terminal.progress });
    const lock = await file.read();
    const histories = columnHistories(lock, code);
    if (!histories.length) {
      const advice = "Export the object that you pass to withEnums: export const mapping = { servers: { status } }.";
      throw new EnumError("no_mapping", `The modules export no mapping of columns. ${advice}`);
    }

    const { calls, contract, states, questions, warnings } = planMigration(histories, options);
    if (questions.length) {
      terminal.err([...questions, "Nothing was written."].join("\n"));
      return 1;
    }
    const unknown = histories.filter(({ recorded }) => !recorded).map(({ column }) => columnLabel(column));
    if (unknown.length) {
      terminal.err(
        `warning: ${file.label} has no record of ${listColumns(unknown)}, so a change that was locked earlier is not ` +
          'migrated there. Give "enumkit lock" the module with the mapping too.',
      );
    }
    for (const warning of warnings) terminal.err(`warning: ${warning}`);
    const parts: Part[] = options.online
      ? [
          { calls, phase: "expand" },
          { calls: contract, phase: "contract" },
        ]
      : [{ calls }];
    const needed = parts.filter((part) => part.calls.length > 0);
    const summary = needed.length ? needed.flatMap(describePart) : ["No column needs a migration."];
    const order = (labelOf: (phase: Phase) => string): string[] =>
      options.online && needed.length
        ? deployOrder({ calls, label: labelOf("expand") }, { calls: contract, label: labelOf("contract") })
        : [];
    if (options["dry-run"]) {
      terminal.out([...summary, ...order((phase) => `the ${phase} migration`), "Nothing was written."].join("\n"));
      return 0;
    }

    const target = { folder: resolve(terminal.cwd, options.out), title: options.name, language: options.language };
    const paths = new Map<Phase | undefined, string>();
    const next = lockAfterMigration(lock, states);
    try {
      for (const part of needed) paths.set(part.phase, await writeMigration(part.calls, target, part.phase));
      if (formatLock(next) !== formatLock(lock)) await file.write(next);
    } catch (error) {
      // A migration that the lock does not know of would be written again, and a swap that runs twice is undone.
      for (const path of paths.values()) await rm(path, { force: true });
      throw error;
    }
    const shown = (path = ""): string => printable(relative(terminal.cwd, path), 300);
    const wrote = `Wrote ${[...paths.values()].map(shown).join(" and ")}. Commit ${paths.size > 1 ? "them" : "it"} together with ${file.label}.`;
    terminal.out([...summary, ...(paths.size ? [wrote] : []), ...order((phase) => shown(paths.get(phase)))].join("\n"));
    return 0;
  },
});

/** The calls of one file. */
interface Part {
  readonly calls: readonly Call[];
  readonly phase?: Phase;
}

function describePart({ calls, phase }: Part): string[] {
  const lines = calls.flatMap(describeCall);
  return phase ? [`To ${phase}:`, ...lines.map((line) => `  ${line}`)] : lines;
}
