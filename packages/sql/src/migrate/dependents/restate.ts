import { storesCodes } from "../../catalog/stored-column.js";
import { type Edit, storedOf } from "../../catalog/text/tokens.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { type Changing, remapsOf, survivors, valueAfter } from "../change/transition.js";
import { isSelfContained, type Reference, type Use } from "./contents.js";
import type { Dependent, Surroundings } from "./dependent.js";
import { evaluate, isFalse } from "./evaluate.js";
import { outlineOf } from "./outline.js";
import { KEPT, type UseReview } from "./use-review.js";

const CHANGED: UseReview = { ...KEPT, meaning: "changed" };
const EQUALITY = /^(@ (==?|<>|!=|<=>|is( not)?|(not )?in) #( , #)*|# (==?|<>|!=) @)$/;

/**
 * Writes a condition anew for a column that gets another type, under which its casts and operators need not hold. It
 * becomes a list of the members for which the database finds it true.
 */
export async function restate(use: Use, dependent: Dependent, surroundings: Surroundings): Promise<UseReview> {
  const { sql } = dependent;
  const { dialect } = surroundings.session;
  const [first] = use.references as [Reference];
  const { changing } = first;
  const { column, transition } = changing;
  const subject = sql.slice(first.start, first.end);
  const isSingle = use.references.every(({ start, end }) => sql.slice(start, end) === subject);
  if (use.role !== "condition" || !isSelfContained(use) || !isSingle || column.array) return CHANGED;

  const write = (value: Stored): string =>
    typeof value === "number" ? String(value) : surroundings.literal(changing, value, dependent);
  const replaced = EQUALITY.test(outlineOf(use, sql, dialect)) ? replaceLiterals(use, changing, write) : undefined;
  // What reads as a condition in a trigger may be an assignment. PostgreSQL prints neither, and adds casts.
  if (replaced && (dialect.kind !== "postgres" || use.parts.length > 1)) return { ...KEPT, edits: replaced };
  const [span, ...others] = use.parts;
  if (!span || others.length > 0 || /^(any|all|some)\b/i.test(subject)) return CHANGED;

  const [staying, remaps] = [survivors(transition), remapsOf(transition)];
  // It stands for the members that are yet to come.
  const stranger = storesCodes(column) ? Math.max(0, ...(transition.conversion?.known ?? []).map(Number)) + 1 : "~";
  const values = [...staying, ...remaps.keys(), stranger, null];
  const results = await evaluate({ sql, use, edits: [], when: "before", values: () => values }, surroundings);
  const resultOf = (value: Stored | null): string | null | undefined => results?.[values.indexOf(value)];
  if (!results || staying.some((value) => resultOf(value) === null)) return CHANGED;

  const byDefault = resultOf(stranger) !== null && !isFalse(resultOf(stranger));
  const singledOut = staying.filter((old) => isFalse(resultOf(old)) === byDefault);
  const listed = singledOut.map((old) => valueAfter(transition, old) as Stored);
  const test =
    listed.length > 0
      ? `${subject} ${byDefault ? "not in" : "in"} (${listed.map(write).join(", ")})`
      : `${subject} ${byDefault ? "=" : "<>"} ${subject}`;
  const ifNull =
    resultOf(null) === null ? "" : `${subject} is ${isFalse(resultOf(null)) ? "not null and" : "null or"} `;
  const remapped = [...remaps].filter(([old, target]) =>
    target === null
      ? resultOf(old) !== resultOf(null)
      : isFalse(resultOf(old)) !== (listed.includes(target) === byDefault),
  );
  return {
    ...KEPT,
    edits: [{ ...span, text: `(${ifNull}${test})` }],
    remapped: remapped.map(([old]) => old).filter((old) => resultOf(old) !== resultOf(stranger)),
  };
}

/** Undefined unless each literal is a member that stays. One that is a part of its own goes with its casts. */
function replaceLiterals(
  { literals, parts }: Use,
  { column, transition }: Changing,
  write: (value: Stored) => string,
): Edit[] | undefined {
  const staying = survivors(transition);
  const edits = literals.flatMap((literal): Edit[] => {
    const old = storedOf(literal, storesCodes(column));
    if (old === undefined || !staying.includes(old)) return [];
    const part = parts.length > 1 && parts.find(({ start, end }) => start <= literal.start && literal.end <= end);
    const { start, end } = part || literal;
    return [{ start, end, text: write(valueAfter(transition, old) as Stored) }];
  });
  return edits.length === literals.length ? edits : undefined;
}
