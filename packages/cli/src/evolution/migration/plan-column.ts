import { canMove, sameStorage, storageOf } from "../diff/diff-columns.js";
import type { EnumMatch } from "../diff/match-enum.js";
import { type ColumnForm, type LockedColumn, storesCodes } from "../lock/enum-lock.js";
import { type ColumnState, formOf } from "./column-state.js";
import { withCodesOnBothSides } from "./member-change.js";
import { type MembersPlan, type PlanOptions, planMembers } from "./plan-members.js";

/** Something that a call changes, as it is before the call and after it. */
export interface FromTo<T> {
  readonly from: T;
  readonly to: T;
}

export interface ColumnPlan extends MembersPlan {
  /** Whether the database has to change, or may have to once the questions are answered. */
  readonly needed: boolean;
  /** Why no call of `migrateEnum` can do this, as a phrase that follows the column's name. */
  readonly obstacle?: string | undefined;
  /** For a subset that shares its enum's type: the names in `from` and in `to` that the column takes. */
  readonly only?: FromTo<readonly string[]> | undefined;
  /** Whether the column has no CHECK. It is set where that changes, or where a move would make one. */
  readonly open?: FromTo<boolean> | undefined;
  /** Set where the column gets another storage or type name. */
  readonly move?: FromTo<ColumnForm> | undefined;
}

/** How to get one column from what it holds to what the code needs. */
export function planColumn(
  column: LockedColumn,
  state: ColumnState,
  match: EnumMatch,
  options: PlanOptions = {},
): ColumnPlan {
  const plan = planMembers(column, state, match, options);
  const { from, to, rename, remap, added, beside } = plan.change;
  const was = state.form ?? column;
  const move = sameStorage(was, column) ? undefined : { from: was, to: formOf(column) };
  const open = { from: takesAnything(state, was), to: takesAnything(column, column) };

  const changesMembers = plan.questions.length > 0 || added.length > 0 || remap.length > 0 || beside.length > 0;
  // A column of codes stores no names, and only a native type has an order.
  const changesNames = !storesCodes(column) && rename.length > 0;
  const changesOrder = column.storage === "native" && from.some(({ name }, index) => name !== to[index]?.name);
  const opensOrCloses = open.from !== open.to;
  const keepsKind = storesCodes(was) === storesCodes(column);
  return {
    ...plan,
    change: keepsKind ? plan.change : withCodesOnBothSides(plan.change, storesCodes(column) ? "to" : "from"),
    needed: !!move || changesMembers || plan.changesCodes || changesNames || changesOrder || opensOrCloses,
    obstacle:
      move && !canMove(was, column) ? `changed its storage from ${storageOf(was)} to ${storageOf(column)}` : undefined,
    open: opensOrCloses || (move && open.to) ? open : undefined,
    move,
  };
}

/** A native type lists its labels, whatever `check` says. */
function takesAnything({ open, unchecked }: Pick<ColumnState, "open" | "unchecked">, { storage }: ColumnForm): boolean {
  return !!open || (!!unchecked && storage !== "native");
}
