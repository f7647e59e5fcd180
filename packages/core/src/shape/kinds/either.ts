import { quote } from "../../errors/quote.js";
import { type Kind, type ShapeReader, withKind } from "../kind.js";
import type { EitherShape, Shape } from "../shape.js";
import { shapeError } from "../shape-error.js";
import type { NodeOf, ShapeNode } from "../shape-node.js";
import { chooseSlot } from "../slot.js";
import { type Alternative, Alternatives } from "../steps/alternatives.js";
import { buildStep } from "../steps/build-step.js";
import type { Step, Walk } from "../steps/walk.js";

/**
 * One of several shapes, picked by what is there: text, a number, a boolean, a list or an object. Text is tried as
 * each enum before `String`. What no branch takes by its kind goes to a Standard Schema or `anything`.
 * Two branches of one kind are refused when the codec is made, with `invalid_shape`.
 * @example { on: either(Event, [Event], record(Event, anything)) }
 */
export function either<const Branches extends readonly [Shape, ...Shape[]]>(
  ...branches: Branches
): EitherShape<Branches> {
  return { "~shape": "either", of: branches, "~read": readEither };
}

function readEither(shape: EitherShape, reader: ShapeReader): ShapeNode {
  if (!shape.of.length) throw shapeError(reader.path, "either needs a branch.");
  return withKind(eitherKind, { kind: "either", branches: shape.of.map((branch) => reader.child(branch)) });
}

const eitherKind: Kind<NodeOf<"either">> = {
  mayBeAbsent: ({ branches }) => branches.some((branch) => branch.kind === "anything"),
  step(node, path, plan) {
    const alternatives = new Alternatives(node, path, plan.names);
    const steps = node.branches.map((branch) => buildStep(branch, path, plan));
    const run: Run = ({ branch }, value, walk) => (steps[branch] as Step)(value, walk);
    return (plan.encoding ? encodeStep : decodeStep)(alternatives, run);
  },
  jsonSchema(node, writer) {
    // This refuses the shapes that a codec refuses.
    new Alternatives(node, [], {});
    return { anyOf: node.branches.map((branch, index) => writer.child(branch, "anyOf", index)) };
  },
  slot(node, slots) {
    const alternatives = new Alternatives(node, [], slots.names);
    return {
      kind: "choice",
      nullable: !!alternatives.ofSort(null),
      branches: alternatives.all.flatMap((each) => slots.of(each.node).branches ?? slots.of(each.node)),
      choose(data, readTag) {
        const found = alternatives.named(data) ?? alternatives.ofSort(data) ?? alternatives.untyped(data)[0];
        return found && chooseSlot(slots.of(found.node), data, readTag);
      },
    };
  },
};

type Run = (alternative: Alternative, value: unknown, walk: Walk) => unknown;

function decodeStep(alternatives: Alternatives, run: Run): Step {
  return (value, walk) => {
    const named = alternatives.named(value);
    if (named) return run(named, value, walk);
    const faults = walk.faults;
    const typed = alternatives.ofSort(value);
    const result = typed ? run(typed, value, walk) : runUntyped(alternatives, run, value, walk);
    if (typeof result === "object" || typed?.node.kind === "code" || walk.faults !== faults) return result;
    const e = alternatives.holding(result)?.enum;
    if (!e) return result;
    const message = `${quote(value)} is not a name of ${e.name}, and cannot be kept: it would stand for the member ${quote(e.nameOf(result as string))}.`;
    return walk.fault(value, () => ({ code: "invalid_value", message, enumName: e.name }));
  };
}

function encodeStep(alternatives: Alternatives, run: Run): Step {
  return (value, walk) => {
    const member = alternatives.holding(value);
    if (member) return run(member, value, walk);
    const faults = walk.faults;
    const typed = alternatives.ofSort(value);
    const wire = typed ? run(typed, value, walk) : runUntyped(alternatives, run, value, walk, alternatives.firstEnum);
    const e = walk.faults === faults && alternatives.named(wire)?.enum;
    if (!e) return wire;
    const message = `${quote(value)} is not a member of ${e.name}, but would read back as one.`;
    return walk.fault(value, () => ({ code: "not_reversible", message, enumName: e.name }));
  };
}

/** Tries each schema. If none fits, the fault is that of the branch that was most likely meant. */
function runUntyped(
  alternatives: Alternatives,
  run: Run,
  value: unknown,
  walk: Walk,
  otherwise?: Alternative,
): unknown {
  const { faults, cause, isTooDeep } = walk;
  const mark = walk.notes.length;
  for (const alternative of alternatives.untyped(value)) {
    const result = run(alternative, value, walk);
    if (walk.faults === faults) return result;
    Object.assign(walk, { faults, cause, isTooDeep });
    walk.notes.length = mark;
  }
  const meant = alternatives.nearest(value) ?? otherwise;
  return meant ? run(meant, value, walk) : walk.wrongType(value, alternatives.expected());
}
