import type { PrimitiveValueListNode, ValueNode } from "kysely";
import { type Meaning, type Parameter, undecided } from "../meaning.js";
import { rawNode, replaceNode } from "../nodes.js";

export function valueParameter(node: ValueNode, mayBeStored: boolean): Meaning {
  const write: Parameter["write"] = (value, cast) => {
    const stored: ValueNode = { kind: "ValueNode", value, immediate: node.immediate || cast === "literal" };
    replaceNode(node, typeof cast === "object" ? rawNode(cast, stored) : stored);
  };
  return undecided(node.value === null ? [] : [{ value: node.value, mayBeStored, write }]);
}

export function listParameter(list: PrimitiveValueListNode, index: number): Meaning {
  const value = list.values[index];
  const write: Parameter["write"] = (stored, cast) => {
    if (typeof cast === "object" && list.kind === "PrimitiveValueListNode") {
      // Only a list of nodes can hold a cast.
      replaceNode(list, { kind: "ValueListNode", values: list.values.map(valueNode) });
    }
    const node = typeof cast === "object" ? rawNode(cast, valueNode(stored)) : valueNode(stored);
    // The list belongs to a copy of the query.
    (list.values as unknown[])[index] = list.kind === "PrimitiveValueListNode" ? stored : node;
  };
  return undecided(value === null ? [] : [{ value, write }]);
}

function valueNode(value: unknown): ValueNode {
  return { kind: "ValueNode", value };
}
