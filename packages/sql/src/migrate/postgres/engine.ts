import { setting, withSettings } from "../../catalog/postgres/query-catalog.js";
import { type Session, unsupportedDriver } from "../../catalog/session.js";
import type { Engine } from "../run/engine.js";
import { type TransactionRules, withTransaction } from "../run/transaction.js";
import { plan } from "./plan.js";

export const postgresEngine: Engine = {
  planning: inTransaction,
  writing: inTransaction,
  // Autovacuum gives way only to a long wait. This lock waits for it, and is in the way of no query.
  async awaitTables(session, tables, { isFirst }) {
    if (isFirst && tables.length > 0)
      await session.query(`lock table ${tables.join(", ")} in share update exclusive mode`);
  },
  inPhase: (session, { wait }, body) =>
    withTransaction(session, rules, (inside) =>
      withSettings(inside, { lock_timeout: String(wait) }, () => body(inside)),
    ),
  plan,
};

export function inTransaction<T>(
  session: Session,
  lockTimeout: number,
  body: (session: Session) => Promise<T>,
): Promise<T> {
  const settings = {
    // A policy that would hide rows raises an error instead.
    row_security: "off",
    standard_conforming_strings: "on",
    lock_timeout: String(lockTimeout),
  };
  return withTransaction(session, rules, (inside) => withSettings(inside, settings, () => body(inside)));
}

// A snapshot from before the locks would miss the rows that were written while waiting for them.
const isolation = "isolation level read committed";

export const rules: TransactionRules = {
  async onOneConnection(session, body) {
    const backend = async (): Promise<string> => JSON.stringify(await session.query("select pg_backend_pid()::text"));
    const [first, second] = [await backend(), await backend()];
    if (first === second) return body();
    throw unsupportedDriver("gives each statement another connection");
  },
  async begin(session) {
    if (await isInTransaction(session)) return false;
    await session.query(`begin ${isolation}`);
    return true;
  },
  start: [`set transaction ${isolation}`],
  probe: {
    make: "select set_config('enumkit.probe', 'made', true)",
    find: "select 1 where current_setting('enumkit.probe', true) = 'made'",
    remove: "select set_config('enumkit.probe', '', true)",
  },
};

/** A local setting outlives its statement only in a transaction. */
export async function isInTransaction(session: Session): Promise<boolean> {
  await session.query("select set_config('enumkit.probe', 'open', true)");
  return (await setting(session, "enumkit.probe")) === "open";
}
