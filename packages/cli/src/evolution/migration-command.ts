import { rm } from "node:fs/promises";
import { relative, resolve } from "node:path";
import { EnumError } from "@enumkit/core";
import { printable } from "@enumkit/core/adapter";
import { type Command, defineCommand, type ExitCode } from "../command/command.js";
import { usageError } from "../command/usage-error.js";
import { CONFIG_OPTION } from "../config/find-config.js";
import { columnLabel } from "./lock/enum-lock.js";
import { formatLock } from "./lock/format-lock.js";
import { describeCall } from "./migration/describe-call.js";
import { columnHistories, migratedAfterMigration } from "./migration/migrated.js";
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
    name: { value: "NAME", description: "The end of the file's name. Default: the enum's name" },
    language: { value: "LANGUAGE", choices: ["ts", "js"], description: "Default: that of the last migration" },
    "dry-run": { description: "Print what the migration would do, and write nothing" },
    lock: LOCK_OPTION,
    config: CONFIG_OPTION,
  },
  examples: [
    "enumkit migration src/db.ts --out migrations",
    "enumkit migration src/db.ts --out migrations --remap ServerStatus.deleting=deleted",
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

    const { calls, questions, warnings } = planMigration(histories, options);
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
    const summary = calls.length ? calls.flatMap(describeCall) : ["No column needs a migration."];
    if (options["dry-run"]) {
      terminal.out([...summary, "Nothing was written."].join("\n"));
      return 0;
    }

    const target = { folder: resolve(terminal.cwd, options.out), title: options.name, language: options.language };
    const path = calls.length ? await writeMigration(calls, target) : undefined;
    const next = { ...lock, migrated: migratedAfterMigration(lock, histories) };
    try {
      if (formatLock(next) !== formatLock(lock)) await file.write(next);
    } catch (error) {
      // A migration that the lock does not know of would be written again, and a swap that runs twice is undone.
      if (path) await rm(path, { force: true });
      throw error;
    }
    const wrote =
      path && `Wrote ${printable(relative(terminal.cwd, path), 300)}. Commit it together with ${file.label}.`;
    terminal.out([...summary, ...(wrote ? [wrote] : [])].join("\n"));
    return 0;
  },
});
