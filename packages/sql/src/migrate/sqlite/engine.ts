import type { Engine } from "../engine.js";
import { type Session, undoOnFailure, withCleanUp } from "../session.js";
import { plan } from "./plan.js";
import { pragma } from "./pragma.js";
import { readColumn } from "./read-column.js";

export const sqliteEngine: Engine = {
  // The plan depends on whether foreign keys can be turned off, and only trying tells.
  reading: (session, lockTimeout, body) => withPragmas(session, pragmasFor(lockTimeout), body),
  writing: (session, lockTimeout, body) =>
    withPragmas(session, pragmasFor(lockTimeout), async () => {
      const { commit, rollback } = await begin(session);
      return undoOnFailure(session, rollback, async () => {
        // Without it, renaming a table rewrites the views and keys that name it.
        const result = await withPragmas(session, { legacy_alter_table: 1 }, body);
        await session.query(commit);
        return result;
      });
    }),
  readColumn,
  plan,
  afterFailure: "Nothing was changed.",
};

function pragmasFor(lockTimeout: number | undefined): Record<string, number> {
  return lockTimeout === undefined ? {} : { busy_timeout: lockTimeout || 2 ** 31 - 1, foreign_keys: 0 };
}

async function withPragmas<T>(session: Session, pragmas: Record<string, number>, body: () => Promise<T>): Promise<T> {
  const restore: string[] = [];
  return withCleanUp(session, restore, async () => {
    for (const [name, value] of Object.entries(pragmas)) {
      restore.push(`pragma ${name} = ${await pragma(session, name)}`);
      await session.query(`pragma ${name} = ${value}`);
    }
    return body();
  });
}

/** Takes the write lock before anything is read, or else a savepoint in the caller's transaction. */
async function begin(session: Session): Promise<{ commit: string; rollback: string[] }> {
  try {
    if (!session.isTransaction) {
      await session.query("begin immediate");
      return { commit: "commit", rollback: ["rollback"] };
    }
  } catch (error) {
    // Kysely does not know of a BEGIN sent as raw SQL.
    if (!String(error).includes("within a transaction")) throw error;
  }
  await session.query("savepoint enumkit");
  return { commit: "release enumkit", rollback: ["rollback to enumkit", "release enumkit"] };
}
