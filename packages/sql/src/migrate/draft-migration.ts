import type { Draft, Engine } from "./engine.js";
import { groupsOf } from "./lists.js";
import type { AffectedRows, EnumMigration } from "./migration-plan.js";
import type { Change } from "./parse-change.js";
import { reviewRows } from "./review-rows.js";
import type { Session } from "./session.js";
import type { Changing } from "./transition.js";

/** The one plan that `planEnumMigration` shows and `migrateEnum` runs. */
export async function draftMigration(
  engine: Engine,
  session: Session,
  change: Change,
  countAll: boolean,
): Promise<{ draft: Draft; migration: EnumMigration; rows: AffectedRows[] }> {
  const reviewed: Changing[] = [];
  const rows: AffectedRows[] = [];
  const review = async (columns: readonly Changing[]): Promise<void> => {
    reviewed.push(...columns);
    rows.push(...(await reviewRows(session, columns, countAll)));
  };
  const draft = await engine.plan({ session, change, review });
  const warnings = [...reviewed.flatMap(({ transition }) => transition.warnings), ...draft.warnings];
  const migration = {
    steps: draft.steps.map(({ description, sql }) => ({ description, sql })),
    tables: groupsOf(draft.tables, ({ table }) => table).map((effects) => ({
      table: effects[0].table,
      rewritten: effects.some(({ rewritten }) => rewritten),
      locked: effects.some(({ locked }) => locked),
    })),
    warnings: groupsOf(warnings, ({ message }) => message).map(([warning]) => warning),
  };
  return { draft, migration, rows };
}
