import { BAR_MARK } from "../../../catalog/barred-labels.js";
import type { Check, PostgresColumn } from "../../../catalog/postgres/read-column.js";
import { labelOf } from "../../../catalog/stored-column.js";
import { checkName, fitName } from "../../../dialects/names.js";
import { postgres } from "../../../dialects/postgres.js";
import type { Stored } from "../../../dialects/sql-dialect.js";
import { sameSet, without } from "../../../lists.js";
import type { Step } from "../../run/engine.js";
import { newList, type TargetColumn } from "../targets.js";

const { identifier, literal } = postgres;

/** A CHECK of the column on its way: what it names now, while rows move, and in the end. Undefined is no CHECK. */
interface Route {
  readonly existing: Check | undefined;
  readonly name: string;
  readonly now: readonly Stored[] | undefined;
  readonly wide: readonly Stored[] | undefined;
  readonly final: readonly Stored[] | undefined;
  condition(values: readonly Stored[]): string;
}

/** NOT VALID takes its lock for a moment, and VALIDATE reads the table under none that is in a query's way. */
export interface CheckSteps {
  readonly widen: readonly Step[];
  readonly narrow: readonly Step[];
  readonly validate: readonly Step[];
  /** The CHECKs that are made again, and so lose their comments. */
  readonly remade: readonly Check[];
}

/** `labels` are those of the column's enum type once it has the new ones, and `live` those that are to be of use. */
export function checkSteps(target: TargetColumn, labels: readonly Stored[], live: readonly Stored[]): CheckSteps {
  const { column } = target;
  const routes = [
    ...(target.ownsList ? [listRoute(target)] : []),
    ...(column.enumType ? [barRoute(column, without(labels, live))] : []),
  ];
  const differ = (a: Route["now"], b: Route["now"]): boolean => (a && b ? !sameSet(a, b) : a !== b);
  const alter = (description: string, clauses: readonly string[]): Step[] =>
    clauses.length > 0 ? [{ description, sql: `alter table ${column.tableSql} ${clauses.join(", ")}` }] : [];
  const replace = (from: "now" | "wide", to: "wide" | "final"): string[] =>
    routes
      .filter((route) => differ(route[from], route[to]))
      .flatMap(({ existing, name, condition, [from]: before, [to]: after }) => {
        const options =
          (existing?.noInherit ? " no inherit" : "") + (existing?.enforced === false ? " not enforced" : " not valid");
        return [
          ...(before ? [`drop constraint ${identifier(name)}`] : []),
          ...(after ? [`add constraint ${identifier(name)} check (${condition(after)})${options}`] : []),
        ];
      });
  const isRemade = ({ now, wide, final }: Route): boolean => differ(now, wide) || differ(wide, final);
  const unproven = routes.filter(
    (route) => route.final && route.existing?.enforced !== false && (isRemade(route) || !route.existing?.valid),
  );
  return {
    widen: alter(`Let the new values into ${labelOf(column)}`, replace("now", "wide")),
    narrow: alter(`Set the final values of ${labelOf(column)}`, replace("wide", "final")),
    validate: alter(
      `Validate the CHECK of ${labelOf(column)}`,
      unproven.map(({ name }) => `validate constraint ${identifier(name)}`),
    ),
    remade: routes
      .filter((route) => route.wide && route.final && isRemade(route))
      .flatMap(({ existing }) => existing ?? []),
  };
}

function listRoute(target: TargetColumn): Route {
  const { column, transition } = target;
  const now = column.list?.values.map((old) => transition.renames.get(old) ?? old);
  const final = transition.closed ? transition.members : undefined;
  return {
    existing: column.list?.check,
    name: column.list?.check.name ?? checkName(column.tableName, column.column),
    now,
    wide: now && final && [...final, ...without(now, final)],
    final,
    condition: (members) => newList({ ...target, transition: { ...transition, members } }),
  };
}

function barRoute({ bar, column, tableName, array, baseType }: PostgresColumn, gone: readonly Stored[]): Route {
  const some = (labels: readonly Stored[]): readonly Stored[] | undefined => (labels.length > 0 ? labels : undefined);
  const own = identifier(column);
  return {
    existing: bar?.check,
    name: bar?.check.name ?? fitName(`${tableName}_${column}`, "_barred"),
    now: bar?.labels,
    wide: some(bar?.labels.filter((label) => gone.includes(label)) ?? []),
    final: some(gone),
    condition(labels) {
      const list = `array[${labels.map((label) => `${literal(label)}::${baseType.replace(/\[\]$/, "")}`).join(", ")}]`;
      return `${literal(BAR_MARK)} is not null and ${array ? `not (${own} && ${list})` : `${own} <> all (${list})`}`;
    },
  };
}
