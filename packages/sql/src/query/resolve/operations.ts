import type { BinaryOperationNode, OperationNode } from "kysely";
import { current, detach, holdsMembers, type Meaning, PLAIN } from "../meaning.js";
import { known, outline, quantifierArgument, rawNode, replaceNode, unwrap } from "../nodes.js";
import { expandFilter } from "./alias-filters.js";
import { refuseAliasesIn, resolveAsStored } from "./aliases.js";
import { resolveExpression } from "./expressions.js";
import { listParameter } from "./parameters.js";
import { refuseMembersBeside } from "./raw.js";
import type { Scope } from "./scope.js";
import { meet, merge, useOpaquely } from "./unify.js";

const COMPARES = /^(==?|!=|<>|[<>]=?|<=>|is( not)?( distinct from)?|(not )?(in|between( symmetric)?))$/;
const COMPARES_ARRAYS = /^(@>|<@|&&)$/;

export function resolveOperation(node: BinaryOperationNode, scope: Scope): Meaning {
  const operator = operatorText(node.operator);
  if (expandFilter(node, operator, scope)) return PLAIN;
  const right = unwrap(node.rightOperand);
  const asksForNull = right.kind === "ValueNode" && right.value === null && /^is( not)?$/.test(operator);
  const left = (asksForNull && !scope.clause ? resolveAsStored : resolveExpression)(node.leftOperand, scope);
  if (asksForNull) return PLAIN;

  if (operator === "in" || operator === "not in") tidyList(node, current(left), operator);
  else if (
    right.kind === "PrimitiveValueListNode" &&
    (holdsMembers(current(left)) || current(left).kind === "document")
  ) {
    // Kysely spreads a bare array into `($1, $2)`, which no operator on arrays can take.
    replaceNode(right, { kind: "ValueNode", value: right.values });
  }

  if (COMPARES.test(operator) || COMPARES_ARRAYS.test(operator)) {
    const quantified = quantifiedArray(right);
    const operands = quantified
      ? [resolveExpression(quantified, scope)]
      : operandsOf(node.rightOperand, operator, scope);
    if (operands.length > 1) detach(left);
    if (scope.tables.hasAliases && scope.clause !== "stored") {
      for (const side of [left, ...operands]) refuseAliasesIn(side, "a comparison of whole rows");
    }
    for (const operand of operands) {
      refuseMembersBeside(node.leftOperand, operand, scope, true);
      if (quantified && current(operand).kind !== "list") meet({ kind: "list", of: left, json: false }, operand);
      else meet(left, quantified ? elementOf(operand) : operand);
    }
    return PLAIN;
  }
  const other = resolveExpression(node.rightOperand, scope);
  if (operator === "||" && [left, other].some((side) => current(side).kind === "list")) return concatenate(left, other);
  for (const side of [left, other, resolveExpression(node.operator, scope)]) {
    useOpaquely(side, `the operator ${operator.slice(0, 30)}`);
  }
  return PLAIN;
}

export function elementOf(list: Meaning): Meaning {
  const meaning = current(list);
  return meaning.kind === "list" && !meaning.json ? meaning.of : useOpaquely(meaning);
}

function operatorText(operator: OperationNode): string {
  const node = known(operator);
  if (node.kind === "OperatorNode") return node.operator;
  return node.kind === "RawNode" ? outline(node) : "";
}

/** The array in `any(…)`, `some(…)` or `all(…)`. Around a subquery, these compare as `in` does. */
function quantifiedArray(right: OperationNode): OperationNode | undefined {
  const argument = quantifierArgument(right)?.argument;
  return argument && unwrap(argument).kind !== "SelectQueryNode" ? argument : undefined;
}

/** Each value that the left side is compared with. */
function operandsOf(right: OperationNode, operator: string, scope: Scope): Meaning[] {
  const node = known(right);
  const resolve = (operand: OperationNode): Meaning => resolveExpression(operand, scope);
  if (node.kind === "PrimitiveValueListNode") return node.values.map((_, index) => listParameter(node, index));
  if (node.kind === "ValueListNode") return node.values.map(resolve);
  if (node.kind === "AndNode" && operator.includes("between")) return [node.left, node.right].map(resolve);
  return [resolve(quantifierArgument(right)?.argument ?? right)];
}

/** Keeps a list of members within what databases take: not empty, and with fewer than 32,766 parameters. */
function tidyList(node: BinaryOperationNode, left: Meaning, operator: string): void {
  const list = known(node.rightOperand);
  if (left.kind !== "enum" || list.kind !== "PrimitiveValueListNode") return;
  if (list.values.length > left.origins[0].conversion.members.size) {
    replaceNode(list, { ...list, values: [...new Set(list.values)] });
  }
  if (list.values.length) return;
  // The left side stays, since an aggregate in it decides how many rows there are.
  const verdict = operator === "in" ? "and 1 = 0" : "or 1 = 1";
  replaceNode(node, rawNode(["(", ` is null ${verdict})`], known(node.leftOperand)));
}

/** `||` joins two arrays, or an array and one element. */
function concatenate(a: Meaning, b: Meaning): Meaning {
  const asList = (side: Meaning): Meaning =>
    current(side).kind === "enum" ? { kind: "list", of: side, json: false } : side;
  return merge(asList(a), asList(b));
}
