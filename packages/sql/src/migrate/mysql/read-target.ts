import { type CountRow, countSql, countsOf } from "../../catalog/count-values.js";
import type { MysqlColumn } from "../../catalog/mysql/read-column.js";
import type { Session } from "../../catalog/session.js";
import { hasLabels, labelOf, storesCodes } from "../../catalog/stored-column.js";
import { STORAGES } from "../../column/storages/storages.js";
import { textStorage } from "../../column/storages/text.js";
import { mysql } from "../../dialects/mysql.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { convert, inText, storageAfter } from "../change/conversion.js";
import type { ParsedChange } from "../change/parse-change.js";
import { type Changing, outdated, type Transition, transitionOf } from "../change/transition.js";
import type { Planning } from "../run/engine.js";
import type { Listed } from "../run/listed-columns.js";
import { type Progress, readProgress, unfinished } from "./progress.js";

/** `transition` is what is left to do, and `whole` what the change means for the column as it `first` was. */
export interface MysqlTarget extends Changing<MysqlColumn> {
  readonly first: MysqlColumn;
  readonly whole: Transition;
  readonly progress: Progress;
}

export async function readTarget(
  { session, change }: Planning,
  { column, ...options }: Listed<MysqlColumn>,
): Promise<MysqlTarget> {
  const progress = await readProgress(session, column, change);
  const { values, storage: recorded, collation } = progress.original;
  const charset = collation?.split("_")[0] ?? null;
  const first = { ...column, values, ...(recorded && { storage: STORAGES[recorded], collation, charset }) };
  const [label, storage] = [labelOf(column), storageAfter(change, first, mysql)];
  if (recorded && storage === first.storage) throw unfinished(column, progress);
  const own =
    column.ignoresChecks && !hasLabels(first) && storage === first.storage
      ? await uncheckedTransition(session, change, { column, ...options })
      : transitionOf(change, first, label, options);
  const whole = storage === first.storage ? own : convert(own, change, first, storage, label);
  const target = { column, first, whole, progress };
  const { members } = whole;
  // On its way to another storage, a column holds text.
  const all = whole.conversion && !storesCodes(column) ? inText(whole) : whole;
  if (!progress.moved) return { ...target, transition: { ...all, members } };

  const hasArrived = column.storage === storage && storage !== textStorage && whole.conversion !== undefined;
  // A value that stays has its new meaning by now. One that goes may have been written again since.
  const goes = (value: Stored): boolean =>
    !hasArrived && !all.members.includes(value) && (column.values?.includes(value) ?? true);
  const moves = new Map([...all.moves].filter(([old]) => goes(old)));
  const conversion = all.conversion && { ...all.conversion, known: [...all.members, ...moves.keys()] };
  return { ...target, transition: { ...all, members, moves, removed: all.removed.filter(goes), conversion } };
}

/** On a server that keeps no CHECK, only `from` or the rows show what a column loses. */
async function uncheckedTransition(
  session: Session,
  change: ParsedChange,
  { column, open }: Listed<MysqlColumn>,
): Promise<Transition> {
  const label = labelOf(column);
  const transition = transitionOf(change, column, label, { open: true });
  if (open) return transition;
  const message = `This server enforces no CHECK, so ${label} goes on taking any value. Use native storage, or MySQL 8.0.16 or later.`;
  const warnings = [...transition.warnings, { code: "check_not_enforced", message } as const];
  if (change.from && open === undefined) return { ...transition, warnings };
  const outside = [...transition.members, ...outdated(transition)];
  const rows = await session.query<CountRow>(countSql(column, { outside }, 100, mysql));
  return {
    ...transition,
    warnings,
    removed: [...transition.removed, ...countsOf(rows, column).map(({ value }) => value)],
  };
}
