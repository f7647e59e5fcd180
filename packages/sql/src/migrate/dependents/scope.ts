import { isGroup, type SyntaxNode, splitAt } from "../../catalog/text/syntax-tree.js";
import type { SqlDialect } from "../../dialects/sql-dialect.js";
import type { Changing } from "../change/transition.js";

/** Where a value comes from. */
export interface Origin {
  readonly changing: Changing;
  /** True if the value is computed from the column, and is not the stored value itself. */
  readonly computed: boolean;
}

/** A column of a table, a view or a subquery. */
export interface Output {
  readonly name: string;
  /** Undefined if the change does not reach it. */
  readonly origin: Origin | undefined;
}

export interface Relation {
  readonly columns: readonly Output[];
  /** Whether it is known to have no other columns. */
  readonly complete: boolean;
  /** For the rows of a function that is given the column, as `unnest(tags)` is: the origin of each of their columns. */
  readonly origin?: Origin | undefined;
}

export interface Source {
  readonly alias: string;
  readonly relation: Relation;
  /** For a trigger's NEW and OLD, whose columns a bare name never means. */
  readonly qualifiedOnly?: boolean;
}

/** The names that are visible at one place in a statement. */
export interface Scope {
  readonly dialect: SqlDialect;
  readonly parent?: Scope;
  readonly sources: readonly Source[];
  /** Looks up a table, a view or a common table expression by its dotted name. */
  relation(name: readonly string[]): Relation;
  /** A column of the PostgreSQL enum type with this dotted name, if that type is changing. */
  columnOfType(type: string): Changing | undefined;
}

export const UNKNOWN_RELATION: Relation = { columns: [], complete: false };

/** Only PostgreSQL tells letter cases apart, and its catalog quotes a name where they matter. */
export function sameIdentifier(a: string, b: string, { kind }: SqlDialect): boolean {
  return kind === "postgres" ? a === b : a.toLowerCase() === b.toLowerCase();
}

/** What a dotted name means. It is undefined if no table in sight has, or may have, such a column. */
export function findOutput(scope: Scope, parts: readonly string[]): Output | undefined {
  const [name = "", alias] = parts.toReversed();
  const same = (a: string, b: string): boolean => sameIdentifier(a, b, scope.dialect);
  // The last source wins, as the table that is read does over the one that is inserted into.
  const relations = scope.sources
    .filter((source) => (alias === undefined ? !source.qualifiedOnly : same(source.alias, alias)))
    .map(({ relation }) => relation)
    .reverse();
  const found = relations.flatMap(({ columns }) => columns).find((column) => same(column.name, name));
  if (found) return found;
  const unknown = relations.find(({ complete }) => !complete);
  if (unknown) return { name, origin: unknown.origin };
  return scope.parent && findOutput(scope.parent, parts);
}

/** The same relation, with its columns named by a list as in `with w (a, b) as …`. */
export function renameColumns(relation: Relation, list: SyntaxNode | undefined): Relation {
  if (!isGroup(list)) return relation;
  const names = splitAt(list.items, ",").map(([first]) => first?.text ?? "");
  if (relation.complete) {
    return {
      ...relation,
      columns: relation.columns.map((column, at) => ({ ...column, name: names[at] ?? column.name })),
    };
  }
  // The positions are not known, so any of the names may stand for the column.
  const origin = relation.origin ?? relation.columns.find((column) => column.origin)?.origin;
  return { columns: [], complete: false, origin: origin && { ...origin, computed: true } };
}
