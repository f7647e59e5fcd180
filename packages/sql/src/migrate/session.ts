import { EnumError, messageOf } from "@enumkit/core";
import { CompiledQuery, type Kysely, type SelectQueryNode, type TableNode } from "kysely";
import { detectDialect } from "../dialects/detect-dialect.js";
import type { SqlDialect } from "../dialects/sql-dialect.js";

/** One connection, on which no plugin changes a name or a row. */
export interface Session {
  readonly dialect: SqlDialect;
  /** The schema of `db.withSchema`, for names that have none. */
  readonly schema: string | undefined;
  /** Whether Kysely has a transaction open on the connection. */
  readonly isTransaction: boolean;
  /** @throws EnumError `lock_timeout`, `database_error` */
  query<Row>(sql: string, parameters?: readonly unknown[]): Promise<Row[]>;
}

export async function withSession<DB, T>(db: Kysely<DB>, body: (session: Session) => Promise<T>): Promise<T> {
  const dialect = detectDialect(db);
  const { isTransaction } = db;
  const schema = schemaOf(db);
  const run = (connection: Kysely<DB>): Promise<T> =>
    body({
      dialect,
      schema,
      isTransaction,
      async query<Row>(sql: string, parameters: readonly unknown[] = []): Promise<Row[]> {
        try {
          return (await connection.executeQuery<Row>(CompiledQuery.raw(sql, [...parameters]))).rows;
        } catch (cause) {
          throw databaseError(cause);
        }
      },
    });
  return isTransaction ? run(db.withoutPlugins()) : db.withoutPlugins().connection().execute(run);
}

/** Runs `body`, then the statements of `cleanUp`. When the connection is lost both fail, and the first error says why. */
export async function withCleanUp<T>(session: Session, cleanUp: readonly string[], body: () => Promise<T>): Promise<T> {
  const result = await undoOnFailure(session, cleanUp, body);
  for (const sql of cleanUp) await session.query(sql);
  return result;
}

/** Runs `body`, and the statements of `undo` if it throws. */
export async function undoOnFailure<T>(session: Session, undo: readonly string[], body: () => Promise<T>): Promise<T> {
  try {
    return await body();
  } catch (error) {
    for (const sql of undo) await session.query(sql).catch(() => {});
    throw error;
  }
}

function schemaOf<DB>(db: Kysely<DB>): string | undefined {
  // The table does not exist: the query is only built, to see what the plugins make of it.
  const node: SelectQueryNode = (db as unknown as Kysely<{ t: object }>).selectFrom("t").selectAll().toOperationNode();
  return (node.from?.froms[0] as TableNode | undefined)?.table?.schema?.name;
}

function databaseError(cause: unknown): EnumError {
  const { code, errno } = (cause ?? {}) as { code?: unknown; errno?: unknown };
  const message = messageOf(cause);
  const waited = code === "55P03" || errno === 1205 || message.includes("database is locked");
  return waited
    ? new EnumError("lock_timeout", `Another connection held a lock for too long (${message}).`, { cause })
    : new EnumError("database_error", `The database reported: ${message.replace(/\.$/, "")}.`, { cause });
}
