import { EnumError } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import { type CountRow, countSql, countsOf, type ValueCount } from "../../catalog/count-values.js";
import type { Session } from "../../catalog/session.js";
import { hasLabels, labelOf } from "../../catalog/stored-column.js";
import type { SqlDialect, Stored } from "../../dialects/sql-dialect.js";
import { startsWith } from "../../lists.js";
import { listed } from "../../messages.js";
import type { AffectedRows } from "../change/migration-plan.js";
import { type Changing, outdated } from "../change/transition.js";
import type { Step } from "./engine.js";

interface ValueInUse extends Changing, ValueCount {}

const unlistedLimit = 100;

/**
 * Refuses a change that leaves rows with nowhere to go. With `countAll` it also returns the rows that move. Without,
 * it reads a table only when it has to, so that renaming a label stays free.
 */
export async function reviewRows(
  session: Session,
  columns: readonly Changing[],
  countAll: boolean,
): Promise<AffectedRows[]> {
  const affected: AffectedRows[] = [];
  const inUse: ValueInUse[] = [];
  for (const changing of columns) {
    const { column, transition } = changing;
    const { members, moves, removed, closed, conversion } = transition;
    const noNull = !column.nullable && !column.array && !column.set;
    const withoutTarget = [...removed, ...[...moves.keys()].filter((old) => noNull && moves.get(old) === null)];
    const among = countAll ? outdated(transition) : withoutTarget;
    const appends = hasLabels(column) && moves.size === 0 && startsWith(members, column.values ?? []);
    const idle = !transition.changesList && moves.size === 0 && !hasLabels(column);
    // A list that is not enforced says nothing about the rows, before or after.
    const restricts = closed && column.list?.check.enforced !== false;
    const taken = conversion?.known ?? (restricts && !appends && !idle ? [...members, ...moves.keys()] : undefined);
    const outside = column.exact ? undefined : taken;
    if (among.length === 0 && !outside) continue;
    const sql = countSql(column, { among, outside }, among.length + unlistedLimit, session.dialect);
    for (const { value, count } of countsOf(await session.query<CountRow>(sql), column)) {
      const to = moves.get(value);
      if (to === undefined || withoutTarget.includes(value)) inUse.push({ ...changing, value, count });
      else affected.push({ table: column.table, column: column.column, value, to, count });
    }
  }
  if (inUse.length > 0) throw valueInUse(inUse);
  return affected;
}

/** A step that looks again, once the table is locked, for values that would otherwise pass for another member. */
export function recount(
  changing: Changing,
  values: readonly Stored[],
  dialect: SqlDialect,
  outside: readonly Stored[] | undefined = knownValues(changing),
): Step[] {
  const { column } = changing;
  if (values.length === 0 && !outside) return [];
  return [
    {
      description: `Make sure that ${labelOf(column)} holds no removed value`,
      sql: countSql(column, { among: values, outside }, values.length + unlistedLimit, dialect),
      refuse: (rows) => valueInUse(countsOf(rows, column).map((held) => ({ ...changing, ...held }))),
    },
  ];
}

function knownValues({ column, transition }: Changing): readonly Stored[] | undefined {
  return column.exact ? undefined : transition.conversion?.known;
}

function valueInUse(inUse: readonly ValueInUse[]): EnumError {
  const issues = inUse.map(({ column, transition, value, count }) => {
    const name = transition.names.get(value);
    const shown = name === undefined ? quote(value) : `${quote(name)} (code ${value})`;
    const note = transition.moves.has(value)
      ? ", which takes no NULL"
      : transition.members.includes(value)
        ? ", where it is to stand for another member"
        : "";
    const message = `${shown} in ${count} ${count === 1 ? "row" : "rows"} of ${labelOf(column)}${note}`;
    return { code: "value_in_use", message, path: [column.table, column.column], input: value };
  });
  const [{ transition, value }] = inUse as [ValueInUse];
  const example = `remap: { ${quote(transition.names.get(value) ?? String(value))}: "…" }`;
  const found = listed(
    issues.map(({ message }) => message),
    "; ",
  );
  return new EnumError(
    "value_in_use",
    `The change removes values that rows hold: ${found}. Say where those rows go, with ${example}.`,
    { issues: issues.slice(0, 100), issueCount: issues.length },
  );
}
