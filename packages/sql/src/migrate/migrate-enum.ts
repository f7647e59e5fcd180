import type { Kysely } from "kysely";
import { withSession } from "../catalog/session.js";
import type { EnumChange } from "./change/enum-change.js";
import type { EnumMigration, MigrationWarning } from "./change/migration-plan.js";
import { parseChange } from "./change/parse-change.js";
import { engineFor } from "./engines.js";
import { draftMigration } from "./run/draft-migration.js";
import { readBack } from "./run/read-back.js";
import { runPhases } from "./run/run-phases.js";

/**
 * Changes an enum in the database, in the cheapest way that loses no row. It runs the plan of `planEnumMigration`,
 * and resolves to it, less the row counts. On PostgreSQL and SQLite a failure undoes everything. On MySQL and
 * MariaDB, where DDL commits, and `online`, a second run finishes a run that was stopped.
 *
 * @example
 * await migrateEnum(db, {
 *   columns: ["servers.status"],
 *   to: ["creating", "running", "deleted"],
 *   rename: { active: "running" },
 *   remap: { deleting: "deleted" },
 * });
 *
 * @throws EnumError before anything changes: `invalid_change`, `not_found`, `value_in_use`, `unsupported_column`,
 * `unsupported_dependency`, `unsupported_name`, `unsupported_isolation`, `unsupported_driver`, `unsupported_online`,
 * `migration_unfinished`. At any time: `lock_timeout`, `database_error`, `verification_failed`.
 */
export async function migrateEnum<DB>(db: Kysely<DB>, change: EnumChange): Promise<EnumMigration> {
  const requested = parseChange(change);
  const { onStep, onProgress, signal, onWarning = printWarning } = change;
  signal?.throwIfAborted();
  return withSession(db, (connection) => {
    const { engine, change: parsed } = engineFor(connection.dialect, requested);
    return engine.writing(connection, parsed.lockTimeout, async (session) => {
      const counts = parsed.online && onProgress !== undefined;
      const { draft, migration, rows, columns } = await draftMigration(engine, session, parsed, counts);
      for (const warning of migration.warnings) await onWarning(warning);
      const total = rows.reduce((sum, { count }) => sum + count, 0);
      await runPhases(engine, session, draft.phases, { ...parsed, onStep, onProgress, signal, rows: total });
      if (migration.steps.length > 0) await readBack(session, columns);
      return migration;
    });
  });
}

/** These bear on no data: a statement that they make fail says so itself. */
const UNPRINTED: readonly MigrationWarning["code"][] = ["unusable_until_commit", "prepared_statements"];

function printWarning({ code, message }: MigrationWarning): void {
  if (!UNPRINTED.includes(code)) console.warn(`migrateEnum: ${message} (${code})`);
}
