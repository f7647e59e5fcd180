import type { Storage } from "../column/enum-column.js";
import type { Stored } from "../column/stored-codecs.js";
import type { QualifiedName } from "./names.js";

export type DialectName = "postgres" | "mysql" | "sqlite";

/** A column as plain data: all that its DDL depends on. */
export interface ColumnSpec {
  readonly storage: Storage;
  readonly array: boolean;
  /** The names, or for `integer` storage the codes, in declared order. */
  readonly values: readonly Stored[];
  /** The PostgreSQL type, for `native` storage. */
  readonly type?: QualifiedName;
}

/**
 * What differs between databases. Each function returns SQL text for `sql.raw`, which no plugin renames and which
 * means the same under every session setting.
 */
export interface SqlDialect {
  readonly kind: DialectName;
  readonly title: string;
  identifier(name: string): string;
  literal(value: Stored): string;
  /** The column's type, with its collation. */
  columnType(spec: ColumnSpec): string;
  /** Whether the column's type alone refuses other values, so that it needs no CHECK. */
  typeRestricts(spec: ColumnSpec): boolean;
  /** The condition of the CHECK. */
  checkCondition(column: string, spec: ColumnSpec): string;
  /** What stands between a column's definition and its `constraint … check (…)`. */
  checkSeparator(statement: "create" | "alter"): string;
  /** Why this database cannot keep a name in this storage, if it cannot. */
  nameProblem(name: string, storage: Storage): string | undefined;
}
