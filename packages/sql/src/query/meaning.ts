import type { QualifiedName } from "../dialects/names.js";
import { flatMap } from "../lists.js";
import type { Conversion, DocumentConversion } from "./convert/conversion.js";

/** What an expression holds, as far as enums go. */
export type Meaning = Plain | EnumMeaning | DocumentMeaning | ListMeaning | RowMeaning | Undecided | Ambiguous;

/** No enum, or one whose stored text is the member, in a place where it cannot be followed. */
interface Plain {
  readonly kind: "plain";
  /** The column that it may be. */
  readonly perhaps?: EnumMeaning | ListMeaning;
}

/** A stored member. It has several origins after a `union`, `case` or `coalesce`. */
export interface EnumMeaning {
  readonly kind: "enum";
  readonly origins: readonly [Origin, ...Origin[]];
}

/** A table at one place in a query. */
export interface NamedTable extends QualifiedName {
  /** Collects its columns that the query compares with, or gives, a member. */
  readonly encoded?: Origin[];
  /** Collects its columns of sets that meet a set in another way than by being given it. */
  readonly compared?: Origin[];
}

/** A mapped column. */
export interface Origin {
  readonly table: NamedTable;
  readonly name: string;
  readonly conversion: Conversion;
}

/** A stored document of a `jsonColumn`. */
export interface DocumentMeaning {
  readonly kind: "document";
  readonly origin: DocumentOrigin;
}

export interface DocumentOrigin extends Pick<Origin, "table" | "name"> {
  readonly document: DocumentConversion;
}

export type AnyOrigin = Origin | DocumentOrigin;

/** A PostgreSQL array or a JSON array. */
export interface ListMeaning {
  readonly kind: "list";
  readonly of: Meaning;
  readonly json: boolean;
}

/** A tuple, a table's row or a JSON object. */
export interface RowMeaning {
  readonly kind: "row";
  readonly columns: Columns;
  readonly json: boolean;
}

/** Parameters, NULL or raw SQL. They take the meaning of what they meet, which may be far away in the query. */
export interface Undecided {
  readonly kind: "undecided";
  readonly parameters: Parameter[];
  /** The values inside each piece of raw SQL. They are never changed. */
  readonly raw: unknown[][];
  /** True when the database no longer sees the parameters right beside the column, and so cannot infer their type. */
  detached: boolean;
  /** True when they are what an insert or an update gives a column. */
  assigned?: boolean;
  decided?: Meaning;
}

export interface Parameter {
  readonly value: unknown;
  /** In `sql.val` and the like, a value that is already encoded is taken too. */
  readonly mayBeStored?: boolean;
  /** `cast` is the SQL before and after the value that gives it a type, or `"literal"` to write it out. */
  write(stored: unknown, cast?: readonly [string, string] | "literal"): void;
}

/** Perhaps a column that needs converting, perhaps not. The query is refused only if that comes to matter. */
export interface Ambiguous {
  readonly kind: "ambiguous";
  readonly about: AnyOrigin;
  readonly problem: string;
}

export interface Field {
  readonly name: string | undefined;
  readonly meaning: Meaning;
}

/** The columns of a table, of which the mapping names only some, and none by position. */
export interface Star {
  readonly fields: readonly Field[];
}

/** What a table or query yields, in order. */
export type Columns = readonly (Field | Star)[];

export const PLAIN: Meaning = { kind: "plain" };

export function undecided(parameters: Parameter[] = [], raw: unknown[][] = []): Undecided {
  return { kind: "undecided", parameters, raw, detached: false };
}

/** The meaning as it is known by now. */
export function current(meaning: Meaning): Meaning {
  let known = meaning;
  while (known.kind === "undecided" && known.decided) known = known.decided;
  return known;
}

/** Notes that parameters stand where PostgreSQL takes them for text, whatever they meet later. */
export function detach(outer: Meaning): Meaning {
  const meaning = current(outer);
  if (meaning.kind === "undecided") meaning.detached = true;
  return meaning;
}

/** The members that a value holds, alone or in a PostgreSQL array. */
export function membersIn(outer: Meaning): EnumMeaning | undefined {
  const meaning = current(outer);
  const element = meaning.kind === "list" && !meaning.json ? current(meaning.of) : meaning;
  return element.kind === "enum" ? element : undefined;
}

/** Whether this is a PostgreSQL array of members. */
export function holdsMembers(meaning: Meaning): boolean {
  return meaning.kind === "list" && !meaning.json && current(meaning.of).kind === "enum";
}

export function isStar(part: Field | Star): part is Star {
  return "fields" in part;
}

export function fieldsOf(columns: Columns): Field[] {
  return flatMap(columns, (part) => (isStar(part) ? part.fields : [part]));
}

export function mapFields(columns: Columns, change: (field: Field) => Meaning): Columns {
  const changed = (field: Field): Field => ({ name: field.name, meaning: change(field) });
  return columns.map((part) => (isStar(part) ? { fields: part.fields.map(changed) } : changed(part)));
}

export function rowOf(columns: Columns, json = false): RowMeaning {
  return { kind: "row", columns, json };
}

/** A column inside `meaning` whose stored values are not the members. */
export function converted(meaning: Meaning): AnyOrigin | undefined {
  return findOrigin(meaning, (origin) => ("document" in origin ? origin.document : origin.conversion).converts);
}

/**
 * A column inside `meaning` that is wrong as the driver returns it. That adds documents, stored aliases, and arrays of a
 * type that it does not know.
 */
export function unreadable(meaning: Meaning): AnyOrigin | undefined {
  return findOrigin(meaning, (origin, inArray) => {
    if ("document" in origin) return true;
    const { converts, aliases, native } = origin.conversion;
    return converts || !!aliases || (inArray && native);
  });
}

/** A column inside `meaning` that may hold a member in several spellings. */
export function aliasedOrigin(meaning: Meaning): Origin | undefined {
  const hasAliases = (origin: AnyOrigin): origin is Origin => "conversion" in origin && !!origin.conversion.aliases;
  // What is ambiguous is found whatever the test says.
  const found = findOrigin(meaning, hasAliases);
  return found && hasAliases(found) ? found : undefined;
}

/** Whether `meaning` has values that JSON text may not be able to hold: sets, or documents. */
export function holdsObjects(meaning: Meaning): boolean {
  return !!findOrigin(meaning, (origin) => "document" in origin || !!origin.conversion.set);
}

function findOrigin(
  outer: Meaning,
  test: (origin: AnyOrigin, inArray: boolean) => boolean,
  inArray = false,
): AnyOrigin | undefined {
  const meaning = current(outer);
  switch (meaning.kind) {
    case "enum":
      return meaning.origins.find((origin) => test(origin, inArray));
    case "document":
      return test(meaning.origin, inArray) ? meaning.origin : undefined;
    case "list":
      return findOrigin(meaning.of, test, !meaning.json);
    case "row":
      return fieldsOf(meaning.columns)
        .map((field) => findOrigin(field.meaning, test))
        .find(Boolean);
    case "ambiguous":
      return meaning.about;
    default:
      return undefined;
  }
}
