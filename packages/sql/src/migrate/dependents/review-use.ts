import { spelled } from "../../catalog/text/spelled.js";
import type { Edit } from "../../catalog/text/tokens.js";
import type { SqlDialect, Stored } from "../../dialects/sql-dialect.js";
import { groupsOf, sameOrder, without } from "../../lists.js";
import { recodes } from "../change/conversion.js";
import {
  addedMembers,
  type Changing,
  outdated,
  remapsOf,
  survivors,
  type Transition,
  valueAfter,
} from "../change/transition.js";
import { isSelfContained, type Literal, type Reference, type Use } from "./contents.js";
import type { Dependent, Surroundings } from "./dependent.js";
import { type Evaluation, evaluate } from "./evaluate.js";
import { followLiterals } from "./follow-literals.js";
import { comparesPositions, labelTypeOf, staysTyped } from "./labels.js";
import { outlineOf } from "./outline.js";
import { restate } from "./restate.js";
import { KEPT, type UseReview } from "./use-review.js";

/** Compares two columns, and has nothing else. */
const COLUMN_EQUALITY = /^@ (==?|<>|!=|<=>|(not )?in|is( not)?( distinct from)?)( any| all)? @$/;

const NULL_TEST = /^@ (is( not)? null|isnull|notnull)$/;

/** `earlier` are the edits of the conditions inside it. */
export async function reviewUse(
  use: Use,
  dependent: Dependent,
  earlier: readonly Edit[],
  surroundings: Surroundings,
): Promise<UseReview> {
  const { sql } = dependent;
  const { dialect } = surroundings.session;
  const { changing } = use.references[0] as Reference;
  const { transition } = changing;
  const outline = outlineOf(use, sql, dialect);
  const byPosition = comparesPositions(use, sql, dialect);
  const callsStale = use.calls.some((name) => surroundings.staleFunctions?.includes(name));
  if (callsStale && use.role !== "output") return { ...KEPT, meaning: "changed" };
  if (NULL_TEST.test(outline) && (transition.set || transition.conversion)) return KEPT;
  if (recodes(changing.column, transition) || (transition.conversion && dialect.kind === "postgres")) {
    const isEquality = isSelfContained(use) && COLUMN_EQUALITY.test(outline);
    if (isEquality && use.references.every((each) => each.changing.transition.conversion)) return KEPT;
    return restate(use, dependent, surroundings);
  }
  if (byPosition && transition.conversion) return { ...KEPT, meaning: "changed" };
  // A blocking run refuses a label that its type loses. Online, the label stays and loses its rows.
  const emptied = transition.gradual ? [...remapsOf(transition).keys(), ...transition.removed] : [];
  const isUnaffected = outdated(transition).length === 0 || (staysTyped(use, outline) && emptied.length === 0);
  if (byPosition ? !movesLabels(transition, dialect) : isUnaffected) return KEPT;
  if (isSelfContained(use) && COLUMN_EQUALITY.test(outline)) return KEPT;

  // To try each member alone says nothing of their combinations.
  if (transition.set) return { ...KEPT, meaning: "changed" };

  // The planner gives the constants of a PostgreSQL type their new labels.
  const isLabel = (literal: Literal): boolean =>
    !!literal.type && literal.type === labelTypeOf(changing) && spelled([literal], emptied).length === 0;
  const literals = byPosition ? [] : use.literals.filter((literal) => !isLabel(literal));
  const stale = spelled(literals, outdated(transition));
  if (!isSelfContained(use)) {
    const meaning = meaningUnevaluated(use, outline, byPosition, stale);
    return { edits: [], meaning, stale, remapped: stale.filter((value) => remapsOf(transition).has(value)) };
  }

  const run = (
    when: Evaluation["when"],
    edits: readonly Edit[],
    values: Evaluation["values"],
  ): ReturnType<typeof evaluate> =>
    evaluate({ sql, use, when, edits: when === "after" ? [...earlier, ...edits] : [], values }, surroundings);
  const staying = (each: Changing): (Stored | null)[] => [...survivors(each.transition), null];
  const before = await run("before", [], staying);
  if (!before) return { ...KEPT, meaning: stale.length > 0 ? "changed" : "unknown", stale };

  const write = (value: Stored): string => surroundings.literal(changing, value, dependent);
  const exact = followLiterals(literals, changing, write, false);
  const anyCase = followLiterals(literals, changing, write, true);
  // `v > 0` may be right as it is, but an equality has to follow: a swap parks rows on a value that it must not see.
  const candidates = /[<>](?![@>])|between/.test(outline.replace(/<>|<=>|@>/g, "")) ? [[], exact] : [exact, []];
  for (const [edits] of groupsOf([...candidates, anyCase], (each) => JSON.stringify(each))) {
    const after = await run("after", edits, (each) => staying(each).map((old) => moved(each, old)));
    if (!after || !SAME_RESULTS[use.role](before, after, changing)) continue;

    const remapped: Stored[] = [];
    for (const [old, target] of use.role === "condition" && !byPosition ? remapsOf(transition) : []) {
      // Rows that join a member are treated as it is, unless that member is new and so only another name for them.
      const isNew = transition.gradual?.includes(old) || (target !== null && addedMembers(transition).includes(target));
      if (!stale.includes(old) && !isNew) continue;
      const [was, is] = [await run("before", [], () => [old, null]), await run("after", edits, () => [target, null])];
      if (was?.[0] !== is?.[0]) remapped.push(old);
    }
    return { edits, meaning: "kept", stale: without(stale, transition.renames.keys()), remapped };
  }
  return { ...KEPT, meaning: "changed", stale };
}

function moved({ transition }: Changing, old: Stored | null): Stored | null {
  return old === null ? null : valueAfter(transition, old);
}

/** PostgreSQL only compares the places of labels, and MySQL also gives them out as numbers. */
function movesLabels(transition: Transition, { kind }: SqlDialect): boolean {
  const { previous = [], members } = transition;
  const staying = survivors(transition);
  const renamed = staying.map((old) => valueAfter(transition, old) as Stored);
  if (kind === "postgres") return !sameOrder(renamed, members);
  return staying.some((old, at) => previous.indexOf(old) !== members.indexOf(renamed[at] as Stored));
}

/** For an expression that also depends on other rows, or on what a function returns. */
function meaningUnevaluated(
  use: Use,
  outline: string,
  byPosition: boolean,
  stale: readonly Stored[],
): UseReview["meaning"] {
  const { renames } = (use.references[0] as Reference).changing.transition;
  if (stale.some((value) => renames.has(value))) return "changed";
  if (use.role !== "condition") return "kept";
  if (byPosition) return "changed";
  if (renames.size === 0 || / (is( not)? null|isnull|notnull)$/.test(outline)) return "kept";
  // What it is compared with holds the old values, unless the application supplies them.
  return use.readsOthers ? "changed" : "unknown";
}

type Results = readonly (string | null)[];

const areEqual = (before: Results, after: Results): boolean => before.every((result, at) => result === after[at]);

const SAME_RESULTS: Readonly<Record<Use["role"], (before: Results, after: Results, changing: Changing) => boolean>> = {
  condition: areEqual,
  // The members that shared a key still do, and no others.
  key: (before, after) =>
    before.every(
      (result, at) =>
        before.indexOf(result) === after.indexOf(after[at] ?? null) && (result === null) === (after[at] === null),
    ),
  // An output that is a member, as `coalesce(v, 'a')` is, has to be that member afterwards.
  output(before, after, { transition }) {
    const renames = new Map([...transition.renames].map(([old, value]) => [String(old), String(value)]));
    return (
      areEqual(before, after) ||
      areEqual(
        before.map((result) => renames.get(result as string) ?? result),
        after,
      )
    );
  },
};
