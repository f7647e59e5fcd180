import type { JoinNode, OperationNode, WithNode } from "kysely";
import { type Columns, current, fieldsOf, isStar, mapFields, type NamedTable, rowOf } from "../meaning.js";
import { identifierParts, known, tableName, unwrap } from "../nodes.js";
import { resolveExpression, resolveOpaquely } from "./expressions.js";
import { innerScope, type Scope, type Source } from "./scope.js";
import { resolveSelect } from "./select.js";
import { nestedColumns } from "./shadowing.js";
import { asAmbiguous, useOpaquely } from "./unify.js";
import { resolveWrite } from "./write.js";

/** The columns of something that the mapping says nothing about. */
export const UNMAPPED: Columns = [{ fields: [] }];

/** The columns of a query of any kind, or `undefined` for a node that is none. `compared` is for rows that meet others. */
export function resolveQuery(outer: OperationNode, scope: Scope, compared = false): Columns | undefined {
  const node = unwrap(outer);
  switch (node.kind) {
    case "SelectQueryNode":
      return resolveSelect(node, scope, { compared }).columns;
    case "InsertQueryNode":
    case "UpdateQueryNode":
    case "DeleteQueryNode":
    case "MergeQueryNode":
      return resolveWrite(node, scope);
    default:
      return undefined;
  }
}

/** The rows of a subquery, or of raw SQL or a function in its place. */
export function resolveRows(node: OperationNode, scope: Scope): Columns {
  const columns = resolveQuery(node, scope);
  if (columns) return columns;
  if (unwrap(node).kind === "RawNode") refuseTablesInRawSql(node, scope);
  resolveOpaquely(node, scope);
  return UNMAPPED;
}

function refuseTablesInRawSql(raw: OperationNode, scope: Scope): void {
  const node = known(raw);
  if (node.kind === "TableNode") useOpaquely(rowOf(resolveSource(node, scope).columns), "a table inside raw SQL");
  if (node.kind === "RawNode") for (const part of node.parameters) refuseTablesInRawSql(part, scope);
}

export function asNested(columns: Columns, { tables }: Scope): Columns {
  return nestedColumns(columns, tables.fold, tables.dialect.kind === "sqlite");
}

/** One item of `from`, `join` or `using`. `beside` is what a lateral subquery or a function can also see. */
export function resolveSource(outer: OperationNode, scope: Scope, beside = scope, lateral = false): Source {
  const aliased = unwrap(outer);
  const inner = aliased.kind === "AliasNode" ? aliased.node : outer;
  const node = unwrap(inner);
  const alias = aliased.kind === "AliasNode" ? aliasOf(aliased.alias) : undefined;
  const id = identifierParts(inner);
  const table = node.kind === "TableNode" ? tableName(node) : id && { name: id[0], schema: id[1] };
  if (table) {
    const { schema, name } = table;
    const cte = schema === undefined ? scope.ctes.get(scope.tables.fold(name)) : undefined;
    const named: NamedTable = { schema, name, encoded: [], compared: [] };
    if (!cte) scope.named.push(named);
    const columns = cte ? cte() : scope.tables.columns(named);
    return alias ? sourceFor(alias, columns, scope) : { schema, name, columns };
  }
  const named = alias ?? { name: "" };
  if (node.kind === "FunctionNode" && node.func.toLowerCase() === "unnest" && node.arguments.length === 1) {
    // A function that returns no row type yields one column, named after its alias.
    const meaning = resolveExpression(node, beside);
    return sourceFor(named, current(meaning).kind === "plain" ? UNMAPPED : [{ name: named.name, meaning }], scope);
  }
  const columns = resolveRows(node, lateral || node.kind !== "SelectQueryNode" ? beside : scope);
  return sourceFor(named, columns, scope);
}

interface Alias {
  readonly name: string;
  /** True for an alias in raw SQL, which may rename the columns too. */
  readonly raw?: boolean;
}

function aliasOf(alias: OperationNode): Alias {
  const node = known(alias);
  if (node.kind === "IdentifierNode") return { name: node.name };
  return { name: node.kind === "RawNode" ? (/\w+/.exec(node.sqlFragments[0] ?? "")?.[0] ?? "") : "", raw: true };
}

function sourceFor({ name, raw }: Alias, columns: Columns, scope: Scope): Source {
  if (raw) useOpaquely(rowOf(columns), "a table whose alias is raw SQL");
  return { schema: undefined, name, columns: raw ? UNMAPPED : asNested(columns, scope) };
}

/** The sources of a `from` list and its joins, whose conditions are resolved on the way. */
export function resolveFrom(froms: readonly OperationNode[], joins: readonly JoinNode[], scope: Scope): Source[] {
  const sources: Source[] = [];
  const add = (node: OperationNode, lateral: boolean): number =>
    sources.push(resolveSource(node, scope, innerScope(scope, [...sources]), lateral));
  for (const node of froms) add(node, false);
  for (const { table, joinType } of joins) add(table, /Lateral|Apply/.test(joinType));
  joins.forEach(({ on }, index) => {
    // A join binds tighter than a comma and does not see later tables, except in SQLite.
    const isSqlite = scope.tables.dialect.kind === "sqlite";
    const visible = isSqlite ? sources : sources.slice(Math.max(froms.length - 1, 0), froms.length + index + 1);
    resolveOpaquely(on, innerScope(scope, visible));
  });
  return sources;
}

/** The scope in which the common table expressions of `node` are visible. Each is resolved once. */
export function resolveWith(node: WithNode | undefined, outer: Scope): Scope {
  if (!node) return outer;
  const ctes = new Map(outer.ctes);
  const all: Scope = { ...outer, ctes };
  // In these cases an expression also sees itself and those after it.
  const seesAll = node.recursive || outer.tables.dialect.kind === "sqlite";
  const resolvers = node.expressions.map(({ name, expression }) => {
    const scope = seesAll ? all : { ...outer, ctes: new Map(ctes) };
    const names = name.columns?.map(({ column }) => column.name);
    let columns: Columns | undefined;
    const settle = (found: Columns): void => {
      columns = asNested(names ? renamed(found, names) : found, scope);
    };
    const resolve = (): Columns => {
      if (columns) return columns;
      columns = UNMAPPED;
      const body = unwrap(expression);
      // The recursive part of a union sees the columns of its first part.
      settle(
        body.kind === "SelectQueryNode"
          ? resolveSelect(body, scope, { onFirstPart: settle }).columns
          : resolveRows(body, scope),
      );
      return columns;
    };
    ctes.set(outer.tables.fold(name.table.table.identifier.name), resolve);
    return resolve;
  });
  for (const resolve of resolvers) resolve();
  return all;
}

function renamed(columns: Columns, names: readonly string[]): Columns {
  if (!columns.some(isStar)) {
    return fieldsOf(columns).map(({ name, meaning }, index) => ({ name: names[index] ?? name, meaning }));
  }
  const meaning = asAmbiguous(rowOf(columns), "is renamed by position from a *. List the columns");
  // PostgreSQL lets the list be short, and the other columns keep their names.
  return [...names.map((name) => ({ name, meaning })), ...mapFields(columns, () => meaning)];
}
