import { EnumError } from "@enumkit/core";
import { type Session, withCleanUp } from "../../catalog/session.js";
import { notOnline } from "../change/online.js";
import { retryLocks } from "./retry-locks.js";
import { RunError } from "./transaction.js";

/** A lock of the session's that no query of the application wants. `take` finds a row if it got the lock. */
export interface RunLock {
  readonly take: string;
  readonly release: string;
}

export function insideTransaction(): EnumError {
  return notOnline(
    "a transaction is open, which would hold every lock to its end",
    "Run it outside one: for Kysely's Migrator, set `disableTransactions: true`",
  );
}

/** Runs `body` while no other online run works on the database, since each plans from what the last has left. */
export async function inOnlineRun<T>(
  session: Session,
  { take, release }: RunLock,
  lockTimeout: number,
  body: () => Promise<T>,
): Promise<T> {
  const acquire = async (): Promise<void> => {
    if ((await session.query(take)).length > 0) return;
    throw new EnumError("lock_timeout", "Another online change is running on this database. Nothing was changed.");
  };
  await retryLocks(lockTimeout, () => true, acquire);
  return withCleanUp(session, [release], body).catch((error: unknown) => {
    if (!(error instanceof RunError)) throw error;
    throw error.leaving("No row is lost. Remove the cause and run the change again, which finishes it.");
  });
}
