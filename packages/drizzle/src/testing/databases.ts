import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { PGlite } from "@electric-sql/pglite";
import { databases as known } from "@enumkit/test-databases";
import { startPglite } from "@enumkit/test-databases/start-pglite";
import { createClient } from "@libsql/client";
import { drizzle as overLibsql } from "drizzle-orm/libsql";
import * as mysqlCore from "drizzle-orm/mysql-core";
import { drizzle as overMysql2 } from "drizzle-orm/mysql2";
import { drizzle as overPg } from "drizzle-orm/node-postgres";
import * as pgCore from "drizzle-orm/pg-core";
import { drizzle as overPglite } from "drizzle-orm/pglite";
import * as sqliteCore from "drizzle-orm/sqlite-core";
import { Kysely, PGliteDialect, SqliteDialect, sql } from "kysely";
import Libsql from "libsql";
import { createConnection } from "mysql2/promise";
import pg from "pg";
import { onTestFinished } from "vitest";
import * as forMysql from "../mysql.js";
import * as forPg from "../pg.js";
import * as forSqlite from "../sqlite.js";

// Its ES build does not load: it calls `require`.
const kit: typeof import("drizzle-kit/api") = createRequire(import.meta.url)("drizzle-kit/api");

type Schema = Record<string, unknown>;
type Casing = "snake_case" | undefined;

/** The three dialects have the same functions under other types. Tests use those of PostgreSQL for all. */
const postgres = {
  enumColumn: forPg.enumColumn,
  table: pgCore.pgTable,
  integer: pgCore.integer,
  index: pgCore.index,
  alias: pgCore.alias,
  snapshot: async (schema: Schema, casing: Casing) => kit.generateDrizzleJson(schema, undefined, undefined, casing),
  diff: kit.generateMigration,
};
const DIALECTS = {
  postgres,
  mysql: {
    ...mysqlCore,
    enumColumn: forMysql.enumColumn,
    table: mysqlCore.mysqlTable,
    integer: mysqlCore.int,
    snapshot: (schema: Schema, casing: Casing) => kit.generateMySQLDrizzleJson(schema, undefined, casing),
    diff: kit.generateMySQLMigration,
  } as unknown as typeof postgres,
  sqlite: {
    ...sqliteCore,
    enumColumn: forSqlite.enumColumn,
    table: sqliteCore.sqliteTable,
    snapshot: (schema: Schema, casing: Casing) => kit.generateSQLiteDrizzleJson(schema, undefined, casing),
    diff: kit.generateSQLiteMigration,
  } as unknown as typeof postgres,
};

/** Drizzle and Kysely on one empty database, which lasts until the test ends. */
type Open = (config: { schema: Schema; casing: Casing }) => Promise<{ db: unknown; kysely: Kysely<never> }>;

let pglite: PGlite | undefined;

const openPglite: Open = async (config) => {
  pglite ??= await startPglite();
  await pglite.exec("drop schema if exists audit cascade; drop schema public cascade; create schema public");
  return { db: overPglite(pglite, config), kysely: new Kysely({ dialect: new PGliteDialect({ pglite }) }) };
};

const openSqlite: Open = async (config) => {
  const folder = mkdtempSync(join(tmpdir(), "enumkit-"));
  const file = join(folder, "test.db");
  const client = createClient({ url: `file:${file}` });
  const kysely = new Kysely<never>({ dialect: new SqliteDialect({ database: new Libsql(file) as never }) });
  onTestFinished(async () => {
    client.close();
    await kysely.destroy();
    rmSync(folder, { recursive: true });
  });
  return { db: overLibsql(client, config), kysely };
};

function openServer(database: (typeof known)[number]): Open {
  return async (config) => {
    const scratch = await database.open();
    onTestFinished(() => scratch.close());
    const isMysql = database.kind === "mysql";
    const [row] = await scratch.run<{ name: string }>(`select ${isMysql ? "database" : "current_database"}() as name`);
    const url = new URL(process.env[isMysql ? "MYSQL_URL" : "POSTGRES_URL"]!);
    url.pathname = `/${row!.name}`;
    const client = isMysql ? await createConnection(url.href) : await new pg.Client(url.href).connect();
    onTestFinished(() => client.end());
    // MariaDB has no lateral joins, and this mode does without them.
    const db = isMysql
      ? overMysql2(client as never, { ...config, mode: "planetscale" })
      : overPg(client as never, config);
    return { db, kysely: scratch.db as never };
  };
}

export const databases = known.map((database) => {
  const dialect = DIALECTS[database.kind];
  const embedded = database.kind === "sqlite" ? openSqlite : openPglite;
  const open = database.server ? openServer(database) : embedded;

  /** The statements that `drizzle-kit generate` writes for a change of schema. */
  const generate = async (before: Schema, after: Schema, casing?: Casing) =>
    dialect.diff(await dialect.snapshot(before, casing), await dialect.snapshot(after, casing));

  /** A database with the tables of `schema`, as drizzle-kit creates them. */
  async function create<S extends Schema>(schema: S, casing?: Casing) {
    const { db, kysely } = await open({ schema, casing });
    const run = async (statement: string) => (await sql.raw<Schema>(statement).execute(kysely)).rows;
    for (const statement of await generate({}, schema, casing)) await run(statement);
    return { db: db as ReturnType<typeof overPglite<S>>, kysely, run };
  }
  return { name: database.name, kind: database.kind, ...dialect, generate, create };
});
