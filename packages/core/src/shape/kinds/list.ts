import { type LiteralKind, type ShapeReader, withKind } from "../kind.js";
import { shapeError } from "../shape-error.js";
import type { NodeOf, ShapeNode } from "../shape-node.js";
import { buildStep } from "../steps/build-step.js";
import type { Plan, Step } from "../steps/walk.js";

const listKind: LiteralKind<NodeOf<"list">> = {
  nests: true,
  step: (node, path, plan) => listStep(buildStep(node.of, [...path, 0], plan), plan),
};

/** `[item]`. */
export function readList(shape: readonly unknown[], reader: ShapeReader): ShapeNode {
  if (shape.length === 1) return withKind(listKind, { kind: "list", of: reader.child(shape[0], 0) });
  throw shapeError(reader.path, `a list is written [item], with one shape, but this has ${shape.length}.`);
}

function listStep(item: Step, plan: Plan): Step {
  const { inPlace, encoding } = plan;
  return (source, walk) => {
    if (!Array.isArray(source)) return walk.wrongType(source, "a list");
    let target: unknown[] = source;
    for (let index = 0; index < source.length; index++) {
      const value: unknown = source[index];
      const result = walk.child(encoding && value === undefined ? hole : item, value, index);
      // An optional item's invalid fallback also stands for absence.
      if (result === undefined && encoding && value !== undefined) walk.child(hole, result, index);
      if (result === value) continue;
      if (!inPlace && target === source) target = [...source];
      target[index] = result;
    }
    return target;
  };
}

/** No format has a way to write a hole. */
const hole: Step = (value, walk) => walk.wrongType(value, "a value");
