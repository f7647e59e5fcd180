import type { Path } from "../errors/issue.js";
import type { Entry } from "../model/entry.js";
import type { AnyEnum } from "../model/enum.js";
import { enumInfo } from "../model/enum-info.js";
import type { StandardProps, StandardSchema } from "../model/standard-schema.js";
import { isPlainObject } from "./plain-data.js";
import type { Shape } from "./shape.js";
import { type ShapeNode, toShapeNode } from "./shape-node.js";
import { encodeDefault } from "./steps/build-step.js";

export type JsonSchema = Record<string, unknown>;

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
  return { ...(options.target && { $schema: DRAFTS[options.target] }), ...schemaOf(toShapeNode(shape), [], options) };
}

/** `at` is where the result will sit in the whole schema. */
function schemaOf(node: ShapeNode, at: Path, options: JsonSchemaOptions): JsonSchema {
  const child = (inner: ShapeNode, ...steps: Path): JsonSchema => schemaOf(inner, [...at, ...steps], options);
  const properties = (fields: Iterable<readonly [string, ShapeNode]>): JsonSchema =>
    Object.fromEntries(Array.from(fields, ([key, field]) => [key, child(field, "properties", key)]));
  switch (node.kind) {
    case "enum":
    case "code":
      return enumSchema(node.enum, node.kind === "code");
    case "set":
      return { type: "array", items: enumSchema(node.enum, false) };
    case "schema":
      return foreignSchema(node.schema, at, options);
    case "nullable":
      return { anyOf: [child(node.of, "anyOf", 0), { type: "null" }] };
    case "optional": {
      const fallback = encodeDefault(node.of, node.default, []);
      return { ...child(node.of), ...(fallback !== undefined && { default: fallback }) };
    }
    case "list":
      return { type: "array", items: child(node.of, "items") };
    case "record":
      return {
        type: "object",
        ...(node.key && {
          propertyNames: enumSchema(node.key, false),
          properties: properties(node.key.names.map((name) => [name, node.of])),
        }),
        additionalProperties: child(node.of, "additionalProperties"),
      };
    case "object": {
      const required = [...node.fields].filter(([, field]) => isRequired(field)).map(([key]) => key);
      return {
        type: "object",
        properties: properties(node.fields),
        ...(required.length > 0 && { required }),
        ...(options.strict && { additionalProperties: false }),
      };
    }
    default:
      return { type: node.kind };
  }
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

function enumSchema(e: AnyEnum, asCode: boolean): JsonSchema {
  const { open, ignoreCase } = enumInfo(e);
  const valid = e.entries.filter((entry) => !entry.invalid);
  const choices = valid.flatMap((entry) =>
    asCode ? [{ const: entry.code, title: entry.name, ...notes(entry) }] : spellings(entry),
  );
  const head = { title: e.name, type: asCode ? "integer" : "string" };
  const isBare = choices.every((choice) => Object.keys(choice).length === 1);
  if (isBare && !open && !ignoreCase) return { ...head, enum: [...e.names] };
  const anyCase = (): JsonSchema => ({
    pattern: `^(${choices.map((choice) => caselessPattern(String(choice.const))).join("|")})$`,
  });
  return { ...head, anyOf: [...choices, ...(open ? [{ type: "string" }] : ignoreCase && !asCode ? [anyCase()] : [])] };
}

function spellings(entry: Entry): JsonSchema[] {
  const description = `Another spelling of ${JSON.stringify(entry.name)}.`;
  return [
    { const: entry.name, ...notes(entry) },
    ...entry.aliases.map((alias) => ({ const: alias, ...notes(entry), description })),
  ];
}

function notes({ description, deprecated }: Entry): JsonSchema {
  const text = [description, typeof deprecated === "string" && `Deprecated: ${deprecated}`]
    .filter(Boolean)
    .join("\n\n");
  return { ...(text && { description: text }), ...(deprecated && { deprecated: true }) };
}

/** JSON Schema's patterns have no flag for letter case. */
function caselessPattern(name: string): string {
  return Array.from(name, (char) => {
    const forms = [char.toLowerCase(), char.toUpperCase()].filter((form) => form.length === char.length);
    return new Set(forms).size > 1 ? `[${forms.join("")}]` : char.replace(/[\\^$.*+?()[\]{}|]/, "\\$&");
  }).join("");
}

function foreignSchema(schema: StandardSchema, at: Path, { target = "draft-07" }: JsonSchemaOptions): JsonSchema {
  try {
    const { $schema: _, ...rest } = (schema["~standard"] as StandardProps<unknown, unknown>).jsonSchema.input({
      target,
    });
    const pointer = at.map(
      (step) => `/${encodeURIComponent(String(step).replaceAll("~", "~0").replaceAll("/", "~1"))}`,
    );
    return rebase(rest, `#${pointer.join("")}`) as JsonSchema;
  } catch {
    return {};
  }
}

/** Points a schema's references to its own root at the place where it is embedded. */
function rebase(value: unknown, root: string): unknown {
  if (Array.isArray(value)) return value.map((item) => rebase(item, root));
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, child]) => {
      const isLocalReference = key === "$ref" && typeof child === "string" && /^#(\/|$)/.test(child);
      return [key, isLocalReference ? root + child.slice(1) : rebase(child, root)];
    }),
  );
}
