import { printable } from "@enumkit/core/adapter";
import type { Kysely } from "kysely";
import { type Session, withSession } from "../catalog/session.js";
import type { EnumChange } from "./change/enum-change.js";
import type { EnumMigrationPlan, MigrationWarning } from "./change/migration-plan.js";
import { type ParsedChange, parseChange } from "./change/parse-change.js";
import type { Changing } from "./change/transition.js";
import { engineFor } from "./engines.js";
import { draftMigration } from "./run/draft-migration.js";

/**
 * What `migrateEnum` would do: its statements, the rows that would move, which tables would be rewritten or locked,
 * and warnings. It changes nothing.
 *
 * @example
 * const plan = await planEnumMigration(db, { columns: ["servers.status"], to: ["creating", "running"] });
 * for (const { message } of plan.warnings) console.warn(message);
 *
 * @throws EnumError as `migrateEnum` does for a change that it refuses.
 */
export async function planEnumMigration<DB>(db: Kysely<DB>, change: EnumChange): Promise<EnumMigrationPlan> {
  const parsed = parseChange(change);
  return withSession(db, async (session) => {
    const { migration, rows, columns } = await planOn(session, parsed, true);
    const advice = migration.phases.some(({ lock }) => lock === "table")
      ? await adviseOnline(session, parsed, columns)
      : [];
    return { ...migration, rows, warnings: [...migration.warnings, ...advice] };
  });
}

function planOn(connection: Session, requested: ParsedChange, countAll: boolean): ReturnType<typeof draftMigration> {
  const { engine, change } = engineFor(connection.dialect, requested);
  return engine.planning(connection, change.lockTimeout, (session) =>
    draftMigration(engine, session, change, countAll),
  );
}

/** From about here, a lock for the length of a scan is one that requests notice. */
const MANY_ROWS = 100_000;

async function adviseOnline(
  session: Session,
  change: ParsedChange,
  columns: readonly Changing[],
): Promise<MigrationWarning[]> {
  const online = { ...change, online: true };
  if (!engineFor(session.dialect, online).change.online) return [];
  for (const { column } of columns) {
    const last = `select 1 from ${column.tableSql} limit 1 offset ${MANY_ROWS - 1}`;
    if (column.hidesRows || (await session.query(last)).length === 0) continue;
    // Whatever refuses the online run, the blocking plan stands.
    const canRun = await planOn(session, online, false).then(Boolean, () => false);
    const message = `${printable(column.table, 200)} has at least 100,000 rows, and is locked while they are read or written. With online: true, no lock lasts longer than a batch.`;
    return canRun ? [{ code: "better_online", message }] : [];
  }
  return [];
}
