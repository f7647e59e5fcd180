import type { Engine } from "../engine.js";
import { type Session, undoOnFailure, withCleanUp } from "../session.js";
import { setting, withSettings } from "./catalog.js";
import { plan } from "./plan.js";
import { readColumn } from "./read-column.js";

export const postgresEngine: Engine = {
  async reading(session, lockTimeout, body) {
    const { rollback } = await begin(session);
    return withCleanUp(session, rollback, () => withSettings(session, settings(lockTimeout), body));
  },
  async writing(session, lockTimeout, body) {
    const { commit, rollback } = await begin(session);
    return undoOnFailure(session, rollback, async () => {
      const result = await withSettings(session, settings(lockTimeout), body);
      await session.query(commit);
      return result;
    });
  },
  readColumn,
  plan,
  afterFailure: "Nothing was changed.",
};

function settings(lockTimeout: number | undefined): Record<string, string> {
  return {
    // A policy that would hide rows raises an error instead.
    row_security: "off",
    standard_conforming_strings: "on",
    ...(lockTimeout === undefined ? {} : { lock_timeout: String(lockTimeout) }),
  };
}

/** Starts a transaction, or a savepoint in the caller's, which a failure then leaves usable. */
async function begin(session: Session): Promise<{ commit: string; rollback: string[] }> {
  if (session.isTransaction || (await inRawTransaction(session))) {
    await session.query("savepoint enumkit");
    return {
      commit: "release savepoint enumkit",
      rollback: ["rollback to savepoint enumkit", "release savepoint enumkit"],
    };
  }
  // A snapshot from before the locks would miss the rows that were written while waiting for them.
  await session.query("begin isolation level read committed");
  return { commit: "commit", rollback: ["rollback"] };
}

/** Kysely does not know of a BEGIN sent as raw SQL. A local setting outlives its statement only in a transaction. */
async function inRawTransaction(session: Session): Promise<boolean> {
  await session.query("select set_config('enumkit.probe', 'on', true)");
  return (await setting(session, "enumkit.probe")) === "on";
}
