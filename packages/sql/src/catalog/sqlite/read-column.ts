import { storageOfType } from "../../column/storages/storages.js";
import { qualified } from "../../dialects/sql-text.js";
import { sqlite } from "../../dialects/sqlite.js";
import type { Session } from "../session.js";
import { type ColumnName, type StoredColumn, storesCodes } from "../stored-column.js";
import { type CheckDefinition, parseTable, type TableDefinition } from "../text/table-definition.js";
import { findValueList, type ValueList } from "../text/value-list.js";

export interface SqliteColumn extends StoredColumn {
  readonly generated: boolean;
  readonly definition: TableDefinition;
  readonly list: ValueList<CheckDefinition> | undefined;
}

export async function readSqliteColumn(session: Session, target: ColumnName): Promise<SqliteColumn | undefined> {
  for (const schema of await schemasNamed(session, target.schema ?? session.schema)) {
    const [table] = await session.query<{ type: string; name: string; sql: string }>(
      `select type, name, sql from ${sqlite.identifier(schema)}.sqlite_master where type in ('table', 'view') and name = ? collate nocase`,
      [target.table],
    );
    if (!table) continue;
    const [row] = await session.query<{ name: string; type: string; notnull: unknown; hidden: unknown }>(
      'select name, type, "notnull", hidden from pragma_table_xinfo(?, ?) where name = ? collate nocase',
      [table.name, schema, target.column],
    );
    if (!row) return undefined;
    const view = table.type === "view";
    const virtual = /^create virtual/i.test(table.sql);
    const storage = virtual ? undefined : storageOfType(row.type, sqlite);
    const definition = parseTable(view || virtual ? "()" : table.sql, sqlite);
    const list = findValueList(
      definition.checks,
      { table: table.name, column: row.name, integer: storesCodes({ storage }) },
      sqlite,
    );
    return {
      schema,
      tableName: table.name,
      table: target.schema === undefined ? table.name : `${schema}.${table.name}`,
      tableSql: qualified(sqlite, { schema, name: table.name }),
      column: row.name,
      valueSql: `${sqlite.identifier(row.name)} collate binary`,
      view,
      type: virtual ? "virtual" : row.type.toLowerCase(),
      storage,
      array: false,
      set: list?.mask === true,
      nullable: Number(row.notnull) === 0,
      generated: Number(row.hidden) > 1,
      values: list?.values,
      exact: list !== undefined && !/\bcollate\b/i.test(table.sql),
      definition,
      list,
    };
  }
  return undefined;
}

/** In the order in which SQLite looks for a name that has no schema. */
async function schemasNamed(session: Session, wanted: string | undefined): Promise<string[]> {
  try {
    const schemas = await session.query<{ name: string }>(
      "select name from pragma_database_list where name = coalesce(?, name) collate nocase order by name <> 'temp', seq",
      [wanted ?? null],
    );
    return schemas.map(({ name }) => name);
  } catch (error) {
    // A hosted SQLite that forbids this list has nothing attached.
    if (/not authorized/i.test(String(error))) return [wanted ?? "main"];
    throw error;
  }
}
