import { EnumError } from "@enumkit/core";
import { type Dialect, type Kysely, type RawBuilder, sql } from "kysely";
import { mysql } from "./mysql.js";
import { postgres } from "./postgres.js";
import type { SqlDialect } from "./sql-dialect.js";
import { sqlite } from "./sqlite.js";

/**
 * The database behind a Kysely or a dialect. It is told by the SQL that it writes, so a third party's dialect for one
 * of the three is known too, and no statement is sent.
 * @throws EnumError `unsupported_dialect`
 */
export function detectDialect<DB>(source: Kysely<DB> | Dialect): SqlDialect {
  const probe: RawBuilder<unknown> = sql`${sql.id("")} ${0}`;
  const compiler = "createQueryCompiler" in source ? source.createQueryCompiler() : undefined;
  const { sql: text } = compiler
    ? compiler.compileQuery(probe.toOperationNode(), { queryId: "enumkit" })
    : probe.compile((source as Kysely<DB>).withoutPlugins());
  if (text.startsWith("`")) return mysql;
  if (text.endsWith("$1")) return postgres;
  if (text.endsWith("?")) return sqlite;
  throw new EnumError("unsupported_dialect", "Enum columns need a dialect for PostgreSQL, MySQL, MariaDB or SQLite.");
}
