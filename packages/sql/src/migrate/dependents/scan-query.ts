import {
  dottedName,
  type Group,
  isGroup,
  isName,
  isSubquery,
  type SyntaxNode,
  spanOf,
  splitAt,
} from "../../catalog/text/syntax-tree.js";
import { is } from "../../catalog/text/tokens.js";
import { without } from "../../lists.js";
import { NOTHING, type Use } from "./contents.js";
import { outlineOf } from "./outline.js";
import { isPartOfExpression, type Phrase, STATEMENT_CLAUSES, splitPhrases } from "./phrases.js";
import { type Scan, scanNodes, scanPhrase } from "./scan-expression.js";
import {
  findOutput,
  type Origin,
  type Relation,
  renameColumns,
  type Scope,
  type Source,
  sameIdentifier,
  UNKNOWN_RELATION,
} from "./scope.js";

const JOIN_WORDS = ["inner", "left", "right", "full", "outer", "cross", "natural", "lateral", "only"];
const NO_ALIASES = [...STATEMENT_CLAUSES, ...JOIN_WORDS, "straight_join", "indexed", "not", "use", "force", "default"];

export function newScan(sql: string): Scan {
  const scan: Scan = { sql, uses: [], looseLiterals: [], scanQuery: (nodes, scope) => scanQuery(nodes, scope, scan) };
  return scan;
}

/**
 * Scans a query or another statement, and returns its columns. It knows no more of SQL than it needs to tell which
 * table a name belongs to. `onFirstPart` gets the columns of a union's first part, which a recursive one reads.
 */
function scanQuery(
  all: readonly SyntaxNode[],
  outer: Scope,
  scan: Scan,
  onFirstPart?: (first: Relation) => void,
): Relation {
  const { scope, rest } = readCommonTables(all, outer, scan);
  const parts = splitAt(rest, "union", "except", "intersect").map((part, index) => {
    const nodes = is(part[0], "all", "distinct") ? part.slice(1) : part;
    const [first] = nodes;
    const relation =
      isGroup(first) && isSubquery(first) ? scanQuery(first.items, scope, scan) : scanBlock(nodes, scope, scan);
    if (index === 0) onFirstPart?.(relation);
    return relation;
  });
  const [first = UNKNOWN_RELATION] = parts;
  const originAt = (at: number): Origin | undefined => {
    const origins = parts.flatMap(({ columns }) => columns[at]?.origin ?? []);
    return origins.find(({ computed }) => computed) ?? origins[0];
  };
  return { ...first, columns: first.columns.map(({ name }, at) => ({ name, origin: originAt(at) })) };
}

function readCommonTables(
  nodes: readonly SyntaxNode[],
  outer: Scope,
  scan: Scan,
): { scope: Scope; rest: readonly SyntaxNode[] } {
  if (!is(nodes[0], "with")) return { scope: outer, rest: nodes };
  const tables = new Map<string, Relation>();
  const key = (name: readonly string[]): string => name.join(".").toLowerCase();
  const scope: Scope = { ...outer, relation: (name) => tables.get(key(name)) ?? outer.relation(name) };
  let at = is(nodes[1], "recursive") ? 1 : 0;
  do {
    const [name, list] = [nodes[at + 1]?.text ?? "", nodes[at + 2]];
    const body = nodes.findIndex((node, index) => index > at && isSubquery(node));
    if (body < 0) break;
    const define = (relation: Relation): unknown => tables.set(key([name]), renameColumns(relation, list));
    define(scanQuery((nodes[body] as Group).items, scope, scan, define));
    at = body + 1;
  } while (is(nodes[at], ","));
  return { scope, rest: nodes.slice(at) };
}

/** One SELECT, INSERT, UPDATE or DELETE. */
function scanBlock(nodes: readonly SyntaxNode[], parent: Scope, scan: Scan): Relation {
  const sources: Source[] = [];
  const scope: Scope = { ...parent, parent, sources };
  const phrases = splitPhrases(readSources(nodes, sources, scope, scan), STATEMENT_CLAUSES, scope.dialect);
  const selected = phrases.filter(({ clause }) => clause === "select");
  const items = splitItems(selected).map((item) => scanSelection(item, scope, scan));
  const columns = items.flatMap((item) => item.columns);
  // A clause may name an alias of the select list, where no table has such a column.
  const aliases: Scope = { ...parent, parent, sources: [{ alias: "", relation: { columns, complete: true } }] };
  for (const phrase of without(phrases, selected)) scanClause(phrase, { ...scope, parent: aliases }, scan);
  return { columns, complete: items.every(({ complete }) => complete) };
}

/** Adds the tables of a block to `sources`, and returns the block without them. */
function readSources(block: readonly SyntaxNode[], sources: Source[], scope: Scope, scan: Scan): SyntaxNode[] {
  const nodes = [...block];
  const rest: SyntaxNode[] = [];
  let inFrom = false;
  let expected = false;
  for (let at = 0; at < nodes.length; at++) {
    const [node, next] = [nodes[at] as SyntaxNode, nodes[at + 1]];
    if (inFrom && is(node, ...JOIN_WORDS) && (expected || !isGroup(next))) continue;
    if (expected && is(node, "or")) at++;
    else if (expected && isGroup(node) && !isSubquery(node)) nodes.splice(at--, 1, ...node.items);
    else if (expected) {
      const { source, length } = readSource(nodes, at, is(rest.at(-1), "into"), scope, scan);
      sources.push(source);
      at += length - 1;
      expected = false;
    } else {
      const isClause = is(node, ...STATEMENT_CLAUSES) && !isPartOfExpression(nodes, at);
      const isTarget = is(node, "into") || (is(node, "update") && !is(nodes[at - 1], "for", "do", "key"));
      expected =
        isTarget || (isClause && is(node, "from", "join")) || is(node, "straight_join") || (inFrom && is(node, ","));
      if (expected || isClause) inFrom = expected || (inFrom && is(node, "on", "using"));
      rest.push(node);
    }
  }
  return rest;
}

function readSource(
  nodes: readonly SyntaxNode[],
  start: number,
  isInsert: boolean,
  scope: Scope,
  scan: Scan,
): { source: Source; length: number } {
  const first = nodes[start] as SyntaxNode;
  const name = isGroup(first) ? [""] : dottedName(nodes, start);
  let at = start + 2 * name.length - 1;
  let relation = isGroup(first) ? scanQuery(first.items, scope, scan) : scope.relation(name);
  if (isGroup(nodes[at]) && !isSubquery(nodes[at])) {
    const [reference] = isInsert ? [] : scanNodes([nodes[at] as Group], scope, scan).references;
    if (!isInsert)
      relation = { ...UNKNOWN_RELATION, origin: reference && { changing: reference.changing, computed: true } };
    at++;
  }
  if (is(nodes[at], "with") && is(nodes[at + 1], "ordinality")) at += 2;
  if (is(nodes[at], "as")) at++;
  const alias = isName(nodes[at]) && !is(nodes[at], ...NO_ALIASES) ? nodes[at++]?.text : undefined;
  if (alias !== undefined && isGroup(nodes[at])) relation = renameColumns(relation, nodes[at++]);
  return { source: { alias: alias ?? name.at(-1) ?? "", relation }, length: at - start };
}

/** The phrases of each item of a select list. An item has several if it has AND or OR in it. */
function splitItems(phrases: readonly Phrase[]): Phrase[][] {
  const items: Phrase[][] = [];
  for (const phrase of phrases) {
    if (phrase.continues) items.at(-1)?.push(phrase);
    else items.push([phrase]);
  }
  return items;
}

function scanSelection(item: readonly Phrase[], scope: Scope, scan: Scan): Relation {
  const last = item.at(-1) as Phrase;
  if (is(last.nodes.at(-1), "*")) {
    const alias = last.nodes.at(-3)?.text;
    const relations = scope.sources
      .filter((source) => alias === undefined || sameIdentifier(source.alias, alias, scope.dialect))
      .map(({ relation }) => relation);
    return {
      columns: relations.flatMap(({ columns }) => columns),
      complete: relations.every(({ complete }) => complete),
    };
  }
  for (const phrase of item.slice(0, -1)) scanPhrase(phrase, scope, scan);
  const origin = scanValue({ ...last, nodes: withoutAlias(last.nodes) }, "output", scope, scan);
  return { columns: [{ name: last.nodes.at(-1)?.text ?? "", origin }], complete: true };
}

function withoutAlias(nodes: readonly SyntaxNode[]): readonly SyntaxNode[] {
  const [before, last] = [nodes.at(-2), nodes.at(-1)];
  if (is(before, "as")) return nodes.slice(0, -2);
  const endsExpression =
    before && before.kind !== "symbol" && !is(before, "is", "not", "from", "collate", "like", "binary");
  return endsExpression && isName(last) && !is(last, "isnull", "notnull") ? nodes.slice(0, -1) : nodes;
}

function scanClause(phrase: Phrase, scope: Scope, scan: Scan): void {
  const [first] = phrase.nodes;
  if (phrase.clause === "values" && isGroup(first)) {
    for (const value of splitPhrases(first.items, [], scope.dialect)) scanValue(value, "output", scope, scan);
  } else if (phrase.clause === "using" && isGroup(first) && scope.sources.length > 1) {
    for (const name of splitAt(first.items, ",")) scanJoinColumn(name, scope, scan);
  } else if (phrase.clause === "order" || phrase.clause === "group") scanPhrase(phrase, scope, scan);
  else scanValue(phrase, "output", scope, scan);
}

/** JOIN … USING compares the columns of this name, of which only one may be changing. */
function scanJoinColumn(nodes: readonly SyntaxNode[], scope: Scope, scan: Scan): void {
  const name = dottedName(nodes, 0);
  const [origin, other] = scope.sources.flatMap(({ alias }) => findOutput(scope, [alias, ...name])?.origin ?? []);
  if (!origin || other) return;
  const references = [{ ...spanOf(nodes), ...origin }];
  scan.uses.push({ ...NOTHING, references, hasValue: true, readsOthers: true, parts: references, role: "condition" });
}

/** Scans an expression whose value is handed on, and returns where that comes from. */
export function scanValue(phrase: Phrase, role: Use["role"], scope: Scope, scan: Scan): Origin | undefined {
  const contents = scanPhrase(phrase, scope, scan);
  const [reference] = contents.references;
  if (!contents.hasValue || !reference) {
    scan.looseLiterals.push(...contents.literals);
    return undefined;
  }
  const use = { ...contents, parts: [spanOf(phrase.nodes)], role };
  const outline = outlineOf(use, scan.sql, scope.dialect);
  if (outline !== "@") scan.uses.push(use);
  const isStoredValue = /^((coalesce|ifnull|nullif) )*@( , [@#])*$/.test(outline);
  return {
    changing: reference.changing,
    computed: !isStoredValue || contents.references.some(({ computed }) => computed),
  };
}
