import { type NameOptions, nameReader } from "../codec/name-reader.js";
import { kindOf, type SlotMaker } from "./kind.js";
import type { ShapeNode } from "./shape-node.js";
import type { Slot } from "./slot.js";

/**
 * The slot of a document's root, from which an adapter follows the shape through a text.
 * @example slotOf(walker.root, { lenient: true }).child?.("restart")?.canonical?.("ALWAYS") // "always"
 */
export function slotOf(root: ShapeNode, names: NameOptions = {}): Slot {
  const made = new Map<ShapeNode, Slot>();
  const slots: SlotMaker = {
    names,
    of(node) {
      let slot = made.get(node);
      if (!slot) {
        slot = kindOf(node).slot(node, slots);
        made.set(node, slot);
      }
      return slot;
    },
    spellings(e) {
      const read = nameReader(e, names);
      return {
        enum: e,
        canonical(text) {
          const member = read(text);
          return member === undefined ? text : e.nameOf(member);
        },
      };
    },
  };
  return slots.of(root);
}
