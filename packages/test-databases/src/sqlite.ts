import { SqliteDialect, type SqliteStatement } from "kysely";
import wasm, { type Database, type JSValue } from "node-sqlite3-wasm";
import { createScratch, type Scratch } from "./scratch.js";

export async function openSqlite(database: Database = new wasm.Database(":memory:")): Promise<Scratch> {
  const shim = {
    prepare: (sql: string) => prepare(database, sql),
    close(): void {},
    get inTransaction(): boolean {
      return database.inTransaction;
    },
  };
  return createScratch(
    () => new SqliteDialect({ database: shim }),
    async () => database.close(),
  );
}

/** A statement as better-sqlite3 has it, which is what Kysely expects. */
function prepare(database: Database, sql: string): SqliteStatement {
  const words = sql.replace(/'[^']*'|"[^"]*"|`[^`]*`|--.*|\/\*[\s\S]*?\*\//g, " ");
  const writes = /\b(insert|update|delete)\b|\breplace\s+into\b/i.test(words);
  const reader =
    /^\s*(explain|pragma)\b|\breturning\b/i.test(words) || (/^\s*(select|values|with)\b/i.test(words) && !writes);
  return {
    reader,
    all: (parameters) => database.all(sql, parameters as JSValue[]),
    run: (parameters) => database.run(sql, parameters as JSValue[]),
    *iterate(parameters) {
      const statement = database.prepare(sql);
      try {
        yield* statement.iterate(parameters as JSValue[]);
      } finally {
        statement.finalize();
      }
    },
  };
}
