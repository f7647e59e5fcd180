import { printable } from "@enumkit/core/adapter";
import type { Session } from "../../catalog/session.js";
import { pragma } from "../../catalog/sqlite/pragma.js";
import type { KeyColumn, Schema } from "../../catalog/sqlite/read-schema.js";
import { is, tokenize } from "../../catalog/text/tokens.js";
import { sqlite } from "../../dialects/sqlite.js";
import type { Step } from "../run/engine.js";
import { RunError } from "../run/transaction.js";

const { literal } = sqlite;

/** Foreign keys are off or deferred meanwhile, so one whose values moved is checked at the end. */
export function checkKey({ id, child, column, parent }: KeyColumn, schema: Schema): Step {
  const name = printable(`${child}.${column}`, 200);
  return {
    description: `Check the foreign key of ${name}`,
    sql: `select 1 from pragma_foreign_key_check(${literal(child)}, ${literal(schema.name)}) where fkid = ${id} limit 1`,
    refuse: () =>
      new RunError("database_error", `${name} would refer to a row that ${printable(parent, 200)} does not have.`),
  };
}

/**
 * Defers every key for a while. Ending that makes SQLite forget the violations that the caller's transaction has
 * pending, so the keys that can have one are checked first.
 */
export async function deferKeys(session: Session, schema: Schema): Promise<{ start: Step[]; end: Step[] }> {
  if ((await pragma(session, "defer_foreign_keys")) === 1) return { start: [], end: [] };
  const deferred = schema.objects
    .filter(({ type, sql }) => type === "table" && tokenize(sql, sqlite).some((token) => is(token, "deferred")))
    .map(({ name }) => name);
  const off = "pragma defer_foreign_keys = 0";
  return {
    start: [
      ...schema.keys.filter(({ child }) => deferred.includes(child)).map((key) => checkKey(key, schema)),
      { description: "Defer the foreign keys", sql: "pragma defer_foreign_keys = 1", undo: [off] },
    ],
    end: [{ description: "Stop deferring the foreign keys", sql: off }],
  };
}
