import { type ColumnPlace, columnId } from "../lock/enum-lock.js";
import { sortBy } from "../lock/sort-by.js";
import type { ColumnHistory } from "./migrated.js";
import type { ColumnPlan, MemberChange } from "./plan-column.js";

/** One call of `migrateEnum`. */
export interface Call extends MemberChange {
  readonly enum: string;
  readonly columns: CallColumn[];
}

export interface CallColumn extends ColumnPlace, Pick<ColumnPlan, "only"> {
  /** Set where the column becomes open, or stops being so. */
  readonly open?: boolean;
}

/**
 * As few calls as will do. A call checks all of its columns before it changes one, which matters where a migration
 * has no transaction around it.
 */
export function callsOf(planned: readonly (ColumnHistory & ColumnPlan)[]): Call[] {
  const calls = new Map<string, Call>();
  const byNames = new Map<string, Call>();
  const storesCodes = ({ column }: ColumnHistory): boolean => column.storage === "integer";
  // A column of names can join a call that has codes, so those come first.
  for (const each of [...planned.filter(storesCodes), ...planned.filter((other) => !storesCodes(other))]) {
    const { column, state, change, only } = each;
    const id = JSON.stringify([column.enum, change]);
    const names = JSON.stringify([column.enum, change], (field, value) => (field === "code" ? undefined : value));
    let call = storesCodes(each) ? calls.get(id) : byNames.get(names);
    if (!call) {
      call = { ...change, enum: column.enum, columns: [] };
      calls.set(id, call);
      byNames.set(names, call);
    }
    const open = !state.open === !column.open ? undefined : !!column.open;
    call.columns.push({ table: column.table, column: column.column, open, only });
  }
  return sortBy(calls.values(), (call) => call.enum).map((call) => ({
    ...call,
    columns: sortBy(call.columns, columnId),
  }));
}
