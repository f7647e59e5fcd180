import { createRequire } from "node:module";
import type { TestDatabase } from "./scratch.js";

/**
 * An engine whose ALTER TABLE cannot drop a constraint. It is not among `databases`, since only migrations care.
 * This build crashes or hangs on a VALUES list of 2,000 rows, so fill a large table with a SELECT.
 */
export const oldSqlite: TestDatabase = {
  name: "SQLite 3.41",
  kind: "sqlite",
  server: false,
  async open() {
    const { Database } = createRequire(import.meta.url)("node-sqlite3-wasm-old");
    return (await import("./sqlite.js")).openSqlite(new Database(":memory:"));
  },
};
