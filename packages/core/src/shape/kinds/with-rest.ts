import { type Kind, type ShapeReader, withKind } from "../kind.js";
import { type Fields, isPlainObject, setOwn } from "../plain-data.js";
import type { FieldShapes, RestShape, Shape } from "../shape.js";
import { shapeError } from "../shape-error.js";
import type { NodeOf, ShapeNode } from "../shape-node.js";
import { buildStep } from "../steps/build-step.js";
import { objectNode, objectStep, readObject } from "./object.js";

/**
 * An object with named fields, and a shape for the value of every other key.
 * @example withRest({ stages: optional([String]) }, Job)
 */
export function withRest<const Named extends FieldShapes, const Rest extends Shape>(
  fields: Named,
  rest: Rest,
): RestShape<Named, Rest> {
  return { "~shape": "rest", fields, of: rest, "~read": readRest };
}

function readRest({ fields, of }: RestShape, reader: ShapeReader): ShapeNode {
  if (!isPlainObject(fields) || "~shape" in fields || "~standard" in fields) {
    throw shapeError(reader.path, "withRest takes an object of fields first, as in withRest({ name: String }, Job).");
  }
  return readObject(fields, reader, (named) =>
    withKind(restKind, { kind: "rest", of: objectNode(named, reader), rest: reader.child(of, "*") }),
  );
}

const restKind: Kind<NodeOf<"rest">> = {
  nests: true,
  step({ of, rest }, path, plan) {
    const named = objectStep(of, path, plan, () => {});
    const item = buildStep(rest, [...path, "*"], plan);
    return (value, walk) => {
      const source = named(value, walk);
      if (!isPlainObject(source)) return source;
      let target: Fields = source;
      for (const key of Object.keys(source)) {
        const before = source[key];
        if (of.fields.has(key) || (plan.encoding && before === undefined)) continue;
        const after = walk.child(item, before, key);
        if (after === before) continue;
        if (!plan.inPlace && target === value) target = { ...source };
        setOwn(target, key, after);
      }
      return target;
    };
  },
  jsonSchema: ({ of, rest }, writer) => ({
    ...writer.child(of),
    additionalProperties: writer.child(rest, "additionalProperties"),
  }),
  slot({ of, rest }, slots) {
    const named = slots.of(of);
    return {
      ...named,
      child: (step) => (typeof step === "string" ? (named.child?.(step) ?? slots.of(rest)) : undefined),
    };
  },
};
