import { printable } from "@enumkit/core/adapter";
import type { Session } from "../../catalog/session.js";
import { labelOf } from "../../catalog/stored-column.js";
import { literalList } from "../../dialects/sql-text.js";
import { sqlite } from "../../dialects/sqlite.js";
import { movedBits } from "../change/moved-bits.js";
import { movedSql, wavesOf } from "../change/waves.js";
import type { Step } from "../run/engine.js";
import { recount } from "../run/review-rows.js";
import type { CheckChange, SqliteTarget, TableEdit } from "./edit-table.js";
import { create, drop } from "./rebuild.js";

const { identifier, literal } = sqlite;

/** ALTER TABLE can drop and add a named CHECK since SQLite 3.53. */
export function altersConstraints({ version }: Session): boolean {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return major > 3 || minor >= 53;
}

/**
 * ADD CONSTRAINT makes a constraint of the table, which unlike a column's own stands in the way of DROP COLUMN. It also
 * takes a condition that is NULL for a failure, which only a list of values can be guarded against.
 */
export function replaceable({ old, lists, condition }: CheckChange): boolean {
  if (old?.name === undefined || !lists) return false;
  return condition === undefined || old.column === undefined;
}

export function alterInPlace({ targets, checks, indexes }: TableEdit): Step[] {
  const { tableSql, table } = (targets[0] as SqliteTarget).column;
  const alter = (verb: string, name: string, clause: string): Step => ({
    description: `${verb} the CHECK ${printable(name, 200)} of ${printable(table, 200)}`,
    sql: `alter table ${tableSql} ${clause}`,
  });
  const followed = indexes.filter((index) => index.followed);
  return [
    ...checks.flatMap(({ old, name = "" }) =>
      old ? [alter("Drop", name, `drop constraint ${identifier(name)}`)] : [],
    ),
    ...followed.map(drop),
    ...targets.flatMap(updateRows),
    ...followed.map(create),
    ...checks.flatMap(({ condition, name = "", lists }) => {
      const orNull = lists?.nullable ? ` or ${identifier(lists.column)} is null` : "";
      return condition ? [alter("Add", name, `add constraint ${identifier(name)} check (${condition}${orNull})`)] : [];
    }),
  ];
}

/** OR ABORT overrides a table's ON CONFLICT REPLACE, which would delete a row that two values merge into. */
function updateRows(target: SqliteTarget): Step[] {
  const { column, transition } = target;
  const { waves, spare } = wavesOf(transition);
  const own = identifier(column.column);
  return [
    ...recount(target, spare === undefined || column.exact ? [] : [spare], sqlite),
    ...waves.map((wave) => {
      const { moved, holdsAny } = column.set
        ? movedBits(own, wave)
        : {
            moved: movedSql(column.valueSql, wave, literal, own),
            holdsAny: `${own} in (${literalList(sqlite, [...wave.keys()])})`,
          };
      return {
        description: `Move the values of ${labelOf(column)}`,
        sql: `update or abort ${column.tableSql} set ${own} = ${moved} where ${holdsAny}`,
      };
    }),
  ];
}
