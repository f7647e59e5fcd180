import type { StoredColumn } from "../../catalog/stored-column.js";
import type { TableDefinition } from "../../catalog/text/table-definition.js";
import { closing, is } from "../../catalog/text/tokens.js";
import { type Dependent, relationOf } from "./dependent.js";

/** The generated columns of a table. To give one another expression would rewrite its values, so none follows. */
export function generatedColumns({ sql, columns }: TableDefinition, table: StoredColumn): Dependent[] {
  return columns.flatMap(({ name, tokens }) => {
    const open = tokens.findIndex((token, at) => is(token, "(") && is(tokens[at - 1], "as"));
    if (open < 0) return [];
    return generatedColumn(name, sql.slice(tokens[open]?.start, tokens[closing(tokens, open)]?.end), table);
  });
}

export function generatedColumn(name: string, sql: string, table: StoredColumn): Dependent {
  const label = `the generated column ${table.table}.${name}`;
  return { kind: "generated column", name, label, relation: relationOf(table), sql, frozen: true };
}
