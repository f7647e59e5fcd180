import type { OperationNode } from "kysely";
import type { QualifiedName } from "../dialects/names.js";
import { known, rewrite, tableName } from "./nodes.js";

/** The names anywhere in a query, whatever they turn out to mean. */
export interface Scan<Query = OperationNode> {
  /** Each of them once. An alias that qualifies a column counts too. */
  readonly tables: readonly QualifiedName[];
  readonly columns: readonly string[];
  /** The names that are, or may be, a table's. `sql.id` does not say what it names. */
  readonly identifiers: readonly string[];
  /** The query, in which `replaceNode` may change the values and the nodes above them. The rest is shared. */
  readonly copy: Query;
}

/** The one walk that every query pays for, whether it names a mapped table or not. */
export function scan<Query extends OperationNode>(query: Query): Scan<Query> {
  const tables: QualifiedName[] = [];
  const columns: string[] = [];
  const identifiers: string[] = [];
  const visit = (outer: OperationNode): OperationNode | undefined => {
    const node = known(outer);
    switch (node.kind) {
      case "TableNode": {
        const table = tableName(node);
        for (const { schema, name } of tables) if (name === table.name && schema === table.schema) return node;
        tables.push(table);
        identifiers.push(table.name);
        return node;
      }
      case "ReferenceNode":
        visit(node.column);
        if (node.table) visit(node.table);
        return node;
      case "ColumnNode":
        columns.push(node.column.name);
        return node;
      case "IdentifierNode":
        identifiers.push(node.name);
        return node;
      default:
        return undefined;
    }
  };
  return { tables, columns, identifiers, copy: rewrite(query, visit) };
}
