import type { Result } from "../codec/codec.js";
import type { Entry, Value } from "./entry.js";
import type { StandardProps } from "./standard-schema.js";

/**
 * What every enum has, beside its constants. `E` is the union of its entries, and `Unknown` is the type of the
 * names that an `open` enum keeps. The methods need no `this`, so they can be passed around.
 *
 * `Object.values` and `Object.keys` list the methods too. Use `values`, and give `toObject(e)` to a library that
 * expects a TypeScript `enum`.
 */
export interface Enum<E extends Entry, Unknown extends string = never> extends Iterable<Valid<E>["value"]> {
  readonly name: string;
  /** The valid members, in declared order. */
  readonly values: NonEmpty<Valid<E>["value"]>;
  /** The wire names of the valid members, in declared order. */
  readonly names: NonEmpty<Valid<E>["name"]>;
  /** Every declared entry, invalid ones too. */
  readonly entries: readonly E[];
  /** The member that `coerce` falls back to. */
  readonly default: DefaultOf<E>;
  /** Whether `input` is a valid member. An alias is not a member: `parse` it. */
  is(this: void, input: unknown): input is Valid<E>["value"] | Unknown;
  /**
   * The member with this name or alias.
   * @throws DecodeError `invalid_value`
   */
  parse(this: void, input: unknown): Valid<E>["value"] | Unknown;
  /** As `parse`, with the error returned. A miss builds no message until it is read. */
  safeParse(this: void, input: unknown): Result<Valid<E>["value"] | Unknown>;
  /**
   * The valid member with this code.
   * @throws DecodeError `invalid_value`
   */
  fromCode(this: void, code: number): Valid<E>["value"];
  /**
   * The member that a member, name, code, bigint or object with its own `toString` stands for; else the default.
   * Text that is no name, such as a form's `"30"`, is tried as a code.
   */
  coerce(this: void, input: unknown): Valid<E>["value"] | Unknown | DefaultOf<E>;
  /**
   * The wire name. It also prints an invalid member.
   * @throws EnumError `not_a_member`
   */
  nameOf<M extends E["value"] | Unknown>(
    this: void,
    member: M,
  ): EntryWith<E, M>["name"] | (M extends Unknown ? string : never);
  /** @throws EnumError `not_a_member` */
  codeOf(this: void, member: E["value"]): number;
  /** @throws EnumError `not_a_member` */
  dataOf<M extends E["value"]>(this: void, member: M): EntryWith<E, M>["data"];
  readonly "~standard": StandardProps<string, Valid<E>["value"] | Unknown>;
  readonly "~enumkit": EnumInfo & { readonly unknown?: readonly Unknown[] };
}

/** Any enum or view, for code that works on all of them: `<E extends AnyEnum>(e: E, member: MemberOf<E>)`. */
export interface AnyEnum extends Iterable<Value> {
  readonly name: string;
  readonly values: readonly Value[];
  readonly names: readonly string[];
  readonly entries: readonly Entry[];
  readonly default: Value | undefined;
  is(this: void, input: unknown): boolean;
  parse(this: void, input: unknown): Value;
  safeParse(this: void, input: unknown): Result<Value>;
  fromCode(this: void, code: number): Value;
  coerce(this: void, input: unknown): Value | undefined;
  nameOf(this: void, member: Value): string;
  codeOf(this: void, member: Value): number;
  dataOf(this: void, member: Value): unknown;
  readonly "~standard": StandardProps<string, Value>;
  readonly "~enumkit": EnumInfo & { readonly unknown?: readonly string[] };
}

/** How an enum was made. Read it with `enumInfo`. */
export interface EnumInfo {
  readonly ignoreCase: boolean;
  /** Whether unknown names are kept. */
  readonly open?: boolean;
  /** For a view: what made it, and from which enum or view. */
  readonly view?: { readonly kind: "subset" | "open" | "withCase"; readonly of: AnyEnum; readonly style?: string };
}

/** The type of an enum's members. For an `open` enum it includes the unknown names. */
export type MemberOf<E extends AnyEnum> = KnownOf<E> | UnknownOf<E>;

/** The declared members alone. */
export type KnownOf<E extends AnyEnum> = EntryOf<E>["value"];

/** The type of the unknown names that an `open` enum keeps; `never` for any other. */
export type UnknownOf<E extends AnyEnum> = NonNullable<E["~enumkit"]["unknown"]>[number];

/** The union of an enum's entries. */
export type EntryOf<E extends AnyEnum> = E["entries"][number];

/** The entries that are not `invalid`. */
export type ValidEntryOf<E extends AnyEnum> = Valid<EntryOf<E>>;

/** An enum with the constants of its entries. A key that would hide a method is left out. */
export type EnumWithConstants<E extends Entry, Unknown extends string = never> = Enum<E, Unknown> & {
  readonly [Each in E as Exclude<Each["key"] | Each["aliasKeys"][number], keyof AnyEnum>]: Each["value"];
};

/**
 * A readonly list with at least one item. The second half adds nothing that can be called. It is there because the
 * compiler refuses to cast a readonly tuple, and programs write `Status.names as string[]`.
 */
type NonEmpty<T> = readonly [T, ...T[]] | (readonly [T, ...T[]] & T[]);

type Valid<E extends Entry> = E extends { readonly invalid: true } ? never : E;

/** The entries that a value of type `M` may be. The second test is for a list whose names are only known as `string`. */
export type EntryWith<E extends Entry, M> = E extends { readonly value: M } ? E : string extends E["key"] ? E : never;

type DefaultOf<E extends Entry> =
  | (E extends { readonly default: false } ? never : E["value"])
  | ([Extract<E, { readonly default: true }>] extends [never] ? undefined : never);
