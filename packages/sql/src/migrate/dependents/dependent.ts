import type { Session } from "../../catalog/session.js";
import type { StoredColumn } from "../../catalog/stored-column.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import type { Changing } from "../change/transition.js";

/** An object of the schema whose SQL may read a changing column. */
export interface Dependent {
  readonly kind: "check" | "unique index" | "policy" | "index" | "view" | "trigger" | "generated column";
  /** What `accept` knows it by. */
  readonly name: string;
  /** Its name for a message, with its kind. */
  readonly label: string;
  /** The table that it belongs to. For a view, the view itself. */
  readonly relation: { readonly schema: string; readonly name: string };
  /** The expression of a CHECK or a generated column, and for any other the statement that makes it. */
  readonly sql: string;
  /** Set if the planner has no way to give it other SQL. */
  readonly frozen?: boolean;
}

/** What a database's planner knows of the place of its dependents. */
export interface Surroundings {
  readonly session: Session;
  readonly columns: readonly Changing[];
  /** The views through which other dependents may see the columns. */
  readonly views: readonly Dependent[];
  /** All columns of a table, on a database whose SQL may have a bare name for any of them. */
  columnNames?(schema: string, table: string): readonly string[] | undefined;
  /** A stored value as an expression with the column's type and collation. Labels count as text. */
  sample(changing: Changing, value: Stored | null): string;
  /** A stored value as it is written into a dependent. */
  literal(changing: Changing, value: Stored, dependent: Dependent): string;
  /** The condition of a CHECK that lists the column's members, in the place of `old`. */
  listCondition(changing: Changing, old: string): string;
  /** The functions whose bodies spell a renamed value, by their dotted names in lower case. */
  readonly staleFunctions?: readonly string[];
}

/** Whether it decides which rows can be seen or written, so that to alter its meaning needs the user's consent. */
export function isGuard({ kind }: Dependent): boolean {
  return kind === "check" || kind === "unique index" || kind === "policy";
}

export function relationOf({ schema, tableName }: StoredColumn): Dependent["relation"] {
  return { schema, name: tableName };
}
