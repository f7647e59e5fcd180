import { EnumError } from "@enumkit/core";
import { messageOf } from "@enumkit/core/adapter";
import { type Kysely, type RawBuilder, type SelectQueryNode, sql, type TableNode } from "kysely";
import { textOfBytes } from "../column/stored-codecs.js";
import { detectDialect } from "../dialects/detect-dialect.js";
import { databaseOfAdapter } from "../dialects/guess-database.js";
import { mysql } from "../dialects/mysql.js";
import { postgres } from "../dialects/postgres.js";
import type { SqlDialect } from "../dialects/sql-dialect.js";
import { sqlite } from "../dialects/sqlite.js";
import { returningRows } from "./returning-rows.js";
import { tokenize } from "./text/tokens.js";

/** What the server says that it is. */
export interface Server {
  readonly dialect: SqlDialect;
  readonly version: string;
}

/** One connection, on which no plugin changes a name or a row. */
export interface Session extends Server {
  /** The schema of `db.withSchema`, for names that have none. */
  readonly schema: string | undefined;
  /** Whether Kysely has a transaction open on the connection. */
  readonly isTransaction: boolean;
  /**
   * Placeholders are the database's own, whatever the driver wants.
   * @throws EnumError `lock_timeout`, `database_error`
   */
  query<Row>(sql: string, parameters?: readonly unknown[]): Promise<Row[]>;
  /** Runs `body` in a transaction of Kysely's own, which on some drivers is the only kind that holds. */
  transaction<T>(body: (session: Session) => Promise<T>): Promise<T>;
}

type Connection = Kysely<unknown>;

/** @throws EnumError `unsupported_dialect`, `unsupported_driver`, `database_error` */
export async function withSession<DB, T>(db: Kysely<DB>, body: (session: Session) => Promise<T>): Promise<T> {
  const guess = detectDialect(db);
  const schema = schemaOf(db);
  const sessionOn = (connection: Connection, server: Server): Session => ({
    ...server,
    schema,
    isTransaction: connection.isTransaction,
    query: (text, parameters) => query(connection, server.dialect, text, parameters),
    transaction: (inside) => connection.transaction().execute((trx) => inside(sessionOn(trx, server))),
  });
  const run = async (connection: Connection): Promise<T> =>
    body(sessionOn(connection, await identifyServer(connection, guess)));
  // Only raw SQL is sent, so the types of the tables do not matter.
  const plain = db.withoutPlugins() as Connection;
  return db.isTransaction ? run(plain) : plain.connection().execute(run);
}

async function identifyServer(connection: Connection, guess: SqlDialect): Promise<Server> {
  const ask = async (dialect: SqlDialect, expression: string): Promise<string> => {
    const [row] = await query<{ version?: unknown }>(connection, dialect, `select ${expression} as version`);
    const version = textOfBytes(row?.version);
    if (typeof version === "string") return version;
    throw unsupportedDriver("returns no rows for raw SQL, or rows that are not keyed by column");
  };
  const askSqlite = async (): Promise<Server> => {
    try {
      return { dialect: sqlite, version: await ask(sqlite, "sqlite_version()") };
    } catch (error) {
      // Cloudflare D1 keeps its version to itself.
      if (/not authorized/i.test(messageOf(error))) return { dialect: sqlite, version: "" };
      throw error;
    }
  };
  const askOthers = async (): Promise<Server> => {
    const version = await ask(guess, "version()");
    if (version.startsWith("PostgreSQL")) return { dialect: postgres, version };
    return { dialect: /^\d+\.\d+\.\d+/.test(version) ? mysql : guess, version };
  };
  // A statement that fails would end a transaction of PostgreSQL's, so SQLite is asked first only where it is named.
  const [first, second] = databaseOfAdapter(connection) === "sqlite" ? [askSqlite, askOthers] : [askOthers, askSqlite];
  return first().catch((error: unknown) => second().catch(() => Promise.reject(error)));
}

async function query<Row>(
  connection: Connection,
  dialect: SqlDialect,
  text: string,
  parameters: readonly unknown[] = [],
): Promise<Row[]> {
  try {
    const compiled = statementOf<Row>(text, parameters, dialect).compile(connection);
    const reads = /^\s*(select\b|pragma \w+$)/.test(text);
    return (await connection.executeQuery<Row>(reads ? returningRows(compiled, dialect) : compiled)).rows;
  } catch (cause) {
    throw databaseError(cause, text);
  }
}

/** The statement goes through the dialect's compiler, which knows the driver's placeholders and what it escapes. */
function statementOf<Row>(text: string, parameters: readonly unknown[], dialect: SqlDialect): RawBuilder<Row> {
  const placeholder = dialect.kind === "postgres" ? /^\$\d+$/ : /^\?$/;
  const places = (parameters.length === 0 ? [] : tokenize(text, dialect)).filter(
    (token) => token.kind !== "string" && token.kind !== "name" && placeholder.test(token.text),
  );
  const fragments = [0, ...places.map(({ end }) => end)].map((start, at) => text.slice(start, places[at]?.start));
  const values = places.map((token, at) => parameters[token.text === "?" ? at : Number(token.text.slice(1)) - 1]);
  return sql<Row>(Object.assign(fragments, { raw: fragments }), ...values);
}

/** `lack` goes on from "The driver". Throw it only while nothing has changed. */
export function unsupportedDriver(lack: string, cause?: unknown): EnumError {
  return new EnumError(
    "unsupported_driver",
    `The driver ${lack}. Nothing was changed. Run this through a driver that keeps a direct connection, such as pg, mysql2 or better-sqlite3. The application can go on using this one.`,
    cause === undefined ? undefined : { cause },
  );
}

/** Runs `body`, then the statements of `cleanUp`. When the connection is lost both fail, and the first error says why. */
export async function withCleanUp<T>(session: Session, cleanUp: readonly string[], body: () => Promise<T>): Promise<T> {
  const result = await undoOnFailure(session, cleanUp, body);
  for (const statement of cleanUp) await session.query(statement);
  return result;
}

/** Runs `body`, and the statements of `undo` if it throws. */
export async function undoOnFailure<T>(session: Session, undo: readonly string[], body: () => Promise<T>): Promise<T> {
  try {
    return await body();
  } catch (error) {
    for (const statement of undo) await succeeds(session, statement);
    throw error;
  }
}

export function succeeds(session: Session, statement: string): Promise<boolean> {
  return session.query(statement).then(
    () => true,
    () => false,
  );
}

function schemaOf<DB>(db: Kysely<DB>): string | undefined {
  // The table does not exist: the query is only built, to see what the plugins make of it.
  const node: SelectQueryNode = (db as unknown as Kysely<{ t: object }>).selectFrom("t").selectAll().toOperationNode();
  return (node.from?.froms[0] as TableNode | undefined)?.table?.schema?.name;
}

/** A lock was not granted in time, or the wait for it would have been a deadlock: PostgreSQL's codes, then MySQL's. */
const LOCK_ERRORS: readonly unknown[] = ["55P03", "40P01", 1205, 1213];
const STATEMENT_TIMED_OUT = 1969;

export function databaseError(cause: unknown, statement = ""): EnumError {
  const { code, errno } = (cause ?? {}) as { code?: unknown; errno?: unknown };
  const message = messageOf(cause);
  const waited =
    [code, errno].some((each) => LOCK_ERRORS.includes(each)) ||
    (errno === STATEMENT_TIMED_OUT && /^set statement .* for (lock tables|alter table)/.test(statement)) ||
    message.includes("database is locked");
  return waited
    ? new EnumError("lock_timeout", `Another connection held a lock for too long (${message}).`, { cause })
    : new EnumError("database_error", `The database reported: ${message.replace(/\.$/, "")}.`, { cause });
}
