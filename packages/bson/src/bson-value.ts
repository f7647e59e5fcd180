import { EnumError, type StandardSchema } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import { bsonTypeOf, numberIn } from "./values.js";

/** `Date`, or a class of the `bson` package or of the driver. */
export type BsonClass<T> = { readonly prototype: T };

/**
 * The shape of a field that holds a BSON value. `Long`, `Int32` and `Double` also read the plain number that the driver
 * gives for them, so that the field is written back with its type.
 * @example { _id: bsonValue(ObjectId), created: bsonValue(Date) }
 * @throws EnumError `invalid_shape` for any other class.
 */
export function bsonValue<T extends object>(Class: BsonClass<T>): StandardSchema<T> {
  const type = (Class as unknown) === Date ? "Date" : (Class?.prototype as { _bsontype?: unknown })?._bsontype;
  if (typeof type !== "string") {
    throw new EnumError("invalid_shape", "bsonValue takes Date or a class of the bson package, such as ObjectId.");
  }
  const validate = (input: unknown) => {
    const found = typeOf(input);
    const value = found === type ? input : fromNumber(Class, type, numberIn(input));
    if (value !== undefined) return { value: value as T };
    return {
      issues: [{ message: `Expected a BSON ${type}, but got ${found ? `this ${quote(found)}` : quote(input)}.` }],
    };
  };
  return { "~standard": { version: 1, vendor: "enumkit", validate } };
}

function typeOf(value: unknown): string | undefined {
  return Object.prototype.toString.call(value) === "[object Date]" ? "Date" : bsonTypeOf(value);
}

function fromNumber(Class: unknown, type: string, number: number | bigint | undefined): unknown {
  const isInteger = typeof number === "bigint" || Number.isSafeInteger(number);
  if (type === "Long" && isInteger)
    return (Class as { fromString(digits: string): unknown }).fromString(String(number));
  if (typeof number !== "number") return undefined;
  const fits = type === "Double" || (type === "Int32" && number === (number | 0));
  return fits ? new (Class as new (value: number) => unknown)(number) : undefined;
}
