import type { AnyEnum } from "@enumkit/core";
import type { QualifiedName } from "../../dialects/names.js";
import type { DialectName, SqlDialect, Stored } from "../../dialects/sql-dialect.js";

/** How a column holds a member: its name as text, its name in the database's own enum type, or its code. */
export type Storage = "text" | "native" | "integer";

/** A column as plain data: all that its DDL depends on. */
export interface ColumnSpec {
  readonly storage: StorageKind;
  readonly array: boolean;
  /** The names or the codes, in declared order, and then any stored aliases. */
  readonly values: readonly Stored[];
  /** The PostgreSQL type, for a storage that has labels. */
  readonly type?: QualifiedName;
}

/** What a storage is. Other code asks these questions, and never for a storage's name. */
export interface StorageKind {
  readonly name: Storage;
  /** What a row holds. */
  readonly holds: "name" | "code";
  /** Whether the column's type lists the values, in order, on a database that has such types. Otherwise a CHECK does. */
  readonly hasLabels: boolean;
  /** Whether a column without a CHECK takes any value, as an `open` enum or `check: false` has it do. */
  readonly canBeOpen: boolean;
  /** The stored values of the valid members, in declared order. */
  values(e: AnyEnum): readonly Stored[];
}

/** Apart from `StorageKind`, so that a program which only queries bundles no DDL. */
export type ColumnTypes = Readonly<Record<DialectName, ColumnType>>;

/** A storage's column type on one database. */
export interface ColumnType {
  /** The type for DDL, with its collation. For an array, the type of its elements. */
  sql(spec: ColumnSpec, dialect: SqlDialect): string;
  /** The types in the catalog that are this storage. Every PostgreSQL enum type goes by `enum`. */
  readonly pattern: RegExp;
  /** Why the type cannot keep a name, if it cannot. */
  nameProblem?(name: string): string | undefined;
}
