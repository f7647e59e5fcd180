import type { Dialect, Kysely, MysqlPool, PostgresPool } from "kysely";
import type { Address } from "./address.js";
import { importDatabase } from "./import-database.js";
import { openSqlite } from "./open-sqlite.js";
import type { ProjectPackages } from "./project-packages.js";

type KyselyModule = typeof import("kysely");

const CONNECT_MILLISECONDS = 20_000;

/** @throws EnumError `missing_package`, `file_unreadable`, `module_not_found`, `module_failed` */
export async function openDatabase(address: Address, packages: ProjectPackages): Promise<Kysely<unknown>> {
  if (address.kind === "module") return importDatabase(address.path);
  const kysely = await packages.load<KyselyModule>("kysely", "pull");
  return new kysely.Kysely({ dialect: await dialectFor(address, kysely, packages) });
}

async function dialectFor(address: Address, kysely: KyselyModule, packages: ProjectPackages): Promise<Dialect> {
  if (!("url" in address)) return new kysely.SqliteDialect({ database: await openSqlite(address.path, packages) });
  if (address.kind === "postgres") {
    type Pg = { default: { Pool: new (options: object) => PostgresPool } };
    const { Pool } = (await packages.load<Pg>("pg", "Reading PostgreSQL")).default;
    const pool = new Pool({ connectionString: address.url, connectionTimeoutMillis: CONNECT_MILLISECONDS });
    return new kysely.PostgresDialect({ pool });
  }
  type Mysql = { default: { createPool(options: object): MysqlPool } };
  const { createPool } = (await packages.load<Mysql>("mysql2", "Reading MariaDB or MySQL")).default;
  return new kysely.MysqlDialect({ pool: createPool({ uri: address.url, connectTimeout: CONNECT_MILLISECONDS }) });
}
