import type { Kysely } from "kysely";
import { withSession } from "../catalog/session.js";
import type { EnumChange } from "./change/enum-change.js";
import type { EnumMigrationPlan } from "./change/migration-plan.js";
import { parseChange } from "./change/parse-change.js";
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
  return withSession(db, (connection) => {
    const engine = engineFor(connection.dialect);
    return engine.planning(connection, parsed.lockTimeout, async (session) => {
      const { migration, rows } = await draftMigration(engine, session, parsed, true);
      return { ...migration, rows };
    });
  });
}
