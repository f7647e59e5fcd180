import { enumSet } from "../../functions/enum-set.js";
import type { Value } from "../../model/entry.js";
import type { AnyEnum } from "../../model/enum.js";
import { type Kind, type ShapeReader, withKind } from "../kind.js";
import type { SetShape } from "../shape.js";
import type { NodeOf, ShapeNode } from "../shape-node.js";
import { buildStep } from "../steps/build-step.js";
import type { Step } from "../steps/walk.js";

/**
 * A list of names on the wire, and an `enumSet` in code. It is written in declared order.
 * @example { permissions: setOf(Permission) }
 */
export function setOf<E extends AnyEnum>(e: E): SetShape<E> {
  const empty = enumSet<AnyEnum>(e);
  return { "~shape": "set", of: e, toSet: (members) => empty.union(members), "~read": readSet };
}

function readSet({ of, toSet }: SetShape, reader: ShapeReader): ShapeNode {
  return withKind(setKind(reader.child([of])), { kind: "set", enum: of, toSet });
}

/** On the wire, a set is its `list`. */
function setKind(list: ShapeNode): Kind<NodeOf<"set">> {
  return {
    nests: true,
    step: (node, path, plan) => (plan.encoding ? encodeStep : decodeStep)(node, buildStep(list, path, plan)),
    jsonSchema: (_, writer) => writer.child(list),
    slot: (_, slots) => ({ ...slots.of(list), unordered: true }),
  };
}

function encodeStep(node: NodeOf<"set">, list: Step): Step {
  return (value, walk) => {
    if (typeof value !== "object" || !value || !(Symbol.iterator in value)) return walk.wrongType(value, "an enumSet");
    const members = [...(value as Iterable<Value>)];
    return list(members.every((member) => node.enum.is(member)) ? [...node.toSet(members)] : members, walk);
  };
}

function decodeStep(node: NodeOf<"set">, list: Step): Step {
  return (value, walk) => {
    const faults = walk.faults;
    const members = list(value, walk);
    return walk.faults === faults ? node.toSet(members as Value[]) : value;
  };
}
