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
        slot = (kindOf(node).slot ?? literalSlot)(node, slots);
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

/** The slot of a kind that is written as a literal. */
function literalSlot(node: ShapeNode, slots: SlotMaker): Slot {
  switch (node.kind) {
    case "enum":
      return { kind: "enum", ...slots.spellings(node.enum) };
    case "list":
      return { kind: "list", child: (step) => (typeof step === "number" ? slots.of(node.of) : undefined) };
    case "object":
      return {
        kind: "object",
        fields: new Set(node.fields.keys()),
        child(step) {
          // An index finds no field.
          const field = node.fields.get(step as string);
          return field && slots.of(field);
        },
      };
    default:
      // Of any other leaf, the node says all that its slot does.
      return node as Slot;
  }
}
