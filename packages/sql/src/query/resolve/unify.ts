import { agree } from "../convert/conversion.js";
import { encodeDocuments } from "../convert/documents.js";
import { allMembers, encodeParameters } from "../convert/encode.js";
import {
  type Columns,
  converted,
  current,
  type EnumMeaning,
  type Field,
  fieldsOf,
  holdsMembers,
  isStar,
  type Meaning,
  mapFields,
  PLAIN,
  rowOf,
  type Star,
  type Undecided,
  unreadable,
} from "../meaning.js";
import { mismatch, USE_RAW_SQL, unresolved } from "../refusals.js";

/** Two values come together: `meet` when they are compared or assigned, `merge` when either may be the result. */
type Manner = "meet" | "merge";

export function meet(a: Meaning, b: Meaning): void {
  unify(a, b, "meet");
}

/** A value is what an insert or an update gives a column. */
export function assign(column: Meaning, value: Meaning): void {
  if (value.kind === "undecided") value.assigned = true;
  meet(column, value);
}

export function merge(a: Meaning, b: Meaning): Meaning {
  return unify(a, b, "merge");
}

/** A value goes where its meaning cannot be followed, which is right only if it needs no converting. */
export function useOpaquely(outer: Meaning, where = "an expression whose meaning is unknown"): Meaning {
  const meaning = current(outer);
  refuseAmbiguous(meaning);
  const origin = converted(meaning);
  if (origin) throw unresolved(origin, `is used in ${where}. ${USE_RAW_SQL}`);
  if (meaning.kind === "undecided") meaning.decided = PLAIN;
  if (meaning.kind === "list") useOpaquely(meaning.of);
  if (meaning.kind === "row") for (const field of fieldsOf(meaning.columns)) useOpaquely(field.meaning);
  return PLAIN;
}

/** What is left of a meaning that may or may not apply. */
export function asAmbiguous(meaning: Meaning, problem: string): Meaning {
  if (meaning.kind === "ambiguous" || meaning.kind === "plain") return meaning;
  const about = unreadable(meaning);
  if (about) return { kind: "ambiguous", about, problem };
  const plain = useOpaquely(meaning);
  return meaning.kind === "enum" || meaning.kind === "list" ? { kind: "plain", perhaps: meaning } : plain;
}

/** Pairs columns by position. The columns of two tables have no known position, and are paired by name. */
export function unifyColumns(a: Columns, b: Columns, manner: Manner): Columns {
  const lineUp = a.length === b.length && a.every((part, index) => isStar(part) === isStar(b[index] ?? part));
  if (!lineUp) {
    const origin = (manner === "meet" ? converted : unreadable)(rowOf([...a, ...b]));
    if (origin)
      throw unresolved(origin, "is paired by position with columns that are not listed. List them on both sides");
    useOpaquely(rowOf([...a, ...b]));
    return mapFields(a, () => PLAIN);
  }
  return a.map((part, index) => {
    if (isStar(part)) return unifyStars(part, b[index] as Star, manner);
    return { name: part.name, meaning: unify(part.meaning, (b[index] as Field).meaning, manner) };
  });
}

function unifyStars(a: Star, b: Star, manner: Manner): Star {
  const meaningIn = ({ fields }: Star, name: string | undefined): Meaning =>
    fields.findLast((field) => field.name === name)?.meaning ?? PLAIN;
  const names = new Set([...a.fields, ...b.fields].map((field) => field.name));
  return {
    fields: [...names].map((name) => ({ name, meaning: unify(meaningIn(a, name), meaningIn(b, name), manner) })),
  };
}

function unify(left: Meaning, right: Meaning, manner: Manner): Meaning {
  const [a, b] = [current(left), current(right)];
  refuseAmbiguous(a);
  refuseAmbiguous(b);
  if (a === b) return a;
  if (b.kind === "undecided") return decide(b, a, manner);
  if (a.kind === "undecided") return decide(a, b, manner);
  if (a.kind === "enum" && b.kind === "enum") return unifyEnums(a, b, manner);
  if (
    a.kind === "document" &&
    b.kind === "document" &&
    a.origin.document.column.shape === b.origin.document.column.shape
  )
    return a;
  if (a.kind === "list" && b.kind === "list" && a.json === b.json) return { ...a, of: unify(a.of, b.of, manner) };
  if (a.kind === "row" && b.kind === "row" && a.json === b.json) {
    return rowOf(unifyColumns(a.columns, b.columns, manner), a.json);
  }
  const needsCare = manner === "meet" ? converted : unreadable;
  const origin = needsCare(a) ?? needsCare(b);
  if (origin) {
    throw unresolved(origin, `meets a value that is not mapped to its enum. Map that column too. Or: ${USE_RAW_SQL}`);
  }
  useOpaquely(a);
  return useOpaquely(b);
}

function unifyEnums(a: EnumMeaning, b: EnumMeaning, manner: Manner): Meaning {
  for (const mine of a.origins) {
    const other = b.origins.find(({ conversion }) => !agree(mine.conversion, conversion));
    if (!other) continue;
    if (manner === "merge" && !converted(a) && !converted(b)) return PLAIN;
    throw mismatch(mine, other);
  }
  return { kind: "enum", origins: [...a.origins, ...b.origins.filter((origin) => !a.origins.includes(origin))] };
}

function decide(pending: Undecided, target: Meaning, manner: Manner): Meaning {
  if (target.kind === "undecided") {
    for (const parameter of pending.parameters) target.parameters.push(parameter);
    for (const values of pending.raw) target.raw.push(values);
    target.detached = true;
    pending.decided = target;
    return target;
  }
  // Where the stored text is the member, other text may stand beside it, as in `coalesce(status, 'none')`.
  const mayBeOtherText = (manner === "merge" || pending.detached) && !unreadable(target);
  const isOtherText = mayBeOtherText && !allMembers(pending, target);
  // A row's parameters stay as they are, and so must those that it has met.
  const isOpaque = isOtherText || (target.kind !== "enum" && !unreadable(target) && !holdsMembers(target));
  if (isOpaque && (pending.parameters.length || pending.raw.length)) pending.decided = useOpaquely(target);
  else {
    if (target.kind === "document") encodeDocuments(pending, target);
    else encodeParameters(pending, target);
    pending.decided = target;
  }
  return pending.decided;
}

function refuseAmbiguous(meaning: Meaning): void {
  if (meaning.kind === "ambiguous") throw unresolved(meaning.about, meaning.problem);
}
