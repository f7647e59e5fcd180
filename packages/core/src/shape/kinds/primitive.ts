import { type LiteralKind, withKind } from "../kind.js";
import type { NodeOf, ShapeNode } from "../shape-node.js";

const primitiveKind: LiteralKind<NodeOf<"string" | "boolean">> = {
  step({ kind }) {
    if (kind === "string")
      return (value, walk) => (typeof value === "string" ? value : walk.wrongType(value, "a string"));
    return (value, walk) => (typeof value === "boolean" ? value : walk.wrongType(value, "true or false"));
  },
};

/** `String` or `Boolean`. */
export function primitiveNode(kind: "string" | "boolean"): ShapeNode {
  return withKind(primitiveKind, { kind });
}
