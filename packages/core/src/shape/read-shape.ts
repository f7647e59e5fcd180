import type { Path } from "../errors/issue.js";
import { quote } from "../errors/quote.js";
import { isEnum } from "../model/enum-info.js";
import type { StandardSchema } from "../model/standard-schema.js";
import type { ShapeReader } from "./kind.js";
import { readList } from "./kinds/list.js";
import { memberNode } from "./kinds/member.js";
import { numberNode } from "./kinds/number.js";
import { readObject } from "./kinds/object.js";
import { primitiveNode } from "./kinds/primitive.js";
import { schemaNode } from "./kinds/standard-schema.js";
import { isPlainObject } from "./plain-data.js";
import type { Shape } from "./shape.js";
import { shapeError } from "./shape-error.js";
import type { ShapeNode } from "./shape-node.js";

/**
 * Checks a shape. Only the kinds that are written as literals are known here: every other brings its own `~read`.
 * @throws EnumError `invalid_shape`
 */
export function readShape(shape: Shape): ShapeNode {
  return read(shape, [], [], new Map());
}

function read(shape: unknown, path: Path, parents: readonly unknown[], lazies: ShapeReader["lazies"]): ShapeNode {
  if (shape === String) return primitiveNode("string");
  if (shape === Boolean) return primitiveNode("boolean");
  if (shape === Number) return numberNode();
  if (isEnum(shape)) return memberNode(shape);
  if (typeof (shape as Partial<StandardSchema>)?.["~standard"]?.validate === "function") {
    return schemaNode(shape as StandardSchema);
  }
  if (parents.includes(shape)) throw shapeError(path, "it contains itself. Use lazy for recursive data.");
  const reader: ShapeReader = {
    path,
    child: (inner, ...steps) => read(inner, [...path, ...steps], [...parents, shape], lazies),
    anew: (inner) => read(inner, path, [], lazies),
    lazies,
  };

  if (Array.isArray(shape)) return readList(shape, reader);
  if (!isPlainObject(shape)) {
    const allowed = "an enum, String, Number, Boolean, a Standard Schema, [item] or an object of these";
    throw shapeError(
      path,
      `expected ${allowed}, but got ${quote(shape)}. A TypeScript enum goes through fromEnum first.`,
    );
  }
  if (typeof shape["~shape"] !== "string") return readObject(shape, reader);
  if (typeof shape["~read"] === "function") return shape["~read"](shape, reader);
  throw shapeError(path, "it was made by another version of @enumkit/core.");
}
