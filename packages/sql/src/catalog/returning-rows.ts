import type { CompiledQuery } from "kysely";
import type { SqlDialect } from "../dialects/sql-dialect.js";

/**
 * Marks raw SQL as a SELECT, since some SQLite drivers return rows for nothing else. On the other databases the mark
 * could send the statement to a replica.
 */
export function returningRows<Row>(compiled: CompiledQuery<Row>, { kind }: SqlDialect): CompiledQuery<Row> {
  return kind === "sqlite" ? { ...compiled, query: { kind: "SelectQueryNode" } } : compiled;
}
