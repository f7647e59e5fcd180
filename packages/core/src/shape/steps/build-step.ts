import type { Path } from "../../errors/issue.js";
import { kindOf } from "../kind.js";
import type { ShapeNode } from "../shape-node.js";
import type { Plan, Step } from "./walk.js";

/** The step for `node`, which sits at `path` in its shape. */
export function buildStep(node: ShapeNode, path: Path, plan: Plan): Step {
  const kind = kindOf(node);
  if (kind.nests && path.length >= plan.maxDepth) return (value, walk) => walk.tooDeep(value, plan.maxDepth);
  return kind.step(node, path, plan);
}
