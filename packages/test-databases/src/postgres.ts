import { PostgresDialect } from "kysely";
import pg from "pg";
import Cursor from "pg-cursor";
import { createScratch, type Scratch, scratchName, withDatabase } from "./scratch.js";

export async function openPostgres(url: string): Promise<Scratch> {
  const name = scratchName();
  await administer(url, `create database ${name} template template0 encoding 'UTF8'`);
  return createScratch(
    ({ connections = 1, pool: options }) => {
      const pool = new pg.Pool({
        connectionString: withDatabase(url, name),
        max: connections,
        idleTimeoutMillis: 0,
        ...options,
      });
      // The pool reports its end before its sockets close, so the drop may still find one to terminate.
      pool.on("error", () => {});
      // The pool does not listen to a client that is in use, and a test may kill its session.
      pool.on("connect", (client) => client.on("error", () => {}));
      return new PostgresDialect({ pool, cursor: Cursor });
    },
    () => administer(url, `drop database ${name} with (force)`),
    withDatabase(url, name),
  );
}

async function administer(url: string, statement: string): Promise<void> {
  const client = new pg.Client({ connectionString: url });
  await client.connect();
  try {
    await client.query(statement);
  } finally {
    await client.end();
  }
}
