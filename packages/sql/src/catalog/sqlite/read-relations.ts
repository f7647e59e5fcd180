import { storageOfType } from "../../column/storages/storages.js";
import { sqlite } from "../../dialects/sqlite.js";
import { groupsOf } from "../../lists.js";
import type { Relation, RelationColumn, Relations } from "../relation.js";
import type { Session } from "../session.js";
import { parseTable, type TableDefinition } from "../text/table-definition.js";
import { is, tokenize } from "../text/tokens.js";
import { unreadList } from "../text/unread-list.js";
import { findValueList } from "../text/value-list.js";

interface ColumnRow {
  readonly relation: string;
  readonly name: string;
  readonly type: string;
}

// A virtual table cannot be read without its module, and Cloudflare D1 refuses to describe its own tables.
const OWN = `m.type in ('table', 'view') and m.sql not like 'create virtual%'
  and m.name not glob 'sqlite_*' and m.name not glob '_cf_*'`;

/** With no `schemas`, it reads the main database. */
export async function readSqliteRelations(session: Session, schemas: readonly string[]): Promise<Relations> {
  const relations: Relation[] = [];
  for (const schema of schemas.length > 0 ? schemas : [session.schema ?? "main"]) {
    const master = `${sqlite.identifier(schema)}.sqlite_master m`;
    const objects = await session.query<Record<"type" | "name" | "sql", string>>(
      `select m.type, m.name, m.sql from ${master} where ${OWN}`,
    );
    const columnsWhere = (filter: string, value: string): Promise<ColumnRow[]> =>
      session.query(
        `select m.name as relation, c.name, c.type from ${master}, pragma_table_xinfo(m.name, ?) c
        where ${OWN} and ${filter} = ? order by m.name, c.cid`,
        [schema, value],
      );
    // A view of a table that is gone fails the whole query. It has no columns, and the others are asked for one by one.
    const viewColumns = await columnsWhere("m.type", "view").catch(async () => {
      const views = objects.filter(({ type }) => type === "view");
      return (await Promise.all(views.map(({ name }) => columnsWhere("m.name", name).catch(() => [])))).flat();
    });
    const rows = [...(await columnsWhere("m.type", "table")), ...viewColumns];
    const columns = new Map(groupsOf(rows, ({ relation }) => relation).map((group) => [group[0].relation, group]));
    for (const { type, name, sql } of objects) {
      const definition = parseTable(type === "view" ? "()" : sql, sqlite);
      relations.push({
        schema,
        name,
        visible: schema.toLowerCase() === "main",
        wanted: true,
        query: type === "view" ? queryOf(sql) : undefined,
        columns: (columns.get(name) ?? []).map((row) => columnOf(row, definition)),
      });
    }
  }
  return { relations, types: [] };
}

function queryOf(createView: string): string {
  return createView.slice(tokenize(createView, sqlite).find((token) => is(token, "as"))?.end);
}

function columnOf({ relation: table, name, type }: ColumnRow, { checks, columns }: TableDefinition): RelationColumn {
  const storage = storageOfType(type, sqlite)?.name;
  const own = checks.filter(
    ({ condition }) => condition.toLowerCase().includes(name.toLowerCase()) || /["`]/.test(name),
  );
  const list = findValueList(own, { table, column: name, integer: storage === "integer" }, sqlite);
  if (!list) {
    const others = own.length > 0 ? columns.map((column) => column.name).filter((other) => other !== name) : [];
    return { name, storage, problem: storage === "text" ? unreadList(own, name, others, sqlite) : undefined };
  }

  const hasNames = tokenize(list.check.condition, sqlite).every(({ kind }) => kind !== "number");
  if (!storage) {
    const problem = `has the type ${type}, which is no storage of an enum. Declare it as text`;
    return { name, storage, problem: hasNames ? problem : undefined };
  }
  // A column without a type stores a number as a number.
  if (/^(any)?$/i.test(type) && !hasNames) {
    const codes = findValueList(own, { table, column: name, integer: true }, sqlite);
    return { name, storage: "integer", list: codes && { values: codes.values } };
  }
  const tokens = columns.find((column) => column.name === name)?.tokens ?? [];
  const ignoreCase = tokens.some((token, at) => is(tokens[at - 1], "collate") && /^nocase$/i.test(token.text));
  return { name, storage, list: { values: list.values, mask: list.mask, ignoreCase } };
}
