import { type Kind, type ShapeReader, withKind } from "../kind.js";
import type { Fields } from "../plain-data.js";
import type { NodeOf, ShapeNode } from "../shape-node.js";
import { buildStep } from "../steps/build-step.js";
import { compileObject } from "../steps/compile-object.js";
import { objectParts } from "../steps/object-step.js";

const objectKind: Kind<NodeOf<"object">> = {
  nests: true,
  step(node, path, plan) {
    const fields = [...node.fields].map(([key, field]) => ({
      key,
      node: field,
      step: buildStep(field, [...path, key], plan),
    }));
    const parts = objectParts(fields, path.length, plan);
    return (plan.compile && compileObject(fields, parts, plan)) || parts.step;
  },
  jsonSchema(node, writer) {
    const fields = [...node.fields];
    const required = fields.filter(([, field]) => writer.isRequired(field)).map(([key]) => key);
    return {
      type: "object",
      properties: Object.fromEntries(fields.map(([key, field]) => [key, writer.child(field, "properties", key)])),
      ...(required.length > 0 && { required }),
      ...(writer.strict && { additionalProperties: false }),
    };
  },
  slot: ({ fields }, slots) => ({
    kind: "object",
    fields: new Set(fields.keys()),
    child(step) {
      // An index finds no field.
      const field = fields.get(step as string);
      return field && slots.of(field);
    },
  }),
};

/** `{ field: shape }`. */
export function readObject(shape: Fields, reader: ShapeReader): ShapeNode {
  const fields = new Map(Object.entries(shape).map(([key, field]) => [key, reader.child(field, key)]));
  return withKind(objectKind, { kind: "object", fields });
}
