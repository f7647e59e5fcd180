import { changeCase } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import type { EnumMatch } from "../diff/match-enum.js";
import type { LockedColumn } from "../lock/enum-lock.js";
import type { ColumnState } from "./column-state.js";
import { namesOf } from "./member-change.js";
import { type ColumnPlan, planColumn } from "./plan-column.js";
import type { PlanOptions } from "./plan-members.js";

/**
 * As `planColumn`, and also for a native subset under the default `typeName`. On PostgreSQL that has the whole enum's
 * type, narrowed by a CHECK, so its change is the whole enum's, and `only` says which of the names it takes.
 */
export function planWithType(
  column: LockedColumn,
  state: ColumnState,
  match: EnumMatch,
  options: PlanOptions = {},
): ColumnPlan {
  const own = planColumn(column, state, match, options);
  const isSubset = column.subset || state.members.some(({ excluded }) => excluded);
  const sharedNow = column.typeName === defaultTypeName(column.enum);
  const before = (state.form ?? column).typeName;
  const sharedBefore = before === defaultTypeName(state.enum) || (sharedNow && before === column.typeName);
  if (!isSubset || !(sharedNow || sharedBefore) || (own.move && own.obstacle)) return own;

  const members = state.members.map((member) => ({ ...member, excluded: undefined }));
  const whole = planColumn({ ...column, subset: undefined }, { ...state, members }, match, options);
  const needed = own.needed || whole.needed;
  const typeName = sharedNow ? column.typeName : before;
  const shares = `shares the PostgreSQL type ${quote(typeName)}`;
  // `migrateEnum` moves rows only away from a label that the type loses.
  const remapped = new Map(whole.change.remap);
  const [stays] = own.change.remap.find(([old]) => !remapped.has(old)) ?? [];
  let obstacle = stays === undefined ? undefined : `loses ${quote(stays)}, but ${shares}, which keeps it`;
  if (needed && (column.open || state.open)) obstacle = `is an open subset, and ${shares}`;
  if (!column.unchecked !== !state.unchecked) obstacle = `is a subset that gains or loses its CHECK, and ${shares}`;
  if (own.move && own.move.from.storage === column.storage && sharedNow !== sharedBefore) {
    obstacle = `is a subset that goes between a PostgreSQL type of its own and ${quote(typeName)}, which has every label`;
  }
  return {
    ...whole,
    next: own.next,
    needed,
    obstacle,
    questions: [...own.questions, ...whole.questions],
    usedHints: [...own.usedHints, ...whole.usedHints],
    only: column.unchecked ? undefined : { from: namesOf(own.change.from), to: namesOf(own.change.to) },
  };
}

function defaultTypeName(name: string): string {
  return changeCase(name, "snake").replaceAll(".", "_");
}
