import { EnumError } from "@enumkit/core";
import { printable } from "@enumkit/core/adapter";
import { type CountRow, countSql, countsOf } from "../../catalog/count-values.js";
import type { Session } from "../../catalog/session.js";
import { labelOf, type StoredColumn, storesCodes } from "../../catalog/stored-column.js";
import { checkSpec } from "../../column/check-spec.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { without } from "../../lists.js";
import type { ColumnTarget } from "../change/enum-change.js";
import { invalidChange } from "../change/errors.js";
import type { ParsedChange } from "../change/parse-change.js";
import type { ColumnOptions } from "../change/transition.js";
import type { Planning } from "./engine.js";

export interface Listed<C> extends ColumnOptions {
  readonly column: C;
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
    if (target.open && !storage.canBeOpen) {
      throw invalidChange(`${labelOf(column)} cannot be open: only text storage keeps unknown names.`);
    }
    const values = target.only ?? [...change.to.keys()];
    if (storage.holds === "name") checkSpec(dialect, { storage, array, values }, labelOf(column));
    const key = `${column.tableSql}.${column.column}`;
    const { open = found.get(key)?.open, only = found.get(key)?.only } = target;
    found.set(key, { column, open, only, unlistedValues: await findUnlistedValues(session, column, change) });
  }
  if (found.size === 0 && !(change.type && dialect.kind === "postgres")) {
    throw new EnumError("unsupported_column", "`columns` names only views. Name the tables that hold the rows.");
  }
  return [...found.values()];
}

async function findUnlistedValues(session: Session, column: StoredColumn, { remap }: ParsedChange): Promise<Stored[]> {
  if (column.exact || !column.values) return [];
  const names = [...remap.keys()];
  const values = storesCodes(column) ? names.map(Number).filter(Number.isSafeInteger) : names;
  const among = without<Stored>(values, column.values);
  if (among.length === 0) return [];
  const rows = await session.query<CountRow>(countSql(column, { among }, among.length, session.dialect));
  return countsOf(rows, column).map(({ value }) => value);
}
