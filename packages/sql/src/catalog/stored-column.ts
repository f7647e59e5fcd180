import { printable } from "@enumkit/core/adapter";
import type { StorageKind } from "../column/storages/storage.js";
import type { Stored } from "../dialects/sql-dialect.js";
import type { ValueList } from "./text/value-list.js";

/** A column, by the database's own names. */
export interface ColumnName {
  readonly schema?: string | undefined;
  readonly table: string;
  readonly column: string;
}

/** A column as the database's catalog describes it. */
export interface StoredColumn {
  readonly schema: string;
  readonly tableName: string;
  /** The table's name for people. */
  readonly table: string;
  /** The table's name for SQL: quoted, and with its schema. */
  readonly tableSql: string;
  readonly column: string;
  /** The column as an expression that compares byte for byte. */
  readonly valueSql: string;
  readonly view: boolean;
  /** The column's type, in the database's words. */
  readonly type: string;
  /** Undefined for a type that cannot hold an enum. */
  readonly storage: StorageKind | undefined;
  readonly array: boolean;
  /** Whether a row holds a set: MySQL's SET, or a mask, whose values are bits. Only its CHECK shows that an integer is one. */
  readonly set: boolean;
  readonly nullable: boolean;
  /** What the type or the CHECK lets in. Undefined when the column takes anything. */
  readonly values: readonly Stored[] | undefined;
  /** The CHECK that lists the column's values. On a PostgreSQL enum type, it narrows the column to a subset. */
  readonly list?: ValueList<{ readonly enforced: boolean }> | undefined;
  readonly enumType?: { readonly schema: string; readonly name: string } | null;
  /** Whether no row can hold anything but `values`. */
  readonly exact: boolean;
  /** Set where the server throws every CHECK away, so that the lack of one says nothing. */
  readonly ignoresChecks?: boolean;
  /** Whether a policy may keep some of the table's rows from the session. */
  readonly hidesRows?: boolean;
}

export function labelOf({ table, column }: Pick<StoredColumn, "table" | "column">): string {
  return printable(`${table}.${column}`, 200);
}

export function storesCodes({ storage }: Pick<StoredColumn, "storage">): boolean {
  return storage?.holds === "code";
}

/** Whether the column has an enum type of the database's own. */
export function hasLabels({ storage }: Pick<StoredColumn, "storage">): boolean {
  return storage?.hasLabels === true;
}
