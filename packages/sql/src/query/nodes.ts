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
  const [only] = node.kind === "RawNode" && /^(\?|\( ?\? ?\))$/.test(outline(node)) ? node.parameters : [];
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
  const id = identifierParts(outer);
  if (id) return { name: id[0], table: id[1] === undefined ? undefined : { name: id[1], schema: id[2] } };
  const node = unwrap(outer);
  if (node.kind === "ColumnNode") return { name: node.column.name };
  if (node.kind !== "ReferenceNode" || node.column.kind !== "ColumnNode") return undefined;
  return { name: node.column.column.name, table: node.table && tableName(node.table) };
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

export function childrenOf(node: K.OperationNode): K.OperationNode[] {
  const children: K.OperationNode[] = [];
  if (holdsUserData(node)) return children;
  // This runs on every node of every query, and `flat` would take several times as long.
  for (const child of Object.values(node)) {
    if (isNode(child)) children.push(child);
    else if (Array.isArray(child)) for (const item of child) if (isNode(item)) children.push(item);
  }
  return children;
}

export function someNode(node: K.OperationNode, test: (node: Known) => boolean): boolean {
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (test(known(next))) return true;
    for (const child of childrenOf(next)) pending.push(child);
  }
  return false;
}

/** A copy that `replaceNode` may change. A node that stands in two places becomes two, since its meanings may differ. */
export function copyTree<T extends K.OperationNode>(node: T): T {
  const copy: Record<string, unknown> = { ...(node as object) };
  if (node.kind === "ValueNode") return copy as T;
  for (const key in copy) {
    const child = copy[key];
    if (isNode(child)) copy[key] = copyTree(child);
    else if (Array.isArray(child)) {
      copy[key] = holdsUserData(node) ? [...child] : child.map((item) => (isNode(item) ? copyTree(item) : item));
    }
  }
  return copy as T;
}

/** Turns a node of a copied tree into another, in place. */
export function replaceNode(node: K.OperationNode, replacement: Known): void {
  Object.assign(node, replacement);
}

export function rawNode(sqlFragments: readonly string[], ...parameters: Known[]): K.RawNode {
  return { kind: "RawNode", sqlFragments, parameters };
}

function holdsUserData({ kind }: K.OperationNode): boolean {
  return kind === "ValueNode" || kind === "PrimitiveValueListNode";
}

function isNode(value: unknown): value is K.OperationNode {
  return typeof value === "object" && value !== null && "kind" in value;
}
