import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { createClient } from "@libsql/client";
import { LibsqlDialect } from "@libsql/kysely-libsql";
import { neon, neonConfig } from "@neondatabase/serverless";
import knex from "knex";
import { type Dialect, MysqlDialect, PostgresDialect, SqliteDialect } from "kysely";
import { D1Dialect } from "kysely-d1";
import { buildQueryFn, GenericSqliteDialect } from "kysely-generic-sqlite";
import { KyselyKnexDialect, PGColdDialect } from "kysely-knex";
import { NeonDialect } from "kysely-neon";
import { PlanetScaleDialect } from "kysely-planetscale";
import { PostgresJSDialect } from "kysely-postgres-js";
import { NodeWasmDialect } from "kysely-wasm";
import { Miniflare } from "miniflare";
import { createPool } from "mysql2";
import { createConnection } from "mysql2/promise";
import wasm from "node-sqlite3-wasm";
import pg from "pg";
import postgres from "postgres";
import { inject, onTestFinished } from "vitest";
import { neonEndpoint, planetScaleEndpoint } from "./stand-ins.js";

export interface Driver {
  /** The first cell of its row in the manual. */
  readonly name: string;
  readonly kind: "postgres" | "mysql" | "sqlite";
  /** A dialect on an empty database. */
  open(): Promise<Dialect>;
}

const urls = inject("urls");

export async function newDatabase(server: string) {
  const name = `test_${crypto.randomUUID().slice(0, 8)}`;
  if (server.startsWith("mysql")) {
    const connection = await createConnection(server);
    await connection.query(`create database ${name} character set utf8mb4`).finally(() => connection.end());
  } else {
    const pool = new pg.Pool({ connectionString: server });
    await pool.query(`create database ${name} template template0 encoding 'UTF8'`).finally(() => pool.end());
  }
  return new URL(`/${name}`, server).href;
}

function newFile() {
  const folder = mkdtempSync(join(tmpdir(), "enumkit-driver-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, "test.db");
}

const onPg = (server: string) => async () =>
  new PostgresDialect({ pool: new pg.Pool({ connectionString: await newDatabase(server) }) });

export const drivers: Driver[] = [
  { name: "pg, on PostgreSQL 13", kind: "postgres", open: onPg(urls.postgres13) },
  { name: "pg, on PostgreSQL 18", kind: "postgres", open: onPg(urls.postgres18) },
  {
    name: "postgres.js",
    kind: "postgres",
    open: async () =>
      new PostgresJSDialect({ postgres: postgres(await newDatabase(urls.postgres18), { onnotice() {} }) }),
  },
  {
    name: "kysely-knex, on PostgreSQL",
    kind: "postgres",
    open: async () =>
      new KyselyKnexDialect({
        knex: knex({ client: "pg", connection: await newDatabase(urls.postgres18) }),
        kyselySubDialect: new PGColdDialect(),
      }),
  },
  {
    name: "kysely-neon, over HTTP (stand-in)",
    kind: "postgres",
    async open() {
      const url = await newDatabase(urls.postgres18);
      neonConfig.fetchFunction = neonEndpoint(url);
      return new NeonDialect({ neon: neon(url) });
    },
  },
  {
    name: "mysql2, on MySQL 5.7",
    kind: "mysql",
    open: async () => new MysqlDialect({ pool: createPool(await newDatabase(urls.mysql57)) }),
  },
  {
    name: "mysql2, on MySQL 8.4",
    kind: "mysql",
    open: async () => new MysqlDialect({ pool: createPool(await newDatabase(urls.mysql84)) }),
  },
  {
    name: "kysely-planetscale (stand-in)",
    kind: "mysql",
    async open() {
      const endpoint = planetScaleEndpoint(await newDatabase(urls.mysql57));
      onTestFinished(async () => void (await endpoint.close()));
      return new PlanetScaleDialect({ url: "http://user:password@127.0.0.1", fetch: endpoint.fetch });
    },
  },
  {
    name: "node:sqlite",
    kind: "sqlite",
    async open() {
      const database = new DatabaseSync(newFile());
      const prepare = (sql: string) => {
        const statement = database.prepare(sql);
        return {
          reader: statement.columns().length > 0,
          all: (parameters: never[]) => statement.all(...parameters),
          run: (parameters: never[]) => statement.run(...parameters),
        };
      };
      return new SqliteDialect({ database: { prepare, close: () => database.close() } as never });
    },
  },
  {
    name: "kysely-wasm",
    kind: "sqlite",
    open: async () => new NodeWasmDialect({ database: new wasm.Database(newFile()) }),
  },
  {
    name: "kysely-generic-sqlite",
    kind: "sqlite",
    async open() {
      const db = new DatabaseSync(newFile());
      const query = buildQueryFn({
        all: (sql, parameters = []) => db.prepare(sql).all(...(parameters as never[])),
        run: (sql, parameters = []) => ({
          numAffectedRows: BigInt(db.prepare(sql).run(...(parameters as never[])).changes),
        }),
      });
      return new GenericSqliteDialect(() => ({ db, query, close: () => db.close() }));
    },
  },
  {
    name: "libsql 0.18, on a file",
    kind: "sqlite",
    async open() {
      const client = createClient({ url: `file:${newFile()}` });
      onTestFinished(() => client.close());
      return new LibsqlDialect({ client: client as never });
    },
  },
  {
    name: "libsql 0.18, over HTTP",
    kind: "sqlite",
    async open() {
      const client = createClient({ url: urls.sqld });
      onTestFinished(() => client.close());
      return new LibsqlDialect({ client: client as never });
    },
  },
  {
    name: "kysely-d1, under miniflare",
    kind: "sqlite",
    async open() {
      const worker = new Miniflare({ cf: false, modules: true, script: "export default {}", d1Databases: ["DB"] });
      onTestFinished(() => worker.dispose());
      return new D1Dialect({ database: await worker.getD1Database("DB") });
    },
  },
];
