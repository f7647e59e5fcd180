export type Fields = Record<string, unknown>;

/** An object literal or a parsed document, also from another realm. */
export function isDocument(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/**
 * The name of a value's class in the `bson` package, such as `ObjectId`. `instanceof` would not do: a program that
 * imports `bson` has other classes than the driver, which requires it.
 */
export function bsonTypeOf(value: unknown): string | undefined {
  const type = (value as { _bsontype?: unknown } | null | undefined)?._bsontype;
  return typeof type === "string" && !isDocument(value) ? type : undefined;
}

/** The value of any of BSON's binary numbers: a number, or a bigint where that would lose digits. */
export function numberIn(value: unknown): number | bigint | undefined {
  if (typeof value === "number") return value;
  const type = bsonTypeOf(value);
  if (type === "Int32" || type === "Double") return Number(value);
  if (type !== "Long" && typeof value !== "bigint") return undefined;
  const integer = BigInt(String(value));
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
}
