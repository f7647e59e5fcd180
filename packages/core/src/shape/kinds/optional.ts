import type { Path } from "../../errors/issue.js";
import { copyValue } from "../copy-value.js";
import type { Encodable } from "../encodable.js";
import { type Kind, type ShapeReader, withKind } from "../kind.js";
import type { Infer, OptionalShape, Shape } from "../shape.js";
import { shapeError } from "../shape-error.js";
import type { NodeOf, ShapeNode } from "../shape-node.js";
import { buildStep } from "../steps/build-step.js";
import { type Plan, Walk } from "../steps/walk.js";

/**
 * A field that may be absent. With a default, an absent field decodes to it, which suits Go's `omitempty`.
 * Each document gets its own copy of it, with the fallbacks of the fields that it leaves out. `null` is not absence: use `nullable` for that.
 * @example { policy: optional(Policy, Policy.RoundRobin), note: optional(String) }
 */
export function optional<const S extends Shape>(shape: S): OptionalShape<S, false>;
export function optional<const S extends Shape>(
  shape: S,
  fallback: NoInfer<Infer<S> | Encodable<S>>,
): OptionalShape<S, true>;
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
  mayBeAbsent: () => true,
  step(node, path, plan) {
    const step = buildStep(node.of, path, plan);
    if (plan.encoding) {
      const omitted = isInvalidMember(node.of, node.default) ? node.default : undefined;
      return (value, walk) => (value === undefined || value === omitted ? undefined : step(value, walk));
    }
    const { value: whole } = fallbackOf(node, path);
    if (typeof whole !== "object") return (value, walk) => (value === undefined ? whole : step(value, walk));
    // Each document gets a copy, so that changing one does not change the next.
    return (value, walk) => (value === undefined ? copyValue(whole) : step(value, walk));
  },
  jsonSchema(node, writer) {
    const { wire } = fallbackOf(node, []);
    return { ...writer.child(node.of), ...(wire !== undefined && { default: wire }) };
  },
  slot: (node, slots) => ({
    ...slots.of(node.of),
    optional: true,
    fallback: node.of.kind === "schema" ? node.default : fallbackOf(node, []).wire,
  }),
};

/** A fallback with the fallbacks inside it filled in: as code holds it, and as the wire would, if it has such a form. */
interface Fallback {
  readonly value: unknown;
  readonly wire?: unknown;
}

/** `undefined` marks one that is being worked out. */
const fallbacks = /* @__PURE__ */ new WeakMap<ShapeNode, Fallback | undefined>();

/** @throws EnumError `invalid_shape` when it does not fit its shape. */
function fallbackOf(node: NodeOf<"optional">, path: Path): Fallback {
  const { of, default: given } = node;
  if (given === undefined || of.kind === "schema" || isInvalidMember(of, given)) return { value: given };
  const known = fallbacks.get(node);
  if (known) return known;
  if (fallbacks.has(node)) throw shapeError(path, "its default contains itself.");
  fallbacks.set(node, undefined);
  const convert = (value: unknown, encoding: boolean): unknown => {
    const walk = new Walk();
    const plan: Plan = { ...FALLBACK_PLAN, encoding, memo: {} };
    const result = buildStep(of, path, plan)(value, walk);
    if (walk.faults) throw shapeError(path, `its default does not fit. ${walk.notes[0]?.message}`);
    return result;
  };
  const wire = convert(given, true);
  const value = typeof given === "object" ? convert(wire, false) : given;
  const fallback = { value, wire: convert(value, true) };
  fallbacks.set(node, fallback);
  return fallback;
}

const FALLBACK_PLAN = {
  strict: false,
  inPlace: false,
  names: {},
  maxDepth: 1000,
  notesDeprecated: false,
  forFallback: true,
} as const;

/** Go's omitempty drops a zero member, which is often the invalid one. As a default it stands for absence, both ways. */
function isInvalidMember(node: ShapeNode, value: unknown): boolean {
  if (node.kind === "nullable") return isInvalidMember(node.of, value);
  const isMember = node.kind === "enum" || node.kind === "code";
  return isMember && node.enum.entries.some((entry) => entry.invalid && entry.value === value);
}
