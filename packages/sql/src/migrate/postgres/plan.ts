import { printable } from "@enumkit/core/adapter";
import { catalog, oids, relationSql, withSettings } from "../../catalog/postgres/query-catalog.js";
import { labelOf } from "../../catalog/stored-column.js";
import { checkName } from "../../dialects/names.js";
import { postgres } from "../../dialects/postgres.js";
import { groupsOf } from "../../lists.js";
import { wavesOf } from "../change/waves.js";
import { reviewLookupTables } from "../dependents/lookup-tables.js";
import type { Draft, Planning, Step } from "../run/engine.js";
import { recount } from "../run/review-rows.js";
import { restoreAnnotations } from "./annotations.js";
import { carryOver } from "./carry-over.js";
import { alterDomain, changesDomain } from "./domain-steps.js";
import { lookupKeys, refuseOldSnapshot } from "./obstacles.js";
import { readTargets } from "./read-targets.js";
import { reviewFunctions } from "./review-functions.js";
import { rewriteTables, suspendDeferral, suspendHooks, updateRows } from "./row-steps.js";
import { newList, type TargetColumn } from "./targets.js";
import { alterLabels, moveTypes, replaceType } from "./type-steps.js";
import { warningsFor } from "./warnings.js";

interface Table {
  readonly oid: string;
  readonly name: string;
  readonly sql: string;
  readonly partition: boolean;
}

const tables = `
  select c.oid, ${relationSql("c.oid")} as sql, c.relispartition as partition,
    case when pg_table_is_visible(c.oid) then '' else n.nspname || '.' end || c.relname as name
  from pg_class c join pg_namespace n on n.oid = c.relnamespace
  where c.relkind in ('r', 'p') and c.oid in ${oids(1)} order by c.oid`;

export async function plan(planning: Planning): Promise<Draft> {
  const { session } = planning;
  const targets = await readTargets(planning);
  const { types, checked } = targets;
  const columns = [...types.flatMap((type) => type.columns), ...checked];
  await planning.review(columns);

  const rewritten = columns.filter(({ newType }) => newType);
  const updated = checked.filter(({ newType, transition }) => !newType && transition.moves.size > 0);
  const newLists = columns.filter(
    (each) => each.ownsList && (each.newType || each.transition.changesList || updated.includes(each)),
  );
  const domains = targets.domains.filter(changesDomain);
  const written = [...new Set([...rewritten, ...newLists, ...domains.flatMap((domain) => domain.columns)])];
  await refuseOldSnapshot(session, written);
  await reviewLookupTables(await lookupKeys(session, checked), session, planning.findings);
  const functions = await reviewFunctions(session, targets);
  const replaced = types.filter((type) => type.replaced);
  // The catalog qualifies every name only when the search path is empty. The statements run with the caller's,
  // which functions in indexes and materialized views may rely on.
  const { carried, annotations } = await withSettings(session, { search_path: "" }, async () => {
    const carried = await carryOver(planning, targets, { rewritten, updated, newLists }, functions.stale);
    const lists = newLists.filter(({ transition }) => transition.closed).flatMap(({ column }) => column.list ?? []);
    const annotations = await restoreAnnotations(session, [
      ...replaced.map(({ type }) => ({ catalog: "pg_type", oid: type.oid })),
      ...lists.map(({ check }) => ({ catalog: "pg_constraint", oid: check.oid })),
      ...domains.map(({ check }) => ({ catalog: "pg_constraint", oid: check.oid })),
      ...carried.objects,
    ]);
    return { carried, annotations };
  });

  const held = [...relationsOf(written), ...carried.objects.map(({ relation }) => relation)];
  const locked = await catalog<Table>(session, tables, held);
  const deferral = await suspendDeferral(session, held);
  const hooks = await suspendHooks(
    session,
    relationsOf(updated),
    carried.objects.map(({ oid }) => oid),
  );
  const replacements = await Promise.all(replaced.map((type) => replaceType(session, type)));
  const domainSteps = await Promise.all(domains.map((domain) => alterDomain(planning, domain)));
  const typeMoves = moveTypes(targets.typeMoves, [...planning.change.to.keys()]);
  const steps = [
    ...deferral.suspend,
    ...carried.dropViews,
    ...lock(locked),
    ...written.flatMap(guard),
    ...carried.dropOthers,
    ...newLists.flatMap(dropList),
    ...domainSteps.map(({ open }) => open),
    ...typeMoves.first,
    ...types.filter((type) => !type.replaced).flatMap(alterLabels),
    ...replacements.flatMap(({ create }) => create),
    ...rewriteTables(rewritten),
    ...replacements.map(({ drop }) => drop),
    ...hooks.map(({ suspend }) => suspend),
    ...updated.flatMap(updateRows),
    ...hooks.map(({ resume }) => resume),
    ...domainSteps.flatMap(({ close }) => close),
    ...addLists(newLists),
    ...carried.restore,
    ...annotations,
    ...typeMoves.last,
    ...deferral.resume,
    ...analyze(locked, relationsOf([...rewritten, ...updated])),
  ];
  const copied = relationsOf(rewritten);
  return {
    phases: [{ locks: locked.map(({ sql }) => sql), steps }],
    tables: [
      ...columns.map(({ column }) => ({ table: column.table, rewritten: false, locked: false })),
      ...locked.map(({ oid, name }) => ({ table: name, rewritten: copied.includes(oid), locked: true })),
    ],
    warnings: [...(await warningsFor(session, targets, rewritten)), ...functions.warnings, ...carried.warnings],
  };
}

function relationsOf(targets: readonly TargetColumn[]): string[] {
  return targets.flatMap(({ family }) => family.map(({ relation }) => relation));
}

/** All at once, so that no rewrite is wasted on a lock that cannot be had later. */
function lock(locked: readonly Table[]): Step[] {
  const sql = `lock table ${locked.map((table) => table.sql).join(", ")} in access exclusive mode`;
  return locked.length === 0 ? [] : [{ description: "Lock the tables", sql }];
}

/** The new type or CHECK refuses a removed value that was written since the count, unless it now means another member. */
function guard(target: TargetColumn): Step[] {
  const { transition, column } = target;
  const { spare } = wavesOf(transition);
  // A domain's new CHECK may be added without a look at the rows.
  const isUntested = column.domains.length > 0 && !column.enumType;
  const reused = transition.removed.filter((value) => isUntested || transition.members.includes(value));
  return recount(target, spare === undefined || column.exact ? reused : [...reused, spare], postgres);
}

function dropList({ column }: TargetColumn): Step[] {
  if (!column.list) return [];
  const sql = `alter table ${column.tableSql} drop constraint ${postgres.identifier(column.list.check.name)}`;
  return [{ description: `Drop the CHECK of ${labelOf(column)}`, sql }];
}

/** One statement for each table, which is then read once. */
function addLists(targets: readonly TargetColumn[]): Step[] {
  const closed = targets.filter(({ transition }) => transition.closed);
  return groupsOf(closed, ({ column }) => column.tableSql).map((group) => {
    const clauses = group.map((target) => {
      const { list, tableName, column } = target.column;
      const { name = checkName(tableName, column), noInherit = false, enforced = true } = list?.check ?? {};
      const options = (noInherit ? " no inherit" : "") + (enforced ? "" : " not enforced");
      return `add constraint ${postgres.identifier(name)} check (${newList(target)})${options}`;
    });
    const [{ column }] = group;
    return {
      description: `Add the new CHECK to ${printable(column.table, 200)}`,
      sql: `alter table ${column.tableSql} ${clauses.join(", ")}`,
    };
  });
}

/** A rewrite drops a column's statistics, and an update outdates them. A partition is analyzed with its parent. */
function analyze(locked: readonly Table[], changed: readonly string[]): Step[] {
  return locked
    .filter(({ oid, partition }) => changed.includes(oid) && !partition)
    .map(({ name, sql }) => ({ description: `Analyze ${printable(name, 200)}`, sql: `analyze ${sql}` }));
}
