import { messageOf } from "../../errors/message-of.js";
import { quote } from "../../errors/quote.js";
import type { StandardIssue, StandardResult, StandardSchema } from "../../model/standard-schema.js";
import { type LiteralKind, withKind } from "../kind.js";
import { hasToJson, isDeeperThan, isPlainObject } from "../plain-data.js";
import { shapeError } from "../shape-error.js";
import type { NodeOf, ShapeNode } from "../shape-node.js";
import type { Plan, Step, Walk } from "../steps/walk.js";

const schemaKind: LiteralKind<NodeOf<"schema">> = {
  mayBeAbsent: () => true,
  step: (node, path, plan) => schemaStep(node.schema, path.length, plan),
};

/** Another library's schema. */
export function schemaNode(schema: StandardSchema): ShapeNode {
  return withKind(schemaKind, { kind: "schema", schema });
}

/**
 * Standard Schema has no inverse, so encoding writes the value as it is, after checking that the schema would read it
 * back the same.
 */
function schemaStep(schema: StandardSchema, depth: number, plan: Plan): Step {
  return (value, walk) => {
    if (isDeeperThan(value, plan.maxDepth - depth)) return walk.tooDeep(value, plan.maxDepth);
    let wire = value;
    let result = validate(schema, wire, walk);
    if (result.issues && plan.encoding && hasToJson(value)) {
      wire = value.toJSON();
      result = validate(schema, wire, walk);
    }
    if (result.issues && plan.trustSchemas) return value;
    if (result.issues) {
      for (const issue of result.issues.length ? result.issues : [{ message: "The schema refused this value." }]) {
        walk.fault(value, () => ({ code: "invalid_value", message: messageOf(issue), ...placeOf(issue, value) }));
      }
      return value;
    }
    if (!plan.encoding) return result.value;
    if (plan.trustSchemas || readsBack(value, result.value)) return plan.unnamed ? plan.unnamed(wire, walk) : wire;
    const message = `The schema transforms ${quote(value)}, so it would not read back as written.`;
    return walk.fault(value, () => ({ code: "not_reversible", message }));
  };
}

function validate(schema: StandardSchema, value: unknown, walk: Walk): StandardResult<unknown> {
  let result: StandardResult<unknown> | Promise<StandardResult<unknown>>;
  try {
    result = schema["~standard"].validate(value);
  } catch (thrown) {
    walk.cause ??= thrown;
    return { issues: [{ message: `The schema threw: ${messageOf(thrown)}` }] };
  }
  if (!("then" in result)) return result;
  // Nobody will await it, and an unhandled rejection would end the process.
  result.then(undefined, () => {});
  throw shapeError(
    [],
    "a Standard Schema in it threw, or is asynchronous. If it holds an enum, as z.object({ level: Level }) does, write { level: Level } instead.",
  );
}

function placeOf(issue: StandardIssue, root: unknown): { path: (string | number)[]; input: unknown } {
  const path = Array.from(issue.path ?? [], (step) => {
    const key = typeof step === "object" ? step.key : step;
    return typeof key === "number" ? key : String(key);
  });
  return { path, input: path.reduce((parent, key) => (parent as Record<string, unknown> | undefined)?.[key], root) };
}

/** Whether no part of `written` changes on being read. A schema may still add defaults or drop unknown fields. */
function readsBack(written: unknown, read: unknown): boolean {
  if (written === undefined || Object.is(written, read)) return true;
  if (Array.isArray(written)) {
    return (
      Array.isArray(read) && read.length === written.length && written.every((item, i) => readsBack(item, read[i]))
    );
  }
  if (isPlainObject(written)) {
    return (
      isPlainObject(read) &&
      Object.keys(read).every((key) => !Object.hasOwn(written, key) || readsBack(written[key], read[key]))
    );
  }
  if (hasToJson(written) && hasToJson(read)) return readsBack(written.toJSON(), read.toJSON());
  return (
    written === read ||
    (typeof written === "object" && typeof read === "object" && written?.constructor === read?.constructor)
  );
}
