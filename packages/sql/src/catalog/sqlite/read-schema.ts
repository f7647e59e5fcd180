import { sqlite } from "../../dialects/sqlite.js";
import type { Session } from "../session.js";
import { parseTable } from "../text/table-definition.js";
import { is } from "../text/tokens.js";

export interface SchemaObject {
  readonly type: "table" | "index" | "view" | "trigger";
  readonly schema: string;
  readonly name: string;
  readonly table: string;
  readonly sql: string;
}

/** One column of a foreign key. */
export interface KeyColumn {
  readonly id: number;
  readonly child: string;
  readonly column: string;
  readonly parent: string;
  readonly parentColumn: string | null;
}

export interface Schema {
  readonly name: string;
  /** In the order in which they were made, with the temporary triggers last. */
  readonly objects: readonly SchemaObject[];
  readonly keys: readonly KeyColumn[];
}

export function sameName(a: string | null, b: string): boolean {
  const fold = (name: string): string => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return a !== null && fold(a) === fold(b);
}

export async function readSchema(session: Session, name: string): Promise<Schema> {
  const objectsOf = (schema: string, filter: string): Promise<SchemaObject[]> =>
    session.query(
      `select type, ? as "schema", name, tbl_name as "table", sql from ${sqlite.identifier(schema)}.sqlite_master where ${filter} order by rowid`,
      [schema],
    );
  const temporary = name === "temp" ? [] : await objectsOf("temp", "type = 'trigger'");
  // A key that names no parent column refers to the primary key.
  const keys = await session.query<KeyColumn>(
    `select k.id, m.name as child, k."from" as "column", k."table" as parent,
      coalesce(k."to", (select name from pragma_table_info(k."table", ?) where pk = k.seq + 1)) as parentColumn
    from ${sqlite.identifier(name)}.sqlite_master m, pragma_foreign_key_list(m.name, ?) k where m.type = 'table'`,
    [name, name],
  );
  return { name, objects: [...(await objectsOf(name, "sql is not null")), ...temporary], keys };
}

/** The columns that a copy of the table has to fill: all but the generated ones, and the rowid if no column is it. */
export async function storedColumns(session: Session, { schema, name, sql }: SchemaObject): Promise<string[]> {
  const columns = await session.query<{ name: string; hidden: unknown; pk: unknown }>(
    "select name, hidden, pk from pragma_table_xinfo(?, ?) order by cid",
    [name, schema],
  );
  const keyIndex = await session.query("select 1 from pragma_index_list(?, ?) where origin = 'pk'", [name, schema]);
  const aliased = keyIndex.length === 0 && columns.some(({ pk }) => Number(pk) > 0);
  const hasRowid = !aliased && !parseTable(sql, sqlite).options.some((token) => is(token, "rowid"));
  const rowid = ["rowid", "_rowid_", "oid"].find(
    (each) => hasRowid && !columns.some((column) => sameName(column.name, each)),
  );
  return [
    ...(rowid ? [rowid] : []),
    ...columns.filter(({ hidden }) => Number(hidden) === 0).map((column) => column.name),
  ];
}

/** The statement that makes the object in its schema. SQLite stores it without one. */
export function createSql({ schema, sql }: SchemaObject): string {
  return sql.replace(/^CREATE (UNIQUE )?\w+ /i, (start) => `${start}${sqlite.identifier(schema)}.`);
}
