import * as kysely from "kysely";
import type { TestDatabase } from "./scratch.js";

const { POSTGRES_URL, MYSQL_URL, REQUIRE_DATABASE_SERVERS } = process.env;

/** The Kysely that `"kysely"` resolves to here. A vitest alias changes it. */
export const kyselyVersion: "0.28" | "0.29" = "PGliteDialect" in kysely ? "0.29" : "0.28";

/** The servers whose variable is not set. */
export const leftOut: readonly string[] = [
  ...(POSTGRES_URL ? [] : ["PostgreSQL (set POSTGRES_URL)"]),
  ...(MYSQL_URL ? [] : ["MySQL or MariaDB (set MYSQL_URL)"]),
];

if (leftOut.length && REQUIRE_DATABASE_SERVERS === "1") {
  throw new Error(`REQUIRE_DATABASE_SERVERS is 1, but these servers would be left out: ${leftOut.join(", ")}.`);
}

const all: (TestDatabase | false)[] = [
  { name: "PGlite", kind: "postgres", server: false, open: async () => (await import("./pglite.js")).openPglite() },
  { name: "SQLite", kind: "sqlite", server: false, open: async () => (await import("./sqlite.js")).openSqlite() },
  !!POSTGRES_URL && {
    name: "PostgreSQL",
    kind: "postgres",
    server: true,
    open: async () => (await import("./postgres.js")).openPostgres(POSTGRES_URL),
  },
  !!MYSQL_URL && {
    name: "MySQL",
    kind: "mysql",
    server: true,
    open: async () => (await import("./mysql.js")).openMysql(MYSQL_URL),
  },
];

/** The embedded databases, and the servers in `POSTGRES_URL` and `MYSQL_URL`. */
export const databases: readonly TestDatabase[] = all.filter((database) => database !== false);

/** Prints which databases are used and which servers are left out. */
export function reportServers(): void {
  console.log(`Databases: ${databases.map(({ name }) => name).join(", ")}.`);
  if (leftOut.length) console.log(`Servers left out: ${leftOut.join(", ")}.`);
}
