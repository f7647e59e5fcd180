import type { Engine } from "../../run/engine.js";
import { inOnlineRun, insideTransaction, type RunLock } from "../../run/online-run.js";
import { withTransaction } from "../../run/transaction.js";
import { inTransaction, isInTransaction, rules } from "../engine.js";
import { plan } from "./plan.js";

// The two numbers spell "enum" and "kit".
const KEY = "1701737837, 7039348";
const lock: RunLock = {
  take: `select 1 where pg_try_advisory_lock(${KEY})`,
  release: `select pg_advisory_unlock(${KEY})`,
};

export const postgresOnlineEngine: Engine = {
  planning: inTransaction,
  async writing(session, lockTimeout, body) {
    if (session.isTransaction || (await isInTransaction(session))) throw insideTransaction();
    await rules.onOneConnection(session, () =>
      session.transaction((inside) => withTransaction(inside, rules, async () => {})),
    );
    return inOnlineRun(session, lock, lockTimeout, () => body(session));
  },
  awaitTables: async () => {},
  inPhase: (session, { phase, wait, lockTimeout }, body) =>
    session.transaction(async (inside) => {
      const set = (settings: Record<string, string | number>): Promise<unknown> => {
        const calls = Object.entries(settings).map(([name, value]) => `set_config('${name}', '${value}', true)`);
        return inside.query(`select ${calls.join(", ")}`);
      };
      for (const statement of rules.start) await inside.query(statement);
      await set({
        row_security: "off",
        standard_conforming_strings: "on",
        lock_timeout: phase.lock === "rows" ? wait : lockTimeout,
        // A crash may lose a batch, which the next run moves again. The steps that rely on it do wait for the disk.
        ...(phase.lock === "rows" && { synchronous_commit: "off" }),
        // Written pages go to the disk bit by bit. Left to a checkpoint, they would go all at once and hold up every commit.
        backend_flush_after: "256kB",
      });
      if (phase.lock === "moment") {
        // Autovacuum gives way only to a long wait. This lock waits for it, and is in the way of no query.
        await inside.query(`lock table ${phase.locks.join(", ")} in share update exclusive mode`);
        await set({ lock_timeout: wait });
      }
      await body(inside);
    }),
  plan: (planning) =>
    inTransaction(planning.session, planning.change.lockTimeout, (session) => plan({ ...planning, session })),
};
