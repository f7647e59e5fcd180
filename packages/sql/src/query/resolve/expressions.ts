import type { CaseNode, OperationNode } from "kysely";
import type { QualifiedName } from "../../dialects/names.js";
import { type Columns, current, detach, isStar, type Meaning, PLAIN, rowOf, undecided } from "../meaning.js";
import { childrenOf, referenceOf, tableName, unwrap } from "../nodes.js";
import { inOneSpelling, insideCall, resolveOrderItem } from "./aliases.js";
import { resolveCall } from "./functions.js";
import { resolveOperation } from "./operations.js";
import { valueParameter } from "./parameters.js";
import { resolveRaw } from "./raw.js";
import { findColumn, findSource, type Scope } from "./scope.js";
import { resolveQuery } from "./sources.js";
import { meet, merge, useOpaquely } from "./unify.js";

/** What an expression holds. Parameters inside it are encoded as soon as they meet a mapped column. */
export function resolveExpression(outer: OperationNode, scope: Scope): Meaning {
  const reference = referenceOf(outer);
  if (reference) return inOneSpelling(outer, findColumn(scope, reference.name, reference.table), scope);
  const node = unwrap(outer);
  switch (node.kind) {
    case "ValueNode":
      return valueParameter(node, outer.kind === "RawNode");
    case "DefaultInsertValueNode":
      return undecided();
    case "ReferenceNode":
      return node.table ? rowOf(findSource(scope, tableName(node.table))?.columns ?? []) : PLAIN;
    case "TableNode":
      return inOneSpelling(node, resolveRowOrColumn(tableName(node), scope), scope);
    case "TupleNode":
      return rowOf(node.values.map((value) => ({ name: undefined, meaning: resolveExpression(value, scope) })));
    case "BinaryOperationNode":
      return resolveOperation(node, scope);
    case "UnaryOperationNode":
      if (!isExists(node.operator)) return useOpaquely(resolveExpression(node.operand, scope));
      resolveExpression(node.operand, scope);
      return PLAIN;
    case "CaseNode":
      return resolveCase(node, scope);
    case "CastNode": {
      const meaning = current(resolveExpression(node.expression, scope));
      return meaning.kind === "undecided" ? meaning : useOpaquely(meaning, "a cast");
    }
    case "FunctionNode":
    case "AggregateFunctionNode":
      return resolveCall(node, insideCall(scope));
    case "RawNode":
      return resolveRaw(node, insideCall(scope));
    // Sorting and grouping need no member, only the stored value.
    case "OrderByItemNode":
      resolveOrderItem(node, scope);
      return PLAIN;
    case "GroupByItemNode":
    case "PartitionByItemNode":
      for (const child of childrenOf(node)) resolveExpression(child, scope);
      return PLAIN;
    case "SelectModifierNode":
      resolveOpaquely(node.rawModifier, scope);
      return PLAIN;
    default: {
      const columns = resolveQuery(node, scope, true);
      if (columns) return valueOfQuery(columns);
      for (const child of childrenOf(node)) useOpaquely(resolveExpression(child, scope));
      return PLAIN;
    }
  }
}

/** Resolves a clause or an operand whose own value is not a member. */
export function resolveOpaquely(node: OperationNode | undefined, scope: Scope): void {
  if (node) useOpaquely(resolveExpression(node, scope));
}

/** `fn.jsonAgg` makes a table's node of any name, also a column's. PostgreSQL looks for a column first. */
function resolveRowOrColumn({ schema, name }: QualifiedName, scope: Scope): Meaning {
  const column = findColumn(scope, name, schema === undefined ? undefined : { schema: undefined, name: schema });
  const source = column === PLAIN ? findSource(scope, { schema, name }) : undefined;
  return source ? rowOf(source.columns) : column;
}

function isExists(operator: OperationNode): boolean {
  const node = unwrap(operator);
  return node.kind === "OperatorNode" && node.operator.endsWith("exists");
}

function valueOfQuery(columns: Columns): Meaning {
  const [first] = columns;
  return first && columns.length === 1 && !isStar(first) ? first.meaning : rowOf(columns);
}

function resolveCase(node: CaseNode, scope: Scope): Meaning {
  const subject = node.value && detach(resolveExpression(node.value, scope));
  const results: Meaning[] = [];
  for (const { condition, result } of node.when ?? []) {
    if (subject) meet(subject, resolveExpression(condition, scope));
    else resolveOpaquely(condition, scope);
    if (result) results.push(resolveExpression(result, scope));
  }
  if (node.else) results.push(resolveExpression(node.else, scope));
  return mergeAll(results);
}

/** The meaning of an expression that yields one of several values. */
export function mergeAll(meanings: readonly Meaning[]): Meaning {
  const isPending = (meaning: Meaning): boolean => current(meaning).kind === "undecided";
  // Columns go first: a member may belong to only one of two subsets.
  const ordered = [...meanings.filter((meaning) => !isPending(meaning)), ...meanings.filter(isPending)];
  return detach(ordered.length ? ordered.reduce(merge) : PLAIN);
}
