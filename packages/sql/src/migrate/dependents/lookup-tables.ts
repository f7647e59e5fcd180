import { printable, quote } from "@enumkit/core/adapter";
import { type CountRow, countSql, countsOf } from "../../catalog/count-values.js";
import type { Session } from "../../catalog/session.js";
import { without } from "../../lists.js";
import { listed } from "../../messages.js";
import { addedMembers, type Changing, outdated } from "../change/transition.js";
import type { Dependent } from "./dependent.js";
import type { Findings } from "./findings.js";

/** A foreign key of one column, from a changing column to a table that is not changing with it. */
export interface LookupKey extends Pick<Dependent, "name" | "label"> {
  readonly changing: Changing;
  readonly parentSql: string;
  readonly parentColumn: string;
}

/** Objects to a foreign key whose table has rows for other members, and none for a new one. */
export async function reviewLookupTables(
  keys: readonly LookupKey[],
  session: Session,
  findings: Findings,
): Promise<void> {
  const { dialect } = session;
  for (const key of keys) {
    const { column, transition } = key.changing;
    const arriving = [
      ...addedMembers(transition),
      ...without([...transition.renames.values()], transition.previous ?? []),
    ];
    if (arriving.length === 0 || column.set || transition.conversion) continue;
    const among = [...new Set([...transition.members, ...(transition.previous ?? []), ...outdated(transition)])];
    const valueSql = dialect.identifier(key.parentColumn) + (column.enumType ? "::text" : "");
    const parent = { ...column, tableSql: key.parentSql, valueSql };
    const rows = await session.query<CountRow>(countSql(parent, { among }, among.length, dialect));
    const missing = without(
      arriving,
      countsOf(rows, parent).map(({ value }) => value),
    );
    // A table that is filled later is in nobody's way yet.
    if (rows.length === 0 || missing.length === 0) continue;
    findings.object(
      key,
      `would refuse ${listed(missing.map(quote))}, for which ${printable(key.parentSql, 200)} has no row`,
    );
  }
}
