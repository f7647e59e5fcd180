import { isGroup, isName, isSubquery, type SyntaxNode, splitAt } from "../text/syntax-tree.js";
import { is } from "../text/tokens.js";
import { COMPUTED, folded, type Outputs, oneOf, type TraceScope } from "./trace.js";
import { traceExpression } from "./trace-expression.js";
import { renamed, traceFrom } from "./trace-from.js";

const AFTER_FROM = ["where", "group", "having", "window", "order", "limit", "offset", "fetch", "for", ";"];

/** The columns of a query. `onFirstPart` gets those of a union's first part, which a recursive one reads. */
export function traceQuery(
  all: readonly SyntaxNode[],
  outer: TraceScope,
  onFirstPart?: (outputs: Outputs) => void,
): Outputs {
  const { scope, rest } = withCommonTables(all, outer);
  const parts = splitAt(rest, "union", "except", "intersect").map((part, index) => {
    const nodes = is(part[0], "all", "distinct") ? part.slice(1) : part;
    const outputs = isGroup(nodes[0]) ? traceQuery(nodes[0].items, scope) : traceSelect(nodes, scope);
    if (index === 0) onFirstPart?.(outputs);
    return outputs;
  });
  return parts[0]?.map(({ name }, at) => ({ name, trace: oneOf(parts.map((part) => part?.[at]?.trace ?? COMPUTED)) }));
}

function withCommonTables(
  nodes: readonly SyntaxNode[],
  outer: TraceScope,
): { scope: TraceScope; rest: readonly SyntaxNode[] } {
  if (!is(nodes[0], "with")) return { scope: outer, rest: nodes };
  const tables = new Map<string, Outputs>();
  const table = (name: readonly string[]): Outputs => {
    const key = folded(name.join("."), outer.dialect);
    return tables.has(key) ? tables.get(key) : outer.table(name);
  };
  const scope = { ...outer, table };
  const isRecursive = is(nodes[1], "recursive") || outer.dialect.kind === "sqlite";
  let at = is(nodes[1], "recursive") ? 1 : 0;
  do {
    const [name, list] = [folded(nodes[at + 1]?.text ?? "", outer.dialect), nodes[at + 2]];
    const index = nodes.findIndex((node, place) => place > at && isSubquery(node));
    const body = nodes[index];
    if (!isGroup(body)) return { scope, rest: [] };
    const define = (outputs: Outputs): unknown => tables.set(name, renamed(outputs, list));
    define(traceQuery(body.items, scope, isRecursive ? define : undefined));
    at = index + 1;
  } while (is(nodes[at], ","));
  return { scope, rest: nodes.slice(at) };
}

function traceSelect(nodes: readonly SyntaxNode[], parent: TraceScope): Outputs {
  if (!is(nodes[0], "select")) return undefined;
  let start = is(nodes[1], "distinct", "all") ? 2 : 1;
  if (is(nodes[start], "on")) start += 2;
  const fromAt = nodes.findIndex((node, at) => is(node, "from") && !is(nodes[at - 1], "distinct"));
  const untilClause = (from: number): SyntaxNode[] => splitAt(nodes.slice(from), ...AFTER_FROM)[0] ?? [];
  const from = fromAt < 0 ? [] : traceFrom(untilClause(fromAt + 1), parent, traceQuery);
  const scope: TraceScope = { ...parent, parent, from };
  const list = fromAt < 0 ? untilClause(start) : nodes.slice(start, fromAt);
  const selections = splitAt(list, ",").map((selection) => traceSelection(selection, scope));
  return selections.includes(undefined) ? undefined : selections.flatMap((outputs) => outputs ?? []);
}

function traceSelection(nodes: readonly SyntaxNode[], scope: TraceScope): Outputs {
  if (is(nodes.at(-1), "*")) return everyColumn(nodes.at(-3)?.text, scope);
  return [{ name: nodes.at(-1)?.text ?? "", trace: traceExpression(withoutAlias(nodes), scope, traceQuery) }];
}

function withoutAlias(nodes: readonly SyntaxNode[]): readonly SyntaxNode[] {
  const [before, last] = [nodes.at(-2), nodes.at(-1)];
  if (is(before, "as")) return nodes.slice(0, -2);
  const endsExpression = before && before.kind !== "symbol" && !is(before, "collate", "over");
  return endsExpression && isName(last) && !is(last, "isnull", "notnull") ? nodes.slice(0, -1) : nodes;
}

function everyColumn(alias: string | undefined, { from, dialect }: TraceScope): Outputs {
  const same = (a: string, b: string): boolean => folded(a, dialect) === folded(b, dialect);
  if (alias !== undefined) return from.find((item) => same(item.alias, alias))?.outputs;
  if (from.some(({ outputs }) => !outputs)) return undefined;
  return from.flatMap(({ outputs = [], joinedBy }) =>
    outputs.filter(({ name }) => !joinedBy.some((other) => same(other, name))),
  );
}
