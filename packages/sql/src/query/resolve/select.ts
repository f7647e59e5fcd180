import type { OperationNode, SelectionNode, SelectQueryNode } from "kysely";
import { flatMap } from "../../lists.js";
import { aliasedOrigin, type Columns, current, detach, type Field, isStar, mapFields, rowOf } from "../meaning.js";
import { known, referenceOf, tableName, unwrap } from "../nodes.js";
import { comparesRows, groupInsteadOfDistinct, keepName, selectedForOrder } from "./alias-select.js";
import { inOneSpelling, refuseAliasesIn, resolveAsStored } from "./aliases.js";
import { resolveExpression, resolveOpaquely } from "./expressions.js";
import { findColumn, findSource, innerScope, type Scope, type Source } from "./scope.js";
import { resolveFrom, resolveQuery, resolveWith, UNMAPPED } from "./sources.js";
import { asAmbiguous, unifyColumns } from "./unify.js";

export interface ResolvedSelect {
  readonly columns: Columns;
  readonly sources: readonly Source[];
}

export interface SelectUse {
  /** Whether its rows go on to meet other values, and so need one spelling for each member. */
  readonly compared?: boolean;
  /** Gets the columns of a union's first part, before the others are resolved. */
  readonly onFirstPart?: (columns: Columns) => void;
}

export function resolveSelect(
  node: SelectQueryNode,
  outer: Scope,
  { compared, onFirstPart }: SelectUse,
): ResolvedSelect {
  const withCtes = resolveWith(node.with, outer);
  const sources = resolveFrom(node.from?.froms ?? [], node.joins ?? [], withCtes);
  const scope = innerScope(withCtes, sources);
  const { hasAliases, fold } = scope.tables;
  const { kind } = scope.tables.dialect;
  const isAliased = (column: OperationNode): boolean => {
    const reference = referenceOf(column);
    return !!reference && !!aliasedOrigin(findColumn(scope, reference.name, reference.table));
  };
  if (hasAliases && kind === "mysql") groupInsteadOfDistinct(node, isAliased);
  const grouped: Scope = node.groupBy ? { ...scope, clause: "grouped" } : scope;
  const comparedBy = hasAliases ? comparesRows(node) : undefined;
  const oneSpelling = !!(compared || comparedBy || node.groupBy || (node.setOperations && node.orderBy));
  const sortedBy = hasAliases && !node.setOperations ? selectedForOrder(node, fold) : undefined;
  let columns = resolveSelections(node.selections ?? [], grouped, oneSpelling);

  // PostgreSQL never takes a name inside an expression for an alias. MySQL does after WHERE, and SQLite in it too.
  const aliases = columns.filter((part) => !isStar(part));
  const seeingAliases = (mayHideColumns: boolean): Scope => ({
    ...scope,
    aliases: { columns: aliases, mayHideColumns },
  });
  const late = kind === "postgres" ? scope : seeingAliases(true);
  resolveOpaquely(node.where, kind === "sqlite" ? seeingAliases(false) : scope);
  const last: Scope = node.groupBy ? { ...late, clause: "after grouping" } : late;
  resolveOpaquely(node.groupBy, late);
  resolveOpaquely(node.having, last);
  for (const expression of node.distinctOn ?? []) resolveExpression(expression, grouped);

  if (node.setOperations) onFirstPart?.(columns);
  for (const { expression } of node.setOperations ?? []) {
    columns = unifyColumns(
      columns,
      resolveQuery(expression, withCtes, oneSpelling) ?? rawPart(expression, columns, withCtes),
      "merge",
    );
  }
  if (comparedBy) refuseAliasesIn(rowOf(columns), comparedBy);
  const result = { schema: undefined, name: "", columns };
  const sorting: Scope = node.setOperations ? { ...innerScope(withCtes, [result]), clause: "stored" } : last;
  for (const item of node.orderBy?.items ?? []) {
    const selected = sortedBy?.get(item);
    if (!selected) resolveOpaquely(item, sorting);
    else if (!isAliased(selected)) resolveOpaquely(item, { ...sorting, clause: "stored" });
    else resolveOpaquely(Object.assign(item, { orderBy: selected }), { ...sorting, aliases: undefined });
  }
  const { frontModifiers = [], endModifiers = [], limit, offset, fetch } = node;
  for (const rest of [...frontModifiers, ...endModifiers, limit, offset, fetch]) resolveOpaquely(rest, scope);
  return { columns, sources };
}

/** Raw SQL that stands for rows with the given columns. */
export function rawPart(raw: OperationNode, columns: Columns, scope: Scope): Columns {
  const meaning = current(resolveExpression(raw, scope));
  return mapFields(columns, () => (meaning.kind === "undecided" ? { ...meaning } : meaning));
}

/** A select list or a `returning` list. */
export function resolveSelections(selections: readonly SelectionNode[], scope: Scope, oneSpelling = false): Columns {
  return flatMap(selections, ({ selection }): Columns => {
    const node = unwrap(selection);
    if (node.kind === "SelectAllNode" || (node.kind === "ReferenceNode" && node.column.kind === "SelectAllNode")) {
      const table = node.kind === "ReferenceNode" ? node.table : undefined;
      return table ? (findSource(scope, tableName(table))?.columns ?? UNMAPPED) : everyColumn(scope);
    }
    const name = nameOf(node);
    const expression = node.kind === "AliasNode" ? node.node : selection;
    const meaning = resolveAsStored(expression, scope);
    const reference =
      oneSpelling && scope.tables.hasAliases && aliasedOrigin(meaning) ? referenceOf(expression) : undefined;
    if (!reference) return [{ name, meaning: detach(meaning) }];
    const column = node.kind === "AliasNode" ? expression : keepName(selection, reference.name);
    return [{ name: name ?? reference.name, meaning: inOneSpelling(column, meaning, scope) }];
  });
}

function everyColumn(scope: Scope): Columns {
  const sources = scope.sources.filter((source) => !source.qualifiedOnly);
  return flatMap(sources, (source) => {
    const mayClash = sources.some((other) => other !== source && other.columns.some(isStar));
    if (!mayClash) return source.columns;
    const problem =
      "is selected by a * over several tables, which may share its name. Use selectAll(table), or list the columns";
    return mapFields(source.columns, ({ meaning }) => asAmbiguous(meaning, problem));
  });
}

function nameOf(selection: OperationNode): Field["name"] {
  const node = known(selection);
  if (node.kind === "AliasNode") return nameOf(node.alias);
  if (node.kind === "ReferenceNode" || node.kind === "ColumnNode") return nameOf(node.column);
  return node.kind === "IdentifierNode" ? node.name : undefined;
}
