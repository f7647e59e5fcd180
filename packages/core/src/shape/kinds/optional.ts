import type { Path } from "../../errors/issue.js";
import { type Kind, type ShapeReader, withKind } from "../kind.js";
import { copyPlain } from "../plain-data.js";
import type { Infer, OptionalShape, Shape } from "../shape.js";
import { shapeError } from "../shape-error.js";
import type { NodeOf, ShapeNode } from "../shape-node.js";
import { buildStep } from "../steps/build-step.js";
import { Walk } from "../steps/walk.js";

/**
 * A field that may be absent. With a default, an absent field decodes to it, which suits Go's `omitempty`.
 * `null` is not absence: use `nullable` for that.
 * @example { policy: optional(Policy, Policy.RoundRobin), note: optional(String) }
 */
export function optional<const S extends Shape>(shape: S): OptionalShape<S, false>;
export function optional<const S extends Shape>(shape: S, fallback: NoInfer<Infer<S>>): OptionalShape<S, true>;
export function optional(shape: Shape, fallback?: unknown): OptionalShape {
  return {
    "~shape": "optional",
    of: shape,
    hasDefault: fallback !== undefined,
    default: fallback,
    "~read": readOptional,
  };
}

function readOptional(shape: OptionalShape, reader: ShapeReader): ShapeNode {
  const of = reader.child(shape.of);
  if (of.kind !== "optional") return withKind(optionalKind, { kind: "optional", of, default: shape.default });
  return withKind(optionalKind, { ...of, default: shape.hasDefault ? shape.default : of.default });
}

const optionalKind: Kind<NodeOf<"optional">> = {
  step(node, path, plan) {
    const step = buildStep(node.of, path, plan);
    const fallback = node.default;
    if (plan.encoding) {
      const omitted = isInvalidMember(node.of, fallback) ? fallback : undefined;
      return (value, walk) => (value === undefined || value === omitted ? undefined : step(value, walk));
    }
    encodeDefault(node.of, fallback, path);
    // Each document gets a copy, so that changing one does not change the next.
    return (value, walk) => (value === undefined ? copyPlain(fallback) : step(value, walk));
  },
  jsonSchema(node, writer) {
    const fallback = encodeDefault(node.of, node.default, []);
    return { ...writer.child(node.of), ...(fallback !== undefined && { default: fallback }) };
  },
  slot: (node, slots) => slots.of(node.of),
};

/**
 * A default as the wire would hold it, if it has such a form.
 * @throws EnumError `invalid_shape` when it does not fit its shape.
 */
function encodeDefault(node: ShapeNode, fallback: unknown, path: Path): unknown {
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
