import type {
  ColumnUpdateNode,
  DeleteQueryNode,
  InsertQueryNode,
  MergeQueryNode,
  OperationNode,
  UpdateQueryNode,
  ValuesItemNode,
} from "kysely";
import { type Columns, type Field, isStar, type Meaning } from "../meaning.js";
import { known, someNode, unwrap } from "../nodes.js";
import { resolveAsStored } from "./aliases.js";
import { resolveExpression, resolveOpaquely } from "./expressions.js";
import { listParameter } from "./parameters.js";
import { refuseMembersBeside } from "./raw.js";
import { findColumn, innerScope, NO_CTES, type Scope, type Source } from "./scope.js";
import { rawPart, resolveSelect, resolveSelections } from "./select.js";
import { resolveFrom, resolveSource, resolveWith } from "./sources.js";
import { assign, unifyColumns } from "./unify.js";

type WriteNode = InsertQueryNode | UpdateQueryNode | DeleteQueryNode | MergeQueryNode;

/** The tables that a statement writes, and those that it only reads. */
interface Touched {
  readonly targets: readonly Source[];
  readonly others: readonly Source[];
}

/** Resolves a statement that writes, and returns the columns of its `returning` list. */
export function resolveWrite(node: WriteNode, outer: Scope): Columns {
  const scope = resolveWith(node.with, outer);
  const { targets, others } = resolveStatement(node, scope);
  for (const modifier of node.endModifiers ?? []) resolveOpaquely(modifier, innerScope(scope, [...targets, ...others]));
  const returned = scope.tables.dialect.kind === "sqlite" ? targets : [...targets, ...others];
  const versions = ["old", "new"].flatMap((name) => targets.map((target) => aliasFor(target, name)));
  return resolveSelections(node.returning?.selections ?? [], innerScope(scope, [...returned, ...versions]));
}

function resolveStatement(node: WriteNode, scope: Scope): Touched {
  switch (node.kind) {
    case "InsertQueryNode":
      return resolveInsert(node, resolveTargets(node.into, scope), scope);
    case "UpdateQueryNode": {
      const targets = resolveTargets(node.table, scope);
      const others = resolveFrom(node.from?.froms ?? [], node.joins ?? [], scope);
      const inner = innerScope(scope, [...targets, ...others]);
      resolveUpdates(node.updates, targets, inner);
      for (const clause of [node.where, node.orderBy, node.limit]) resolveOpaquely(clause, inner);
      return { targets, others };
    }
    case "DeleteQueryNode": {
      const others = resolveFrom(node.using?.tables ?? [], node.joins ?? [], scope);
      // In MySQL, `from` only picks among the tables of `using`.
      const picks = node.using && scope.tables.dialect.kind === "mysql";
      const targets = picks ? [] : node.from.froms.flatMap((table) => resolveTargets(table, scope));
      const inner = innerScope(scope, [...targets, ...others]);
      for (const clause of [node.where, node.orderBy, node.limit]) resolveOpaquely(clause, inner);
      return { targets, others };
    }
    case "MergeQueryNode":
      return resolveMerge(node, scope);
  }
}

function resolveTargets(table: OperationNode | undefined, scope: Scope): Source[] {
  const node = table && known(table);
  if (!node) return [];
  if (node.kind === "ListNode") return resolveFrom(node.items, [], scope);
  // What is written is a table, even if a common table expression has its name.
  return [resolveSource(node, { ...scope, ctes: NO_CTES })];
}

function aliasFor({ columns }: Source, name: string): Source {
  return { schema: undefined, name, columns, qualifiedOnly: true };
}

function onlyOf(sources: readonly Source[], scope: Scope): Scope {
  return { ...innerScope(scope, sources), parent: undefined };
}

function resolveInsert(node: InsertQueryNode, targets: readonly Source[], scope: Scope): Touched {
  const own = onlyOf(targets, scope);
  const listed = node.columns?.map(({ column: { name } }): Field => ({ name, meaning: findColumn(own, name) }));
  const columns = listed ?? targets.flatMap((target) => target.columns);
  const values = node.values && unwrap(node.values);
  let selected: readonly Source[] = [];
  if (values?.kind === "ValuesNode") {
    // In MySQL a value may name a column of the row that is being inserted.
    const inner = scope.tables.dialect.kind === "mysql" ? innerScope(scope, targets) : scope;
    for (const row of values.values) resolveRow(row, columns, inner);
  } else if (values?.kind === "SelectQueryNode") {
    const select = resolveSelect(values, scope, { compared: true });
    unifyColumns(columns, select.columns, "meet");
    selected = select.sources;
  } else if (values) unifyColumns(columns, rawPart(values, columns, scope), "meet");

  const conflict = innerScope(scope, [...targets, ...targets.map((target) => aliasFor(target, "excluded"))]);
  const { indexExpression, indexWhere, updates, updateWhere } = node.onConflict ?? {};
  if (indexExpression) resolveExpression(indexExpression, { ...conflict, clause: "stored" });
  // This picks a partial index. PostgreSQL wants a condition that implies the index's own, and SQLite the same text.
  resolveOpaquely(indexWhere, { ...conflict, clause: scope.tables.dialect.kind === "sqlite" ? "index" : "stored" });
  resolveOpaquely(updateWhere, conflict);
  resolveUpdates(updates, targets, conflict);
  resolveUpdates(node.onDuplicateKey?.updates, targets, innerScope(scope, [...targets, ...selected]));
  return { targets, others: [] };
}

function resolveRow(row: ValuesItemNode, columns: Columns, scope: Scope): void {
  const valueAt = (index: number): Meaning =>
    row.kind === "ValueListNode"
      ? resolveExpression(row.values[index] as OperationNode, scope)
      : listParameter(row, index);
  columns.forEach((column, index) => {
    if (isStar(column) || (row.kind === "PrimitiveValueListNode" && column.meaning.kind === "plain")) return;
    assign(column.meaning, valueAt(index));
  });
}

function resolveUpdates(
  updates: readonly ColumnUpdateNode[] | undefined,
  targets: readonly Source[],
  scope: Scope,
): void {
  const own = onlyOf(targets, scope);
  for (const { column, value } of updates ?? []) {
    const meaning = resolveExpression(value, scope);
    refuseMembersBeside(column, meaning, own);
    assign(resolveAsStored(column, own), meaning);
  }
}

function resolveMerge(node: MergeQueryNode, scope: Scope): Touched {
  const targets = resolveTargets(node.into, scope);
  const others = node.using ? [resolveSource(node.using.table, scope)] : [];
  const both = [...targets, ...others];
  resolveOpaquely(node.using?.on, innerScope(scope, both));
  for (const when of node.whens ?? []) {
    // `whens` is typed as any nodes, but the builder makes only these.
    const { condition, result } = when as OperationNode & { condition: OperationNode; result?: OperationNode };
    // A row that has no match on one side cannot name that side's columns.
    const unmatched = someNode(condition, (part) => part.kind === "MatchedNode" && part.not);
    const bySource = someNode(condition, (part) => part.kind === "MatchedNode" && part.bySource);
    const inner = innerScope(scope, unmatched ? (bySource ? targets : others) : both);
    resolveOpaquely(condition, inner);
    const action = result && known(result);
    if (action?.kind === "UpdateQueryNode") resolveUpdates(action.updates, targets, inner);
    else if (action?.kind === "InsertQueryNode") resolveInsert(action, targets, inner);
    else resolveOpaquely(action, inner);
  }
  return { targets, others };
}
