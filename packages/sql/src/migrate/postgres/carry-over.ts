import { printable } from "@enumkit/core/adapter";
import type { PostgresColumn } from "../../catalog/postgres/read-column.js";
import { cannotCarryOver } from "../change/errors.js";
import type { MigrationWarning } from "../change/migration-plan.js";
import { outdated } from "../change/transition.js";
import type { Planning } from "../run/engine.js";
import { type DefinitionSteps, type Redefinition, stepsFor } from "./definition-steps.js";
import { type Definition, readDefinitions } from "./definitions.js";
import { findDependents, keyOf, type Reference } from "./find-dependents.js";
import { followDefinitions } from "./follow-definitions.js";
import { movingKeys, refuseObstacles } from "./obstacles.js";
import { rewriteDefinition } from "./rewrite-definition.js";
import type { TargetColumn, Targets } from "./targets.js";

/** The objects that have to be dropped for a change, and how they come back. */
export interface CarriedOver extends DefinitionSteps {
  readonly objects: readonly Definition[];
  readonly warnings: readonly MigrationWarning[];
}

/** The columns whose type changes, those whose rows are updated, and those whose list is replaced. */
export interface Work {
  readonly rewritten: readonly TargetColumn[];
  readonly updated: readonly TargetColumn[];
  readonly newLists: readonly TargetColumn[];
}

export const families = (targets: readonly TargetColumn[]): PostgresColumn[] => targets.flatMap(({ family }) => family);
export const referencesTo = (targets: readonly TargetColumn[]): Reference[] =>
  families(targets).map(({ relation, position }) => ({ catalog: "pg_class", oid: relation, position }));

/** It needs an empty search path. */
export async function carryOver(
  planning: Planning,
  targets: Targets,
  work: Work,
  staleFunctions: readonly string[],
): Promise<CarriedOver> {
  const { session } = planning;
  const { types, checked } = targets;
  const typeRoots = types.filter(({ replaced }) => replaced).map(({ type }) => ({ catalog: "pg_type", oid: type.oid }));
  const blocking = await findDependents(session, [...typeRoots, ...referencesTo(work.rewritten)]);
  await refuseObstacles(session, families(work.rewritten), families(work.updated), blocking);
  const keys = await movingKeys(session, families(checked.filter(({ transition }) => transition.moves.size > 0)));

  const columns = [...checked, ...types.flatMap((type) => type.columns)];
  const related = await findDependents(session, [...typeRoots, ...referencesTo(columns)]);
  // Only a CHECK can be in the way of a change that does nothing but add.
  const onlyAdds = blocking.length === 0 && columns.every(({ transition }) => outdated(transition).length === 0);
  const replacedLists = listsOf(work.newLists);
  const definitions = await readDefinitions(
    session,
    related.filter(({ kind, oid }) => (kind === "check" ? !replacedLists.has(oid) : !onlyAdds)),
  );
  const lists = ownChecks(columns);
  const others = definitions.filter(({ kind, oid }) => kind !== "check" || !lists.has(oid));
  const followedSql = await followDefinitions(planning, targets, others, staleFunctions);

  const blocks = new Set(blocking.map(keyOf));
  const dropped: Definition[] = [];
  const redefined: Redefinition[] = [];
  const obstacles: string[] = [];
  const warnings: MigrationWarning[] = [];
  for (const definition of definitions) {
    const { create, followed, obstacle } = rewriteDefinition(definition, targets, followedSql.get(definition));
    const { kind, oid, name, parents, materialized } = definition;
    const isInTheWay =
      blocks.has(keyOf(definition)) ||
      (kind === "foreign key" && keys.includes(oid)) ||
      dropped.some((parent) => parents.has(keyOf(parent)));
    const isPlainView = kind === "view" && !materialized;
    if (isInTheWay || (followed && !isPlainView)) dropped.push({ ...definition, create });
    else if (followed) redefined.push({ view: definition, create });
    else if (materialized && work.updated.length > 0) warnings.push(staleRows(name));
    if (obstacle) obstacles.push(obstacle);
  }
  if (obstacles.length > 0)
    throw cannotCarryOver(obstacles, "The change removes that label. Drop or change each first.");
  return { objects: dropped, warnings, ...stepsFor(dropped, redefined) };
}

export function staleRows(view: string): MigrationWarning {
  const message = `The rows of ${printable(view, 300)} keep the old values until it is refreshed.`;
  return { code: "stale_materialized_view", message };
}

/** The CHECK that lists each column's values, with its copies in partitions and child tables. */
function listsOf(targets: readonly TargetColumn[]): Set<string> {
  const checks = targets.flatMap(({ column, family }) =>
    family.flatMap(({ list }) => (list && list.check.name === column.list?.check.name ? list.check.oid : [])),
  );
  return new Set(checks);
}

/** The CHECKs that enumkit keeps in step itself: the lists, and those that bar labels. */
export function ownChecks(targets: readonly TargetColumn[]): Set<string> {
  return new Set([...listsOf(targets), ...families(targets).flatMap(({ bar }) => bar?.check.oid ?? [])]);
}
