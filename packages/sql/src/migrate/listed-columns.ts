import { EnumError, printable } from "@enumkit/core";
import type { Stored } from "../column/stored-codecs.js";
import { checkSpec } from "../dialects/check-spec.js";
import { type CountRow, countSql, countsOf } from "./count-values.js";
import type { Planning } from "./engine.js";
import type { ColumnTarget } from "./enum-change.js";
import { invalidChange } from "./errors.js";
import { without } from "./lists.js";
import type { Change } from "./parse-change.js";
import type { Session } from "./session.js";
import { labelOf, type StoredColumn } from "./stored-column.js";

export interface Listed<C> extends Pick<ColumnTarget, "open" | "only"> {
  readonly column: C;
  /** The values in `remap` that rows hold although the column does not list them. */
  readonly strays: readonly Stored[];
}

/** Looks up `columns`. A view holds no rows of its own, so it is passed over. */
export async function listedColumns<C extends StoredColumn>(
  { session, change }: Planning,
  read: (session: Session, target: ColumnTarget) => Promise<C | undefined>,
): Promise<Listed<C>[]> {
  const { dialect } = session;
  if (dialect.kind !== "postgres" && change.columns.length === 0) {
    throw invalidChange(`${dialect.title} has no enum types. Name the columns, as in columns: ["servers.status"].`);
  }
  const found = new Map<string, Listed<C>>();
  for (const target of change.columns) {
    const column = await read(session, target);
    if (!column) {
      const name = [target.schema ?? session.schema, target.table, target.column].filter(Boolean).join(".");
      throw new EnumError("not_found", `There is no column ${printable(name, 200)}. Use the database's own names.`);
    }
    if (column.view) continue;
    const { storage, array } = column;
    if (!storage) {
      const message = `${labelOf(column)} has the type ${printable(column.type)}, which is no storage of an enum.`;
      throw new EnumError("unsupported_column", message);
    }
    if (target.open && storage !== "text") {
      throw invalidChange(`${labelOf(column)} cannot be open: only text storage keeps unknown names.`);
    }
    const values = target.only ?? [...change.to.keys()];
    if (storage !== "integer") checkSpec(dialect, { storage, array, values }, labelOf(column));
    const key = `${column.tableSql}.${column.column}`;
    const { open = found.get(key)?.open, only = found.get(key)?.only } = target;
    found.set(key, { column, open, only, strays: await straysOf(session, column, change) });
  }
  if (found.size === 0 && !(change.type && dialect.kind === "postgres")) {
    throw new EnumError("unsupported_column", "`columns` names only views. Name the tables that hold the rows.");
  }
  return [...found.values()];
}

async function straysOf(session: Session, column: StoredColumn, { remap }: Change): Promise<Stored[]> {
  if (column.exact || !column.values) return [];
  const names = [...remap.keys()];
  const values = column.storage === "integer" ? names.map(Number).filter(Number.isSafeInteger) : names;
  const among = without<Stored>(values, column.values);
  if (among.length === 0) return [];
  const rows = await session.query<CountRow>(countSql(column, { among }, among.length, session.dialect));
  return countsOf(rows, column).map(({ value }) => value);
}
