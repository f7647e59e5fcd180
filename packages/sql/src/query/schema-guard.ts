import { printable } from "@enumkit/core/adapter";
import { type RawBuilder, sql } from "kysely";
import type { QualifiedName } from "../dialects/names.js";
import type { SqlDialect } from "../dialects/sql-dialect.js";
import type { Guard } from "./guard.js";
import { unresolved } from "./refusals.js";
import type { Tables } from "./tables.js";

/**
 * The mapping may name `audit.events` while a query names `events`, which is then taken for another table. Only the
 * connection knows whether it is, so it is asked.
 */
export function schemaGuards(named: readonly QualifiedName[], tables: Tables): Guard[] {
  const doubtful: string[] = [];
  for (const { schema, name } of named) {
    if (schema === undefined && tables.rivals(name).length > 0 && !doubtful.includes(name)) doubtful.push(name);
  }
  return doubtful.map((name) => async (ask) => {
    const rows = await ask(schemaQuery(tables.dialect, name));
    const actual = tables.fold(rows[0]?.name ?? "");
    const origin = tables.rivals(name).find(({ schema }) => tables.fold(schema) === actual)?.origin;
    if (!origin) return;
    const wayOut = `Qualify the name, or map ${printable(name)} only without a schema`;
    throw unresolved(origin, `depends on the schema, but the query names its table without one. ${wayOut}`);
  });
}

/** Asks in which schema the connection finds a table. */
function schemaQuery(dialect: SqlDialect, table: string): RawBuilder<{ name: string | null }> {
  switch (dialect.kind) {
    case "postgres":
      return sql`select n.nspname::text as name from pg_catalog.pg_class c
        join pg_catalog.pg_namespace n on n.oid = c.relnamespace
        where c.oid = pg_catalog.to_regclass(${dialect.identifier(table)})`;
    case "mysql":
      return sql`select database() as name`;
    case "sqlite":
      return sql`select d.name from pragma_database_list d, pragma_table_info(${table}, d.name)
        order by d.name <> 'temp', d.seq limit 1`;
  }
}
