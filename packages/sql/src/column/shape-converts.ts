import type { AnyEnum } from "@enumkit/core";
import type { ShapeNode } from "@enumkit/core/adapter";

/** Whether a document of this shape may differ from its value: by a code, a name that is not its member, or a key. */
export function shapeConverts(root: ShapeNode): boolean {
  // A Set visits what is added during the loop, and each node once, so a shape that holds itself ends.
  const pending = new Set([root]);
  for (const node of pending) {
    if (node.kind === "code" || node.kind === "set" || node.kind === "renamed") return true;
    if (enumsOf(node).some((e) => e.names.some((name, at) => name !== e.values[at]))) return true;
    for (const child of childrenOf(node)) pending.add(child);
  }
  return false;
}

function enumsOf(node: ShapeNode): AnyEnum[] {
  if (node.kind === "record") return node.key ? [node.key] : [];
  return "enum" in node ? [node.enum] : [];
}

function childrenOf(node: ShapeNode): Iterable<ShapeNode> {
  switch (node.kind) {
    case "object":
      return node.fields.values();
    case "either":
      return node.branches;
    case "tagged":
      return [...node.branches.values(), ...(node.otherwise ? [node.otherwise] : [])];
    case "rest":
      return [node.of, node.rest];
    default:
      return "of" in node ? [node.of] : [];
  }
}
