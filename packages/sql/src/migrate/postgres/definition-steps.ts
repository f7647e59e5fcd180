import { printable } from "@enumkit/core/adapter";
import { groupsOf } from "../../lists.js";
import type { Step } from "../run/engine.js";
import type { Definition } from "./definitions.js";
import type { ObjectKind } from "./find-dependents.js";

export interface DefinitionSteps {
  /** Readers lock a view before its tables, so views are dropped before the tables are locked. */
  readonly dropViews: readonly Step[];
  readonly dropOthers: readonly Step[];
  readonly restore: readonly Step[];
}

/** A view that only gets other literals. It keeps its grants, and what depends on it stays. */
export interface Redefinition {
  readonly view: Definition;
  readonly create: string | null;
}

const order: readonly ObjectKind[] = [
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

/** `objects` are dropped and made again. Each comes after all that it depends on. */
export function stepsFor(objects: readonly Definition[], redefined: readonly Redefinition[]): DefinitionSteps {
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
  const orReplace = (sql: string | null): string | null => sql?.replace(/^create/, "create or replace") ?? null;
  // LOCK TABLE on a view would lock its tables too, so it is given the text that it has.
  const lockViews = redefined.toReversed().flatMap(({ view }) => step("Lock", view, orReplace(view.create)));
  const restores = (early: boolean): Step[] =>
    groupsOf(
      sorted.filter((each) => rank(each) < order.indexOf("view") === early),
      (each) => String(rank(each)),
    ).flatMap((group) => [
      ...group.flatMap((object) => step("Restore", object, object.create)),
      ...group.flatMap((object) => object.finish.flatMap((sql) => step("Restore", object, sql))),
    ]);
  return {
    dropViews: [...lockViews, ...drops(true)],
    dropOthers: drops(false),
    restore: [
      ...restores(true),
      // A materialized view may be filled from one of these.
      ...redefined.flatMap(({ view, create }) => step("Redefine", view, orReplace(create))),
      ...restores(false),
    ],
  };
}
