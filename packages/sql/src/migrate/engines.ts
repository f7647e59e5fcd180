import type { DialectName, SqlDialect } from "../dialects/sql-dialect.js";
import type { ParsedChange } from "./change/parse-change.js";
import { mysqlEngine } from "./mysql/engine.js";
import { mariaDbOnlineEngine } from "./mysql/online/engine.js";
import { postgresEngine } from "./postgres/engine.js";
import { postgresOnlineEngine } from "./postgres/online/engine.js";
import type { Engine } from "./run/engine.js";
import { sqliteEngine } from "./sqlite/engine.js";

/** SQLite has one writer at a time, so batches would spare nobody a wait. */
const ENGINES: Readonly<Record<DialectName, { readonly blocking: Engine; readonly online?: Engine }>> = {
  postgres: { blocking: postgresEngine, online: postgresOnlineEngine },
  mysql: { blocking: mysqlEngine, online: mariaDbOnlineEngine },
  sqlite: { blocking: sqliteEngine },
};

/** The engine for a change, and the change as that engine runs it. */
export function engineFor({ kind }: SqlDialect, change: ParsedChange): { engine: Engine; change: ParsedChange } {
  const { blocking, online } = ENGINES[kind];
  return change.online && online
    ? { engine: online, change }
    : { engine: blocking, change: { ...change, online: false } };
}
