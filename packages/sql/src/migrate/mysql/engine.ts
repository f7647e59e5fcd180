import { PLAIN_SYNTAX, withSettings } from "../../catalog/mysql/settings.js";
import { type Session, succeeds, unsupportedDriver } from "../../catalog/session.js";
import type { Engine } from "../run/engine.js";
import { RunError } from "../run/transaction.js";
import { awaitTables } from "./locks.js";
import { plan } from "./plan.js";

export const mysqlEngine: Engine = {
  planning: inProvenSession,
  writing: (session, lockTimeout, body) =>
    inProvenSession(session, lockTimeout, body).catch((error: unknown) => {
      if (!(error instanceof RunError)) throw error;
      throw error.leaving(
        error.code === "verification_failed"
          ? "Every step has run and no row is lost, so mend the column by hand and do not run the change again."
          : "No row is lost. Remove the cause and run the change again, which finishes it.",
      );
    }),
  awaitTables,
  // DDL commits, so a phase that needs a transaction has it among its steps.
  inPhase: (session, _, body) => body(session),
  plan,
};

const secondsInAYear = 31_536_000;

export function inProvenSession<T>(
  session: Session,
  lockTimeout: number,
  body: (session: Session) => Promise<T>,
): Promise<T> {
  const seconds = lockTimeout === 0 ? secondsInAYear : Math.ceil(lockTimeout / 1000);
  const settings = {
    ...PLAIN_SYNTAX,
    sql_safe_updates: 0,
    lock_wait_timeout: seconds,
    innodb_lock_wait_timeout: seconds,
  };
  return withSettings(session, settings, async () => {
    await proveTransaction(session);
    return body(session);
  });
}

/** Rows move in a transaction that turning off autocommit starts. Turning it on again would commit the caller's. */
async function proveTransaction(session: Session): Promise<void> {
  if (await keepsSavepoint(session)) return;
  if (await withSettings(session, { autocommit: 0 }, () => keepsSavepoint(session))) return;
  throw unsupportedDriver("keeps no transaction open from one statement to the next");
}

async function keepsSavepoint(session: Session): Promise<boolean> {
  const release = (): Promise<boolean> => succeeds(session, "release savepoint enumkit_probe");
  // The second release has to fail, which shows that the first did reach the server.
  return (await succeeds(session, "savepoint enumkit_probe")) && (await release()) && !(await release());
}
