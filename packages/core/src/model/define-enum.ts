import { buildEnum } from "./build-enum.js";
import type { Entry, EntryFrom, EntryInput } from "./entry.js";
import type { EnumWithConstants } from "./enum.js";
import type { KeyOf } from "./key-of.js";
import { toEntries, toInputs } from "./to-entries.js";

/** What keeps one enum's members apart from another's. It exists only in the types. */
export interface Brand<EnumName extends string> {
  readonly "~enum": EnumName;
  /** Without this marker, Kysely's JSON helpers retype a member such as `"1.10"` as a number. */
  readonly __kysely_dehydrate__?: false;
}

/** A member of a `defineEnum` enum: at run time, the plain string `Name`. */
export type Member<EnumName extends string, Name extends string> = Name & Brand<EnumName>;

/** An entry's value without its brand. */
export type PlainValue<E extends Entry> = Unbranded<E["value"]>;

export type Unbranded<M> =
  M extends Brand<infer Name> ? (M extends Brand<Name> & (infer Text extends string) ? Text : never) : M;

export interface EnumOptions {
  /** Read names and aliases in any letter case, in `parse` and in every format. */
  readonly ignoreCase?: boolean;
}

export interface DefineEnumOptions<Nominal extends boolean = boolean> extends EnumOptions {
  /**
   * `false` types the members as plain literals. A `switch`, a `Record` and a tagged union then narrow, but a raw string
   * or another enum's member of the same name passes for a member. Default: `true`.
   */
  readonly nominal?: Nominal;
}

type DeclaredMember<EnumName extends string, Name extends string, Nominal> = [Nominal] extends [false]
  ? Name
  : Member<EnumName, Name>;

type DeclaredEntry<EnumName extends string, Item, Nominal> = Item extends string
  ? EntryFrom<DeclaredMember<EnumName, Item, Nominal>, KeyOf<Item>, Item, unknown>
  : Item extends EntryInput
    ? EntryFrom<
        DeclaredMember<EnumName, Item["name"], Nominal>,
        Item extends { readonly key: infer Key extends string } ? Key : KeyOf<Item["name"]>,
        Item["name"],
        Item
      >
    : never;

type FieldsOf<Item> = Item extends string ? never : keyof Item;

/** Has the compiler point at a misspelt entry field. That check is slow on long lists, so it is asked for only then. */
export type NoStrayFields<Item> = [FieldsOf<Item>] extends [keyof EntryInput]
  ? unknown
  : readonly (string | EntryInput)[];

/** What `defineEnum` returns. `Item` is the union of the declared names and entries. */
export type DefinedEnum<EnumName extends string, Item, Nominal extends boolean = true> = EnumWithConstants<
  DeclaredEntry<EnumName, Item, Nominal>
>;

/**
 * Declares an enum whose members are branded strings, or with `{ nominal: false }` plain ones.
 *
 * `Object.values` of an enum lists its methods too. For that, and for `z.enum`, `@IsEnum` or TypeORM, use `toObject`.
 *
 * @example
 * export const ServerStatus = defineEnum("ServerStatus", ["creating", "active", { name: "deleting", code: 9 }]);
 * export type ServerStatus = MemberOf<typeof ServerStatus>;
 *
 * @throws EnumError `invalid_definition` for an empty list, a second default, or a clash of keys, names or codes.
 */
export function defineEnum<
  const EnumName extends string,
  const Items extends readonly (string | EntryInput)[],
  Nominal extends boolean = true,
>(
  name: EnumName,
  members: Items & NoInfer<NoStrayFields<Items[number]>>,
  options?: DefineEnumOptions<Nominal>,
): DefinedEnum<EnumName, Items[number], Nominal> {
  // The brand and the constants' names are known only to the compiler.
  return buildEnum(name, toEntries(name, toInputs(members)), { ignoreCase: !!options?.ignoreCase }) as never;
}
