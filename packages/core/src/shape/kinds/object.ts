import type { Path } from "../../errors/issue.js";
import { type LiteralKind, type ShapeReader, withKind } from "../kind.js";
import type { Fields } from "../plain-data.js";
import type { RenamedShape, WrapperShape } from "../shape.js";
import type { NodeOf, ShapeNode } from "../shape-node.js";
import { buildStep } from "../steps/build-step.js";
import { type ObjectParts, objectParts } from "../steps/object-step.js";
import type { Plan, Step } from "../steps/walk.js";

const objectKind: LiteralKind<NodeOf<"object">> = {
  nests: true,
  step: objectStep,
};

/** `visitOthers` takes the place of what is done with the fields that the shape does not name. */
export function objectStep(
  node: NodeOf<"object">,
  path: Path,
  plan: Plan,
  visitOthers?: ObjectParts["visitOthers"],
): Step {
  const fields = [...node.fields].map(([key, field]) => ({
    key,
    node: field,
    step: buildStep(field, [...path, key], plan),
  }));
  const parts = objectParts(fields, path.length, plan, visitOthers);
  return plan.compile?.(fields, parts, plan) ?? parts.step;
}

/** `{ field: shape }`. `readWire` gets the fields under their keys on the wire. */
export function readObject(
  shape: Fields,
  reader: ShapeReader,
  readWire = (fields: Fields): ShapeNode => objectNode(fields, reader),
): ShapeNode {
  const renamed = Object.values(shape).map(renamedIn).find(Boolean);
  return renamed ? renamed["~readParent"](shape, reader, readWire) : readWire(shape);
}

export function objectNode(shape: Fields, reader: ShapeReader): NodeOf<"object"> {
  const fields = new Map(Object.entries(shape).map(([key, field]) => [key, reader.child(field, key)]));
  return withKind(objectKind, { kind: "object", fields });
}

/** A field's `renamed`, which may be inside `optional` or `nullable`. */
export function renamedIn(field: unknown): RenamedShape | undefined {
  const wrapper = field as WrapperShape | undefined;
  if (wrapper?.["~shape"] === "renamed") return wrapper;
  return wrapper?.["~shape"] === "optional" || wrapper?.["~shape"] === "nullable" ? renamedIn(wrapper.of) : undefined;
}
