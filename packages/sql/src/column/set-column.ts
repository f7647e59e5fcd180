import { type AnyEnum, type Codec, EnumError, type EnumSet, enumInfo, type MemberOf } from "@enumkit/core";
import { defineCodec, quote } from "@enumkit/core/adapter";
import { hashOf } from "../dialects/names.js";
import { maskFormat } from "./sets/mask.js";
import { nativeSetFormat } from "./sets/native-set.js";
import type { SetFormat, SetFormatOf, SetStorage } from "./sets/set-storage.js";

export interface SetColumnOptions<S extends SetStorage = SetStorage> {
  /** Default: `"mask"`. `"native"` is the `SET` of MariaDB and MySQL. */
  readonly storage?: S;
  /** `false` for a mask that has no CHECK: none is made, and its lack is no drift. */
  readonly check?: boolean;
}

/** Any column made by `setColumn`. */
export interface AnySetColumn extends Omit<Codec<unknown, unknown>, "encode"> {
  /** `id` is equal for two columns that store the same members in the same way. */
  readonly "~enumkit/set-column": SetFormat & { readonly id: string };
  readonly enum: AnyEnum;
  readonly storage: SetStorage;
  readonly check: boolean;
  readonly encode: (value: never) => number | string;
}

/** What `setColumn` returns: a codec between sets and stored values, and a description of the column. */
export interface SetColumnCodec<E extends AnyEnum, S extends SetStorage = "mask">
  extends Pick<AnySetColumn, "~enumkit/set-column" | "check">,
    Omit<Codec<EnumSet<MemberOf<E>>, unknown>, "encode"> {
  readonly enum: E;
  readonly storage: S;
  /** @throws EnumError `not_a_member`, `invalid_type`, or `not_a_flag` for a member with code 0 in a mask. */
  readonly encode: (value: EnumSet<MemberOf<E>> | readonly MemberOf<E>[]) => S extends "mask" ? number : string;
}

/**
 * The type of a column in Kysely's database interface.
 * @example interface Users { rights: SetColumn<typeof rights> }
 */
export type SetColumn<C extends AnySetColumn> = EnumSet<MemberOf<C["enum"]>>;

const FORMATS: Readonly<Record<SetStorage, SetFormatOf>> = { mask: maskFormat, native: nativeSetFormat };

/**
 * Declares a column that holds an `enumSet`. Filter on it with `hasAll` and `hasAny`.
 *
 * @example const rights = setColumn(Right, { storage: "mask" });
 * @throws EnumError `invalid_option`, `open_enum`; for a mask, `implicit_codes` and `not_a_flag`; for a `SET`,
 * `unsupported_name`.
 */
export function setColumn<E extends AnyEnum, S extends SetStorage = "mask">(
  e: E,
  options: SetColumnOptions<S> = {},
): SetColumnCodec<E, NoInfer<S>> {
  enumInfo(e);
  checkOptions(e, options);
  const { storage = "mask", check = true } = options;
  const format = FORMATS[storage](e, check);
  const { element } = format;
  const stored = element.enum.values.map((member) => JSON.stringify([member, element.encode(member as never)]));
  const mark = { ...format, id: hashOf(JSON.stringify([e.name, ...stored.sort()])) };
  // Only the compiler ties the options to the codec's types.
  return Object.freeze({ "~enumkit/set-column": mark, enum: e, storage, check, ...defineCodec(format.codec) }) as never;
}

/** Whether `value` was made by `setColumn`, also by that of another copy of this package. */
export function isSetColumn(value: unknown): value is AnySetColumn {
  return typeof value === "object" && value !== null && "~enumkit/set-column" in value;
}

function checkOptions(e: AnyEnum, options: SetColumnOptions): void {
  const refuse = (problem: string): never => {
    throw new EnumError("invalid_option", `Cannot make a column for sets of ${e.name}: ${problem}.`);
  };
  if (typeof options !== "object" || !options) refuse(`expected options such as { storage }, not ${quote(options)}`);
  const { storage = "mask", check = true, ...others } = options;
  const [other] = Object.keys(others);
  if (other !== undefined) refuse(`${quote(other)} is not an option. Use storage or check`);
  if (!Object.keys(FORMATS).includes(storage)) refuse(`${quote(storage)} is not a storage. Use "mask" or "native"`);
  if (typeof check !== "boolean") refuse(`check must be true or false, not ${quote(check)}`);
}
