import { isMariaDb } from "../../catalog/mysql/server.js";
import type { Server, Session } from "../../catalog/session.js";
import type { Phase, Step } from "../run/engine.js";
import { type Attempt, isLockTimeout } from "../run/retry-locks.js";

interface LockedWork {
  readonly tables: readonly string[];
  /** The tables that record progress, which nobody else waits for. */
  readonly records: readonly string[];
  readonly startsTransaction: boolean;
  /** The switches that are off while the rows move. */
  readonly waived: readonly string[];
  readonly update: readonly Step[];
  readonly narrow: readonly Step[];
}

/** The lock lasts through the commit and the narrowing, so that nobody writes an old value between the two. */
export function underLock(
  server: Server,
  { tables, records, startsTransaction, waived, update, narrow }: LockedWork,
): Phase {
  const set = (name: string, value: number): string => `set session ${name} = ${value}`;
  const off = (name: string, description: string): Step => ({ description, sql: set(name, 0), undo: [set(name, 1)] });
  // START TRANSACTION would release the lock.
  const manual = startsTransaction ? ["autocommit"] : [];
  const lock = lockTables([...tables, ...records]);
  const patientSql = isMariaDb(server) ? cutOff(lock, 200) : lock;
  // To wait for one table while holding another can be a deadlock, which the server ends by failing the application.
  const sql = isMariaDb(server) && tables.length > 1 ? `${lock} nowait` : patientSql;
  const steps = [
    ...manual.map((name) => off(name, "Start a transaction")),
    { description: "Lock the tables", sql, patientSql, undo: ["rollback", "unlock tables"] },
    ...waived.map((name) => off(name, `Turn off ${name} while the values move`)),
    ...update,
    ...waived.map((name) => ({ description: `Turn on ${name}`, sql: set(name, 1) })),
    { description: "Commit the moved values", sql: "commit", commits: true },
    ...narrow,
    { description: "Unlock the tables", sql: "unlock tables" },
    ...manual.map((name) => ({ description: "Turn on autocommit", sql: set(name, 1) })),
  ];
  return { locks: tables, steps };
}

/**
 * A wait for a table is counted in whole seconds, and others queue behind it. MariaDB can cut a statement off sooner, so
 * there a run first sees that each table is free, one at a time.
 */
export async function awaitTables(session: Session, tables: readonly string[], { wait }: Attempt): Promise<void> {
  await session.query("set session lock_wait_timeout = 1");
  for (const table of isMariaDb(session) ? tables : []) {
    try {
      await session.query(cutOff(lockTables([table]), wait));
    } catch (error) {
      // Any other failure, such as the lack of a privilege that the steps may not need, is for them to meet.
      if (isLockTimeout(error)) throw error;
    }
    await session.query("unlock tables");
  }
}

function lockTables(tables: readonly string[]): string {
  return `lock tables ${tables.map((table) => `${table} write`).join(", ")}`;
}

export function cutOff(statement: string, milliseconds: number): string {
  return `set statement max_statement_time = ${milliseconds / 1000} for ${statement}`;
}
