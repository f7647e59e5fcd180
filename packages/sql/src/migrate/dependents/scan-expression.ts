import {
  dottedName,
  type Group,
  isGroup,
  isSubquery,
  type SyntaxNode,
  spanOf,
  splitAt,
} from "../../catalog/text/syntax-tree.js";
import { is } from "../../catalog/text/tokens.js";
import { without } from "../../lists.js";
import { type Cast, type Contents, type Literal, merge, NOTHING, type Use } from "./contents.js";
import { EXPRESSION_CLAUSES, isCondition, leadingComparison, type Phrase, splitPhrases } from "./phrases.js";
import { findOutput, type Relation, type Scope } from "./scope.js";

/** One pass over an object's SQL, and what it has found. */
export interface Scan {
  readonly sql: string;
  /** Inner expressions come before those around them. */
  readonly uses: Use[];
  /** Literals that are compared with no column, and so may be meant for any. */
  readonly looseLiterals: Literal[];
  scanQuery(nodes: readonly SyntaxNode[], scope: Scope): Relation;
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** Built-in functions that are safe to call, and whose arguments settle their result. */
const PURE_FUNCTIONS = words(`abs array_position ascii btrim cast char_length character_length coalesce concat concat_ws
  convert elt field find_in_set glob greatest hex if ifnull iif instr lcase least left length like like_escape locate lower
  ltrim md5 mod nullif octet_length position regexp_like replace reverse right rtrim similar_to_escape split_part
  starts_with strcmp strpos substr substring trim typeof ucase unhex upper`);

/** They tell no member from another. */
const BLIND_FUNCTIONS = words("array_length cardinality count exists filter isnull num_nonnulls num_nulls over");

const KEYWORDS = words(`all and any array between binary both distinct div escape false for from glob ilike in is isnull
  leading like mod not notnull null regexp rlike row some symmetric to trailing true unknown`);

const SESSION_VALUES = /^(current_\w+|session_user|localtime\w*)$/;

/** Scans a phrase. If it is a condition, it accounts for the references and the literals in it. */
export function scanPhrase(phrase: Phrase, scope: Scope, scan: Scan): Contents {
  const rows = comparedRows(phrase.nodes);
  if (rows) {
    const [left, ...others] = rows;
    return merge(
      left.map((value, at) =>
        scanEqualities(
          value,
          others.map((row) => row[at] ?? []),
          scope,
          scan,
        ),
      ),
    );
  }
  const length = leadingComparison(phrase.nodes) ?? 0;
  const leading = length > 0 ? scanPhrase({ ...phrase, nodes: phrase.nodes.slice(0, length) }, scope, scan) : NOTHING;
  const contents = merge([leading, scanNodes(phrase.nodes.slice(length), scope, scan)]);
  return isCondition(phrase) ? addCondition(contents, [phrase.nodes], scan) : contents;
}

function addCondition(contents: Contents, parts: readonly (readonly SyntaxNode[])[], scan: Scan): Contents {
  if (contents.hasValue) scan.uses.push({ ...contents, parts: parts.map(spanOf), role: "condition" });
  else if (!contents.readsOthers) scan.looseLiterals.push(...contents.literals);
  return { ...contents, hasValue: false, literals: [] };
}

function scanEqualities(
  subject: readonly SyntaxNode[],
  values: readonly (readonly SyntaxNode[])[],
  scope: Scope,
  scan: Scan,
): Contents {
  const own = scanNodes(subject, scope, scan);
  return merge(
    values.map((value) => addCondition(merge([own, scanNodes(value, scope, scan)]), [subject, value], scan)),
  );
}

type Row = SyntaxNode[][];

/** The rows of `(a, b) = (1, 2)` or `(a, b) in ((1, 2), (3, 4))`, each as its values. */
function comparedRows(nodes: readonly SyntaxNode[]): [Row, ...Row[]] | undefined {
  const [left, right] = [nodes[0], nodes.at(-1)];
  const operator = nodes.slice(1, -1);
  if (!isGroup(left) || !isGroup(right) || isSubquery(left) || isSubquery(right)) return undefined;
  const values = splitAt(left.items, ",");
  const isEquality = operator.length > 0 && operator.every((node) => is(node, "=", "==", "<>", "!=", "not", "in"));
  if (values.length < 2 || !isEquality) return undefined;
  const rows = is(operator.at(-1), "in") ? right.items.filter((item) => isGroup(item)) : [right];
  return [values, ...rows.map((row) => splitAt(row.items, ","))];
}

export function scanNodes(nodes: readonly SyntaxNode[], scope: Scope, scan: Scan): Contents {
  const found: Contents[] = [];
  for (let at = 0; at < nodes.length; ) {
    const node = nodes[at] as SyntaxNode;
    // What follows names a type, a character set or a direction.
    if (is(node, "as", "using", "asc", "desc", "nulls")) break;
    const [contents, length] = scanTerm(nodes, at, scope, scan);
    found.push(contents);
    at += length;
  }
  return merge(found);
}

/** What starts at `at`, and how many nodes it takes up. */
function scanTerm(nodes: readonly SyntaxNode[], at: number, scope: Scope, scan: Scan): [Contents, number] {
  const node = nodes[at] as SyntaxNode;
  if (node.kind === "group") return [scanGroup(node, scope, scan), 1];
  if (node.kind === "string" || node.kind === "number") {
    const cast = is(nodes[at + 1], "::") ? castAt(nodes, at + 1) : undefined;
    return [{ ...NOTHING, literals: [{ ...node, type: cast?.type, array: cast?.array }] }, 1];
  }
  if (is(node, "::")) {
    const cast = castAt(nodes, at);
    // What is cast to the type is a member, though it comes from no column.
    const changing = cast.onLiteral || cast.array ? undefined : scope.columnOfType(cast.type);
    const references = changing ? [{ start: cast.start, end: cast.end, changing, computed: true }] : [];
    return [{ ...NOTHING, casts: [cast], references, hasValue: changing !== undefined }, cast.length];
  }
  if (is(node, "collate")) return [NOTHING, 2 * dottedName(nodes, at + 1).length];
  if (node.kind === "symbol") return [NOTHING, 1];

  const name = dottedName(nodes, at);
  const length = 2 * name.length - 1;
  const next = nodes[at + length];
  const word = name.join(".").toLowerCase();
  if (isGroup(next) && is(node, "any", "all", "some") && isSubquery(next)) {
    // `= any (select v …)` compares with each row, so the whole stands for one.
    const contents = scanGroup(next, scope, scan);
    return [{ ...contents, references: contents.references.map((each) => ({ ...each, start: node.start })) }, 2];
  }
  const isKeyword = node.kind === "word" && KEYWORDS.has(word);
  if (isGroup(next) && (!isKeyword || word === "array")) return [scanCall(word, next, scope, scan), length + 1];
  if (isKeyword) return [NOTHING, 1];
  if (node.kind === "word" && SESSION_VALUES.test(word) && !findOutput(scope, name)?.origin) {
    return [{ ...NOTHING, calls: [word] }, 1];
  }
  return [scanName(nodes.slice(at, at + length), name, scope, scan), length];
}

function castAt(nodes: readonly SyntaxNode[], at: number): Cast & { array: boolean; length: number } {
  const name = dottedName(nodes, at + 1);
  const span = spanOf(nodes.slice(at + 1, at + 2 * name.length));
  let next = at + 2 * name.length;
  while (is(nodes[next], "varying", "precision", "without", "time", "zone") || isGroup(nodes[next])) next++;
  const array = isGroup(nodes[next], "[");
  const onLiteral = nodes[at - 1]?.kind === "string";
  return { ...span, type: name.join("."), onLiteral, array, length: next - at + (array ? 1 : 0) };
}

function scanName(nodes: readonly SyntaxNode[], name: readonly string[], scope: Scope, scan: Scan): Contents {
  const output = findOutput(scope, name);
  if (output?.origin) return { ...NOTHING, hasValue: true, references: [{ ...spanOf(nodes), ...output.origin }] };
  if (output) return { ...NOTHING, readsOthers: true };
  // SQLite and MySQL take a name in double quotes for a string if it is no column's.
  const { start, end, text } = nodes[0] as SyntaxNode;
  const isString = name.length === 1 && scan.sql[start] === '"' && scope.dialect.kind !== "postgres";
  if (isString) return { ...NOTHING, literals: [{ kind: "string", text, start, end }] };
  // A variable, or a table that was not understood. A literal beside it may be meant for the column.
  return { ...NOTHING, calls: [name.join(".")] };
}

function scanCall(name: string, list: Group, scope: Scope, scan: Scan): Contents {
  const contents = scanGroup(list, scope, scan);
  if (BLIND_FUNCTIONS.has(name)) return { ...NOTHING, readsOthers: true };
  return PURE_FUNCTIONS.has(name) ? contents : { ...contents, calls: [...contents.calls, name] };
}

function scanGroup(group: Group, scope: Scope, scan: Scan): Contents {
  if (isSubquery(group)) {
    const { columns } = scan.scanQuery(group.items, scope);
    const origin = columns.find((column) => column.origin)?.origin;
    if (!origin) return { ...NOTHING, readsOthers: true };
    const reference = { ...spanOf([group]), ...origin, computed: origin.computed || columns.length > 1 };
    return { ...NOTHING, hasValue: true, references: [reference] };
  }
  const phrases = splitPhrases(group.items, EXPRESSION_CLAUSES, scope.dialect);
  const subject = group.text === "case" && phrases[0]?.clause === "" ? phrases.shift() : undefined;
  const whens = subject ? phrases.filter(({ clause }) => clause === "when") : [];
  return merge([
    scanEqualities(
      subject?.nodes ?? [],
      whens.map(({ nodes }) => nodes),
      scope,
      scan,
    ),
    ...without(phrases, whens).map((phrase) => scanPhrase(phrase, scope, scan)),
  ]);
}
