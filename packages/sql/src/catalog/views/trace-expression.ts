import { dottedName, isGroup, isName, isSubquery, type SyntaxNode, splitAt } from "../text/syntax-tree.js";
import { is } from "../text/tokens.js";
import { COMPUTED, type Outputs, oneOf, type Trace, type TraceScope, traceColumn } from "./trace.js";

export type QueryTracer = (nodes: readonly SyntaxNode[], scope: TraceScope) => Outputs;

/** For each function that hands on stored values, the arguments that they come from. */
const PASSING: readonly (readonly [RegExp, (index: number) => boolean])[] = [
  [/^(coalesce|ifnull|greatest|least|min|max|any_value|first_value|last_value|array_agg|unnest)$/, () => true],
  [/^(nullif|nth_value|array_remove)$/, (index) => index === 0],
  [/^(if|iif)$/, (index) => index > 0],
  [/^(lag|lead)$/, (index) => index !== 1],
];

/** What it does not know counts as computed. */
export function traceExpression(all: readonly SyntaxNode[], scope: TraceScope, traceQuery: QueryTracer): Trace {
  const trace = (inner: readonly SyntaxNode[]): Trace => traceExpression(inner, scope, traceQuery);
  const nodes = withoutCasts(all);
  const [first, second, third] = nodes;
  if (!first) return COMPUTED;
  if (nodes.length === 1) {
    if (is(first, "null")) return oneOf([]);
    if (first.kind === "string" || first.kind === "number") return { ...oneOf([]), literals: [first.text] };
    if (first.kind === "group" && first.text === "case") return oneOf(resultsOf(first.items).map(trace));
    if (first.kind === "group" && first.text === "(") {
      return isSubquery(first) ? (traceQuery(first.items, scope)?.[0]?.trace ?? COMPUTED) : trace(first.items);
    }
  }
  if (first.kind === "word" && isGroup(second) && (!third || isWindowOrFilter(nodes.slice(2)))) {
    const passes = PASSING.find(([names]) => names.test(first.text.toLowerCase()))?.[1];
    const [list = []] = splitAt(second.items.slice(is(second.items[0], "distinct") ? 1 : 0), "order");
    return passes ? oneOf(splitAt(list, ",").flatMap((each, index) => (passes(index) ? trace(each) : []))) : COMPUTED;
  }
  const isColumn = nodes.every((node, at) => (at % 2 === 0 ? isName(node) : is(node, ".")));
  return isColumn ? traceColumn(dottedName(nodes, 0), scope) : COMPUTED;
}

/** Less a collation and PostgreSQL's casts at its end. A cast with a length may cut the value, and stays. */
function withoutCasts(nodes: readonly SyntaxNode[]): readonly SyntaxNode[] {
  const start = nodes.findIndex((node) => is(node, "::", "collate"));
  const isPartOfType = (node: SyntaxNode): boolean =>
    is(node, "::", ".") || (isName(node) && !is(node, "is", "and", "or")) || (isGroup(node, "[") && !node.items.length);
  return start > 0 && nodes.slice(start).every(isPartOfType) ? nodes.slice(0, start) : nodes;
}

function isWindowOrFilter(nodes: readonly SyntaxNode[]): boolean {
  return nodes.every((node, at) => at % 2 === 1 || is(node, "over", "filter"));
}

/** What stands after each THEN and the ELSE. */
function resultsOf(items: readonly SyntaxNode[]): SyntaxNode[][] {
  return splitAt(items, "when").flatMap((branch) => splitAt(branch, "then", "else").slice(1));
}
