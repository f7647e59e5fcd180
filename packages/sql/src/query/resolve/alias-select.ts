import type { OperationNode, SelectQueryNode } from "kysely";
import { copyTree, known, rawNode, referenceOf, replaceNode, unwrap } from "../nodes.js";
import type { Fold } from "../tables.js";

/** The word that makes a select compare its own rows, if it has one. */
export function comparesRows({ frontModifiers, setOperations }: SelectQueryNode): string | undefined {
  if (frontModifiers?.some(({ modifier }) => modifier === "Distinct")) return "distinct";
  return setOperations?.find(({ operator, all }) => operator !== "union" || !all)?.operator;
}

/**
 * A bare name in `order by` means an item of the select list before it means a column. Inside an expression it does
 * not, so such a name has to be told apart before any column is rewritten.
 * @returns For each item of `order by`, the selected expression that it names.
 */
export function selectedForOrder(
  { selections = [], orderBy }: SelectQueryNode,
  fold: Fold,
): Map<OperationNode, OperationNode> {
  const selected = new Map<string, OperationNode>();
  for (const { selection } of selections) {
    const node = unwrap(selection);
    const alias = node.kind === "AliasNode" ? known(node.alias) : undefined;
    const name = alias?.kind === "IdentifierNode" ? alias.name : referenceOf(selection)?.name;
    if (name !== undefined) selected.set(fold(name), copyTree(node.kind === "AliasNode" ? node.node : selection));
  }
  return new Map(
    (orderBy?.items ?? []).flatMap((item) => {
      const reference = referenceOf(item.orderBy);
      const expression = reference && !reference.table ? selected.get(fold(reference.name)) : undefined;
      return expression ? [[item, expression]] : [];
    }),
  );
}

/**
 * MySQL sorts a `select distinct` only by what it selects, and a rewritten ENUM is sorted by another expression. For a
 * list of columns, `group by` gives the same rows and has no such rule.
 */
export function groupInsteadOfDistinct(node: SelectQueryNode, isRewritten: (column: OperationNode) => boolean): void {
  const { selections = [], frontModifiers = [], orderBy, groupBy, having, setOperations } = node;
  const others = frontModifiers.filter(({ modifier }) => modifier !== "Distinct");
  if (others.length === frontModifiers.length || !orderBy || groupBy || having || setOperations) return;
  const columns = selections.map(({ selection }) => (selection.kind === "AliasNode" ? selection.node : selection));
  if (!columns.every(referenceOf) || !columns.some(isRewritten)) return;
  const items = columns.map((_, index) => ({ kind: "GroupByItemNode", groupBy: rawNode([`${index + 1}`]) }));
  Object.assign(node, { frontModifiers: others, groupBy: { kind: "GroupByNode", items } });
}

/** Gives a selected column its own name as an alias, so that it keeps the name when it is rewritten. */
export function keepName(selection: OperationNode, name: string): OperationNode {
  const inner = { ...selection };
  replaceNode(selection, {
    kind: "AliasNode",
    node: inner,
    alias: known({ kind: "IdentifierNode", name } as OperationNode),
  });
  return inner;
}
