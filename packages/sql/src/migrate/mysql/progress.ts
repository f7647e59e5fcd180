import { EnumError } from "@enumkit/core";
import { printable } from "@enumkit/core/adapter";
import type { MysqlColumn } from "../../catalog/mysql/read-column.js";
import { textRows } from "../../catalog/mysql/text-rows.js";
import type { Session } from "../../catalog/session.js";
import { labelOf } from "../../catalog/stored-column.js";
import type { Storage } from "../../column/storages/storage.js";
import { mysql } from "../../dialects/mysql.js";
import { fitName } from "../../dialects/names.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { qualified } from "../../dialects/sql-text.js";
import type { ParsedChange } from "../change/parse-change.js";
import type { Step } from "../run/engine.js";

/** What follows the rows, in steps after the one that moves them. */
export interface Following {
  /** The statements of the views and triggers that are to be redefined. */
  readonly programs: readonly string[];
  /** The names of the table's CHECKs that are not enforced until they have their new conditions. */
  readonly suspended: readonly string[];
}

/** A column as it was before the first step. A second run plans from this, and not from the half-changed column. */
export interface Original extends Partial<Following> {
  readonly values?: readonly Stored[] | undefined;
  readonly default?: Stored | undefined;
  readonly collation: string | null;
  /** Only if the column is moving to another. */
  readonly storage?: Storage | undefined;
  /** The conditions of the table's CHECKs. */
  readonly checks: readonly string[];
}

/**
 * How far a column has come. While rows move it is kept in a table of its own, where `moved` is set in the transaction
 * that moves them: after a swap, nothing else tells moved rows from unmoved ones.
 */
export interface Progress {
  readonly tableSql: string;
  readonly original: Original;
  /** Whether the table is there. It is empty if a run stopped right after making it. */
  readonly exists: boolean;
  readonly moved: boolean;
}

/**
 * A run may be finished by a later release than the one that began it. Version 2 adds `Following` and `storage`. It is
 * written only when a run has either, since a release that does not know of them must not finish that run.
 */
const VERSIONS: readonly unknown[] = [1, 2];

export async function readProgress(session: Session, column: MysqlColumn, change: ParsedChange): Promise<Progress> {
  const { schema, tableName, values, collation, source } = column;
  // The length keeps `a_b`.`c` apart from `a`.`b_c`.
  const name = fitName(`enumkit_${tableName}_${column.column}_${column.column.length}`, "_progress");
  const tableSql = qualified(mysql, { schema, name });
  const tables = await session.query(
    "select 1 from information_schema.tables where table_schema = ? and table_name = ?",
    [schema, name],
  );
  const exists = tables.length > 0;
  type Row = { original: string; applied: string | null };
  const [row] = exists ? await textRows<Row>(session, `select original, applied from ${tableSql}`) : [];
  if (!row) {
    const checks = source?.table.checks.map(({ condition }) => condition) ?? [];
    return {
      tableSql,
      original: { values, default: column.default, collation, checks },
      exists,
      moved: false,
    };
  }
  const { version: found, ...original } = JSON.parse(row.original);
  if (!VERSIONS.includes(found)) {
    throw new EnumError(
      "migration_unfinished",
      `A newer release of @enumkit/sql began a change to ${labelOf(column)}. Finish it with that release.`,
    );
  }
  const progress = { tableSql, original, exists, moved: row.applied !== null };
  if (progress.moved && row.applied !== fingerprint(change)) throw unfinished(column, progress);
  return progress;
}

export function unfinished(column: MysqlColumn, { tableSql, moved }: Progress): EnumError {
  const when = moved ? "after it had moved the rows" : "midway";
  return new EnumError(
    "migration_unfinished",
    `Another change to ${labelOf(column)} was stopped ${when}. Run that change again first. It is recorded in the table ${printable(tableSql, 200)}.`,
  );
}

/** In two statements, since a server that enforces GTIDs refuses CREATE TABLE … SELECT. */
export function recordOriginal(
  column: MysqlColumn,
  { tableSql, original }: Progress,
  following: Following,
  storage: Storage | undefined,
): Step[] {
  const { values, default: value, collation, checks } = original;
  const first = { values, default: value, collation, checks };
  const follows = following.programs.length + following.suspended.length > 0;
  const record = follows || storage ? { version: 2, ...first, ...following, storage } : { version: 1, ...first };
  const text = mysql.literal(JSON.stringify(record));
  // A server that enforces GTIDs locks no table with transactions together with one without.
  const engine = column.engine === "MyISAM" ? "MyISAM" : "InnoDB";
  return [
    {
      description: `Make a record of progress for ${labelOf(column)}`,
      sql: `create table if not exists ${tableSql} (id int primary key, original longblob, applied longblob) engine = ${engine}`,
    },
    {
      description: `Record how ${labelOf(column)} was`,
      sql: `insert into ${tableSql} values (1, ${text}, null) on duplicate key update original = values(original)`,
    },
  ];
}

export function recordMoved(column: MysqlColumn, { tableSql }: Progress, change: ParsedChange): Step {
  return {
    description: `Record that the values of ${labelOf(column)} have moved`,
    sql: `update ${tableSql} set applied = ${mysql.literal(fingerprint(change))} where id = 1`,
  };
}

/** What decides where rows go. `remap` may grow between runs, for a value that was written in the meantime. */
function fingerprint({ to, rename, storage }: ParsedChange): string {
  return JSON.stringify({ to: [...to], rename: [...rename].sort(), storage: storage?.name });
}
