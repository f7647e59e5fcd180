import type { RootOperationNode } from "kysely";
import { type RowsDecoder, rowsDecoder } from "./convert/decode.js";
import type { Guard } from "./guard.js";
import type { MappingCheck } from "./mapping-check.js";
import type { Columns } from "./meaning.js";
import { copyTree, known } from "./nodes.js";
import { resolveExpression, resolveOpaquely } from "./resolve/expressions.js";
import { innerScope, NO_CTES, type Scope } from "./resolve/scope.js";
import { resolveQuery, resolveSource } from "./resolve/sources.js";
import { scan } from "./scan.js";
import { schemaGuards } from "./schema-guard.js";
import type { Tables } from "./tables.js";

/** A query in stored values, and what to do around running it. */
export interface Translation {
  readonly query: RootOperationNode;
  readonly guards: readonly Guard[];
  readonly decode: RowsDecoder | undefined;
}

/**
 * Encodes a query's members and plans the decoding of its rows. It returns `undefined` if there is nothing to do.
 * @throws EnumError `unresolved_query`, `enum_mismatch`, `not_a_member`, `invalid_type`, `invalid_mapping`
 */
export function translate(original: RootOperationNode, tables: Tables, check: MappingCheck): Translation | undefined {
  const scanned = scan(original);
  const spelling = original.kind.endsWith("QueryNode") ? check.spellingGuards(scanned) : [];
  if (!scanned.identifiers.some((name) => tables.mentions(name))) {
    return spelling.length > 0 ? { query: original, guards: spelling, decode: undefined } : undefined;
  }
  // Only stored aliases change more of a query than its values.
  const query = tables.hasAliases ? copyTree(original) : scanned.copy;
  const scope: Scope = { tables, named: [], sources: [], ctes: NO_CTES };
  const columns = resolveRoot(query, scope);
  const explains = "explain" in query && query.explain;
  return {
    query,
    guards: [...schemaGuards(scope.named, tables), ...spelling, ...check.storageGuards(scope.named)],
    decode: columns && !explains ? rowsDecoder(columns, tables.fold) : undefined,
  };
}

/** The columns that a statement returns. Of the schema builder's, only those that hold a query or a filter change. */
function resolveRoot(root: RootOperationNode, scope: Scope): Columns | undefined {
  const node = known(root);
  switch (node.kind) {
    case "CreateViewNode":
    case "CreateTableNode": {
      const query = node.kind === "CreateViewNode" ? node.as : node.selectQuery;
      if (query && !resolveQuery(query, scope)) resolveExpression(query, scope);
      return undefined;
    }
    case "CreateIndexNode":
      if (!node.table || !node.where) return undefined;
      resolveOpaquely(node.where, { ...innerScope(scope, [resolveSource(node.table, scope)]), clause: "index" });
      return undefined;
    default: {
      const columns = resolveQuery(node, scope);
      if (!columns && node.kind === "RawNode") resolveExpression(node, scope);
      return columns;
    }
  }
}
