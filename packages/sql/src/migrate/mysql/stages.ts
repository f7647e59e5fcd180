import { EnumError } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import type { MysqlColumn } from "../../catalog/mysql/read-column.js";
import { textRows } from "../../catalog/mysql/text-rows.js";
import type { Session } from "../../catalog/session.js";
import { hasLabels, labelOf, storesCodes } from "../../catalog/stored-column.js";
import { constantOf } from "../../catalog/text/constant-of.js";
import { columnType } from "../../column/storages/storages.js";
import { mysql } from "../../dialects/mysql.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { without } from "../../lists.js";
import { followDefault, refuseComputedDefault } from "../change/defaults.js";
import { type Changing, type Transition, transitionOf } from "../change/transition.js";
import { wavesOf } from "../change/waves.js";
import type { Planning } from "../run/engine.js";
import type { Listed } from "../run/listed-columns.js";
import { type ColumnState, stateOf } from "./alter-table.js";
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
  const whole = transitionOf(
    change,
    { storage: column.storage, values: progress.original.values },
    labelOf(column),
    options,
  );
  if (!progress.moved) return { column, transition: whole, whole, progress };
  // A value that stays has its new meaning by now. One that goes may have been written again since.
  const goes = (value: Stored): boolean => !whole.members.includes(value) && (column.values?.includes(value) ?? true);
  const moves = new Map([...whole.moves].filter(([old]) => goes(old)));
  return { column, transition: { ...whole, moves, removed: whole.removed.filter(goes) }, whole, progress };
}

export async function stagesOf(session: Session, target: MysqlTarget): Promise<Stages> {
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
  };
  return { ...target, now, wide, final };
}

const integerBits: Readonly<Record<string, number>> = { tinyint: 8, smallint: 16, mediumint: 24, int: 32, bigint: 64 };

/** The column's type, or a larger one if `values` need it. It never shrinks. */
function fittingType({ type, storage, values: before }: MysqlColumn, values: readonly Stored[]): string {
  const [, name = "", size] = /^(\w+)(?:\((\d+)\))?/.exec(type) ?? [];
  if (storage?.holds === "code") {
    const range = 2 ** (integerBits[name] ?? 64);
    const lowest = type.includes("unsigned") ? 0 : -range / 2;
    if (values.every((code) => Number(code) >= lowest && Number(code) < lowest + range)) return type;
    return before ? columnType(mysql, { storage, array: false, values: [...before, ...values] }) : "bigint";
  }
  // With a character to spare, text that is cut outside strict mode cannot become a name.
  const longest = without(values, before ?? []).reduce<number>(
    (most, value) => Math.max(most, [...String(value)].length),
    0,
  );
  const fits = size === undefined || longest < Number(size) || (longest === Number(size) && !before);
  return fits ? type : `varchar(${longest + 1})`;
}

function inCharset({ charset }: MysqlColumn, value: Stored): string {
  return `convert(convert(${mysql.literal(value)} using utf8mb4) using ${charset})`;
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
