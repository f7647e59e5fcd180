import { EnumError } from "@enumkit/core";
import type { Kysely } from "kysely";
import { catalogFor } from "../catalog/catalog.js";
import { readRelations } from "../catalog/read-relations.js";
import { keyOf, type ListingType, type Relation, type RelationColumn, type Relations } from "../catalog/relation.js";
import { withSession } from "../catalog/session.js";
import type { Trace } from "../catalog/views/trace.js";
import { viewTracer } from "../catalog/views/trace-views.js";
import { listedOrigin } from "../catalog/views/view-column.js";
import type { SqlDialect } from "../dialects/sql-dialect.js";
import type { DatabaseColumn, DatabaseEnums, DatabaseTable, DatabaseType, ReadEnumsOptions } from "./database-enums.js";

/**
 * Finds the enum types of a database, and the columns whose values a type or a CHECK lists, those of views included.
 * It is what `enumkit pull` runs. It reads only the catalog, in as many queries for any number of tables.
 *
 * @example
 * const { tables } = await readEnums(db, { schemas: ["public"] });
 *
 * @throws EnumError `invalid_option`, `unsupported_driver`, `database_error`
 */
export async function readEnums<DB>(db: Kysely<DB>, options: ReadEnumsOptions = {}): Promise<DatabaseEnums> {
  const { schemas = [], ...others } = options ?? {};
  if (!Array.isArray(schemas) || schemas.some((each) => typeof each !== "string") || Object.keys(others).length > 0) {
    throw new EnumError("invalid_option", 'The only option of readEnums is a list such as { schemas: ["public"] }.');
  }
  return withSession(db, (session) => {
    const catalog = catalogFor(session.dialect);
    return catalog.reading(session, async () =>
      enumsIn(await readRelations(session, [...new Set(schemas)]), session.dialect),
    );
  });
}

export function enumsIn({ relations, types }: Relations, dialect: SqlDialect): DatabaseEnums {
  const trace = viewTracer(relations, dialect);
  const tables = relations
    .filter(({ wanted }) => wanted)
    .map((relation): DatabaseTable => {
      const { schema, name, comment, query } = relation;
      const outputs = query === undefined ? [] : trace(relation);
      const columns = relation.columns.flatMap((column, at) => columnOf(column, outputs[at]?.trace, dialect) ?? []);
      const view = query !== undefined;
      return { key: keyOf(relation), schema, name, view, comment, columns, problems: problemsOf(relation) };
    });
  const used = new Set(tables.flatMap(({ columns }) => columns.map(({ type }) => type)));
  const named = types.flatMap((type) => (type.wanted || used.has(keyOf(type)) ? (typeOf(type) ?? []) : []));
  return { types: byKey(named), tables: byKey(tables) };
}

function columnOf(own: RelationColumn, trace: Trace | undefined, dialect: SqlDialect): DatabaseColumn | undefined {
  // The columns of a SQLite view have no type to go by.
  const isTyped = dialect.kind !== "sqlite";
  const origin = trace && !own.list?.type ? listedOrigin(own, trace, isTyped) : undefined;
  const { list, set = false } = origin?.column ?? own;
  const storage = origin && (set || !isTyped) ? origin.column.storage : own.storage;
  if (!list || !storage) return undefined;
  return {
    name: own.name,
    storage,
    array: own.array ?? false,
    set: set || list.mask === true,
    values: [...new Set(list.values)],
    type: list.type && storage !== "integer" ? keyOf(list.type) : undefined,
    origin: origin && { table: keyOf(origin.relation), column: origin.column.name },
    ignoreCase: list.ignoreCase ?? false,
    unchecked: list.unchecked ?? false,
    comment: own.comment,
  };
}

function typeOf(type: ListingType): DatabaseType | undefined {
  const { kind, schema, name, ignoreCase, comment } = type;
  const values = [...new Set(type.values)];
  if (!values.every((value) => typeof value === "string")) return undefined;
  return { kind, key: keyOf(type), schema, name, values, ignoreCase, comment };
}

function problemsOf({ query, columns }: Relation): DatabaseTable["problems"] {
  const hidden =
    "is a view whose query this user may not see, so only its ENUM and SET columns are found. Grant SHOW VIEW";
  return [
    ...(query === "" ? [{ message: hidden }] : []),
    ...columns.flatMap(({ name, problem }) => (problem ? { column: name, message: problem } : [])),
  ];
}

function byKey<T extends { readonly key: string }>(items: readonly T[]): T[] {
  return items.toSorted((a, b) => (a.key < b.key ? -1 : 1));
}
