import { EnumError } from "@enumkit/core";
import { printable } from "@enumkit/core/adapter";
import { type CountRow, countSql, countsOf } from "../../catalog/count-values.js";
import type { Session } from "../../catalog/session.js";
import { labelOf, type StoredColumn, storesCodes } from "../../catalog/stored-column.js";
import { checkSpec } from "../../column/check-spec.js";
import type { SqlDialect, Stored } from "../../dialects/sql-dialect.js";
import { without } from "../../lists.js";
import { storageAfter } from "../change/conversion.js";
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
    const actual = await read(session, target);
    if (!actual) {
      const name = [target.schema ?? session.schema, target.table, target.column].filter(Boolean).join(".");
      throw new EnumError("not_found", `There is no column ${printable(name, 200)}. Use the database's own names.`);
    }
    if (actual.view) continue;
    const column = target.mask ? asMask(actual) : actual;
    refuseUnfit(column, target, change, dialect);
    const key = `${column.tableSql}.${column.column}`;
    const { open = found.get(key)?.open, only = found.get(key)?.only } = target;
    found.set(key, { column, open, only, unlistedValues: await findUnlistedValues(session, column, change) });
  }
  if (found.size === 0 && !(change.type && dialect.kind === "postgres")) {
    throw new EnumError("unsupported_column", "`columns` names only views. Name the tables that hold the rows.");
  }
  return [...found.values()];
}

/** A CHECK that lists whole masks says nothing of their bits. */
function asMask<C extends StoredColumn>(column: C): C {
  if (!storesCodes(column) || column.array) {
    throw invalidChange(`${labelOf(column)} has the type ${printable(column.type)}, which holds no mask.`);
  }
  return column.set ? column : { ...column, set: true, values: undefined, list: undefined, exact: false };
}

function refuseUnfit(column: StoredColumn, target: ColumnTarget, change: ParsedChange, dialect: SqlDialect): void {
  const label = labelOf(column);
  if (!column.storage) {
    const message = `${label} has the type ${printable(column.type)}, which is no storage of an enum.`;
    throw new EnumError("unsupported_column", message);
  }
  const storage = storageAfter(change, column, dialect);
  if (column.set && storage !== column.storage) {
    throw new EnumError("unsupported_column", `${label} holds a set, which cannot move to another storage.`);
  }
  if (target.open && !storage.canBeOpen) {
    throw invalidChange(`${label} cannot be open: a native type refuses unknown names.`);
  }
  const values = target.only ?? [...change.to.keys()];
  if (storage.holds === "name") checkSpec(dialect, { storage, array: column.array, values }, label);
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
