import { EnumError } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import type { Dialect, Kysely } from "kysely";
import { guessDatabase } from "./guess-database.js";
import { mysql } from "./mysql.js";
import { postgres } from "./postgres.js";
import type { DialectName, SqlDialect } from "./sql-dialect.js";
import { sqlite } from "./sqlite.js";

const DIALECTS: Readonly<Record<DialectName, SqlDialect>> = { postgres, mysql, sqlite };

/** For a function that sends no query, and so cannot ask the server what it is. */
export interface DialectOption {
  /** The database behind a third party's dialect. Default: told from its adapter, or else from the SQL that it writes. */
  readonly dialect?: DialectName;
}

/** @throws EnumError `invalid_option`, `unsupported_dialect` */
export function detectDialect<DB>(source: Kysely<DB> | Dialect, name: DialectName = guessDatabase(source)): SqlDialect {
  if (Object.hasOwn(DIALECTS, name)) return DIALECTS[name];
  throw new EnumError("invalid_option", `${quote(name)} is not a dialect. Use "postgres", "mysql" or "sqlite".`);
}
