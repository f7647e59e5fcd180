import type { Path } from "../../errors/issue.js";
import { copyPlain } from "../plain-data.js";
import { type ShapeNode, shapeError } from "../shape-node.js";
import { compileObject } from "./compile-object.js";
import { listStep, setStep } from "./list-steps.js";
import { memberStep } from "./member-step.js";
import { numberStep } from "./number-step.js";
import { objectParts } from "./object-step.js";
import { recordStep } from "./record-step.js";
import { schemaStep } from "./schema-step.js";
import { type Plan, type Step, Walk } from "./walk.js";

/** The step for `node`, which sits at `path` in its shape. */
export function buildStep(node: ShapeNode, path: Path, plan: Plan): Step {
  if (path.length >= plan.maxDepth && ["object", "list", "record", "set"].includes(node.kind)) {
    return (value, walk) => walk.tooDeep(value, plan.maxDepth);
  }
  switch (node.kind) {
    case "string":
      return (value, walk) => (typeof value === "string" ? value : walk.wrongType(value, "a string"));
    case "number":
      return numberStep(plan);
    case "boolean":
      return (value, walk) => (typeof value === "boolean" ? value : walk.wrongType(value, "true or false"));
    case "enum":
    case "code":
      return memberStep(node.enum, node.kind === "code", plan);
    case "set":
      return setStep(node.enum, node.toSet, plan);
    case "schema":
      return schemaStep(node.schema, path.length, plan);
    case "nullable": {
      const step = buildStep(node.of, path, plan);
      return (value, walk) => (value === null ? null : step(value, walk));
    }
    case "optional": {
      const step = buildStep(node.of, path, plan);
      const fallback = node.default;
      if (plan.encoding) {
        const omitted = isInvalidMember(node.of, fallback) ? fallback : undefined;
        return (value, walk) => (value === undefined || value === omitted ? undefined : step(value, walk));
      }
      encodeDefault(node.of, fallback, path);
      // Each document gets a copy, so that changing one does not change the next.
      return (value, walk) => (value === undefined ? copyPlain(fallback) : step(value, walk));
    }
    case "list":
      return listStep(buildStep(node.of, [...path, 0], plan), plan);
    case "record":
      return recordStep(node.key, buildStep(node.of, [...path, "*"], plan), plan);
    case "object": {
      const fields = [...node.fields].map(([key, field]) => ({
        key,
        node: field,
        step: buildStep(field, [...path, key], plan),
      }));
      const parts = objectParts(fields, path.length, plan);
      return (plan.compile && compileObject(fields, parts, plan)) || parts.step;
    }
  }
}

/**
 * A default as the wire would hold it, if it has such a form.
 * @throws EnumError `invalid_shape` when it does not fit its shape.
 */
export function encodeDefault(node: ShapeNode, fallback: unknown, path: Path): unknown {
  if (fallback === undefined || node.kind === "schema" || isInvalidMember(node, fallback)) return undefined;
  const walk = new Walk();
  const plan = {
    encoding: true,
    strict: false,
    inPlace: false,
    names: {},
    maxDepth: 1000,
    notesDeprecated: false,
    compile: false,
  };
  const wire = buildStep(node, path, plan)(fallback, walk);
  if (walk.faults) throw shapeError(path, `its default does not fit. ${walk.notes[0]?.message}`);
  return wire;
}

/** Go's omitempty drops a zero member, which is often the invalid one. As a default it stands for absence, both ways. */
function isInvalidMember(node: ShapeNode, value: unknown): boolean {
  if (node.kind === "nullable") return isInvalidMember(node.of, value);
  const isMember = node.kind === "enum" || node.kind === "code";
  return isMember && node.enum.entries.some((entry) => entry.invalid && entry.value === value);
}
