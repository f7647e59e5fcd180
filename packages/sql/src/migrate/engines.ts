import type { SqlDialect } from "../dialects/sql-dialect.js";
import { mysqlEngine } from "./mysql/engine.js";
import { postgresEngine } from "./postgres/engine.js";
import type { Engine } from "./run/engine.js";
import { sqliteEngine } from "./sqlite/engine.js";

export function engineFor({ kind }: SqlDialect): Engine {
  return { postgres: postgresEngine, mysql: mysqlEngine, sqlite: sqliteEngine }[kind];
}
