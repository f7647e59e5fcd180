import { quote } from "../../errors/quote.js";
import { type Kind, type ShapeReader, withKind } from "../kind.js";
import { type Fields, setOwn } from "../plain-data.js";
import type { RenamedShape, Shape, WrapperShape } from "../shape.js";
import { shapeError } from "../shape-error.js";
import type { NodeOf, ShapeNode } from "../shape-node.js";
import { asFields } from "../steps/as-fields.js";
import { buildStep } from "../steps/build-step.js";
import type { Walk } from "../steps/walk.js";
import { renamedIn } from "./object.js";

/**
 * A field whose key on the wire differs from its name in code, as with a Go struct tag. The path of an issue has the
 * key on the wire.
 * @example { restart: renamed("restart-policy", Restart) }
 */
export function renamed<const S extends Shape>(key: string, shape: S): RenamedShape<S> {
  return { "~shape": "renamed", key, of: shape, "~read": refuseAlone, "~readParent": readParent };
}

function refuseAlone(_: RenamedShape, reader: ShapeReader): never {
  throw shapeError(reader.path, "renamed is only for a field of an object, and only once.");
}

/** The node of an object that has renamed fields: that of the object on the wire, under the two sets of names. */
function readParent(fields: Fields, reader: ShapeReader, readWire: (fields: Fields) => ShapeNode): ShapeNode {
  const keys = new Map<string, string>();
  const wire: Fields = {};
  for (const [name, field] of Object.entries(fields)) {
    const found = renamedIn(field);
    const key = found ? found.key : name;
    if (typeof key !== "string") throw shapeError([...reader.path, name], "renamed takes the key on the wire first.");
    if (Object.hasOwn(wire, key)) throw shapeError(reader.path, `two fields have the key ${quote(key)}.`);
    if (key !== name) keys.set(name, key);
    setOwn(wire, key, found ? withoutRenamed(field as WrapperShape) : field);
  }
  return withKind(renamedKind, { kind: "renamed", of: readWire(wire), keys });
}

function withoutRenamed(field: WrapperShape): unknown {
  const { of } = field as RenamedShape;
  return field["~shape"] === "renamed" ? of : { ...field, of: withoutRenamed(of as WrapperShape) };
}

const renamedKind: Kind<NodeOf<"renamed">> = {
  step({ of, keys }, path, plan) {
    const step = buildStep(of, path, plan);
    const names = new Map([...keys].map(([name, key]) => [key, name]));
    if (!plan.encoding) {
      // `strict` has refused such a field already.
      const isRefused = plan.strict && of.kind === "object";
      return (value, walk) => rename(step(value, walk), names, keys, isRefused ? undefined : walk);
    }
    const { fields } = of.kind === "rest" ? of.of : (of as NodeOf<"object">);
    const getters = [...fields.keys()].map((key) => names.get(key) ?? key);
    return (value, walk) => step(rename(asFields(value, getters) ?? value, keys, names, walk), walk);
  },
  jsonSchema: (node, writer) => writer.child(node.of),
  slot: (node, slots) => ({ ...slots.of(node.of), wireKeys: node.keys }),
};

type Names = ReadonlyMap<string, string>;

/**
 * A copy with the keys changed, in the same order. `back` is the inverse of `forth`. A key that already has its new
 * name is a fault: it would pass, unchecked, for the renamed field.
 */
function rename(value: unknown, forth: Names, back: Names, walk: Walk | undefined): unknown {
  const source = asFields(value);
  if (!source) return value;
  const target: Fields = {};
  for (const key of Object.keys(source)) {
    const suggestion = forth.has(key) ? undefined : back.get(key);
    if (suggestion === undefined) setOwn(target, forth.get(key) ?? key, source[key]);
    else if (source[key] !== undefined) {
      const message = `${quote(key)} is the other name of a renamed field, which is ${quote(suggestion)} here.`;
      walk?.fault(key, () => ({ code: "unknown_field", message, path: [key], inKey: true, suggestion }));
    }
  }
  return target;
}
