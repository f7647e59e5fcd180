// A column with `storedAliases` holds some members in several spellings. Wherever a query reads it, it is replaced by an
// expression that has one spelling. It stays bare only where that is right too, and lets an index serve the query.
import type { OperationNode, OrderByItemNode } from "kysely";
import { type Aliased, positionAmong, raw, withoutAliases } from "../alias-sql.js";
import { aliasedOrigin, current, type EnumMeaning, type Meaning, membersIn, type Origin } from "../meaning.js";
import { copyTree, known, referenceOf, replaceNode } from "../nodes.js";
import { unresolved } from "../refusals.js";
import { resolveExpression } from "./expressions.js";
import { findColumn, type Scope } from "./scope.js";

/** As `resolveExpression`, but a column that stands alone is left as it is stored. */
export function resolveAsStored(node: OperationNode, scope: Scope): Meaning {
  const reference = referenceOf(node);
  return reference ? findColumn(scope, reference.name, reference.table) : resolveExpression(node, scope);
}

/** The argument of MySQL's `values`, which has to stay a name. The row is a new one, and so holds no alias. */
export function resolveInserted(node: OperationNode, scope: Scope): Meaning {
  return resolveExpression(referenceOf(node) ? copyTree(node) : node, scope);
}

export function asAliased(node: OperationNode, meaning: Meaning, scope: Scope): Aliased | undefined {
  const origins = membersIn(meaning)?.origins ?? [];
  const origin = origins.find(({ conversion }) => conversion.aliases);
  if (!origin) return undefined;
  const aliases = new Map<string, readonly string[]>();
  for (const [name, list] of origins.flatMap(({ conversion }) => [...(conversion.aliases ?? [])])) {
    aliases.set(name, [...new Set([...(aliases.get(name) ?? []), ...list])]);
  }
  const looksUpLabels = origin.conversion.native && scope.clause !== "index";
  return { node: { ...node }, origin, aliases, dialect: scope.tables.dialect, looksUpLabels };
}

/** Rewrites a column's node so that each member has one spelling, and returns what the node then means. */
export function inOneSpelling(node: OperationNode, meaning: Meaning, scope: Scope): Meaning {
  if (!scope.tables.hasAliases || scope.clause === "stored") return meaning;
  if (meaning.kind === "ambiguous" && aliasedOrigin(meaning)) throw unresolved(meaning.about, meaning.problem);
  const subject = asAliased(node, meaning, scope);
  if (!subject) return meaning;
  const array = current(meaning).kind === "list";
  const value = withoutAliases(subject, array);
  replaceNode(node, needsAggregate(node, scope) ? raw`min(${value})` : value);
  const origins = (membersIn(meaning) as EnumMeaning).origins.map(
    (origin): Origin => ({ ...origin, conversion: { ...origin.conversion, aliases: undefined } }),
  );
  const members: Meaning = { kind: "enum", origins: origins as [Origin] };
  return array ? { kind: "list", of: members, json: false } : members;
}

/** After grouping by an expression, MariaDB knows the column only inside an aggregate, or by a name in the select list. */
function needsAggregate(node: OperationNode, { clause, aliases, tables: { dialect, fold } }: Scope): boolean {
  if (clause !== "after grouping" || dialect.kind !== "mysql") return false;
  const { name = "", table } = referenceOf(node) ?? {};
  return !!table || !aliases?.columns.some((part) => "name" in part && fold(part.name ?? "") === fold(name));
}

/** The scope inside a call or raw SQL, either of which may be an aggregate already. */
export function insideCall(scope: Scope): Scope {
  return scope.clause === "after grouping" ? { ...scope, clause: "grouped" } : scope;
}

export function resolveOrderItem({ orderBy }: OrderByItemNode, scope: Scope): void {
  const isColumn = scope.tables.hasAliases && scope.tables.dialect.kind === "mysql" && !!referenceOf(orderBy);
  const meaning = current(resolveExpression(orderBy, scope));
  const column = isColumn && meaning.kind === "enum" ? meaning.origins[0].conversion.column : undefined;
  if (column?.storage !== "native" || !column.storedAliases?.length || scope.clause === "stored") return;
  replaceNode(orderBy, positionAmong(known({ ...orderBy }), column.enum.names, scope.tables.dialect));
}

/** Refuses a column that a `*` or a whole row has brought, as it is stored, to where values are compared. */
export function refuseAliasesIn(meaning: Meaning, where: string): void {
  const origin = aliasedOrigin(meaning);
  if (origin) throw unresolved(origin, `has storedAliases, which ${where} would tell apart. List the columns`);
}
