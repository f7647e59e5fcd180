import { printable } from "@enumkit/core";
import type { Storage } from "../column/enum-column.js";
import type { Stored } from "../column/stored-codecs.js";

/** A column as the database's catalog describes it. */
export interface StoredColumn {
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
  readonly storage: Storage | undefined;
  readonly array: boolean;
  readonly nullable: boolean;
  /** What the type or the CHECK lets in. Undefined when the column takes anything. */
  readonly values: readonly Stored[] | undefined;
  /** The CHECK that lists the column's values. On a PostgreSQL enum type, it narrows the column to a subset. */
  readonly list?: { readonly values: readonly Stored[] } | undefined;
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
