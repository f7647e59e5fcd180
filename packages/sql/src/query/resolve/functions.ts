import { printable } from "@enumkit/core/adapter";
import type { AggregateFunctionNode, FunctionNode, OperationNode } from "kysely";
import { current, type Field, type Meaning, PLAIN, rowOf } from "../meaning.js";
import { unwrap } from "../nodes.js";
import { resolveInserted } from "./aliases.js";
import { mergeAll, resolveExpression, resolveOpaquely } from "./expressions.js";
import { elementOf } from "./operations.js";
import { findSource, type Scope } from "./scope.js";
import { resultFields } from "./shadowing.js";
import { asAmbiguous, meet, merge, useOpaquely } from "./unify.js";

/** What a function returns, given what its arguments hold. */
type Rule = (...args: Meaning[]) => Meaning;

const oneOf: Rule = (...args) => mergeAll(args);
const ignoring: Rule = () => PLAIN;
const listOf = (of: Meaning, json = false): Meaning => ({ kind: "list", of, json });
const opaquely = (args: readonly Meaning[], result: Meaning): Meaning => {
  for (const argument of args) useOpaquely(argument);
  return result;
};
const withElements: Rule = (list = PLAIN, ...elements) =>
  current(list).kind === "list"
    ? listOf(mergeAll([elementOf(list), ...elements]))
    : elements.reduce((sum, element) => merge(sum, listOf(element)), list);

const RULES = new Map<string, Rule>(
  Object.entries<Rule>({
    "coalesce ifnull greatest least min max any_value first_value last_value values": oneOf,
    "count grouping rollup cube cardinality array_length array_upper array_lower": ignoring,
    "if iif": (condition = PLAIN, ...results) => opaquely([condition], mergeAll(results)),
    "lag lead nth_value": (value = PLAIN, offset = PLAIN, ...fallback) =>
      opaquely([offset], mergeAll([value, ...fallback])),
    nullif(value = PLAIN, other = PLAIN) {
      meet(value, other);
      return value;
    },
    array_agg: (value = PLAIN) => (current(value).kind === "list" ? value : listOf(value)),
    unnest: (list = PLAIN, ...others) => opaquely(others, elementOf(list)),
    array_cat: oneOf,
    "array_append array_remove array_replace": withElements,
    array_prepend: (element = PLAIN, list = PLAIN) => withElements(list, element),
    "array_position array_positions"(list = PLAIN, element = PLAIN, ...start) {
      withElements(list, element);
      return opaquely(start, PLAIN);
    },
  }).flatMap(([names, rule]) => names.split(" ").map((name) => [name, rule] as const)),
);

export function resolveCall(node: FunctionNode | AggregateFunctionNode, scope: Scope): Meaning {
  const name = node.func.toLowerCase();
  const args = node.kind === "FunctionNode" ? node.arguments : node.aggregated;
  if (node.kind === "AggregateFunctionNode") {
    for (const clause of [node.orderBy, node.filter, node.over]) resolveOpaquely(clause, scope);
    if (node.withinGroup) {
      // An ordered-set aggregate works on the values that it sorts.
      const sorted = node.withinGroup.items.map(({ orderBy }) => resolveExpression(orderBy, scope));
      for (const argument of args) resolveOpaquely(argument, scope);
      return /^(mode|percentile_disc)$/.test(name) ? pickedFrom(sorted, args) : opaquely(sorted, PLAIN);
    }
  }
  const [first] = args;
  if (/^(jsonb?_build_object|json_object)$/.test(name)) return resolveJsonObject(args, scope);
  if (first && args.length === 1 && /^(jsonb?_agg|json_arrayagg|json_group_array)$/.test(name)) {
    return listOf(resolveJsonValue(first, scope), true);
  }
  if (first && args.length === 1 && /^(to_jsonb?|(row|array)_to_json)$/.test(name)) {
    const meaning = current(resolveJsonValue(first, scope));
    return meaning.kind === "row" || meaning.kind === "list" ? meaning : useOpaquely(meaning, "a JSON value");
  }
  const meanings = args.map((argument) => (name === "values" ? resolveInserted : resolveExpression)(argument, scope));
  const rule = RULES.get(name);
  if (rule) return rule(...meanings);
  for (const meaning of meanings) useOpaquely(meaning, `the function ${printable(name)}`);
  return PLAIN;
}

/** `percentile_disc` returns an array when it is given one. */
function pickedFrom(sorted: readonly Meaning[], [fraction]: readonly OperationNode[]): Meaning {
  const node = fraction && unwrap(fraction);
  if (node && node.kind !== "ValueNode") return opaquely(sorted, PLAIN);
  return Array.isArray(node?.value) ? listOf(mergeAll(sorted)) : mergeAll(sorted);
}

/** The arguments of `json_object`: keys and values in turn. */
export function resolveJsonObject(args: readonly OperationNode[], scope: Scope): Meaning {
  const fields: Field[] = [];
  for (let index = 0; index < args.length; index += 2) {
    const [key, value] = args.slice(index, index + 2).map(unwrap);
    const name = key?.kind === "ValueNode" && typeof key.value === "string" ? key.value : undefined;
    if (name === undefined || !value) for (const node of [key, value]) resolveOpaquely(node, scope);
    else fields.push({ name, meaning: resolveJsonValue(value, scope) });
  }
  return rowOf([{ fields }], true);
}

/** A row as a JSON object, whose keys are paired by name. The rows inside it, or inside an array, become objects too. */
export function asJson(outer: Meaning, scope: Scope): Meaning {
  const meaning = current(outer);
  if (meaning.kind === "list" && current(meaning.of).kind === "row") return listOf(asJson(meaning.of, scope), true);
  if (meaning.kind !== "row" || meaning.json) return meaning;
  const fields = resultFields(meaning.columns, scope.tables.fold);
  return rowOf(
    [{ fields: fields.map((field) => ({ name: field.name, meaning: asJson(field.meaning, scope) })) }],
    true,
  );
}

function resolveJsonValue(argument: OperationNode, scope: Scope): Meaning {
  const meaning = resolveExpression(argument, scope);
  const node = unwrap(argument);
  // To PostgreSQL, a bare name that is no column's is a table's whole row. The mapping does not list every column.
  const isBare = node.kind === "ReferenceNode" && !node.table && scope.tables.dialect.kind === "postgres";
  const name = isBare && node.column.kind === "ColumnNode" ? node.column.column.name : undefined;
  const source = name !== undefined && meaning === PLAIN ? findSource(scope, { schema: undefined, name }) : undefined;
  if (!source) return asJson(meaning, scope);
  const problem = `is in ${printable(source.name)}, which may mean the table or a column. Use eb.table, or qualify the name`;
  return asAmbiguous(rowOf(source.columns), problem);
}
