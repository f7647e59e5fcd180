import type { OperationNode, SelectQueryNode } from "kysely";
import { copyTree, known, referenceOf, replaceNode, unwrap } from "../nodes.js";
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
