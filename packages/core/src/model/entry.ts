/** What code holds for a member. It is a primitive, so it survives `===`, cloning and drivers. */
export type Value = string | number;

/** What can be said about one member where it is declared. */
export interface EntryInput {
  /** What goes on the wire. Any string. */
  readonly name: string;
  /** The constant. Defaults to the name in PascalCase. */
  readonly key?: string;
  /** A safe integer. Defaults to the previous code plus one, from 1. Formats that store codes need it written out. */
  readonly code?: number;
  /** More spellings that are read. They are never written. */
  readonly aliases?: readonly string[];
  /** More constants for the same member. */
  readonly aliasKeys?: readonly string[];
  /** Anything that belongs to the member. Plain objects and arrays in it are frozen. */
  readonly data?: unknown;
  readonly description?: string;
  /** `true`, or what to use instead. The member still reads and writes. */
  readonly deprecated?: boolean | string;
  /** Makes this the member that `coerce` falls back to. */
  readonly default?: boolean;
  /** A constant that code can hold, but that is not listed, does not parse and does not encode. */
  readonly invalid?: boolean;
}

/** One declared member, with every default filled in. */
export interface Entry<
  V extends Value = Value,
  Key extends string = string,
  Name extends string = string,
  Data = unknown,
  AliasKey extends string = string,
  Invalid extends boolean = boolean,
  Default extends boolean = boolean,
> {
  readonly key: Key;
  readonly value: V;
  readonly name: Name;
  readonly code: number;
  /** False when `code` comes from the member's place in the list, and so moves when the list is reordered. */
  readonly explicitCode: boolean;
  readonly aliases: readonly string[];
  readonly aliasKeys: readonly AliasKey[];
  readonly data: Data;
  readonly description: string | undefined;
  readonly deprecated: boolean | string;
  readonly default: Default;
  readonly invalid: Invalid;
}

type FieldOf<Input, Field extends string, Absent> = Field extends keyof Input
  ? Input extends { readonly [F in Field]: infer Given }
    ? Given
    : Exclude<Input[Field], undefined> | Absent
  : Absent;

type ElementOf<List> = List extends readonly (infer Element extends string)[] ? Element : never;

/** The entry that a member gets from the fields given for it. */
export type EntryFrom<V extends Value, Key extends string, Name extends string, Input> = Entry<
  V,
  Key,
  Name,
  FieldOf<Input, "data", undefined>,
  ElementOf<FieldOf<Input, "aliasKeys", []>>,
  Extract<FieldOf<Input, "invalid", false>, boolean>,
  Extract<FieldOf<Input, "default", false>, boolean>
>;

/** The same entry with another value or name. */
export type RetypedEntry<E extends Entry, V extends Value, Name extends string> = Entry<
  V,
  E["key"],
  Name,
  E["data"],
  E["aliasKeys"][number],
  E["invalid"],
  E["default"]
>;
