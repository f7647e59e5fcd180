import { EnumError } from "@enumkit/core";
import { databaseError, type Session, succeeds, unsupportedDriver } from "../../catalog/session.js";
import { isLockTimeout } from "./retry-locks.js";

/** How one database opens a transaction, and shows that it holds. */
export interface TransactionRules {
  /**
   * Runs `body` if statements share one connection outside a transaction, with the settings that can be made only there.
   * @throws EnumError `unsupported_driver` if they do not, since a raw BEGIN would then be left open in a pool.
   */
  onOneConnection<T>(session: Session, body: () => Promise<T>): Promise<T>;
  /** Sends a raw BEGIN. It returns false instead if the caller has sent one, which Kysely does not know of. */
  begin(session: Session): Promise<boolean>;
  /** The first statements of a transaction that Kysely opened. */
  readonly start: readonly string[];
  /** A harmless change that a rollback takes back, the query that finds a row while it lasts, and its removal. */
  readonly probe: { readonly make: string; readonly find: string; readonly remove: string };
}

/** A failure after the first change. What it left behind is known only once the rollback has been tried. */
export class RunError extends EnumError {
  leaving(outcome: string): EnumError {
    const { code, message, cause, issues, issueCount } = this;
    return new EnumError(code, `${message} ${outcome}`, { cause, issues, issueCount });
  }
}

type Body<T> = (session: Session) => Promise<T>;

const UNKNOWN = "What the database has kept is not known. See with checkEnums before you run the change again.";
const NO_TRANSACTION = "keeps no transaction open from one statement to the next";

/**
 * Runs `body` in a transaction that has been shown to take changes back: the caller's, one in raw SQL, or else Kysely's.
 * @throws EnumError `unsupported_driver` if there is none, and then `body` has not run.
 */
export async function withTransaction<T>(session: Session, rules: TransactionRules, body: Body<T>): Promise<T> {
  let stage: "opening" | "running" | "committing" = "opening";
  const proven: Body<T> = async (inside) => {
    await proveRollback(inside, rules);
    stage = "running";
    const result = await inSavepoint(inside, body);
    stage = "committing";
    return result;
  };
  const open = async (): Promise<T> => {
    if (session.isTransaction) return proven(session);
    try {
      return await rules.onOneConnection(session, () => inRawTransaction(session, rules, proven));
    } catch (error) {
      if (stage !== "opening" || isLockTimeout(error)) throw error;
    }
    return session.transaction(async (inside) => {
      for (const statement of rules.start) await inside.query(statement);
      return proven(inside);
    });
  };
  return open().catch((error: unknown) => {
    if (stage === "running") throw error;
    const reported = error instanceof EnumError ? error : databaseError(error);
    if (stage === "committing") {
      throw new EnumError(reported.code, `The commit failed. ${reported.message} ${UNKNOWN}`, {
        cause: reported.cause,
      });
    }
    throw reported.code === "database_error" ? unsupportedDriver(NO_TRANSACTION, reported.cause) : reported;
  });
}

async function inRawTransaction<T>(session: Session, rules: TransactionRules, body: Body<T>): Promise<T> {
  const inside = { ...session, isTransaction: true };
  if (!(await rules.begin(session))) return body(inside);
  try {
    const result = await body(inside);
    await session.query("commit");
    return result;
  } catch (error) {
    await succeeds(session, "rollback");
    throw error;
  }
}

async function proveRollback(session: Session, { probe }: TransactionRules): Promise<void> {
  const isThere = async (): Promise<boolean> => (await session.query(probe.find)).length > 0;
  await session.query("savepoint enumkit_probe");
  try {
    await session.query(probe.make);
    const made = await isThere();
    await session.query("rollback to savepoint enumkit_probe");
    if (!made || (await isThere())) throw unsupportedDriver(NO_TRANSACTION);
  } catch (error) {
    await succeeds(session, probe.remove);
    await succeeds(session, "release savepoint enumkit_probe");
    throw error;
  }
  await session.query("release savepoint enumkit_probe");
}

/** A savepoint lasts only as long as its transaction, so reaching it again shows that all of `body` ran in one. */
async function inSavepoint<T>(session: Session, body: Body<T>): Promise<T> {
  await session.query("savepoint enumkit");
  try {
    const result = await body(session);
    await session.query("release savepoint enumkit").catch(({ code, message, cause }: EnumError) => {
      throw new RunError(code, `The transaction ended early. ${message}`, { cause });
    });
    return result;
  } catch (error) {
    const undone = await succeeds(session, "rollback to savepoint enumkit");
    if (undone) await succeeds(session, "release savepoint enumkit");
    throw error instanceof RunError ? error.leaving(undone ? "Nothing was changed." : UNKNOWN) : error;
  }
}
