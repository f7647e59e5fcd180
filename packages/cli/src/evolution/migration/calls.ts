import { type ColumnPlace, columnId, type LockedColumn } from "../lock/enum-lock.js";
import { sortBy } from "../lock/sort-by.js";
import type { MemberChange } from "./member-change.js";
import type { ColumnPlan } from "./plan-column.js";

/** What one call has to do for one column. */
export interface ColumnChange extends Pick<ColumnPlan, "change" | "only" | "open" | "move"> {
  readonly column: LockedColumn;
}

/** One call of `migrateEnum`. */
export interface Call extends MemberChange, Pick<ColumnPlan, "move"> {
  readonly enum: string;
  readonly columns: CallColumn[];
}

export interface CallColumn extends ColumnPlace, Pick<ColumnPlan, "only" | "open"> {
  readonly mask?: boolean;
}

/**
 * As few calls as will do. A call checks all of its columns before it changes one, which matters where a migration
 * has no transaction around it.
 */
export function callsOf(changes: readonly ColumnChange[]): Call[] {
  const calls = new Map<string, Call>();
  const byNames = new Map<string, Call>();
  const hasCodes = ({ change }: ColumnChange): boolean => change.to.some(({ code }) => code !== undefined);
  // A column of names can join a call that has codes, so those come first.
  for (const each of [...changes.filter(hasCodes), ...changes.filter((other) => !hasCodes(other))]) {
    const { column, change, only, open, move } = each;
    const facts = [
      column.enum,
      change,
      move && [move.from, move.to].map(({ storage, typeName }) => [storage, typeName]),
    ];
    const id = JSON.stringify(facts);
    const names = JSON.stringify(facts, (field, value) => (field === "code" ? undefined : value));
    let call = hasCodes(each) ? calls.get(id) : byNames.get(names);
    if (!call) {
      call = { ...change, move, enum: column.enum, columns: [] };
      calls.set(id, call);
      byNames.set(names, call);
    }
    call.columns.push({ table: column.table, column: column.column, open, only, mask: column.storage === "mask" });
  }
  return sortBy(calls.values(), (call) => `${turnOf(call)}${call.enum}`).map((call) => ({
    ...call,
    columns: sortBy(call.columns, columnId),
  }));
}

/** Columns leave a PostgreSQL type before its members change, and join it afterwards. The last to leave may rename it. */
function turnOf({ move }: Call): number {
  if (!move) return 2;
  if (move.from.typeName === undefined) return 3;
  return move.to.typeName === undefined ? 0 : 1;
}
