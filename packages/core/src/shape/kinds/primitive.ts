import { type Kind, withKind } from "../kind.js";
import type { NodeOf, ShapeNode } from "../shape-node.js";

const primitiveKind: Kind<NodeOf<"string" | "boolean">> = {
  step({ kind }) {
    if (kind === "string")
      return (value, walk) => (typeof value === "string" ? value : walk.wrongType(value, "a string"));
    return (value, walk) => (typeof value === "boolean" ? value : walk.wrongType(value, "true or false"));
  },
  jsonSchema: ({ kind }) => ({ type: kind }),
  slot: ({ kind }) => ({ kind }),
};

/** `String` or `Boolean`. */
export function primitiveNode(kind: "string" | "boolean"): ShapeNode {
  return withKind(primitiveKind, { kind });
}
