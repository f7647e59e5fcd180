import type { Storage } from "../column/storages/storage.js";

/** What `readEnums` finds. It is plain data, in an order that depends on the names alone. */
export interface DatabaseEnums {
  /** PostgreSQL's enum types, and its domains that list text values. */
  readonly types: readonly DatabaseType[];
  /** Every table and view, also those without an enum. Partitions are left out. */
  readonly tables: readonly DatabaseTable[];
}

export interface DatabaseType {
  readonly kind: "enum" | "domain";
  /** As `typeName` takes it: with its schema, unless the name alone finds it. */
  readonly key: string;
  readonly schema: string;
  readonly name: string;
  readonly values: readonly string[];
  /** Whether it lets in other letter cases too. */
  readonly ignoreCase: boolean;
  readonly comment?: string | undefined;
}

export interface DatabaseTable {
  /** Its key in a mapping: with its schema, unless the name alone finds it. */
  readonly key: string;
  readonly schema: string;
  readonly name: string;
  readonly view: boolean;
  readonly comment?: string | undefined;
  /** The columns whose values are listed, in the table's order. */
  readonly columns: readonly DatabaseColumn[];
  /** What could not be read. A message goes on from the name of the column, or without one, of the table. */
  readonly problems: readonly { readonly column?: string; readonly message: string }[];
}

export interface DatabaseColumn {
  readonly name: string;
  readonly storage: Storage;
  readonly array: boolean;
  /** Whether a row holds a set: a MariaDB or MySQL SET, or an integer mask, whose `values` are its bits. */
  readonly set: boolean;
  /** The names, or for `integer` storage the codes, in the database's order. */
  readonly values: readonly (string | number)[];
  /** The key of the type that lists its values. Its CHECK may allow fewer. */
  readonly type?: string | undefined;
  /** For a view's column: the column of a table that it shows. */
  readonly origin?: { readonly table: string; readonly column: string } | undefined;
  /** Whether it lets in other letter cases too. */
  readonly ignoreCase: boolean;
  /** Whether its CHECK is NOT VALID, so that old rows may hold other values. */
  readonly unchecked: boolean;
  readonly comment?: string | undefined;
}

export interface ReadEnumsOptions {
  /** Default: every schema on PostgreSQL, the connection's database on MariaDB and MySQL, and `main` on SQLite. */
  readonly schemas?: readonly string[];
}
