import { changeCase } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import type { EnumMatch } from "../diff/match-enum.js";
import type { LockedColumn } from "../lock/enum-lock.js";
import type { ColumnState } from "./column-state.js";
import type { Hint } from "./hints.js";
import { type ColumnPlan, planColumn, type StoredMember } from "./plan-column.js";

/**
 * As `planColumn`, and also for a native subset under the default `typeName`. On PostgreSQL that has the whole enum's
 * type, narrowed by a CHECK, so its change is the whole enum's, and `only` says which of the names it takes.
 */
export function planWithType(
  column: LockedColumn,
  state: ColumnState,
  match: EnumMatch,
  hints: readonly Hint[] = [],
): ColumnPlan {
  const own = planColumn(column, state, match, hints);
  const isSubset = column.subset || state.members.some(({ excluded }) => excluded);
  if (!isSubset || column.typeName !== changeCase(column.enum, "snake").replaceAll(".", "_")) return own;

  const members = state.members.map((member) => ({ ...member, excluded: undefined }));
  const whole = planColumn({ ...column, subset: undefined }, { ...state, members }, match, hints);
  const needed = own.needed || whole.needed;
  const names = (list: readonly StoredMember[]): string[] => list.map(({ name }) => name);
  const shares = `shares the PostgreSQL type ${quote(column.typeName)}`;
  // `migrateEnum` moves rows only away from a label that the type loses.
  const remapped = new Map(whole.change.remap);
  const [stays] = own.change.remap.find(([old]) => !remapped.has(old)) ?? [];
  let obstacle = stays === undefined ? undefined : `loses ${quote(stays)}, but ${shares}, which keeps it`;
  if (needed && (column.open || state.open)) obstacle = `is an open subset, and ${shares}`;
  return {
    ...whole,
    needed,
    obstacle,
    questions: [...own.questions, ...whole.questions],
    usedHints: [...own.usedHints, ...whole.usedHints],
    only: { from: names(own.change.from), to: names(own.change.to) },
  };
}
