import { EnumError } from "@enumkit/core";
import { type Dialect, type Kysely, type RawBuilder, sql } from "kysely";
import type { DialectName } from "./sql-dialect.js";

/**
 * The database behind a Kysely or a dialect, as far as that can be told without sending a statement.
 * @throws EnumError `unsupported_dialect`
 */
export function guessDatabase<DB>(source: Kysely<DB> | Dialect): DialectName {
  const name = databaseOfAdapter(source) ?? databaseOfCompiler(source);
  if (name) return name;
  throw new EnumError("unsupported_dialect", "Enum columns need a dialect for PostgreSQL, MySQL, MariaDB or SQLite.");
}

/** Most dialects extend one of Kysely's adapters. This goes by the class's name, since theirs may be another copy. */
export function databaseOfAdapter<DB>(source: Kysely<DB> | Dialect): DialectName | undefined {
  const adapter = "createAdapter" in source ? source.createAdapter() : source.getExecutor().adapter;
  for (let base = Object.getPrototypeOf(adapter); base; base = Object.getPrototypeOf(base)) {
    const name = /^(Postgres|Mysql|Sqlite)Adapter$/.exec(base.constructor.name)?.[1];
    if (name) return name.toLowerCase() as DialectName;
  }
  return undefined;
}

function databaseOfCompiler<DB>(source: Kysely<DB> | Dialect): DialectName | undefined {
  const probe: RawBuilder<unknown> = sql`${sql.id("")} ${0}`;
  const { sql: text } =
    "createQueryCompiler" in source
      ? source.createQueryCompiler().compileQuery(probe.toOperationNode(), { queryId: "enumkit" })
      : probe.compile(source.withoutPlugins());
  if (text.startsWith("`")) return "mysql";
  if (text.endsWith("$1")) return "postgres";
  return text.endsWith("?") ? "sqlite" : undefined;
}
