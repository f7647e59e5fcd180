import { printable } from "@enumkit/core/adapter";
import { isMariaDb } from "../../catalog/mysql/server.js";
import type { Server } from "../../catalog/session.js";
import type { CheckDefinition } from "../../catalog/text/table-definition.js";
import { mysql } from "../../dialects/mysql.js";
import type { Step } from "../run/engine.js";
import type { MysqlTarget } from "./read-target.js";

/** What becomes of a table's CHECKs, other than those that list a column's values. */
export interface OtherChecks {
  /** Those that are to be made again, as they are to be, with their conditions. */
  readonly conditions: ReadonlyMap<CheckDefinition, string>;
  /** The names of those that a stopped run would leave unenforced. */
  readonly suspended: readonly string[];
  readonly suspend: readonly Step[];
}

/**
 * A CHECK that follows a rename fits the rows only once they have moved. MariaDB has a switch for a session's CHECKs. On
 * MySQL each is suspended, under the table's lock, and a run that finds one so enforces it again.
 */
export function otherChecksOf(
  server: Server,
  targets: readonly [MysqlTarget, ...MysqlTarget[]],
  followed: ReadonlyMap<CheckDefinition, string>,
): OtherChecks {
  const [{ column }] = targets;
  const earlier = targets.flatMap(({ progress }) => progress.original.suspended ?? []);
  const isLeftOff = ({ name = "", enforced }: CheckDefinition): boolean => !enforced && earlier.includes(name);
  const checks = (column.source?.table.checks ?? []).filter((check) => followed.has(check) || isLeftOff(check));
  const moves = !isMariaDb(server) && targets.some(({ transition }) => transition.moves.size > 0);
  const suspended = checks.filter((check) => isLeftOff(check) || (moves && check.enforced));
  const alter = (state: string): string =>
    `alter table ${column.tableSql} ${suspended.map(({ name = "" }) => `alter check ${mysql.identifier(name)} ${state}`).join(", ")}`;
  const suspend = {
    description: `Suspend the CHECKs of ${printable(column.table, 200)} that follow the values`,
    sql: alter("not enforced"),
    // DDL would commit the rows that have moved.
    undo: ["rollback", alter("enforced")],
  };
  return {
    conditions: new Map(
      checks.map((check) => [
        { ...check, enforced: check.enforced || isLeftOff(check) },
        followed.get(check) ?? check.condition,
      ]),
    ),
    suspended: suspended.map(({ name = "" }) => name),
    suspend: moves && suspended.length > 0 ? [suspend] : [],
  };
}
