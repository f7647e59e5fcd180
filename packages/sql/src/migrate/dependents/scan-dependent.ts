import { isGroup, nest, type SyntaxNode, splitAt } from "../../catalog/text/syntax-tree.js";
import { is, tokenize } from "../../catalog/text/tokens.js";
import type { Changing } from "../change/transition.js";
import type { Use } from "./contents.js";
import type { Dependent, Surroundings } from "./dependent.js";
import { labelTypeOf } from "./labels.js";
import { splitPhrases } from "./phrases.js";
import type { Scan } from "./scan-expression.js";
import { newScan, scanValue } from "./scan-query.js";
import { type Output, type Relation, renameColumns, type Scope, sameIdentifier, UNKNOWN_RELATION } from "./scope.js";

export interface ScannedDependent {
  readonly scan: Scan;
  /** The names that its expressions see. */
  readonly scope: Scope;
  /** For a view: its columns. */
  readonly relation: Relation;
}

/** Finds the uses of the changing columns in a dependent. Each view that it reads is scanned once. */
export function dependentScanner(surroundings: Surroundings): (dependent: Dependent) => ScannedDependent {
  const { dialect } = surroundings.session;
  const views = new Map<Dependent, Relation>();

  const relationNamed = (schema: string, name: string): Relation => {
    const isIt = (otherSchema: string, other: string): boolean =>
      sameIdentifier(schema, otherSchema, dialect) && sameIdentifier(name, other, dialect);
    const view = surroundings.views.find(({ relation }) => isIt(relation.schema, relation.name));
    if (view) {
      if (!views.has(view)) {
        // SQLite lets a view name itself.
        views.set(view, UNKNOWN_RELATION);
        views.set(view, scanDependent(view).relation);
      }
      return views.get(view) as Relation;
    }
    const changing = surroundings.columns.filter(({ column }) => isIt(column.schema, column.tableName));
    const names = surroundings.columnNames?.(schema, name);
    const columns = (names ?? changing.map(({ column }) => column.column)).map((own): Output => {
      const found = changing.find(({ column }) => sameIdentifier(column.column, own, dialect));
      return { name: own, origin: found && { changing: found, computed: false } };
    });
    return { columns, complete: names !== undefined };
  };

  const columnOfType = (type: string): Changing | undefined =>
    surroundings.columns.find((changing) => labelTypeOf(changing) === type);

  const scanDependent = (dependent: Dependent): ScannedDependent => {
    const { kind, sql, relation: own } = dependent;
    const relation = (parts: readonly string[]): Relation =>
      relationNamed(parts.at(-2) ?? own.schema, parts.at(-1) ?? "");
    const ownAliases = kind === "trigger" ? ["new", "old"] : [own.name];
    const aliases = kind === "view" ? [] : ownAliases;
    const sources = aliases.map((alias) => ({
      alias,
      relation: relation([own.name]),
      qualifiedOnly: kind === "trigger",
    }));
    const [scope, scan] = [{ dialect, sources, relation, columnOfType }, newScan(sql)];
    return { scan, scope, relation: SCANNERS[kind](nest(tokenize(sql, dialect)), scope, scan) ?? UNKNOWN_RELATION };
  };
  return scanDependent;
}

type Scanner = (nodes: readonly SyntaxNode[], scope: Scope, scan: Scan) => Relation | undefined;

/** The nodes from the first of these keywords on. What comes before them is the object's name and the like. */
function from(nodes: readonly SyntaxNode[], ...keywords: string[]): readonly SyntaxNode[] {
  const start = nodes.findIndex((node) => is(node, ...keywords));
  return start < 0 ? [] : nodes.slice(start);
}

function scanValues(
  nodes: readonly SyntaxNode[],
  clause: string,
  role: Use["role"],
  scope: Scope,
  scan: Scan,
): undefined {
  // An exclusion constraint has an operator after WITH.
  const phrases = splitPhrases(nodes, ["with", "where", "using", "check"], scope.dialect, clause);
  for (const phrase of phrases.filter((each) => each.clause !== "with")) scanValue(phrase, role, scope, scan);
}

/** A key of an index may go on with an operator class and a direction. */
function withoutOrdering(key: readonly SyntaxNode[]): readonly SyntaxNode[] {
  const end = key.findIndex(
    (node, at) => at > 0 && node.kind === "word" && /^(asc|desc|nulls|\w+_ops)$/i.test(node.text),
  );
  return end < 0 ? key : key.slice(0, is(key[end - 1], ".") ? end - 2 : end);
}

const scanIndex: Scanner = (nodes, scope, scan) => {
  const keys = nodes.find((node) => isGroup(node))?.items ?? [];
  for (const key of splitAt(keys, ",")) scanValues(withoutOrdering(key), "", "key", scope, scan);
  const [, ...condition] = from(nodes, "where");
  // A constraint may go on with DEFERRABLE.
  return scanValues(splitAt(condition, "deferrable")[0] ?? [], "where", "key", scope, scan);
};

const SCANNERS: Readonly<Record<Dependent["kind"], Scanner>> = {
  check: (nodes, scope, scan) => scanValues(nodes, "check", "output", scope, scan),
  "generated column": (nodes, scope, scan) => scanValues(nodes, "", "output", scope, scan),
  policy: (nodes, scope, scan) => scanValues(from(nodes, "using", "check"), "", "output", scope, scan),
  index: scanIndex,
  "unique index": scanIndex,
  view(nodes, scope, scan) {
    const start = nodes.findIndex((node) => is(node, "as"));
    const list = is(nodes[start - 2], "with") ? undefined : nodes[start - 1];
    return renameColumns(scan.scanQuery(nodes.slice(start + 1), scope), list);
  },
  trigger(nodes, scope, scan) {
    for (const statement of splitAt(from(nodes, "row", "when", "where", "begin", "do", "execute"), ";")) {
      scan.scanQuery(statement, scope);
    }
    return undefined;
  },
};
