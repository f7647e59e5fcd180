import { type Schema, type SchemaObject, sameName } from "../../catalog/sqlite/read-schema.js";
import { storesCodes } from "../../catalog/stored-column.js";
import { nest } from "../../catalog/text/syntax-tree.js";
import { type CheckDefinition, parseTable } from "../../catalog/text/table-definition.js";
import { is } from "../../catalog/text/tokens.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { qualified } from "../../dialects/sql-text.js";
import { sqlite } from "../../dialects/sqlite.js";
import { groupsOf } from "../../lists.js";
import { outdated } from "../change/transition.js";
import { type Dependent, relationOf, type Surroundings } from "../dependents/dependent.js";
import { generatedColumns } from "../dependents/generated-columns.js";
import { type LookupKey, reviewLookupTables } from "../dependents/lookup-tables.js";
import { reviewDependents } from "../dependents/review-dependents.js";
import type { Planning } from "../run/engine.js";
import type { FollowedObjects, SqliteTarget } from "./edit-table.js";

type Placed = Dependent & { readonly source?: CheckDefinition | SchemaObject };

/** Reviews what surrounds the columns of one schema. */
export async function followObjects(
  { session, findings }: Planning,
  targets: readonly SqliteTarget[],
  schema: Schema,
): Promise<FollowedObjects> {
  const tables = groupsOf(targets, ({ column }) => column.tableName);
  const onlyAdds = targets.every(({ transition }) => outdated(transition).length === 0);
  const objects = onlyAdds ? [] : schema.objects.flatMap((object) => asDependent(object, schema));
  const surroundings: Surroundings = {
    session,
    columns: targets,
    views: objects.filter(({ kind }) => kind === "view"),
    columnNames(_, name) {
      const table = schema.objects.find((object) => object.type === "table" && sameName(object.name, name));
      if (!table || /^create virtual/i.test(table.sql)) return undefined;
      return parseTable(table.sql, sqlite).columns.map((column) => column.name);
    },
    sample: (changing, value) => sample(changing as SqliteTarget, value),
    literal: (_, value) => sqlite.literal(value),
    listCondition: ({ column, transition }) => sqlite.checkCondition(column.column, transition.members),
  };
  const followed = await reviewDependents([...tables.flatMap(tableDependents), ...objects], surroundings, findings);
  await reviewLookupTables(lookupKeys(targets, schema), session, findings);
  return new Map([...followed].flatMap(([{ source }, sql]) => (source ? [[source, sql] as const] : [])));
}

function tableDependents(targets: readonly [SqliteTarget, ...SqliteTarget[]]): Placed[] {
  const [{ column: table }] = targets;
  const checks = table.definition.checks
    .filter(({ start }) => !targets.some(({ column }) => column.list?.check.start === start))
    .map((check): Placed => {
      const label = `${check.name === undefined ? "a CHECK" : `the CHECK ${check.name}`} of ${table.table}`;
      const name = check.name ?? check.column ?? table.tableName;
      return { kind: "check", name, label, relation: relationOf(table), sql: check.condition, source: check };
    });
  return [...checks, ...generatedColumns(table.definition, table)];
}

function asDependent(object: SchemaObject, schema: Schema): Placed[] {
  const { type, name, table, sql } = object;
  if (type === "table") return [];
  const kind = /^create unique/i.test(sql) ? "unique index" : type;
  return [
    { kind, name, label: `${type} ${name}`, relation: { schema: schema.name, name: table }, sql, source: object },
  ];
}

function sample({ column }: SqliteTarget, value: Stored | null): string {
  const nodes = nest(column.definition.columns.find(({ name }) => sameName(name, column.column))?.tokens ?? []);
  const collation = nodes.find((_, at) => is(nodes[at - 1], "collate"))?.text ?? "binary";
  const constant = value === null ? "null" : sqlite.literal(value);
  return `cast(${constant} as ${storesCodes(column) ? "integer" : "text"}) collate ${sqlite.identifier(collation)}`;
}

function lookupKeys(targets: readonly SqliteTarget[], { name: schema, keys, objects }: Schema): LookupKey[] {
  const find = (table: string, name: string | null): SqliteTarget | undefined =>
    targets.find(({ column }) => sameName(table, column.tableName) && sameName(name, column.column));
  const single = groupsOf(keys, ({ child, id }) => `${id} ${child}`).filter((key) => key.length === 1);
  return single.flatMap(([{ child, column, parent, parentColumn }]) => {
    const changing = find(child, column);
    const parentExists = parentColumn !== null && objects.some(({ name }) => sameName(name, parent));
    if (!changing || !parentExists || find(parent, parentColumn)) return [];
    // SQLite does not give a foreign key's name.
    const [name, parentSql] = [`${child}.${column}`, qualified(sqlite, { schema, name: parent })];
    return [{ name, label: `the foreign key of ${name}`, changing, parentSql, parentColumn }];
  });
}
