import { EnumError } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import { bytesOf, type MysqlColumn } from "../../catalog/mysql/read-column.js";
import { isMariaDb } from "../../catalog/mysql/server.js";
import { textRows } from "../../catalog/mysql/text-rows.js";
import type { Session } from "../../catalog/session.js";
import { hasLabels, labelOf, storesCodes } from "../../catalog/stored-column.js";
import { constantOf } from "../../catalog/text/constant-of.js";
import type { StorageKind } from "../../column/storages/storage.js";
import { columnType } from "../../column/storages/storages.js";
import { textStorage } from "../../column/storages/text.js";
import { mysql } from "../../dialects/mysql.js";
import { checkName } from "../../dialects/names.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { without } from "../../lists.js";
import { inText } from "../change/conversion.js";
import { followDefault, refuseComputedDefault } from "../change/defaults.js";
import type { Changing } from "../change/transition.js";
import { wavesOf } from "../change/waves.js";
import { type ColumnState, stateOf } from "./alter-table.js";
import { fittingType } from "./fitting-type.js";
import { inCharset } from "./literals.js";
import type { MysqlTarget } from "./read-target.js";

/** The column now, while it takes both old and new values, and in the end. */
export interface Stages extends MysqlTarget {
  readonly now: ColumnState;
  readonly wide: ColumnState;
  readonly final: ColumnState;
  /** The column and what is left to do, as the statements that move its rows find them. */
  readonly widened: Changing<MysqlColumn>;
}

/** `earlier` are the stages of the change's other columns. */
export async function stagesOf(session: Session, target: MysqlTarget, earlier: readonly Stages[]): Promise<Stages> {
  const { column, first, whole, progress } = target;
  const span = column.source?.column.default;
  const expression = span && column.source?.table.sql.slice(span.start, span.end);
  if (expression && constantOf(expression, storesCodes(column), mysql) === undefined)
    refuseComputedDefault(expression, target, mysql);

  const { final, ...stages } = whole.conversion
    ? converting(target, whole.conversion.storage)
    : await keeping(session, target);
  const old = progress.original.default;
  const fallback =
    old === undefined ? undefined : (followDefault(old, { column: first, transition: whole }) ?? undefined);
  const getsCheck = whole.closed && final.type !== undefined && !column.list;
  return {
    ...target,
    ...stages,
    final: {
      ...final,
      values: whole.closed ? whole.members : undefined,
      default: fallback,
      inline: stages.now.inline,
      checkName: getsCheck ? await freeCheckName(session, column, earlier) : undefined,
    },
  };
}

type Typing = Pick<ColumnState, "type" | "charset" | "collation">;
type Route = Pick<Stages, "now" | "wide" | "widened"> & { readonly final: Typing };

/** A column that keeps its storage lists the new values after the old ones. */
async function keeping(session: Session, target: MysqlTarget): Promise<Route> {
  const { column, transition, whole } = target;
  const { collation } = target.progress.original;
  const now = stateOf(column);
  const targets = wavesOf(transition)
    .waves.flatMap((wave) => [...wave.values()])
    .filter((value) => value !== null);
  const needed = [...new Set([...whole.members, ...targets])];
  const type = now.type && fittingType(column, needed);
  const added = without(needed, now.values ?? []).filter((value) => targets.includes(value));
  const values = now.values && [...now.values, ...added];
  await refuseUnkeepable(session, column, whole.members, collation);
  if (column.set && hasLabels(column) && Math.max(values?.length ?? 0, whole.members.length) > 64) {
    throw new EnumError(
      "unsupported_name",
      `${labelOf(column)} would need more than the 64 labels of a SET, old and new together.`,
    );
  }
  const clash = hasLabels(column) && added.length > 0 && (await clashes(session, column, values ?? [], now.collation));
  const wide = {
    ...now,
    type: targets.length > 0 ? type : now.type,
    values,
    // A label that is barred may be a member again.
    barred: now.barred && without(now.barred, targets),
    collation: clash ? `${column.charset}_bin` : now.collation,
  };
  return { now, wide, widened: target, final: { type, charset: now.charset, collation } };
}

/** MODIFY converts only between equal texts, and would take a code for a position. So the rows move while it is text. */
function converting(target: MysqlTarget, storage: StorageKind): Route {
  const { column, transition, whole, progress } = target;
  const now = stateOf(column);
  const typing = (kind: StorageKind, values: readonly Stored[]): Typing => ({
    type: kind.hasLabels ? undefined : columnType(mysql, { storage: kind, array: false, values }),
    charset: kind.holds === "code" ? null : "utf8mb4",
    collation: kind.hasLabels ? "utf8mb4_bin" : null,
  });
  const final = typing(storage, whole.members);
  if (progress.moved || transition.moves.size === 0) return { now, wide: now, widened: target, final };
  const text = typing(textStorage, [...whole.members, ...whole.moves.keys()]);
  const valueSql = bytesOf(mysql.identifier(column.column));
  return {
    now,
    wide: { ...text, values: undefined, default: now.default, inline: now.inline },
    widened: {
      column: { ...column, storage: textStorage, charset: text.charset, valueSql },
      transition: inText(transition),
    },
    final,
  };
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
export async function clashes(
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
    if (column.set && /^$|,/.test(String(name)))
      refuse(`${quote(name)}: a label of a SET is not empty and has no comma`);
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
