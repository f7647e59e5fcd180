import { kindOf, type ShapeReader, type SlotMaker, withKind } from "../kind.js";
import type { Shape, WrapperShape } from "../shape.js";
import type { ShapeNode } from "../shape-node.js";
import type { Slot } from "../slot.js";

type MarkedSlot = Slot & { readonly mark?: string };

/**
 * The same shape, with a mark that one format reads with `markOf` and all others ignore. It goes inside or outside
 * `optional`, `nullable` and `renamed`.
 * @example const attribute = <const S extends Shape>(shape: S): S => marked("attribute", shape);
 */
export function marked<const S extends Shape>(mark: string, shape: S): S {
  const wrapper = shape as WrapperShape | undefined;
  const name = wrapper?.["~shape"];
  // These are read by what they hold, so the mark goes there.
  if (name === "optional" || name === "nullable" || name === "renamed") {
    return { ...wrapper, of: marked(mark, (wrapper as { of: Shape }).of) } as never;
  }
  const read = (_: unknown, reader: ShapeReader): ShapeNode => markNode(mark, reader.child(shape));
  // A mark changes no value, so it has no type of its own.
  return { "~shape": "marked", "~read": read } as never;
}

/** The mark of the shape at `slot`, if `marked` gave it one. */
export function markOf(slot: Slot | undefined): string | undefined {
  return (slot as MarkedSlot | undefined)?.mark;
}

function markNode(mark: string, node: ShapeNode): ShapeNode {
  const slot = (_: ShapeNode, slots: SlotMaker): MarkedSlot => ({ ...slots.of(node), mark });
  // A `lazy` may not have its target yet, so it cannot be copied.
  return withKind({ ...kindOf(node), slot }, node.kind === "lazy" ? { kind: "lazy", of: node } : { ...node });
}
