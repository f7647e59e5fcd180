import type { Session } from "../../catalog/session.js";
import { withoutForeignKeys, withPragmas } from "../../catalog/sqlite/pragma.js";
import type { Engine } from "../run/engine.js";
import { type TransactionRules, withTransaction } from "../run/transaction.js";
import { plan } from "./plan.js";

export const sqliteEngine: Engine = {
  // The plan depends on whether foreign keys can be turned off, and only trying tells.
  planning: (session, lockTimeout, body) => inTransaction(session, "begin", lockTimeout, body),
  // This takes the write lock before anything is read.
  writing: (session, lockTimeout, body) => inTransaction(session, "begin immediate", lockTimeout, body),
  awaitTables: async () => {},
  // The plan holds only under the write lock that it was made under, so the run's transaction is each phase's.
  inPhase: (session, _, body) => body(session),
  plan,
};

function inTransaction<T>(
  session: Session,
  begin: string,
  lockTimeout: number,
  body: (session: Session) => Promise<T>,
): Promise<T> {
  const waiting = { busy_timeout: lockTimeout || 2 ** 31 - 1 };
  const rules: TransactionRules = {
    // Inside a transaction foreign keys stay as they are, and the plan takes care of the child rows instead.
    onOneConnection: (outside, open) => withPragmas(outside, waiting, () => withoutForeignKeys(outside, open)),
    async begin(outside) {
      try {
        await outside.query(begin);
        return true;
      } catch (error) {
        if (String(error).includes("within a transaction")) return false;
        throw error;
      }
    },
    start: [],
    probe: {
      make: "create temp table enumkit_probe (x)",
      find: "select 1 from temp.sqlite_master where name = 'enumkit_probe'",
      remove: "drop table if exists temp.enumkit_probe",
    },
  };
  // Without legacy_alter_table, renaming a table rewrites the views and keys that name it.
  return withTransaction(session, rules, (inside) =>
    withPragmas(inside, { ...waiting, legacy_alter_table: 1 }, () => body(inside)),
  );
}
