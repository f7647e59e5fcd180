import { type AnyEnum, type Codec, EnumError, enumInfo, type Value } from "@enumkit/core";
import { codeCodec, defineCodec, isBytes, nameCodec, quote } from "@enumkit/core/adapter";

/** How a column holds a member: its name as text, its name in the database's own enum type, or its code. */
export type Storage = "text" | "native" | "integer";

/** What a row holds. */
export type StoredValue<S extends Storage = Storage> = S extends "integer" ? number : string;

export interface EnumColumnOptions<S extends Storage = Storage> {
  /** Default: `"text"`. */
  readonly storage?: S;
  /** The PostgreSQL type for `native` storage, as `name` or `schema.name`. Default: the enum's name in snake case. */
  readonly typeName?: string;
}

/** An enum in one storage. */
export interface StoredEnum {
  readonly enum: AnyEnum;
  readonly storage: Storage;
  /** The names or the codes, in declared order. */
  readonly values: readonly StoredValue[];
  readonly codec: Codec<Value, StoredValue, unknown>;
}

const STORAGES: readonly Storage[] = ["text", "native", "integer"];

/** @throws EnumError `invalid_option`, `unsupported_name`; for `integer` storage, `implicit_codes` and `open_enum`. */
export function storedEnum(e: AnyEnum, options: EnumColumnOptions): StoredEnum {
  enumInfo(e);
  checkOptions(e, options);
  const { storage = "text" } = options;
  const { encode, decode } = storage === "integer" ? codeCodec(e) : nameCodec(e);
  const fromDriver = storage === "integer" ? numberOf : textOf;
  const codec = defineCodec<Value, StoredValue, unknown>({ encode, decode: (wire) => decode(fromDriver(wire)) });
  if (storage !== "integer") {
    checkNames(e, (name) => /[\0\p{Cs}]/u.test(name) && "it holds NUL or half a surrogate pair. Use integer storage");
  }
  return { enum: e, storage, values: e.values.map(codec.encode), codec };
}

/** @throws EnumError `unsupported_name` for the first name that has a problem. */
export function checkNames(e: AnyEnum, problemOf: (name: string) => string | false, names = e.names): void {
  for (const name of names) {
    const problem = problemOf(name);
    if (problem)
      throw new EnumError("unsupported_name", `Cannot keep the name ${quote(name)} of ${e.name}: ${problem}.`);
  }
}

export function optionError(e: AnyEnum, problem: string): EnumError {
  return new EnumError("invalid_option", `Cannot make a column of ${e.name}: ${problem}.`);
}

function checkOptions(e: AnyEnum, options: EnumColumnOptions): void {
  if (typeof options !== "object" || !options) {
    throw optionError(e, `expected options, not ${quote(options)}. The name comes last: enumColumn(${e.name})("name")`);
  }
  const { storage = "text", typeName, ...others } = options;
  const [stranger] = Object.keys(others);
  if (stranger !== undefined) {
    const advice = stranger === "array" ? "Call .array() on the column" : "Use storage or typeName";
    throw optionError(e, `${quote(stranger)} is not an option. ${advice}`);
  }
  if (!STORAGES.includes(storage)) {
    throw optionError(e, `${quote(storage)} is not a storage. Use "text", "native" or "integer"`);
  }
  if (typeName === undefined) return;
  if (storage !== "native") throw optionError(e, 'typeName needs storage: "native"');
  if (typeof typeName !== "string" || !/^[^."]+(\.[^."]+)?$/.test(typeName)) {
    throw optionError(e, `typeName must be "name" or "schema.name", not ${quote(typeName)}`);
  }
}

/** Some drivers return a column with a binary collation as bytes. Bytes that are not UTF-8 are left to be refused. */
function textOf(wire: unknown): unknown {
  if (!isBytes(wire) && !(wire instanceof ArrayBuffer)) return wire;
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(wire);
  } catch {
    return wire;
  }
}

/** Drivers return a large integer type as text or as a bigint. What is no exact integer is left to be refused. */
function numberOf(wire: unknown): unknown {
  const given = textOf(wire);
  const isWhole = typeof given === "bigint" || (typeof given === "string" && /^-?\d+$/.test(given));
  return isWhole && Number.isSafeInteger(Number(given)) ? Number(given) : given;
}
