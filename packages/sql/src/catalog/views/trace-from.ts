import { dottedName, isGroup, isName, isSubquery, type SyntaxNode, splitAt } from "../text/syntax-tree.js";
import { is } from "../text/tokens.js";
import type { FromItem, Outputs, TraceScope } from "./trace.js";
import type { QueryTracer } from "./trace-expression.js";

const JOIN_WORDS = ["inner", "left", "right", "full", "outer", "cross", "natural"];
const NO_ALIASES = [...JOIN_WORDS, "on", "using", "indexed", "not", "use", "force", "ignore", "with", "tablesample"];

/** The items of a FROM clause, with those of its joins. */
export function traceFrom(clause: readonly SyntaxNode[], scope: TraceScope, traceQuery: QueryTracer): FromItem[] {
  const items: FromItem[] = [];
  let isNatural = false;
  for (const part of splitAt(clause, ",", "join", "straight_join").filter(({ length }) => length > 0)) {
    const nodes = is(part[0], "lateral", "only") ? part.slice(1) : part;
    const beside: TraceScope = { ...scope, parent: scope, from: [...items] };
    const using = nodes.find((_, at) => is(nodes[at - 1], "using"));
    const earlier = items.flatMap(({ outputs = [] }) => outputs.map(({ name }) => name));
    const joinedBy = isNatural ? earlier : namesIn(using);
    const own = traceItem(nodes, is(part[0], "lateral") ? beside : scope, traceQuery);
    items.push(...own.map((item) => ({ ...item, joinedBy: [...item.joinedBy, ...joinedBy] })));
    isNatural = nodes.some((node) => is(node, "natural"));
  }
  return items;
}

function traceItem(nodes: readonly SyntaxNode[], scope: TraceScope, traceQuery: QueryTracer): FromItem[] {
  const [first] = nodes;
  const name = isGroup(first) ? [""] : dottedName(nodes, 0);
  let at = 2 * name.length - 1;
  const isFunction = !isGroup(first) && isGroup(nodes[at]);
  if (isFunction) at++;
  if (is(nodes[at], "with") && is(nodes[at + 1], "ordinality")) at += 2;
  if (is(nodes[at], "as")) at++;
  const alias = isName(nodes[at]) && !is(nodes[at], ...NO_ALIASES) ? nodes[at]?.text : undefined;

  let outputs: Outputs;
  if (!isGroup(first)) outputs = isFunction ? undefined : scope.table(name);
  else if (isSubquery(first)) outputs = traceQuery(first.items, scope);
  else if (alias === undefined) return traceFrom(first.items, scope, traceQuery);
  if (alias === undefined) return [{ alias: name.at(-1) ?? "", outputs, joinedBy: [] }];
  return [{ alias, outputs: renamed(outputs, nodes[at + 1]), joinedBy: [] }];
}

/** The columns under the names of a list, as in `w (a, b)`, if `list` is one. */
export function renamed(outputs: Outputs, list: SyntaxNode | undefined): Outputs {
  const names = namesIn(list);
  return outputs?.map(({ name, trace }, at) => ({ name: names[at] ?? name, trace }));
}

function namesIn(list: SyntaxNode | undefined): string[] {
  return isGroup(list) ? splitAt(list.items, ",").map(([name]) => name?.text ?? "") : [];
}
