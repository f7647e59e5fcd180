import type { JsonSchema, SchemaWriter } from "../kind.js";
import type { NodeOf, ShapeNode } from "../shape-node.js";

/** The JSON Schema of a kind that is written as a literal. */
export function literalSchema(node: ShapeNode, writer: SchemaWriter): JsonSchema {
  switch (node.kind) {
    case "enum":
    case "code":
      return writer.members(node.enum, node.kind === "code");
    case "schema":
      return writer.foreign(node.schema);
    case "list":
      return { type: "array", items: writer.child(node.of, "items") };
    case "object":
      return objectSchema(node, writer);
    default:
      return { type: node.kind };
  }
}

function objectSchema(node: NodeOf<"object">, writer: SchemaWriter): JsonSchema {
  const fields = [...node.fields];
  const required = fields.filter(([, field]) => writer.isRequired(field)).map(([key]) => key);
  return {
    type: "object",
    properties: {
      ...(writer.strict && writer.isRoot && { $schema: { type: "string" } }),
      ...Object.fromEntries(fields.map(([key, field]) => [key, writer.child(field, "properties", key)])),
    },
    ...(required.length > 0 && { required }),
    ...(writer.strict && { additionalProperties: false }),
  };
}
