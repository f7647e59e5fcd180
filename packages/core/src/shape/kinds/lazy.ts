import type { Path } from "../../errors/issue.js";
import { type Kind, kindOf, type ShapeReader, withKind } from "../kind.js";
import type { LazyShape } from "../shape.js";
import { shapeError } from "../shape-error.js";
import type { NodeOf, ShapeNode } from "../shape-node.js";
import { buildStep } from "../steps/build-step.js";
import type { Plan, Step } from "../steps/walk.js";

/** More `lazy` shapes than this inside each other come from a function that makes a new one each time. */
const MOST_NESTED = 200;

/** Few documents nest deeper, so generating code for each further level would not pay. */
const DEEPEST_COMPILED = 16;

/**
 * A shape that contains itself, or one that is declared further down. `maxDepth` bounds the recursion.
 * @example const Step = { action: Action, then: optional([lazy(() => Step)]) };
 */
// `() => void` keeps the compiler from asking what the function returns while the shape is still being declared.
export function lazy<Getter extends () => void>(shape: Getter): LazyShape<Getter> {
  return { "~shape": "lazy", get: shape, "~read": readLazy };
}

function readLazy({ get }: LazyShape, reader: ShapeReader): ShapeNode {
  const known = reader.lazies.get(get);
  if (known) return known;
  if (typeof get !== "function") throw shapeError(reader.path, "lazy takes a function, as in lazy(() => Step).");
  if ([...reader.lazies.values()].filter((each) => !each.of).length >= MOST_NESTED) {
    throw shapeError([], "it has no end. Let lazy return a constant, as in lazy(() => Step).");
  }
  // `of` is set below: the node must be known before the shape that leads back to it is read.
  const node = withKind(lazyKind, { kind: "lazy" } as NodeOf<"lazy">);
  reader.lazies.set(get, node);
  Object.assign(node, { of: reader.anew(get()) });
  if (leadsTo(node, node.of)) throw shapeError(reader.path, "it contains itself, with no list or object in between.");
  return node;
}

/** Whether `target` is reached without going any deeper into the document. */
function leadsTo(target: ShapeNode, node: ShapeNode | undefined): boolean {
  if (node === target) return true;
  if (node?.kind === "either") return node.branches.some((branch) => leadsTo(target, branch));
  const wraps = node?.kind === "lazy" || node?.kind === "optional" || node?.kind === "nullable";
  return wraps && leadsTo(target, node.of);
}

/** A step knows its depth, so a `lazy` has one for each depth at which a document has used it. */
const built = /* @__PURE__ */ new WeakMap<Plan["memo"], Map<ShapeNode, Step[]>>();

function stepAt(node: NodeOf<"lazy">, path: Path, plan: Plan, steps: Step[]): Step {
  const compile = path.length < DEEPEST_COMPILED ? plan.compile : undefined;
  const step = steps[path.length] ?? buildStep(node.of, path, { ...plan, compile });
  steps[path.length] = step;
  return step;
}

const lazyKind: Kind<NodeOf<"lazy">> = {
  mayBeAbsent: ({ of }) => !!kindOf(of).mayBeAbsent?.(of),
  step(node, path, plan) {
    const byNode = built.get(plan.memo) ?? new Map<ShapeNode, Step[]>();
    built.set(plan.memo, byNode);
    const steps = byNode.get(node) ?? [];
    if (!byNode.has(node)) {
      byNode.set(node, steps);
      // The first is built at once, so that a wrong shape is refused at set-up.
      if (!plan.forFallback) stepAt(node, path, plan, steps);
    }
    let step: Step | undefined;
    return (value, walk) => {
      // A value that contains itself twice would be followed round in more ways than there is time for.
      if (plan.encoding && walk.isTooDeep) return value;
      step ??= stepAt(node, path, plan, steps);
      return step(value, walk);
    };
  },
  jsonSchema: (node, writer) => writer.shared(node.of),
  slot: (node, slots) => slots.of(node.of),
};
