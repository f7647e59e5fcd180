import { type AnyEnum, type Codec, changeCase, EnumError, enumInfo, type MemberOf } from "@enumkit/core";
import { defineCodec, quote } from "@enumkit/core/adapter";
import { arrayCodec } from "./array-codec.js";
import type { Storage } from "./storages/storage.js";
import { STORAGES } from "./storages/storages.js";
import { STORED_CODECS } from "./stored-codecs.js";

export interface EnumColumnOptions<S extends Storage = Storage, IsArray extends boolean = boolean> {
  /** Default: `"text"`. */
  readonly storage?: S;
  /** The PostgreSQL type for `native` storage, as `name` or `schema.name`. Default: the enum's name in snake case. */
  readonly typeName?: string;
  /** Each row holds a list of members. PostgreSQL only. */
  readonly array?: IsArray;
  /** `false` for a column that has no CHECK, as with a foreign key to a lookup table: none is made, and its lack is no drift. */
  readonly check?: boolean;
  /**
   * The aliases that rows may hold, as during a rename. Queries then take each for its member, and DDL and `checkEnums`
   * allow it.
   */
  readonly storedAliases?: readonly string[];
}

type Many<T, IsArray extends boolean> = IsArray extends true ? T[] : T;
type ReadonlyMany<T, IsArray extends boolean> = IsArray extends true ? readonly T[] : T;

/** Any column made by `enumColumn`. */
export interface AnyEnumColumn extends Omit<Codec<unknown, unknown>, "encode"> {
  readonly "~enumkit/column": true;
  readonly enum: AnyEnum;
  readonly storage: Storage;
  /** Set for `native` storage alone. */
  readonly typeName: string | undefined;
  readonly array: boolean;
  readonly check?: boolean;
  readonly storedAliases?: readonly string[];
  readonly encode: (value: never) => unknown;
}

/** What `enumColumn` returns: a codec between members and stored values, and a description of the column. */
export interface ColumnCodec<E extends AnyEnum, S extends Storage = "text", IsArray extends boolean = false>
  extends Omit<Codec<Many<MemberOf<E>, IsArray>, unknown>, "encode"> {
  readonly "~enumkit/column": true;
  readonly enum: E;
  readonly storage: S;
  /** Set for `native` storage alone. */
  readonly typeName: string | undefined;
  readonly array: IsArray;
  readonly check?: boolean;
  readonly storedAliases?: readonly string[];
  /** @throws EnumError `not_a_member` */
  readonly encode: (value: ReadonlyMany<MemberOf<E>, IsArray>) => Many<S extends "integer" ? number : string, IsArray>;
}

/**
 * The type of a column in Kysely's database interface.
 * @example interface Servers { status: Generated<EnumColumn<typeof status>>; previous: EnumColumn<typeof status> | null }
 */
export type EnumColumn<C extends AnyEnumColumn> = Many<MemberOf<C["enum"]>, C["array"]>;

/**
 * Declares how an enum is stored in a column. `decode` takes what drivers return: text, bytes, numbers, bigints,
 * integers as text and PostgreSQL's array text.
 *
 * @example const status = enumColumn(ServerStatus, { storage: "native" });
 * @throws EnumError `invalid_option`; for `integer` storage, `implicit_codes` and `open_enum`.
 */
export function enumColumn<E extends AnyEnum, S extends Storage = "text", IsArray extends boolean = false>(
  e: E,
  options: EnumColumnOptions<S, IsArray> = {},
): ColumnCodec<E, NoInfer<S>, NoInfer<IsArray>> {
  enumInfo(e);
  checkOptions(e, options);
  const { storage = "text", array = false, check = true } = options;
  const typeName = STORAGES[storage].hasLabels ? (options.typeName ?? defaultTypeName(e)) : undefined;
  const single = STORED_CODECS[STORAGES[storage].holds](e);
  const codec = array ? defineCodec(arrayCodec(e, single)) : single;
  const storedAliases = Object.freeze([...new Set(options.storedAliases)]);
  // Only the compiler ties the options to the codec's types.
  return Object.freeze({
    "~enumkit/column": true,
    enum: e,
    storage,
    typeName,
    array,
    check,
    storedAliases,
    ...codec,
  }) as never;
}

/** Whether `value` was made by `enumColumn`, also by that of another copy of this package. */
export function isEnumColumn(value: unknown): value is AnyEnumColumn {
  return typeof value === "object" && value !== null && "~enumkit/column" in value;
}

export function defaultTypeName(e: AnyEnum): string {
  // A dot would be read as the end of a schema's name.
  return changeCase(e.name, "snake").replaceAll(".", "_");
}

function checkOptions(e: AnyEnum, options: EnumColumnOptions): void {
  const refuse = (problem: string): never => {
    throw new EnumError("invalid_option", `Cannot make a column of ${e.name}: ${problem}.`);
  };
  if (typeof options !== "object" || !options) refuse(`expected options such as { storage }, not ${quote(options)}`);
  const { storage = "text", array = false, check = true, storedAliases = [], typeName, ...others } = options;
  for (const name of Object.keys(others))
    refuse(`${quote(name)} is not an option. Use storage, typeName, array, check or storedAliases`);
  if (!Object.keys(STORAGES).includes(storage)) {
    refuse(`${quote(storage)} is not a storage. Use "text", "native" or "integer"`);
  }
  if (typeof array !== "boolean") refuse(`array must be true or false, not ${quote(array)}`);
  if (typeof check !== "boolean") refuse(`check must be true or false, not ${quote(check)}`);
  if (!Array.isArray(storedAliases)) refuse(`storedAliases must be a list, not ${quote(storedAliases)}`);
  for (const alias of storedAliases) {
    if (STORAGES[storage].holds === "code") refuse("integer storage holds no names, and needs no storedAliases");
    if (e.entries.some(({ name, aliases, invalid }) => !invalid && name !== alias && aliases.includes(alias))) continue;
    refuse(`${quote(alias)} in storedAliases is not an alias of a member`);
  }
  if (typeName === undefined) return;
  if (!STORAGES[storage].hasLabels) refuse(`typeName needs storage: "native"`);
  if (typeof typeName !== "string" || !/^[^.]+(\.[^.]+)?$/.test(typeName)) {
    refuse(`typeName must be "name" or "schema.name", not ${quote(typeName)}`);
  }
}
