import { printable } from "@enumkit/core/adapter";
import { catalog, oids, relationSql } from "../../catalog/postgres/query-catalog.js";
import type { PostgresColumn } from "../../catalog/postgres/read-column.js";
import type { Session } from "../../catalog/session.js";
import { labelOf, storesCodes } from "../../catalog/stored-column.js";
import { postgres } from "../../dialects/postgres.js";
import { literalList } from "../../dialects/sql-text.js";
import { groupsOf } from "../../lists.js";
import { inText } from "../change/conversion.js";
import { movedBits } from "../change/moved-bits.js";
import type { Moves } from "../change/value-mapping.js";
import { movedSql, wavesOf } from "../change/waves.js";
import type { Step } from "../run/engine.js";
import type { TargetColumn } from "./targets.js";

const { literal, identifier } = postgres;

/** Changes the types of columns, and moves their values on the way. Each table is copied once. */
export function rewriteTables(targets: readonly TargetColumn[]): Step[] {
  return groupsOf(targets, ({ column }) => column.tableSql).map((group) => {
    const clauses = group.map(
      (target) =>
        `alter column ${identifier(target.column.column)} type ${target.newType} using (${rewritten(target)})::${target.newType}`,
    );
    const [{ column }] = group;
    return {
      description: `Rewrite ${printable(column.table, 200)}`,
      sql: `alter table ${column.tableSql} ${clauses.join(", ")}`,
    };
  });
}

function rewritten({ column, transition: typed, newType }: TargetColumn): string {
  const { valueSql, array, set } = column;
  const asCodes = storesCodes(column) && !typed.conversion;
  const transition = typed.conversion ? inText(typed) : typed;
  const value = storesCodes(column) ? `${valueSql}::${asCodes ? newType : `text${array ? "[]" : ""}`}` : valueSql;
  if (set) return movedBits(value, transition.moves).moved;
  if (!array) return movedSql(value, transition.moves, literal);
  return rewrittenArray(value, wavesOf(transition).waves, asCodes ? `::${newType?.slice(0, -2)}` : "::text");
}

/** Moves the values of a column that keeps its type. Only the rows that hold one are written. */
export function updateRows({ column, transition }: TargetColumn): Step[] {
  return wavesOf(transition).waves.map((wave) => {
    const { moved, holdsAny } = moving(column, wave);
    return {
      description: `Move the values of ${labelOf(column)}`,
      sql: `update ${column.tableSql} set ${identifier(column.column)} = ${moved} where ${holdsAny}`,
    };
  });
}

/** A column's value after `moves`, and the test for a row that it differs in. */
export function moving(column: PostgresColumn, moves: Moves): { moved: string; holdsAny: string } {
  const { valueSql, array, baseType } = column;
  if (column.set) return movedBits(valueSql, moves);
  const sources = literalList(postgres, [...moves.keys()]);
  const cast = storesCodes(column) ? `::${baseType.replace("[]", "")}` : "::text";
  return array
    ? { moved: rewrittenArray(valueSql, [moves], cast), holdsAny: `${valueSql} && array[${sources}]${cast}[]` }
    : { moved: movedSql(valueSql, moves, literal), holdsAny: `${valueSql} in (${sources})` };
}

/** `array_replace` keeps NULLs and dimensions, and USING takes no subquery. */
function movedArray(array: string, waves: readonly Moves[], cast: string): string {
  return waves
    .flatMap((wave) => [...wave])
    .reduce((sql, [old, to]) => {
      const from = `(${literal(old)})${cast}`;
      return to === null ? `array_remove(${sql}, ${from})` : `array_replace(${sql}, ${from}, (${literal(to)})${cast})`;
    }, array);
}

/** `array_remove` fails on any array of several dimensions, so it gets only those that hold a value to drop. */
function rewrittenArray(array: string, waves: readonly Moves[], cast: string): string {
  const dropped = waves.flatMap((wave) => [...wave.keys()].filter((old) => wave.get(old) === null));
  const moved = movedArray(array, waves, cast);
  if (dropped.length === 0) return moved;
  const others = waves.map((wave) => new Map([...wave].filter(([, to]) => to !== null)));
  const holds = `${array} && array[${literalList(postgres, dropped)}]${cast}[]`;
  return `case when ${holds} then ${moved} else ${movedArray(array, others, cast)} end`;
}

/** A statement that sets something aside for a while, and the one that brings it back. */
export interface Suspension {
  readonly suspend: Step;
  readonly resume: Step;
}

const enable = (state: string): string =>
  `case ${state} when 'A' then 'enable always' when 'R' then 'enable replica' else 'enable' end`;

const hooks = `
  select 'trigger ' || quote_ident(tgname) as object, ${relationSql("tgrelid")} as relation, 'disable' as off,
    ${enable("tgenabled")} as "on"
  from pg_trigger where tgrelid in ${oids(1)} and oid not in ${oids(2)} and not tgisinternal and tgenabled <> 'D'
    and tgtype & 16 <> 0
  union all
  select 'rule ' || quote_ident(rulename), ${relationSql("ev_class")}, 'disable', ${enable("ev_enabled")}
  from pg_rewrite where ev_class in ${oids(1)} and oid not in ${oids(2)} and ev_type = '2' and ev_enabled <> 'D'
  union all
  select 'row level security', ${relationSql("oid")}, 'no force', 'force'
  from pg_class where oid in ${oids(1)} and relforcerowsecurity
  order by 2, 1`;

/** A member's new spelling is no edit of the row, so triggers and rules must not see it, nor policies hide it. */
export async function suspendHooks(
  session: Session,
  relations: readonly string[],
  dropped: readonly string[],
): Promise<Suspension[]> {
  const rows = await catalog<Record<"object" | "relation" | "off" | "on", string>>(session, hooks, relations, dropped);
  return rows.map(({ object, relation, off, on }) => {
    const shown = printable(`${object} on ${relation}`, 300);
    return {
      suspend: { description: `Suspend ${shown}`, sql: `alter table only ${relation} ${off} ${object}` },
      resume: { description: `Resume ${shown}`, sql: `alter table only ${relation} ${on} ${object}` },
    };
  });
}

/** SET CONSTRAINTS goes by name, so one is deferred again only if all of its name in the schema start out so. */
const deferrable = `
  select format('%I.%I', nspname, conname) as name, (
    select bool_and(condeferred) from pg_constraint where (connamespace, conname) = (k.connamespace, k.conname)
  ) as deferred
  from pg_constraint k join pg_namespace n on n.oid = connamespace
  where condeferrable and (conrelid in ${oids(1)} or confrelid in ${oids(1)})
  group by nspname, connamespace, conname order by 1`;

/** A table with deferred checks pending cannot be altered, so they run now. `resume` defers them again. */
export async function suspendDeferral(
  session: Session,
  relations: readonly string[],
): Promise<{ suspend: Step[]; resume: Step[] }> {
  const rows = await catalog<{ name: string; deferred: boolean }>(session, deferrable, relations);
  const set = (list: typeof rows, mode: string): Step[] => {
    const sql = `set constraints ${list.map(({ name }) => name).join(", ")} ${mode}`;
    return list.length === 0 ? [] : [{ description: `Make constraints ${mode}`, sql }];
  };
  return {
    suspend: set(rows, "immediate"),
    resume: set(
      rows.filter(({ deferred }) => deferred),
      "deferred",
    ),
  };
}
