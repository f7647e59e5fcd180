import type { Path } from "../errors/issue.js";
import { enumSchema } from "./json-schema/enum-schema.js";
import { foreignSchema } from "./json-schema/foreign-schema.js";
import { type JsonSchema, kindOf } from "./kind.js";
import { readShape } from "./read-shape.js";
import type { Shape } from "./shape.js";
import type { ShapeNode } from "./shape-node.js";

export interface JsonSchemaOptions {
  /** Refuse fields that the shape does not name, as a codec with `strict` does. */
  readonly strict?: boolean;
  /** Names the draft in `$schema`. Without it the result has no `$schema`, and is valid in both. */
  readonly target?: "draft-07" | "draft-2020-12";
}

const DRAFTS = {
  "draft-07": "http://json-schema.org/draft-07/schema#",
  "draft-2020-12": "https://json-schema.org/draft/2020-12/schema",
};

/**
 * The JSON Schema of the documents that an enum or a shape reads, with the members' descriptions, so that an
 * editor completes and checks a config file. A leaf from a library that gives no JSON Schema accepts anything.
 * @example writeFileSync("deploy.schema.json", JSON.stringify(toJsonSchema(Deploy, { strict: true })));
 * @throws EnumError `invalid_shape`
 */
export function toJsonSchema(shape: Shape, options: JsonSchemaOptions = {}): JsonSchema {
  return { ...(options.target && { $schema: DRAFTS[options.target] }), ...schemaOf(readShape(shape), [], options) };
}

/** `at` is where the result will sit in the whole schema. */
function schemaOf(node: ShapeNode, at: Path, options: JsonSchemaOptions): JsonSchema {
  return kindOf(node).jsonSchema(node, {
    strict: !!options.strict,
    child: (inner, ...steps) => schemaOf(inner, [...at, ...steps], options),
    members: enumSchema,
    foreign: (schema) => foreignSchema(schema, at, options.target),
    isRequired,
  });
}

function isRequired(node: ShapeNode): boolean {
  if (node.kind !== "schema") return node.kind !== "optional";
  try {
    const result = node.schema["~standard"].validate(undefined);
    if ("then" in result) result.then(undefined, () => {});
    return "then" in result || !!result.issues;
  } catch {
    return true;
  }
}
