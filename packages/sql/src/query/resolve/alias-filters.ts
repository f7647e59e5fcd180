import type { BinaryOperationNode, OperationNode } from "kysely";
import { type Aliased, compareArray, isAmong, isNotAmong, joined, raw } from "../alias-sql.js";
import { current, type Meaning, membersIn, undecided } from "../meaning.js";
import { type Known, known, quantifierArgument, referenceOf, replaceNode, unwrap } from "../nodes.js";
import { asAliased, inOneSpelling } from "./aliases.js";
import { findColumn, type Scope } from "./scope.js";
import { meet } from "./unify.js";

/** Writes a filter, given every spelling of each of its members. */
type Filter = (subject: Aliased, members: readonly (readonly string[])[]) => Known;

const among: Filter = (subject, members) => isAmong(subject, members.flat());
const notAmong: Filter = (subject, members) => isNotAmong(subject, members.flat());
const same: Filter = (subject, members) => raw`(${subject.node} is not null and ${among(subject, members)})`;
const distinct: Filter = (subject, members) => raw`(${subject.node} is null or ${notAmong(subject, members)})`;

const ON_ONE_VALUE = new Map<string, Filter>([
  ["=", among],
  ["==", among],
  ["!=", notAmong],
  ["<>", notAmong],
  ["is", same],
  ["<=>", same],
  ["is not distinct from", same],
  ["is not", distinct],
  ["is distinct from", distinct],
]);

const ON_A_LIST = new Map<string, Filter>([
  ["in", among],
  ["= any", among],
  ["= some", among],
  ["not in", notAmong],
  ["!= all", notAmong],
  ["<> all", notAmong],
]);

const ON_ARRAYS = new Map<string, Filter>([
  ["&&", (subject, members) => compareArray(subject, "&&", members.flat())],
  ["<@", (subject, members) => compareArray(subject, "<@", members.flat())],
  [
    "@>",
    (subject, members) => {
      const tests = members.map((spellings) => compareArray(subject, "&&", spellings));
      return raw`(${joined(tests, " and ")})`;
    },
  ],
]);

interface Constant {
  readonly value: unknown;
  readonly mayBeStored?: boolean;
}

/**
 * Rewrites a comparison of a column that has stored aliases with members, so that it lists all their spellings and the
 * column stays bare. It returns false for any other operation, and leaves that as it is.
 */
export function expandFilter(node: BinaryOperationNode, operator: string, scope: Scope): boolean {
  if (!scope.tables.hasAliases || scope.clause === "stored") return false;
  const isReversed = ON_ONE_VALUE.has(operator) && !referenceOf(node.leftOperand);
  const [column, other] = isReversed ? [node.rightOperand, node.leftOperand] : [node.leftOperand, node.rightOperand];
  const reference = referenceOf(column);
  const meaning = reference && current(findColumn(scope, reference.name, reference.table));
  const subject = meaning && asAliased(column, meaning, scope);
  if (!subject) return false;

  const [filter, constants] = filterFor(operator, other, meaning.kind === "list");
  // NULL and an empty list have rules of their own, which the general way keeps.
  if (!filter || !constants?.length || constants.some(({ value }) => value === null || Array.isArray(value)))
    return false;
  const names = new Set<string>();
  const write = (stored: unknown): void => void names.add(stored as string);
  meet(membersIn(meaning) as Meaning, undecided(constants.map((constant) => ({ ...constant, write }))));

  // After `group by`, the bare column is gone.
  if (scope.clause === "grouped" || scope.clause === "after grouping") inOneSpelling(subject.node, meaning, scope);
  const spellings = [...names].map((name) => [name, ...(subject.aliases.get(name) ?? [])]);
  // The other members keep their literals, and with them the planner's statistics.
  const looksUpLabels = subject.looksUpLabels && spellings.some((each) => each.length > 1);
  replaceNode(node, filter({ ...subject, looksUpLabels }, spellings));
  return true;
}

function filterFor(
  operator: string,
  other: OperationNode,
  isArray: boolean,
): [Filter | undefined, readonly Constant[] | undefined] {
  if (isArray) return [ON_ARRAYS.get(operator), constantsIn(other)];
  const quantified = quantifierArgument(other);
  if (quantified) return [ON_A_LIST.get(`${operator} ${quantified.name}`), constantsIn(quantified.argument)];
  if (ON_A_LIST.has(operator)) return [ON_A_LIST.get(operator), constantsIn(other)];
  const constant = constantOf(other);
  return [ON_ONE_VALUE.get(operator), constant && [constant]];
}

function constantOf(outer: OperationNode): Constant | undefined {
  const node = unwrap(outer);
  return node.kind === "ValueNode" ? { value: node.value, mayBeStored: outer.kind === "RawNode" } : undefined;
}

function constantsIn(outer: OperationNode): Constant[] | undefined {
  const node = known(outer);
  if (node.kind === "PrimitiveValueListNode") return node.values.map((value) => ({ value }));
  if (node.kind === "ValueListNode") {
    const constants = node.values.map(constantOf);
    return constants.every((constant) => constant !== undefined) ? constants : undefined;
  }
  const list = constantOf(outer);
  return Array.isArray(list?.value) ? list.value.map((value) => ({ ...list, value })) : undefined;
}
