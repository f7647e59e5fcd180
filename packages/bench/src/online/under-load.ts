import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { migrateEnum } from "@enumkit/sql";
import type { Scratch } from "@enumkit/test-databases";
import { sql } from "kysely";
import { change, type Removal } from "../migrate/removals.js";

/** One migration, and the requests that ran beside it. Times are in milliseconds from its start. */
export interface Run {
  readonly took: number;
  readonly requests: readonly { readonly start: number; readonly waited: number }[];
}

const REST = 2;
const MARGIN = 300;

/** Fills the table, and migrates it while a reader and a writer each hit random rows by key. */
export async function runUnderLoad(
  scratch: Scratch,
  { fill, database }: Removal,
  size: number,
  online: boolean,
): Promise<Run> {
  await scratch.run(...fill(size));
  // A table that has been in use for a while is on the disk, and its first change then logs each page whole.
  if (database === "PostgreSQL") await scratch.run("checkpoint");
  const requests: { start: number; waited: number }[] = [];
  let running = true;
  const traffic = ["select name from servers", "update servers set name = concat('server ', id + 1)"].map(
    async (statement) => {
      const db = scratch.connect();
      await sql`select 1`.execute(db);
      while (running) {
        const start = performance.now();
        await sql.raw(`${statement} where id = ${Math.ceil(Math.random() * size)}`).execute(db);
        requests.push({ start, waited: performance.now() - start });
        await setTimeout(REST);
      }
    },
  );
  await setTimeout(MARGIN);
  const began = performance.now();
  await migrateEnum(scratch.db, { ...change, online });
  const took = performance.now() - began;
  await setTimeout(MARGIN);
  running = false;
  await Promise.all(traffic);
  assert.deepEqual(
    await scratch.run("select id from servers where status not in ('creating', 'active', 'deleted')"),
    [],
  );
  return { took, requests: requests.map(({ start, waited }) => ({ start: start - began, waited })) };
}

/** Of the requests that overlapped the migration. */
export function longestWait({ took, requests }: Run): number {
  return requests.reduce(
    (most, { start, waited }) => (start + waited > 0 && start < took ? Math.max(most, waited) : most),
    0,
  );
}
