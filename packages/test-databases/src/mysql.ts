import { MysqlDialect } from "kysely";
import { createPool } from "mysql2";
import { createConnection } from "mysql2/promise";
import { createScratch, type Scratch, scratchName, withDatabase } from "./scratch.js";

export async function openMysql(url: string): Promise<Scratch> {
  const name = scratchName();
  // A collation that ignores case and accents, as servers have by default.
  await administer(url, `create database ${name} character set utf8mb4 collate utf8mb4_general_ci`);
  return createScratch(
    ({ connections = 1, pool }) =>
      new MysqlDialect({ pool: createPool({ uri: withDatabase(url, name), connectionLimit: connections, ...pool }) }),
    () => administer(url, `drop database ${name}`),
    withDatabase(url, name),
  );
}

async function administer(url: string, statement: string): Promise<void> {
  const connection = await createConnection(url);
  try {
    await connection.query(statement);
  } finally {
    await connection.end();
  }
}
