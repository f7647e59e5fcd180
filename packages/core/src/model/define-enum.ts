import { buildEnum } from "./build-enum.js";
import type { EntryFrom, EntryInput } from "./entry.js";
import type { EnumWithConstants } from "./enum.js";
import type { KeyOf } from "./key-of.js";
import { toEntries } from "./to-entries.js";

/** What keeps one enum's members apart from another's. It exists only in the types. */
export interface Brand<EnumName extends string> {
  readonly "~enum": EnumName;
  /** Without this marker, Kysely's JSON helpers retype a member such as `"1.10"` as a number. */
  readonly __kysely_dehydrate__?: false;
}

/** A member of a `defineEnum` enum: at run time, the plain string `Name`. */
export type Member<EnumName extends string, Name extends string> = Name & Brand<EnumName>;

export interface EnumOptions {
  /** Read names and aliases in any letter case, in `parse` and in every format. */
  readonly ignoreCase?: boolean;
}

type DeclaredEntry<EnumName extends string, Item> = Item extends string
  ? EntryFrom<Member<EnumName, Item>, KeyOf<Item>, Item, unknown>
  : Item extends EntryInput
    ? EntryFrom<
        Member<EnumName, Item["name"]>,
        Item extends { readonly key: infer Key extends string } ? Key : KeyOf<Item["name"]>,
        Item["name"],
        Item
      >
    : never;

type FieldsOf<Item> = Item extends string ? never : keyof Item;

/** Has the compiler point at a misspelt entry field. That check is slow on long lists, so it is asked for only then. */
type NoStrayFields<Item> = [FieldsOf<Item>] extends [keyof EntryInput] ? unknown : readonly (string | EntryInput)[];

/** What `defineEnum` returns. `Item` is the union of the declared names and entries. */
export type DefinedEnum<EnumName extends string, Item> = EnumWithConstants<DeclaredEntry<EnumName, Item>>;

/**
 * Declares an enum whose members are branded strings.
 *
 * @example
 * export const ServerStatus = defineEnum("ServerStatus", ["creating", "active", { name: "deleting", code: 9 }]);
 * export type ServerStatus = MemberOf<typeof ServerStatus>;
 *
 * @throws EnumError `invalid_definition` for an empty list, a second default, or a clash of keys, names or codes.
 */
export function defineEnum<const EnumName extends string, const Items extends readonly (string | EntryInput)[]>(
  name: EnumName,
  members: Items & NoInfer<NoStrayFields<Items[number]>>,
  options?: EnumOptions,
): DefinedEnum<EnumName, Items[number]> {
  const inputs = (Array.isArray(members) ? members : []).map((item) =>
    typeof item === "string" ? { name: item } : item,
  );
  // The brand and the constants' names are known only to the compiler.
  return buildEnum(name, toEntries(name, inputs), { ignoreCase: !!options?.ignoreCase }) as never;
}
