import { EnumError } from "@enumkit/core";
import { type ShapeNode, type Slot, slotOf } from "@enumkit/core/adapter";

/** A key that no shape names, to ask for the slot of all other keys. */
const OTHER_KEY = "\0";

/**
 * The slot of a shape's root. `either` takes an `ObjectId` for an object, so with a branch for objects it would never
 * hand one to the branch that is meant for it.
 * @throws EnumError `invalid_shape` for such an `either`.
 */
export function rootSlot(root: ShapeNode): Slot {
  const slot = slotOf(root);
  // A set visits what is added while it is being walked, and each slot once.
  const slots = new Set([slot]);
  for (const { branches = [], fields = [], child } of slots) {
    const has = (...kinds: Slot["kind"][]): boolean => branches.some(({ kind }) => kinds.includes(kind));
    if (has("object", "record") && has("schema", "anything")) {
      throw new EnumError(
        "invalid_shape",
        "In BSON, either cannot have a branch for objects beside bsonValue, a Standard Schema or anything. Use one of them alone.",
      );
    }
    const children = [...fields, 0, OTHER_KEY].map((step) => child?.(step));
    for (const inner of [...branches, ...children]) if (inner) slots.add(inner);
  }
  return slot;
}
