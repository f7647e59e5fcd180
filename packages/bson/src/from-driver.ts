import { chooseSlot, type Slot } from "@enumkit/core/adapter";
import { bsonTypeOf, isDocument, numberIn } from "./values.js";

/** Stands in for a value such as an `ObjectId`, which the walker would take for an object of fields. */
class Opaque {
  constructor(value: unknown, type: string | undefined) {
    Object.assign(this, { value, [Symbol.toStringTag]: type });
  }
}

/**
 * The data that the walker expects, with `value` left as it is. BSON's kinds of number become numbers where the shape
 * has a number or a member. What the shape does not describe keeps its class.
 */
export function fromDriver(value: unknown, expected: Slot | undefined, levelsLeft: number): unknown {
  if (!expected || levelsLeft < 0 || (typeof value !== "object" && typeof value !== "bigint")) return value;
  const type = bsonTypeOf(value);
  if (type !== undefined || typeof value === "bigint") {
    const plain = numberIn(value) ?? new Opaque(value, type);
    return isUntyped(chooseSlot(expected, plain)) ? value : plain;
  }

  const child = chooseSlot(expected, value)?.child;
  if (!child) return value;
  if (Array.isArray(value)) return value.map((item, index) => fromDriver(item, child(index), levelsLeft - 1));
  if (!isDocument(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, fromDriver(item, child(key), levelsLeft - 1)]),
  );
}

function isUntyped(slot: Slot | undefined): boolean {
  return slot?.kind === "schema" || slot?.kind === "anything";
}
