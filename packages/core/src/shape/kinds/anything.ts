import { type Kind, withKind } from "../kind.js";
import { isDeeperThan } from "../plain-data.js";
import type { AnythingShape } from "../shape.js";
import type { NodeOf } from "../shape-node.js";

const anythingKind: Kind<NodeOf<"anything">> = {
  mayBeAbsent: () => true,
  step: (_, path, plan) => (value, walk) => {
    if (isDeeperThan(value, plan.maxDepth - path.length)) return walk.tooDeep(value, plan.maxDepth);
    return plan.unnamed ? plan.unnamed(value, walk) : value;
  },
  jsonSchema: () => ({}),
  slot: (node) => node,
};

/**
 * Any value, or none. It passes through as a field that the shape does not name does, also under `strict`.
 * @example { on: record(Event, anything) }
 */
export const anything: AnythingShape = {
  "~shape": "anything",
  "~read": () => withKind(anythingKind, { kind: "anything" }),
};
