import { nativeStorage } from "../../column/storages/native.js";
import { storageOfType } from "../../column/storages/storages.js";
import { mysql } from "../../dialects/mysql.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { qualified } from "../../dialects/sql-text.js";
import { without } from "../../lists.js";
import { type Bar, findBar } from "../barred-labels.js";
import { type Session, withCleanUp } from "../session.js";
import { type ColumnName, hasLabels, type StoredColumn, storesCodes } from "../stored-column.js";
import { constantOf } from "../text/constant-of.js";
import {
  type CheckDefinition,
  type ColumnDefinition,
  parseTable,
  type TableDefinition,
} from "../text/table-definition.js";
import { closing, is } from "../text/tokens.js";
import { findValueList, type ValueList } from "../text/value-list.js";
import { keepsChecks } from "./server.js";
import { proveOneConnection } from "./settings.js";
import { textRows } from "./text-rows.js";

export interface MysqlColumn extends StoredColumn {
  readonly engine: string;
  readonly charset: string | null;
  readonly collation: string | null;
  readonly generated: boolean;
  /** As SHOW CREATE TABLE prints them. A view has none. */
  readonly source?: { readonly table: TableDefinition; readonly column: ColumnDefinition };
  readonly list?: ValueList<CheckDefinition> | undefined;
  /** Those of an ENUM or a SET, the barred ones too. */
  readonly labels?: readonly string[] | undefined;
  readonly bar?: Bar<CheckDefinition> | undefined;
  /** The default, if it is a constant. */
  readonly default?: Stored | undefined;
}

const columns = `
  select c.table_schema as \`schema\`, c.table_name as tableName, c.column_name as \`column\`, c.column_type as type,
    c.is_nullable as nullable, c.character_set_name as charset, c.collation_name as \`collation\`, c.extra as extra,
    (select engine from information_schema.tables where table_schema = coalesce(?, database()) and table_name = ?) as engine
  from information_schema.columns c
  where c.table_schema = coalesce(?, database()) and c.table_name = ?`;

type ColumnRow = Record<"schema" | "tableName" | "column" | "type" | "nullable" | "extra", string> &
  Record<"charset" | "collation" | "engine", string | null>;

export async function readMysqlColumn(session: Session, target: ColumnName): Promise<MysqlColumn | undefined> {
  const name = [target.schema ?? session.schema ?? null, target.table];
  const rows = await textRows<ColumnRow>(session, columns, [...name, ...name]);
  const row = rows.find(({ column }) => column.toLowerCase() === target.column.toLowerCase());
  if (!row) return undefined;
  const { schema, tableName, column, type, engine } = row;
  const isSet = type.startsWith("set(");
  const storage = isSet ? nativeStorage : storageOfType(type, mysql);
  const integer = storesCodes({ storage });
  const tableSql = qualified(mysql, { schema, name: tableName });
  const own = mysql.identifier(column);
  const base: MysqlColumn = {
    ...row,
    table: target.schema === undefined ? tableName : `${schema}.${tableName}`,
    tableSql,
    valueSql: integer ? own : bytesOf(own),
    view: engine === null,
    engine: engine ?? "",
    generated: /(virtual|stored) generated/i.test(row.extra),
    nullable: row.nullable === "YES",
    storage,
    array: false,
    set: isSet,
    values: undefined,
    // An ENUM can hold the error value '', and a CHECK may ignore letter case.
    exact: false,
    ignoresChecks: !keepsChecks(session),
  };
  if (base.view) return base;

  const [shown] = await textRows<{ "Create Table": string }>(session, `show create table ${tableSql}`);
  const table = parseTable(shown?.["Create Table"] ?? "", mysql);
  const definition = table.columns.find((each) => each.name === column) as ColumnDefinition;
  const list = hasLabels(base) ? undefined : findValueList(table.checks, { table: tableName, column, integer }, mysql);
  const { tokens, default: span } = definition;
  const labels = is(tokens[1], "enum", "set")
    ? tokens
        .slice(3, closing(tokens, 2))
        .filter(({ kind }) => kind === "string")
        .map(({ text }) => text)
    : undefined;
  const printed = span && constantOf(table.sql.slice(span.start, span.end), integer, mysql);
  const garbled = [...(labels ?? []), printed].some((value) => String(value).includes("?"));
  const actual = garbled
    ? await probe(session, base, labels?.length ?? 0, printed !== undefined)
    : { labels, default: printed };
  const bar = findBar(
    table.checks.filter((check) => check.column === column),
    mysql,
  );
  return {
    ...base,
    source: { table, column: definition },
    set: isSet || list?.mask === true,
    list,
    bar,
    labels: actual.labels,
    values: actual.labels ? without(actual.labels, bar?.labels ?? []) : list?.values,
    default: actual.default,
  };
}

export function bytesOf(value: string): string {
  return `cast(convert(${value} using utf8mb4) as binary)`;
}

/** The catalog prints an emoji as `?`. An empty copy of the column gives the true text of each label and the default. */
async function probe(
  session: Session,
  { tableSql, column, schema, set }: MysqlColumn,
  labels: number,
  hasDefault: boolean,
): Promise<{ labels: string[] | undefined; default: string | undefined }> {
  const copy = qualified(mysql, { schema, name: "enumkit_probe" });
  const own = mysql.identifier(column);
  await proveOneConnection(session);
  await session.query(
    `create temporary table ${copy} (enumkit_row int default 0 primary key) select ${own} from ${tableSql} limit 0`,
  );
  return withCleanUp(session, [`drop temporary table ${copy}`], async () => {
    const rows = [
      ...Array.from({ length: labels }, (_, index) => `(${index}, ${set ? `1 << ${index}` : index + 1})`),
      ...(hasDefault ? [`(${labels}, default)`] : []),
    ];
    await session.query(`insert into ${copy} (enumkit_row, ${own}) values ${rows.join(", ")}`);
    const texts = await textRows<{ text: string }>(
      session,
      `select ${bytesOf(own)} as text from ${copy} order by enumkit_row`,
    );
    const values = texts.map(({ text }) => text);
    return { labels: labels > 0 ? values.slice(0, labels) : undefined, default: values[labels] };
  });
}
