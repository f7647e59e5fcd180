import { EnumError } from "@enumkit/core";
import { storageOfType } from "../../column/storages/storages.js";
import { mysql } from "../../dialects/mysql.js";
import { qualified } from "../../dialects/sql-text.js";
import { groupsOf, without } from "../../lists.js";
import { findBar } from "../barred-labels.js";
import type { Relation, RelationColumn, Relations } from "../relation.js";
import type { Session } from "../session.js";
import { type CheckDefinition, parseTable } from "../text/table-definition.js";
import { tokenize } from "../text/tokens.js";
import { unreadList } from "../text/unread-list.js";
import { findValueList } from "../text/value-list.js";
import { exactLabels } from "./exact-labels.js";
import { isMariaDb, keepsChecks } from "./server.js";
import { textRows } from "./text-rows.js";

type Row<Names extends string> = Readonly<Record<"schema" | "relation" | Names, string>>;
type ColumnRow = Row<"name" | "type" | "comment"> & { readonly collation: string | null };
type Check = Pick<CheckDefinition, "name" | "condition">;
type CheckRow = Row<"name" | "condition">;

const OWNER = "table_schema as `schema`, table_name as relation";
const TABLES = `select ${OWNER}, table_type as kind, table_comment as comment from information_schema.tables`;
const VIEWS = `select ${OWNER}, view_definition as query from information_schema.views`;
const COLUMNS = `select ${OWNER}, column_name as name, column_type as type, column_comment as comment,
  collation_name as \`collation\` from information_schema.columns`;
const CHECKS = `select constraint_schema as \`schema\`, table_name as relation, constraint_name as name,
  check_clause as \`condition\` from information_schema.check_constraints`;
const WITH_TABLES = "join information_schema.table_constraints using (constraint_schema, constraint_name)";

/**
 * With no `schemas`, it reads the connection's database.
 * @throws EnumError `invalid_option` if there is none.
 */
export async function readMysqlRelations(session: Session, schemas: readonly string[]): Promise<Relations> {
  const [{ current = null } = {}] = await textRows<{ current?: string | null }>(
    session,
    "select database() as current",
  );
  const databases = schemas.length > 0 ? schemas : [session.schema ?? current];
  if (databases[0] === null) throw new EnumError("invalid_option", "The connection has no database. Name one.");

  const idOf = ({ schema, relation }: Row<never>): string => JSON.stringify([schema, relation]);
  const read = async <R extends Row<never>>(query: string, column: string, rest = ""): Promise<Map<string, R[]>> => {
    const rows = await textRows<R>(
      session,
      `${query} where ${column} in (${databases.map(() => "?").join()}) ${rest}`,
      databases,
    );
    return new Map(groupsOf(rows, idOf).map((group) => [idOf(group[0]), group]));
  };
  const readChecks = async (): Promise<Map<string, CheckRow[]>> => {
    if (isMariaDb(session)) return read(CHECKS, "constraint_schema");
    if (!keepsChecks(session)) return new Map();
    return read(`${CHECKS} ${WITH_TABLES}`, "constraint_schema", "and constraint_type = 'CHECK' and enforced = 'YES'");
  };
  const tables = await read<Row<"kind" | "comment">>(TABLES, "table_schema");
  const views = await read<Row<"query">>(VIEWS, "table_schema");
  const columns = await read<ColumnRow>(COLUMNS, "table_schema", "order by ordinal_position");
  const checks = await readChecks();

  const relations: Relation[] = [];
  for (const table of [...tables.values()].flat()) {
    const id = idOf(table);
    const query = table.kind.includes("VIEW") ? (views.get(id)?.[0]?.query ?? "") : undefined;
    const ownChecks = await exactChecks(session, table, checks.get(id) ?? []);
    const names = (columns.get(id) ?? []).map(({ name }) => name);
    const own: RelationColumn[] = [];
    for (const row of columns.get(id) ?? []) own.push(await columnOf(session, row, ownChecks, names));
    relations.push({
      schema: table.schema,
      name: table.relation,
      visible: table.schema === current,
      wanted: true,
      // That of a view is the word VIEW.
      comment: (query === undefined && table.comment) || undefined,
      query,
      columns: own,
    });
  }
  return { relations, types: [] };
}

async function columnOf(
  session: Session,
  row: ColumnRow,
  checks: readonly Check[],
  names: readonly string[],
): Promise<RelationColumn> {
  const { schema, relation: table, name, type, collation } = row;
  const set = type.startsWith("set(");
  const storage = set ? "native" : storageOfType(type, mysql)?.name;
  const column = { name, storage, set, comment: row.comment || undefined };
  const own = checks.filter(({ condition }) => condition.toLowerCase().includes(mysql.identifier(name).toLowerCase()));
  if (storage !== "native") {
    const list = storage && findValueList(own, { table, column: name, integer: storage === "integer" }, mysql);
    if (!list)
      return storage === "text" ? { ...column, problem: unreadList(own, name, without(names, [name]), mysql) } : column;
    const ignoreCase = !!collation?.endsWith("_ci") && !/^\W*cast\b/i.test(list.check.condition);
    return { ...column, list: { values: list.values, mask: list.mask, ignoreCase } };
  }

  const printed = labelsIn(type);
  const barred = findBar(own, mysql)?.labels ?? [];
  // The catalog prints an emoji as `?`.
  if (!printed.some((label) => label.includes("?"))) return { ...column, list: { values: without(printed, barred) } };
  try {
    return {
      ...column,
      list: {
        values: without(await exactLabels(session, { schema, table, column: name }, set, printed.length), barred),
      },
    };
  } catch (error) {
    if (!(error instanceof EnumError)) throw error;
    return { ...column, problem: `has a label that the catalog may misprint. ${error.message.replace(/\.$/, "")}` };
  }
}

/** The catalog prints an emoji as `?`, and MySQL's garbles whatever is not ASCII. The table's own definition does not. */
async function exactChecks(
  session: Session,
  { schema, relation }: Row<never>,
  printed: readonly Check[],
): Promise<readonly Check[]> {
  const garbled = isMariaDb(session) ? /\?/ : /[?\P{ASCII}]/u;
  if (printed.some(({ condition }) => garbled.test(condition))) {
    const show = `show create table ${qualified(mysql, { schema, name: relation })}`;
    const [shown] = await textRows<{ "Create Table": string }>(session, show);
    return parseTable(shown?.["Create Table"] ?? "", mysql).checks.filter(({ enforced }) => enforced);
  }
  if (isMariaDb(session)) return printed;
  // MySQL escapes the whole condition once more.
  return printed.map(({ name, condition }) => ({ name, condition: condition.replace(/\\(.)/gs, "$1") }));
}

function labelsIn(type: string): string[] {
  return tokenize(type, mysql).flatMap(({ kind, text }) => (kind === "string" ? text : []));
}
