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
  const write = (stored: unknown): void => {
    // The list belongs to a copy of the query.
    (list.values as unknown[])[index] = stored;
  };
  return undecided(value === null ? [] : [{ value, write }]);
}
