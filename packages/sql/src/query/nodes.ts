import type * as K from "kysely";
import type { QualifiedName } from "../dialects/names.js";

/** The nodes that the resolver tells apart. Any other is searched for these. */
export type Known =
  | K.AggregateFunctionNode
  | K.AliasNode
  | K.AndNode
  | K.BinaryOperationNode
  | K.CaseNode
  | K.CastNode
  | K.ColumnNode
  | K.CreateIndexNode
  | K.CreateTableNode
  | K.CreateViewNode
  | K.DefaultInsertValueNode
  | K.DeleteQueryNode
  | K.FunctionNode
  | K.IdentifierNode
  | K.InsertQueryNode
  | K.ListNode
  | K.MatchedNode
  | K.MergeQueryNode
  | K.OperatorNode
  | K.OrderByItemNode
  | K.ParensNode
  | K.PartitionByItemNode
  | K.GroupByItemNode
  | K.PrimitiveValueListNode
  | K.RawNode
  | K.ReferenceNode
  | K.SelectAllNode
  | K.SelectModifierNode
  | K.SelectQueryNode
  | K.TableNode
  | K.TupleNode
  | K.UnaryOperationNode
  | K.UpdateQueryNode
  | K.ValueListNode
  | K.ValueNode
  | K.ValuesNode;

/** Kysely types a child as any node at all. This lets `kind` narrow it. */
export function known(node: K.OperationNode): Known {
  return node as Known;
}

/** The node inside any parentheses and inside the wrapper that `sql.ref`, `sql.val` and `sql.table` put around it. */
export function unwrap(outer: K.OperationNode): Known {
  const node = known(outer);
  if (node.kind === "ParensNode") return unwrap(node.node);
  const only = node.kind === "RawNode" && /^(\?|\( ?\? ?\))$/.test(outline(node)) && node.parameters[0];
  return only ? unwrap(only) : node;
}

/** The parts of a `sql.id`, last first. */
export function identifierParts(outer: K.OperationNode): [string, ...string[]] | undefined {
  const node = unwrap(outer);
  if (node.kind === "IdentifierNode") return outer.kind === "RawNode" ? [node.name] : undefined;
  if (node.kind !== "RawNode" || !/^\?(\.\?)+$/.test(outline(node))) return undefined;
  const [last, ...others] = node.parameters
    .map(unwrap)
    .flatMap((part) => (part.kind === "IdentifierNode" ? part.name : []))
    .reverse();
  return last !== undefined && others.length + 1 === node.parameters.length ? [last, ...others] : undefined;
}

export function tableName({ table }: K.TableNode): QualifiedName {
  return { schema: table.schema?.name, name: table.identifier.name };
}

/** The column that a node names, if that is all it does. */
export function referenceOf(outer: K.OperationNode): { name: string; table?: QualifiedName | undefined } | undefined {
  const node = unwrap(outer);
  if (node.kind === "ColumnNode") return { name: node.column.name };
  if (node.kind === "ReferenceNode" && node.column.kind === "ColumnNode") {
    return { name: node.column.column.name, table: node.table && tableName(node.table) };
  }
  const id = identifierParts(outer);
  return id && { name: id[0], table: id[1] === undefined ? undefined : { name: id[1], schema: id[2] } };
}

/** The parts of `any(…)`, `some(…)` or `all(…)`. */
export function quantifierArgument(outer: K.OperationNode): { name: string; argument: K.OperationNode } | undefined {
  const node = unwrap(outer);
  const isRaw = node.kind === "RawNode";
  if (!isRaw && node.kind !== "FunctionNode") return undefined;
  const name = /^(any|some|all) ?\( ?\? ?\)$/.exec(isRaw ? outline(node) : `${node.func.toLowerCase()}(?)`)?.[1];
  const [argument] = isRaw ? node.parameters : node.arguments;
  return name !== undefined && argument ? { name, argument } : undefined;
}

/** The text of raw SQL in lower case, with single spaces and a `?` for each parameter. */
export function outline({ sqlFragments }: K.RawNode): string {
  return sqlFragments.join("?").replace(/\s+/g, " ").trim().toLowerCase();
}

/** What takes a node's place, or `undefined` to go on to its children. */
type Change = (node: K.OperationNode) => K.OperationNode | undefined;

/** `node` with `change` applied under it. It is copied only if a child changes, or if it holds values. */
export function rewrite<T extends K.OperationNode>(node: T, change: Change): T {
  const { kind } = node;
  // These hold the user's data, which may look like a node.
  if (kind === "ValueNode") return shallowCopy(node);
  if (kind === "PrimitiveValueListNode") {
    return shallowCopy(node, { values: [...(known(node) as K.PrimitiveValueListNode).values] });
  }
  let copy = node;
  // This runs on every query, and `Object.values` would take several times as long.
  for (const key in node) {
    const child: unknown = node[key];
    let changed = child;
    if (Array.isArray(child)) changed = rewriteItems(child, change);
    else if (isNode(child)) changed = change(child) ?? rewrite(child, change);
    if (changed === child) continue;
    if (copy === node) copy = shallowCopy(node);
    copy[key] = changed as T[typeof key];
  }
  return copy;
}

function rewriteItems(items: unknown[], change: Change): unknown[] {
  let copy = items;
  // Kysely's arrays are frozen, and V8 is slow to iterate over those in any other way.
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (!isNode(item)) continue;
    const changed = change(item) ?? rewrite(item, change);
    if (changed === item) continue;
    if (copy === items) copy = [...items];
    copy[index] = changed;
  }
  return copy;
}

export function childrenOf(node: K.OperationNode): K.OperationNode[] {
  const children: K.OperationNode[] = [];
  rewrite(node, (child) => {
    children.push(child);
    return child;
  });
  return children;
}

export function someNode(node: K.OperationNode, test: (node: Known) => boolean): boolean {
  return test(known(node)) || childrenOf(node).some((child) => someNode(child, test));
}

/** A copy that `replaceNode` may change. A node that stands in two places becomes two, since its meanings may differ. */
export function copyTree<T extends K.OperationNode>(node: T): T {
  const copy = rewrite(node, copyTree);
  return copy === node ? shallowCopy(node) : copy;
}

/** As a spread, whose result V8 is slow to extend or to freeze. */
export function shallowCopy<T extends object>(object: T, changes?: object): T {
  return Object.assign({}, object, changes);
}

/** Turns a node of a copied tree into another, in place. */
export function replaceNode(node: K.OperationNode, replacement: Known): void {
  Object.assign(node, replacement);
}

export function rawNode(sqlFragments: readonly string[], ...parameters: Known[]): K.RawNode {
  return { kind: "RawNode", sqlFragments, parameters };
}

function isNode(value: unknown): value is K.OperationNode {
  return typeof value === "object" && value !== null && (value as K.OperationNode).kind !== undefined;
}
