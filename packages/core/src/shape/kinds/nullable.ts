import { type Kind, kindOf, type ShapeReader, withKind } from "../kind.js";
import type { NullableShape, Shape } from "../shape.js";
import type { NodeOf, ShapeNode } from "../shape-node.js";
import { buildStep } from "../steps/build-step.js";

/**
 * A value that may be `null`.
 * @example { proxy_protocol: nullable(ProxyProtocol) }
 */
export function nullable<const S extends Shape>(shape: S): NullableShape<S> {
  return { "~shape": "nullable", of: shape, "~read": readNullable };
}

function readNullable(shape: NullableShape, reader: ShapeReader): ShapeNode {
  const of = reader.child(shape.of);
  if (of.kind !== "optional") return withKind(nullableKind, { kind: "nullable", of });
  return withKind(kindOf(of), { ...of, of: withKind(nullableKind, { kind: "nullable", of: of.of }) });
}

const nullableKind: Kind<NodeOf<"nullable">> = {
  step(node, path, plan) {
    const step = buildStep(node.of, path, plan);
    return (value, walk) => (value === null ? null : step(value, walk));
  },
  jsonSchema: (node, writer) => ({ anyOf: [writer.child(node.of, "anyOf", 0), { type: "null" }] }),
  slot: (node, slots) => ({ ...slots.of(node.of), nullable: true }),
};
