import type { AnyEnum } from "../../model/enum.js";
import { type LiteralKind, withKind } from "../kind.js";
import type { NodeOf, ShapeNode } from "../shape-node.js";
import { memberStep } from "../steps/member-step.js";

const memberKind: LiteralKind<NodeOf<"enum" | "code">> = {
  step: (node, _, plan) => memberStep(node.enum, node.kind === "code", plan),
};

/** A member that the wire holds by name. `byCode` makes the other node of this kind. */
export function memberNode(e: AnyEnum): ShapeNode {
  return withKind(memberKind, { kind: "enum", enum: e });
}
