import { formatPath } from "../errors/describe-issues.js";
import { EnumError } from "../errors/enum-error.js";
import type { Path } from "../errors/issue.js";
import { quote } from "../errors/quote.js";
import type { AnyEnum } from "../model/enum.js";
import { isEnum } from "../model/enum-info.js";
import type { StandardSchema } from "../model/standard-schema.js";
import { isPlainObject } from "./plain-data.js";
import type { SetShape, Shape, WrapperShape } from "./shape.js";

/** A checked shape, for an adapter that must know what is expected where. `optional` is always outside `nullable`. */
export type ShapeNode =
  | { readonly kind: "string" | "number" | "boolean" }
  | { readonly kind: "enum" | "code"; readonly enum: AnyEnum }
  | { readonly kind: "set"; readonly enum: AnyEnum; readonly toSet: SetShape["toSet"] }
  | { readonly kind: "schema"; readonly schema: StandardSchema }
  | { readonly kind: "optional"; readonly of: ShapeNode; readonly default: unknown }
  | { readonly kind: "nullable"; readonly of: ShapeNode }
  | { readonly kind: "list"; readonly of: ShapeNode }
  | { readonly kind: "record"; readonly key: AnyEnum | undefined; readonly of: ShapeNode }
  | { readonly kind: "object"; readonly fields: ReadonlyMap<string, ShapeNode> };

export function shapeError(path: Path, problem: string, cause?: unknown): EnumError {
  const message = `The shape is wrong${path.length ? ` at ${formatPath(path)}` : ""}: ${problem}`;
  return new EnumError("invalid_shape", message, cause === undefined ? {} : { cause });
}

/** @throws EnumError `invalid_shape` */
export function toShapeNode(shape: Shape): ShapeNode {
  return read(shape, [], []);
}

function read(shape: unknown, path: Path, parents: readonly unknown[]): ShapeNode {
  if (shape === String) return { kind: "string" };
  if (shape === Number) return { kind: "number" };
  if (shape === Boolean) return { kind: "boolean" };
  if (isEnum(shape)) return { kind: "enum", enum: shape };
  if (typeof (shape as Partial<StandardSchema>)?.["~standard"]?.validate === "function") {
    return { kind: "schema", schema: shape as StandardSchema };
  }
  if (parents.includes(shape)) throw shapeError(path, "it contains itself. Use a Standard Schema for recursive data.");
  const child = (inner: unknown, ...steps: Path): ShapeNode => read(inner, [...path, ...steps], [...parents, shape]);

  if (Array.isArray(shape)) {
    if (shape.length !== 1)
      throw shapeError(path, `a list is written [item], with one shape, but this has ${shape.length}.`);
    return { kind: "list", of: child(shape[0], 0) };
  }
  if (!isPlainObject(shape)) {
    const allowed = "an enum, String, Number, Boolean, a Standard Schema, [item] or an object of these";
    throw shapeError(
      path,
      `expected ${allowed}, but got ${quote(shape)}. A TypeScript enum goes through fromEnum first.`,
    );
  }
  if (typeof shape["~shape"] === "string") return readWrapper(shape as unknown as WrapperShape, path, child);
  return { kind: "object", fields: new Map(Object.entries(shape).map(([key, field]) => [key, child(field, key)])) };
}

function readWrapper(shape: WrapperShape, path: Path, child: (inner: unknown) => ShapeNode): ShapeNode {
  const of = child(shape.of);
  switch (shape["~shape"]) {
    case "optional":
      return of.kind === "optional"
        ? { ...of, default: shape.hasDefault ? shape.default : of.default }
        : { kind: "optional", of, default: shape.default };
    case "nullable":
      return of.kind === "optional" ? { ...of, of: { kind: "nullable", of: of.of } } : { kind: "nullable", of };
    case "record":
      if (shape.key === String) return { kind: "record", key: undefined, of };
      if (isEnum(shape.key)) return { kind: "record", key: shape.key, of };
      throw shapeError(path, `a record's key is String or an enum, but got ${quote(shape.key)}.`);
    case "set":
      return { kind: "set", enum: shape.of, toSet: shape.toSet };
    case "code":
      return { kind: "code", enum: shape.of };
    default:
      throw shapeError(path, "it was made by a newer version of @enumkit/core.");
  }
}
