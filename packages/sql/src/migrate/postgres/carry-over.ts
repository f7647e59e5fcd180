import { printable } from "@enumkit/core/adapter";
import type { PostgresColumn } from "../../catalog/postgres/read-column.js";
import type { Session } from "../../catalog/session.js";
import { cannotCarryOver } from "../change/errors.js";
import type { MigrationWarning } from "../change/migration-plan.js";
import { outdated } from "../change/transition.js";
import { staleLiteral } from "../dependents/follow-renames.js";
import type { Step } from "../run/engine.js";
import { type Definition, readDefinitions } from "./definitions.js";
import { type DependentKind, findDependents, keyOf, type Reference } from "./find-dependents.js";
import { movingKeys, refuseObstacles } from "./obstacles.js";
import type { TargetColumn, Targets } from "./read-targets.js";
import { rewriteDefinition } from "./rewrite-definition.js";

/** The objects that have to be dropped for a change, and how they come back. */
export interface CarriedOver {
  readonly objects: readonly Definition[];
  /** Readers lock a view before its tables, so views are dropped before the tables are locked. */
  readonly dropViews: readonly Step[];
  readonly dropOthers: readonly Step[];
  readonly restore: readonly Step[];
  readonly warnings: readonly MigrationWarning[];
}

/** The columns whose type changes, and those whose rows are updated. */
export interface Work {
  readonly rewritten: readonly TargetColumn[];
  readonly updated: readonly TargetColumn[];
}

const order: readonly DependentKind[] = [
  "default",
  "check",
  "index",
  "foreign key",
  "view",
  "statistics",
  "trigger",
  "rule",
  "policy",
];

const families = (targets: readonly TargetColumn[]): PostgresColumn[] => targets.flatMap(({ family }) => family);
const referencesTo = (targets: readonly TargetColumn[]): Reference[] =>
  families(targets).map(({ relation, position }) => ({ catalog: "pg_class", oid: relation, position }));

/** `newLists` are the columns whose own CHECK the caller replaces. It needs an empty search path. */
export async function carryOver(
  session: Session,
  targets: Targets,
  work: Work,
  newLists: readonly TargetColumn[],
): Promise<CarriedOver> {
  const { types, checked } = targets;
  const typeRoots = types.filter(({ replaced }) => replaced).map(({ type }) => ({ catalog: "pg_type", oid: type.oid }));
  const blocking = await findDependents(session, [...typeRoots, ...referencesTo(work.rewritten)]);
  await refuseObstacles(session, families(work.rewritten), families(work.updated), blocking);
  const keys = await movingKeys(session, families(checked.filter(({ transition }) => transition.moves.size > 0)));

  const affected = [...checked, ...types.flatMap(({ columns }) => columns)].filter(
    ({ transition }) => outdated(transition).length > 0,
  );
  const related = await findDependents(session, [...typeRoots, ...referencesTo([...work.rewritten, ...affected])]);
  const lists = new Set(families(newLists).map(({ list }) => list?.check.oid));
  const blocks = new Set(blocking.map(keyOf));
  const definitions = await readDefinitions(
    session,
    related.filter(({ kind, oid }) => !(kind === "check" && lists.has(oid))),
  );

  const dropped: Definition[] = [];
  const obstacles: string[] = [];
  const warnings: MigrationWarning[] = [];
  for (const definition of definitions) {
    const { create, followed, obstacle, stale = [] } = rewriteDefinition(definition, targets);
    const { kind, oid, name, parents, materialized } = definition;
    const goes = followed || blocks.has(keyOf(definition)) || (kind === "foreign key" && keys.includes(oid));
    if (goes || dropped.some((parent) => parents.has(keyOf(parent)))) dropped.push({ ...definition, create });
    else if (materialized && work.updated.length > 0) {
      warnings.push({
        code: "stale_materialized_view",
        message: `The rows of ${printable(name, 300)} keep the old values until it is refreshed.`,
      });
    }
    if (obstacle) obstacles.push(obstacle);
    warnings.push(...staleLiteral(name, stale));
  }
  if (obstacles.length > 0)
    throw cannotCarryOver(obstacles, "The change removes that label. Drop or change each first.");
  return { objects: dropped, warnings, ...stepsFor(dropped) };
}

function stepsFor(objects: readonly Definition[]): Pick<CarriedOver, "dropViews" | "dropOthers" | "restore"> {
  const views = new Set(objects.filter(({ kind }) => kind === "view").map(({ oid }) => oid));
  const afterViews = order.indexOf("view") + 0.5;
  const rank = ({ kind, relation }: Definition): number =>
    views.has(relation) && kind !== "view" ? Math.max(order.indexOf(kind), afterViews) : order.indexOf(kind);
  // A parent's CHECK or key adopts those that its children have already, so these are made children first.
  const adopts = ({ kind }: Definition): boolean => kind === "check" || kind === "foreign key";
  const sorted = [...objects.filter(adopts).reverse(), ...objects.filter((each) => !adopts(each))].sort(
    (a, b) => rank(a) - rank(b),
  );
  const step = (verb: string, { name }: Definition, sql: string | null): Step[] =>
    sql === null ? [] : [{ description: `${verb} ${printable(name, 300)}`, sql }];
  const drops = (early: boolean): Step[] =>
    sorted
      .filter((each) => rank(each) >= order.indexOf("view") === early)
      .reverse()
      .flatMap((each) => step("Drop", each, each.drop));
  return {
    dropViews: drops(true),
    dropOthers: drops(false),
    restore: [...new Set(sorted.map(rank))].flatMap((each) => {
      const group = sorted.filter((object) => rank(object) === each);
      return [
        ...group.flatMap((object) => step("Restore", object, object.create)),
        ...group.flatMap((object) => object.finish.flatMap((sql) => step("Restore", object, sql))),
      ];
    }),
  };
}
