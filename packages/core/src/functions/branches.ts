import { EnumError } from "../errors/enum-error.js";
import { nonMemberError } from "../errors/miss.js";
import { quote } from "../errors/quote.js";
import type { Entry, Value } from "../model/entry.js";
import type { AnyEnum, EntryOf, UnknownOf } from "../model/enum.js";

/** The keys that can name a branch of `match` or `lookup`. */
export type BranchKey<E extends AnyEnum> = EntryOf<E>["key"];

/** The members that one of `Keys` names. Two keys of a TypeScript enum may name one member. */
export type Covered<E extends Entry, Keys> = E extends { readonly key: Keys } ? E["value"] : never;

type Uncovered<E extends Entry, Done> = E extends { readonly value: Done } ? never : E["key"];

/** The keys that a table with `Keys` must have as well: `_` for an open enum, else those of the members left out. */
export type MissingKeys<E extends AnyEnum, Keys> = "_" extends Keys
  ? never
  : [UnknownOf<E>] extends [never]
    ? Uncovered<EntryOf<E>, Covered<EntryOf<E>, Keys>>
    : "_";

type Stray<Key, Known> = Key extends string | number ? (`${Key}` extends Known ? never : Key) : Key;

/**
 * Turns each key that names no member into a compile error that says so. The sentence is a property: as a string
 * literal it would clash with the table's own literal, and reduce the whole table to `never`.
 */
export type NoStrayKeys<E extends AnyEnum, Keys extends PropertyKey> = {
  readonly [Key in Stray<Keys, BranchKey<E> | "_">]: { "This is not a key of the enum": never };
};

/** The keys of a table as strings: `{ 200: … }` has the number 200 as its key. */
export type KeysOf<Table> = `${keyof Table & (string | number)}`;

/** The branch for a member, or for an unknown name when `entry` is undefined. */
export function branchFor<T>(
  e: AnyEnum,
  table: Readonly<Record<string, T>>,
  member: Value,
  entry: Entry | undefined,
): T {
  if (!entry && !e.is(member)) throw nonMemberError(e, member);
  if (entry && Object.hasOwn(table, entry.key)) return table[entry.key] as T;
  const key = entry?.aliasKeys.find((each) => Object.hasOwn(table, each)) ?? "_";
  if (Object.hasOwn(table, key)) return table[key] as T;
  throw new EnumError(
    "missing_branch",
    `No branch handles ${e.name} ${quote(entry?.key ?? member)}. Add one, or a _ branch.`,
  );
}
