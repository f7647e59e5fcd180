import { printable } from "@enumkit/core/adapter";
import type { QualifiedName } from "../../dialects/names.js";
import { flatMap } from "../../lists.js";
import { agree } from "../convert/conversion.js";
import {
  type Columns,
  current,
  fieldsOf,
  isStar,
  type Meaning,
  type NamedTable,
  PLAIN,
  rowOf,
  unreadable,
} from "../meaning.js";
import { labelOf, misspeltMapping } from "../refusals.js";
import { isCamelCaseOf } from "../spelling.js";
import type { Tables } from "../tables.js";
import { asAmbiguous } from "./unify.js";

/** A table, view or subquery that a query reads. */
export interface Source extends QualifiedName {
  readonly columns: Columns;
  /** For `excluded` and the like, whose columns a bare name never means. */
  readonly qualifiedOnly?: boolean;
}

/** The names that are visible at one place in a query. */
export interface Scope {
  readonly tables: Tables;
  /** Collects every table that the query names. */
  readonly named: NamedTable[];
  readonly parent?: Scope;
  readonly sources: readonly Source[];
  /** The common table expressions, by folded name. */
  readonly ctes: ReadonlyMap<string, () => Columns>;
  /** The select list, in a clause where the database lets a bare name mean one of its aliases. */
  readonly aliases?: { readonly columns: Columns; readonly mayHideColumns: boolean };
  /**
   * Where a column with stored aliases needs other care than elsewhere: in a query with `group by`, in its `having` and
   * `order by`, in the predicate of an index, and where nothing may be rewritten.
   */
  readonly clause?: "grouped" | "after grouping" | "index" | "stored" | undefined;
}

export const NO_CTES: Scope["ctes"] = new Map();

export function innerScope(parent: Scope, sources: readonly Source[]): Scope {
  const { tables, named, ctes } = parent;
  // Every key is there, since V8 is slow to add one to a spread copy.
  return { tables, named, ctes, parent, sources, aliases: undefined, clause: undefined };
}

export function findSource(scope: Scope, table: QualifiedName): Source | undefined {
  return ownSource(scope, table) ?? (scope.parent && findSource(scope.parent, table));
}

function ownSource({ sources, tables: { fold } }: Scope, { schema, name }: QualifiedName): Source | undefined {
  let similar: Source | undefined;
  for (const source of sources) {
    if (source.name === name && source.schema === schema) return source;
    if (fold(source.name) !== fold(name)) continue;
    if (fold(source.schema ?? schema ?? "") === fold(schema ?? source.schema ?? "")) similar ??= source;
  }
  return similar;
}

/** What `name`, or `table.name`, means here. */
export function findColumn(scope: Scope, name: string, table?: QualifiedName): Meaning {
  if (!table) return findBareName(scope, name) ?? PLAIN;
  return findQualifiedName(scope, name, table) ?? PLAIN;
}

function findQualifiedName(scope: Scope, name: string, table: QualifiedName): Meaning | undefined {
  const source = ownSource(scope, table);
  const [own] = columnsNamed(scope, source?.columns ?? [], name);
  // Where a table lacks the column, MySQL and SQLite go on to an outer table of the same name.
  if (own || !scope.parent || (source && scope.tables.dialect.kind === "postgres")) return own;
  const outer = findQualifiedName(scope.parent, name, table);
  if (!outer || !source?.columns.some(isStar)) return outer;
  return asAmbiguous(outer, `is in one of two tables called ${printable(table.name)}. Give each an alias of its own`);
}

function findBareName(scope: Scope, name: string): Meaning | undefined {
  const columns = flatMap(scope.sources, (source) => (source.qualifiedOnly ? [] : source.columns));
  const found = columnsNamed(scope, columns, name);
  const aliased = scope.aliases ? columnsNamed(scope, scope.aliases.columns, name) : [];
  const either = (candidates: readonly Meaning[], what: string): Meaning =>
    asAmbiguous(
      rowOf(candidates.map((meaning) => ({ name, meaning }))),
      `may be what ${printable(name)} means, but so may ${what}. Qualify the name with its table, or repeat the expression`,
    );

  const [first] = found;
  if (first) {
    // Had a table outside the mapping the name too, the database would refuse the query.
    const candidates = scope.aliases?.mayHideColumns ? [...found, ...aliased] : found;
    return candidates.every((other) => alike(first, other)) ? first : either(candidates, "another column or an alias");
  }
  const outer = scope.parent && findBareName(scope.parent, name);
  if (aliased.length) return either(outer ? [...aliased, outer] : aliased, "a column that is not mapped");
  return outer && columns.some(isStar) ? either([outer], "a column of the subquery's own table") : outer;
}

function columnsNamed({ tables: { fold } }: Scope, columns: Columns, name: string): Meaning[] {
  const wanted = fold(name);
  const found: Meaning[] = [];
  for (const part of columns) {
    for (const field of isStar(part) ? part.fields : [part]) {
      if (field.name !== undefined && fold(field.name) === wanted) found.push(field.meaning);
    }
  }
  if (!found.length && name.includes("_")) refuseMisspeltColumn(columns, name);
  return found;
}

function refuseMisspeltColumn(columns: Columns, name: string): void {
  for (const field of fieldsOf(columns.filter(isStar))) {
    const origin = isCamelCaseOf(field.name ?? "", name) ? unreadable(field.meaning) : undefined;
    if (origin) throw misspeltMapping(labelOf(origin), name);
  }
}

function alike(left: Meaning, right: Meaning): boolean {
  const [a, b] = [current(left), current(right)];
  return a === b || (a.kind === "enum" && b.kind === "enum" && agree(a.origins[0].conversion, b.origins[0].conversion));
}
