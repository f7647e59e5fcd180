import type { OperationNode, SelectionNode, SelectQueryNode } from "kysely";
import { type Columns, current, detach, type Field, isStar, mapFields } from "../meaning.js";
import { known, unwrap } from "../nodes.js";
import { resolveExpression, resolveOpaquely } from "./expressions.js";
import { findSource, innerScope, type Scope, type Source } from "./scope.js";
import { resolveFrom, resolveQuery, resolveWith, tableName, UNMAPPED } from "./sources.js";
import { asAmbiguous, unifyColumns } from "./unify.js";

export interface ResolvedSelect {
  readonly columns: Columns;
  readonly sources: readonly Source[];
}

/** `onFirstPart` gets the columns of a union's first part, before the others are resolved. */
export function resolveSelect(
  node: SelectQueryNode,
  outer: Scope,
  onFirstPart?: (columns: Columns) => void,
): ResolvedSelect {
  const withCtes = resolveWith(node.with, outer);
  const sources = resolveFrom(node.from?.froms ?? [], node.joins ?? [], withCtes);
  const scope = innerScope(withCtes, sources);
  let columns = resolveSelections(node.selections ?? [], scope);

  // PostgreSQL never takes a name inside an expression for an alias. MySQL does after WHERE, and SQLite in it too.
  const { kind } = scope.tables.dialect;
  const aliases = columns.filter((part) => !isStar(part));
  const seeingAliases = (mayHideColumns: boolean): Scope => ({
    ...scope,
    aliases: { columns: aliases, mayHideColumns },
  });
  const late = kind === "postgres" ? scope : seeingAliases(true);
  resolveOpaquely(node.where, kind === "sqlite" ? seeingAliases(false) : scope);
  resolveOpaquely(node.groupBy, late);
  resolveOpaquely(node.having, late);
  for (const expression of node.distinctOn ?? []) resolveExpression(expression, scope);

  if (node.setOperations) onFirstPart?.(columns);
  for (const { expression } of node.setOperations ?? []) {
    columns = unifyColumns(
      columns,
      resolveQuery(expression, withCtes) ?? rawPart(expression, columns, withCtes),
      "merge",
    );
  }
  const result = { schema: undefined, name: "", columns };
  resolveOpaquely(node.orderBy, node.setOperations ? innerScope(withCtes, [result]) : late);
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
export function resolveSelections(selections: readonly SelectionNode[], scope: Scope): Columns {
  return selections.flatMap(({ selection }): Columns => {
    const node = unwrap(selection);
    if (node.kind === "SelectAllNode" || (node.kind === "ReferenceNode" && node.column.kind === "SelectAllNode")) {
      const table = node.kind === "ReferenceNode" ? node.table : undefined;
      return table ? (findSource(scope, tableName(table))?.columns ?? UNMAPPED) : everyColumn(scope);
    }
    const meaning = resolveExpression(node.kind === "AliasNode" ? node.node : selection, scope);
    return [{ name: nameOf(node), meaning: detach(meaning) }];
  });
}

function everyColumn(scope: Scope): Columns {
  const sources = scope.sources.filter((source) => !source.qualifiedOnly);
  return sources.flatMap((source) => {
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
