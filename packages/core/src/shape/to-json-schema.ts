import type { Path } from "../errors/issue.js";
import { enumSchema, spellingsSchema } from "./json-schema/enum-schema.js";
import { foreignSchema, pointerTo } from "./json-schema/foreign-schema.js";
import { literalSchema } from "./json-schema/literal-schema.js";
import { type JsonSchema, kindOf } from "./kind.js";
import { readShape } from "./read-shape.js";
import type { Shape } from "./shape.js";
import type { ShapeNode } from "./shape-node.js";

export interface JsonSchemaOptions {
  /** Refuse fields that the shape does not name, as a codec with `strict` does. */
  readonly strict?: boolean;
  /** Names the draft in `$schema`. Without it the result is valid in both, or else names draft 7, as a tuple needs. */
  readonly target?: "draft-07" | "draft-2020-12";
}

const DRAFTS = {
  "draft-07": "http://json-schema.org/draft-07/schema#",
  "draft-2020-12": "https://json-schema.org/draft/2020-12/schema",
};

/** The keywords under which a schema describes a part of the value. */
const DESCENDING: Path = ["properties", "additionalProperties", "items"];

/**
 * The JSON Schema of the documents that an enum or a shape reads, with the members' descriptions, so that an
 * editor completes and checks a config file. A leaf from a library that gives no JSON Schema accepts anything.
 * @example writeFileSync("deploy.schema.json", JSON.stringify(toJsonSchema(Deploy, { strict: true })));
 * @throws EnumError `invalid_shape`
 */
export function toJsonSchema(shape: Shape, options: JsonSchemaOptions = {}): JsonSchema {
  const { strict = false, target } = options;
  const written = new Map<ShapeNode, string>();

  /** `at` is where the result will sit in the whole schema. */
  const schemaOf = (node: ShapeNode, at: Path): JsonSchema =>
    (kindOf(node).jsonSchema ?? literalSchema)(node, {
      strict,
      isRoot: !at.some((step) => DESCENDING.includes(step)),
      child: (inner, ...steps) => schemaOf(inner, [...at, ...steps]),
      shared(inner) {
        const $ref = written.get(inner);
        if ($ref) return { $ref };
        written.set(inner, pointerTo(at));
        return schemaOf(inner, at);
      },
      members: enumSchema,
      spellings: spellingsSchema,
      foreign: (schema) => foreignSchema(schema, at, target),
      isRequired,
    });

  const schema = schemaOf(readShape(shape), []);
  const draft = target ?? (hasTuple(schema) ? "draft-07" : undefined);
  return { ...(draft && { $schema: DRAFTS[draft] }), ...schema };
}

/** Whether a library wrote a tuple as draft 7 does, which no later draft allows. */
function hasTuple(schema: unknown): boolean {
  if (typeof schema !== "object" || schema === null) return false;
  return Array.isArray((schema as JsonSchema).items) || Object.values(schema).some(hasTuple);
}

function isRequired(node: ShapeNode): boolean {
  if (node.kind === "lazy") return isRequired(node.of);
  if (node.kind !== "schema") return !kindOf(node).mayBeAbsent?.(node);
  try {
    const result = node.schema["~standard"].validate(undefined);
    if ("then" in result) result.then(undefined, () => {});
    return "then" in result || !!result.issues;
  } catch {
    return true;
  }
}
