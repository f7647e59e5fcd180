import { EnumError } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import { type CountRow, countSql, countsOf } from "../../catalog/count-values.js";
import type { MysqlColumn } from "../../catalog/mysql/read-column.js";
import { isMariaDb } from "../../catalog/mysql/server.js";
import { textRows } from "../../catalog/mysql/text-rows.js";
import type { Session } from "../../catalog/session.js";
import { hasLabels, labelOf, storesCodes } from "../../catalog/stored-column.js";
import { constantOf } from "../../catalog/text/constant-of.js";
import { mysql } from "../../dialects/mysql.js";
import { checkName } from "../../dialects/names.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { without } from "../../lists.js";
import { followDefault, refuseComputedDefault } from "../change/defaults.js";
import type { ParsedChange } from "../change/parse-change.js";
import { type Changing, outdated, type Transition, transitionOf } from "../change/transition.js";
import { wavesOf } from "../change/waves.js";
import type { Planning } from "../run/engine.js";
import type { Listed } from "../run/listed-columns.js";
import { type ColumnState, stateOf } from "./alter-table.js";
import { fittingType } from "./fitting-type.js";
import { inCharset } from "./literals.js";
import { type Progress, readProgress } from "./progress.js";

/** `transition` is what is left to do, and `whole` what the change means for the column as it first was. */
export interface MysqlTarget extends Changing<MysqlColumn> {
  readonly whole: Transition;
  readonly progress: Progress;
}

/** The column now, while it takes both old and new values, and in the end. */
export interface Stages extends MysqlTarget {
  readonly now: ColumnState;
  readonly wide: ColumnState;
  readonly final: ColumnState;
}

export async function readTarget(
  { session, change }: Planning,
  { column, ...options }: Listed<MysqlColumn>,
): Promise<MysqlTarget> {
  const progress = await readProgress(session, column, change);
  const first = { storage: column.storage, values: progress.original.values };
  const whole =
    column.ignoresChecks && !hasLabels(column)
      ? await uncheckedTransition(session, change, { column, ...options })
      : transitionOf(change, first, labelOf(column), options);
  if (!progress.moved) return { column, transition: whole, whole, progress };
  // A value that stays has its new meaning by now. One that goes may have been written again since.
  const goes = (value: Stored): boolean => !whole.members.includes(value) && (column.values?.includes(value) ?? true);
  const moves = new Map([...whole.moves].filter(([old]) => goes(old)));
  return { column, transition: { ...whole, moves, removed: whole.removed.filter(goes) }, whole, progress };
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

/** `earlier` are the stages of the change's other columns. */
export async function stagesOf(session: Session, target: MysqlTarget, earlier: readonly Stages[]): Promise<Stages> {
  const { column, transition, whole, progress } = target;
  const { original } = progress;
  const span = column.source?.column.default;
  const expression = span && column.source?.table.sql.slice(span.start, span.end);
  if (expression && constantOf(expression, storesCodes(column), mysql) === undefined)
    refuseComputedDefault(expression, target, mysql);

  const now = stateOf(column);
  const targets = wavesOf(transition)
    .waves.flatMap((wave) => [...wave.values()])
    .filter((value) => value !== null);
  const needed = [...new Set([...whole.members, ...targets])];
  const type = now.type && fittingType(column, needed);
  const added = without(needed, now.values ?? []).filter((value) => targets.includes(value));
  const values = now.values && [...now.values, ...added];
  await refuseUnkeepable(session, column, whole.members, original.collation);
  const clash = hasLabels(column) && added.length > 0 && (await clashes(session, column, values ?? [], now.collation));
  const wide = {
    ...now,
    type: targets.length > 0 ? type : now.type,
    values,
    collation: clash ? `${column.charset}_bin` : now.collation,
  };
  const fallback =
    original.default === undefined
      ? undefined
      : (followDefault(original.default, { column, transition: whole }) ?? undefined);
  const final = {
    type,
    collation: original.collation,
    values: whole.closed ? whole.members : undefined,
    default: fallback,
    checkName: whole.closed && !now.values ? await freeCheckName(session, column, earlier) : undefined,
  };
  return { ...target, now, wide, final };
}

/** MySQL wants the name of a CHECK unique in its schema, where `user.role_type` and `user_role.type` would share one. */
async function freeCheckName(
  session: Session,
  { schema, tableName, column }: MysqlColumn,
  earlier: readonly Stages[],
): Promise<string> {
  let name = checkName(tableName, column);
  if (isMariaDb(session)) return name;
  const query = "select constraint_name as name from information_schema.table_constraints where constraint_schema = ?";
  const existing = (await textRows<{ name: string }>(session, query, [schema])).map((row) => row.name);
  const taken = [...existing, ...earlier.flatMap(({ final }) => final.checkName ?? [])].map((each) =>
    each.toLowerCase(),
  );
  for (let count = 2; taken.includes(name.toLowerCase()); count++) name = checkName(tableName, `${column}_${count}`);
  return name;
}

/** Whether the collation takes two of the values for one, as `a` and `A`. */
async function clashes(
  session: Session,
  column: MysqlColumn,
  values: readonly Stored[],
  collation: string | null,
): Promise<boolean> {
  if (collation === null || collation.endsWith("_bin")) return false;
  const rows = values.map(
    (value) => `select ${inCharset(column, value)} collate ${mysql.identifier(collation)} as label`,
  );
  return (
    (await session.query(`select 1 from (${rows.join(" union all ")}) labels group by label having count(*) > 1`))
      .length > 0
  );
}

async function refuseUnkeepable(
  session: Session,
  column: MysqlColumn,
  names: readonly Stored[],
  collation: string | null,
): Promise<void> {
  const { charset, type } = column;
  const refuse = (problem: string): never => {
    throw new EnumError("unsupported_name", `${labelOf(column)} cannot keep ${problem}.`);
  };
  for (const name of charset === null ? [] : names) {
    if (type.startsWith("char") && String(name).endsWith(" "))
      refuse(`${quote(name)}: CHAR drops the spaces at the end`);
    if (charset === "utf8mb4" || /^[ -~]*$/.test(String(name))) continue;
    const [row] = await textRows<{ kept: string }>(
      session,
      `select cast(convert(${inCharset(column, name)} using utf8mb4) as binary) as kept`,
    );
    if (row?.kept !== name)
      refuse(`${quote(name)} in its character set, ${charset}. Convert the column to utf8mb4 first`);
  }
  if (hasLabels(column) && (await clashes(session, column, names, collation))) {
    refuse(`names apart that are equal under its collation, ${collation}. Give the column a binary collation first`);
  }
}
