import type { PGlite } from "@electric-sql/pglite";
import * as kysely from "kysely";
import { createScratch, type Scratch } from "./scratch.js";
import { startPglite } from "./start-pglite.js";

/** PGlite takes a second to start, so a closed database is emptied and used again. */
const idle: PGlite[] = [];

const DROP_SCHEMAS = `do $$ declare name text; begin
  for name in select nspname from pg_namespace where nspname !~ '^pg_' and nspname <> 'information_schema' loop
    execute format('drop schema %I cascade', name);
  end loop;
  create schema public;
end $$`;

export async function openPglite(): Promise<Scratch> {
  const pglite = idle.pop() ?? (await startPglite());
  return createScratch(
    () => ("PGliteDialect" in kysely ? ownDialect(pglite) : poolDialect(pglite)),
    async () => {
      for (const statement of ["rollback", "discard all", DROP_SCHEMAS]) await pglite.exec(statement);
      idle.push(pglite);
    },
  );
}

function ownDialect(pglite: PGlite): kysely.Dialect {
  return new kysely.PGliteDialect({
    pglite: {
      ready: true,
      closed: false,
      waitReady: pglite.waitReady,
      query: pglite.query.bind(pglite),
      transaction: pglite.transaction.bind(pglite),
      close: async () => {},
    },
  });
}

/** Kysely 0.28 has no dialect for PGlite, so it gets a pool of one connection. */
function poolDialect(pglite: PGlite): kysely.Dialect {
  let free: Promise<void> = Promise.resolve();
  const query = async (sql: string, parameters: unknown[]): Promise<object> => {
    const { rows, affectedRows } = await pglite.query(sql, parameters);
    // Kysely reads the count only after a command that writes.
    return { rows, rowCount: affectedRows ?? 0, command: /^\s*select\b/i.test(sql) ? "SELECT" : "UPDATE" };
  };
  const connect = async (): Promise<object> => {
    const turn = free;
    let release = (): void => {};
    free = new Promise((resolve) => {
      release = resolve;
    });
    await turn;
    return { query, release };
  };
  // The shim leaves out cursors.
  return new kysely.PostgresDialect({ pool: { connect, end: async () => {} } as unknown as kysely.PostgresPool });
}
