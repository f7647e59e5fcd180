import { readMysqlColumn } from "../../catalog/mysql/read-column.js";
import { isMariaDb } from "../../catalog/mysql/server.js";
import { readSettings } from "../../catalog/mysql/settings.js";
import { hasLabels } from "../../catalog/stored-column.js";
import { mysql } from "../../dialects/mysql.js";
import { groupsOf } from "../../lists.js";
import type { MigrationWarning, TableEffect } from "../change/migration-plan.js";
import { wavesOf } from "../change/waves.js";
import type { Draft, Phase, Planning, Step } from "../run/engine.js";
import { listedColumns } from "../run/listed-columns.js";
import { recount } from "../run/review-rows.js";
import { type Alteration, alterTable, copies, listsInline } from "./alter-table.js";
import { moveRows } from "./move-rows.js";
import { recordMoved, recordOriginal } from "./progress.js";
import { type MysqlTarget, readTarget, type Stages, stagesOf } from "./stages.js";
import { followChecks, programWarnings, refuseObstacles } from "./surroundings.js";

/**
 * Widens each column to take both old and new values, moves all rows in one transaction, and narrows. DDL commits, so
 * each step leaves a state that a second run can plan from.
 */
export async function plan(planning: Planning): Promise<Draft> {
  const { session, change } = planning;
  const read: MysqlTarget[] = [];
  for (const listed of await listedColumns(planning, readMysqlColumn)) read.push(await readTarget(planning, listed));
  await planning.review(read);
  const targets: Stages[] = [];
  for (const target of read) targets.push(await stagesOf(session, target));
  const unchecked = await refuseObstacles(session, targets);
  const server = await readSettings(session, { autocommit: 1, foreign_key_checks: 1 });

  const moving = targets.filter(({ transition }) => transition.moves.size > 0);
  const guarded = targets.filter((target) => moving.includes(target) || riskyRemovals(target).length > 0);
  const recorded = targets.filter((target) => moving.includes(target) || target.progress.exists);
  const widen: Phase[] = [];
  const narrow: Phase[] = [];
  const tables: TableEffect[] = [];
  const warnings: MigrationWarning[] = [];
  let follows = false;
  for (const group of groupsOf(targets, ({ column }) => column.tableSql)) {
    const between = (from: "now" | "wide", to: "wide" | "final"): [Alteration, ...Alteration[]] =>
      group.map((each) => ({ column: each.column, from: each[from], to: each[to] })) as [Alteration, ...Alteration[]];
    const checks = followChecks(group, isMariaDb(session));
    const locks = [group[0].column.tableSql];
    widen.push({ locks, steps: alterTable("Let in the new values of", between("now", "wide")) });
    narrow.push({ locks, steps: alterTable("Set the final values of", between("wide", "final"), checks.conditions) });
    warnings.push(...checks.warnings);
    follows ||= checks.conditions.size > 0;
    const rewritten =
      checks.conditions.size > 0 || [...between("now", "wide"), ...between("wide", "final")].some(copies);
    tables.push({
      table: group[0].column.table,
      rewritten,
      locked: rewritten || group.some((each) => guarded.includes(each)),
    });
  }
  for (const target of targets) warnings.push(...(await programWarnings(session, target)));

  const update = [
    ...guarded.flatMap((target) => recount(target, [...target.transition.removed, ...spareOf(target)], mysql)),
    ...moving.flatMap((target) => [...moveRows(target), recordMoved(target.column, target.progress, change)]),
  ];
  const waived = [
    ...(unchecked && server.foreign_key_checks === "1" ? ["foreign_key_checks"] : []),
    ...(follows ? ["check_constraint_checks"] : []),
  ];
  const locks = new Set([
    ...targets.map(({ column }) => column.tableSql),
    ...moving.map(({ progress }) => progress.tableSql),
  ]);
  const unrecorded = moving.filter(({ progress }) => !progress.moved);
  const moveAndNarrow = (): Phase => ({
    locks: narrow.flatMap(({ locks }) => locks),
    steps: underLock(
      [...locks],
      server.autocommit === "1",
      waived,
      update,
      narrow.flatMap(({ steps }) => steps),
    ),
  });
  const phases = [
    {
      locks: [],
      steps: unrecorded.flatMap(({ column, progress }) =>
        recordOriginal(column, progress, { programs: [], suspended: [] }),
      ),
    },
    ...widen,
    ...(guarded.length === 0 ? narrow : [moveAndNarrow()]),
    { locks: [], steps: dropRecords(recorded) },
  ];
  if (session.isTransaction && phases.some(({ steps }) => steps.length > 0)) {
    warnings.push({
      code: "commits_transaction",
      message: "DDL commits the open transaction, and a rollback undoes nothing that came before it.",
    });
  }
  return {
    phases,
    tables: guarded.length === 0 ? tables : tables.map((table) => ({ ...table, locked: true })),
    warnings,
  };
}

/**
 * The removed values that ALTER TABLE would let pass in a row written since the count. It does not test rows against a
 * column's own CHECK, and it reads a label that is gone and looks like a number as a position.
 */
function riskyRemovals({ column, transition: { removed, members } }: MysqlTarget): readonly unknown[] {
  if (listsInline(column)) return removed;
  return removed.filter((value) => members.includes(value) || (hasLabels(column) && /^\s*[+-]?\d/.test(String(value))));
}

function spareOf({ transition }: MysqlTarget): (string | number)[] {
  const { spare } = wavesOf(transition);
  return spare === undefined ? [] : [spare];
}

/** The lock lasts through the commit and the narrowing, so that nobody writes an old value between the two. */
function underLock(
  tables: readonly string[],
  autocommit: boolean,
  waived: readonly string[],
  update: readonly Step[],
  narrow: readonly Step[],
): Step[] {
  const set = (name: string, value: number): string => `set session ${name} = ${value}`;
  const off = (name: string, description: string): Step => ({ description, sql: set(name, 0), undo: [set(name, 1)] });
  // START TRANSACTION would release the lock.
  const manual = autocommit ? ["autocommit"] : [];
  return [
    ...manual.map((name) => off(name, "Start a transaction")),
    {
      description: "Lock the tables",
      sql: `lock tables ${tables.map((table) => `${table} write`).join(", ")}`,
      undo: ["rollback", "unlock tables"],
    },
    ...waived.map((name) => off(name, `Turn off ${name} while the values move`)),
    ...update,
    ...waived.map((name) => ({ description: `Turn on ${name}`, sql: set(name, 1) })),
    { description: "Commit the moved values", sql: "commit" },
    ...narrow,
    { description: "Unlock the tables", sql: "unlock tables" },
    ...manual.map((name) => ({ description: "Turn on autocommit", sql: set(name, 1) })),
  ];
}

/** In one statement, the last: a run has either finished for every column or can be resumed for every column. */
function dropRecords(targets: readonly MysqlTarget[]): Step[] {
  const sql = `drop table ${targets.map(({ progress }) => progress.tableSql).join(", ")}`;
  return targets.length === 0 ? [] : [{ description: "Drop the record of progress", sql }];
}
