import type { Session } from "../../catalog/session.js";
import { groupsOf } from "../../lists.js";
import type { AffectedRows, EnumMigration } from "../change/migration-plan.js";
import type { ParsedChange } from "../change/parse-change.js";
import type { Changing } from "../change/transition.js";
import { Findings } from "../dependents/findings.js";
import type { Draft, Engine } from "./engine.js";
import { reviewRows } from "./review-rows.js";

/** The one plan that `planEnumMigration` shows and `migrateEnum` runs. */
export async function draftMigration(
  engine: Engine,
  session: Session,
  change: ParsedChange,
  countAll: boolean,
): Promise<{ draft: Draft; migration: EnumMigration; rows: AffectedRows[]; columns: Changing[] }> {
  const reviewed: Changing[] = [];
  const rows: AffectedRows[] = [];
  const review = async (columns: readonly Changing[]): Promise<void> => {
    reviewed.push(...columns);
    rows.push(...(await reviewRows(session, columns, countAll)));
  };
  const findings = new Findings(change.accept);
  const draft = await engine.plan({ session, change, findings, review });
  findings.throwIfRefused();
  const warnings = [
    ...reviewed.flatMap(({ transition }) => transition.warnings),
    ...draft.warnings,
    ...findings.warnings,
  ];
  const phases = draft.phases
    .filter(({ steps }) => steps.length > 0)
    .map(({ locks, lock = locks.length > 0 ? "table" : "none", steps }) => ({
      lock,
      steps: steps.map(({ description, sql }) => ({ description, sql })),
    }));
  const migration = {
    steps: phases.flatMap(({ steps }) => steps),
    phases,
    tables: groupsOf(draft.tables, ({ table }) => table).map((effects) => ({
      table: effects[0].table,
      rewritten: effects.some(({ rewritten }) => rewritten),
      locked: effects.some(({ locked }) => locked),
    })),
    warnings: groupsOf(warnings, ({ message }) => message).map(([warning]) => warning),
  };
  return { draft, migration, rows, columns: reviewed };
}
