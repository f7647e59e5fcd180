import { changeCase, quote } from "@enumkit/core";
import type { EnumMatch } from "../diff/match-enum.js";
import type { LockedColumn } from "../lock/enum-lock.js";
import type { Hint } from "./hints.js";
import type { Holding } from "./holding.js";
import { type ColumnPlan, planColumn, type StoredMember } from "./plan-column.js";

/**
 * As `planColumn`, and also for a native subset under the default `typeName`. On PostgreSQL that has the whole enum's
 * type, narrowed by a CHECK, so its change is the whole enum's, and `only` says which of the names it takes.
 */
export function planWithType(
  column: LockedColumn,
  holding: Holding,
  match: EnumMatch,
  hints: readonly Hint[] = [],
): ColumnPlan {
  const own = planColumn(column, holding, match, hints);
  const isSubset = column.subset || holding.members.some(({ excluded }) => excluded);
  if (!isSubset || column.typeName !== changeCase(column.enum, "snake").replaceAll(".", "_")) return own;

  const members = holding.members.map((member) => ({ ...member, excluded: undefined }));
  const whole = planColumn({ ...column, subset: undefined }, { ...holding, members }, match, hints);
  const needed = own.needed || whole.needed;
  const names = (list: readonly StoredMember[]): string[] => list.map(({ name }) => name);
  const shares = `shares the PostgreSQL type ${quote(column.typeName)}`;
  // `migrateEnum` moves rows only away from a label that the type loses.
  const remapped = new Map(whole.change.remap);
  const [stays] = own.change.remap.find(([old]) => !remapped.has(old)) ?? [];
  let obstacle = stays === undefined ? undefined : `loses ${quote(stays)}, but ${shares}, which keeps it`;
  if (needed && (column.open || holding.open)) obstacle = `is an open subset, and ${shares}`;
  return {
    ...whole,
    needed,
    obstacle,
    questions: [...own.questions, ...whole.questions],
    usedHints: [...own.usedHints, ...whole.usedHints],
    only: { from: names(own.change.from), to: names(own.change.to) },
  };
}
