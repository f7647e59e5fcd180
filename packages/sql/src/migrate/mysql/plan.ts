import { readMysqlColumn } from "../../catalog/mysql/read-column.js";
import { isMariaDb } from "../../catalog/mysql/server.js";
import { readSettings } from "../../catalog/mysql/settings.js";
import { hasLabels } from "../../catalog/stored-column.js";
import { mysql } from "../../dialects/mysql.js";
import { groupsOf, without } from "../../lists.js";
import type { MigrationWarning, TableEffect } from "../change/migration-plan.js";
import type { Changing } from "../change/transition.js";
import { wavesOf } from "../change/waves.js";
import type { Draft, Phase, Planning, Step } from "../run/engine.js";
import { listedColumns } from "../run/listed-columns.js";
import { recount } from "../run/review-rows.js";
import { type Alteration, alterTable, copies, listsInline } from "./alter-table.js";
import { followObjects } from "./follow-objects.js";
import { underLock } from "./locks.js";
import { moveRows } from "./move-rows.js";
import { refuseObstacles, refuseVersioning } from "./obstacles.js";
import { recordMoved, recordOriginal } from "./progress.js";
import { type MysqlTarget, readTarget } from "./read-target.js";
import { type Stages, stagesOf } from "./stages.js";
import { otherChecksOf } from "./suspend-checks.js";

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
  for (const target of read) targets.push(await stagesOf(session, target, targets));
  const unchecked = await refuseObstacles(planning, targets);
  const followed = await followObjects(planning, targets);
  const server = await readSettings(session, { autocommit: 1, foreign_key_checks: 1 });

  const moving = targets.filter(({ transition }) => transition.moves.size > 0);
  const guarded = targets.filter(
    (target) => moving.includes(target) || target.whole.conversion || riskyRemovals(target).length > 0,
  );
  const recorded = targets.filter((target) => moving.includes(target) || target.progress.exists);
  const programs = [...followed.programs.keys()].map(({ sql }) => sql);
  const record: Step[] = [];
  const suspending: Step[] = [];
  const widen: Phase[] = [];
  const narrow: Phase[] = [];
  const tables: TableEffect[] = [];
  const warnings: MigrationWarning[] = [];
  for (const group of groupsOf(targets, ({ column }) => column.tableSql)) {
    const between = (from: "now" | "wide", to: "wide" | "final"): [Alteration, ...Alteration[]] =>
      group.map((each) => ({ column: each.column, from: each[from], to: each[to] })) as [Alteration, ...Alteration[]];
    const { conditions, suspended, suspend } = otherChecksOf(session, group, followed.checks);
    for (const { column, first, progress, transition } of group) {
      const movesFirst = transition.moves.size > 0 && !progress.moved;
      if (movesFirst)
        record.push(
          ...recordOriginal(column, progress, { programs, suspended }, transition.conversion && first.storage?.name),
        );
    }
    suspending.push(...suspend);
    const widening = alterTable(session, "Let in the new values of", between("now", "wide"));
    const narrowing = alterTable(session, "Set the final values of", between("wide", "final"), conditions);
    if (widening.length + narrowing.length > 0) await refuseVersioning(session, group);
    const locks = [group[0].column.tableSql];
    const lock = (copied: boolean): Phase["lock"] => (copied ? "table" : "moment");
    widen.push({ locks, lock: lock(between("now", "wide").some(copies)), steps: widening });
    narrow.push({ locks, lock: lock(conditions.size > 0 || between("wide", "final").some(copies)), steps: narrowing });
    const rewritten = conditions.size > 0 || [...between("now", "wide"), ...between("wide", "final")].some(copies);
    tables.push({
      table: group[0].column.table,
      rewritten,
      locked: rewritten || group.some((each) => guarded.includes(each)),
    });
  }

  const update = [
    ...suspending,
    ...guarded.flatMap(({ widened }) => recount(widened, [...widened.transition.removed, ...spareOf(widened)], mysql)),
    ...moving.flatMap((target) => [
      ...moveRows(target.widened, target.wide.values),
      recordMoved(target.column, target.progress, change),
    ]),
  ];
  const waived = [
    ...(unchecked && server.foreign_key_checks === "1" ? ["foreign_key_checks"] : []),
    ...(followed.checks.size > 0 && isMariaDb(session) ? ["check_constraint_checks"] : []),
  ];
  const moveAndNarrow = underLock(session, {
    tables: narrow.flatMap(({ locks }) => locks),
    records: moving.map(({ progress }) => progress.tableSql),
    // A server that enforces GTIDs lets no table of another engine be written in a transaction.
    startsTransaction: server.autocommit === "1" && guarded.some(({ column }) => column.engine === "InnoDB"),
    waived,
    update,
    narrow: narrow.flatMap(({ steps }) => steps),
  });
  const phases = [
    { locks: [], steps: record },
    ...widen,
    ...(guarded.length === 0 ? narrow : [moveAndNarrow]),
    // No view can be changed while tables are locked.
    ...[...followed.programs].map(([program, sql]) => ({ locks: [], steps: program.replace(sql) })),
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
  return [...removed, ...without(column.bar?.labels ?? [], members)].filter(
    (value) => members.includes(value) || (hasLabels(column) && /^\s*[+-]?\d/.test(String(value))),
  );
}

function spareOf({ transition }: Changing): (string | number)[] {
  const { spare } = wavesOf(transition);
  return spare === undefined ? [] : [spare];
}

/** In one statement, the last: a run has either finished for every column or can be resumed for every column. */
function dropRecords(targets: readonly MysqlTarget[]): Step[] {
  const sql = `drop table ${targets.map(({ progress }) => progress.tableSql).join(", ")}`;
  return targets.length === 0 ? [] : [{ description: "Drop the record of progress", sql }];
}
