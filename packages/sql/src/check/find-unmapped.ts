import { quote } from "@enumkit/core/adapter";
import { readRelations } from "../catalog/read-relations.js";
import { keyOf, type Relation } from "../catalog/relation.js";
import type { Session } from "../catalog/session.js";
import { labelOf } from "../catalog/stored-column.js";
import { folded } from "../catalog/views/trace.js";
import { viewTracer } from "../catalog/views/trace-views.js";
import { exposedColumns } from "../catalog/views/view-column.js";
import { columnSpec } from "../column/column-spec.js";
import { isJsonColumn } from "../column/json-column.js";
import type { ColumnMapping, MappedTable } from "../column/mapping.js";
import { isSetColumn } from "../column/set-column.js";
import type { SqlDialect } from "../dialects/sql-dialect.js";
import { listed } from "../messages.js";
import type { EnumDrift } from "./enum-drift.js";
import { enumsIn } from "./read-enums.js";

type MappedColumn = ColumnMapping[string][string];
type Lookup = (table: Pick<Relation, "schema" | "name">, column: string) => MappedColumn | undefined;

/** The enum columns that a mapping lacks, and the columns of views that give stored values in place of members. */
export async function findUnmapped(session: Session, tables: readonly MappedTable[]): Promise<EnumDrift[]> {
  const { dialect } = session;
  const read = await readRelations(session, session.schema === undefined ? [] : [session.schema]);
  const mapped = lookupIn(tables, dialect);
  const trace = viewTracer(read.relations, dialect);
  const drift = new Map<string, EnumDrift>();
  const add = (found: EnumDrift): unknown => drift.set(JSON.stringify([found.table, found.column]), found);

  for (const table of enumsIn(read, dialect).tables) {
    // A list of integers may be anything, such as the number of stars in a rating.
    for (const { name: column, values } of table.columns.filter(({ storage }) => storage !== "integer")) {
      if (mapped(table, column)) continue;
      const message = `${labelOf({ table: table.key, column })} takes only ${listed(values.map(quote), ", ", 300)}, and is not mapped.`;
      add({ kind: "unmapped_column", table: table.key, column, message });
    }
  }
  for (const view of read.relations.filter(({ wanted, query }) => wanted && query !== undefined)) {
    for (const [at, { name: column, trace: values }] of trace(view).entries()) {
      const own = view.columns[at];
      if (!own || mapped(view, column)) continue;
      for (const origin of exposedColumns(own, values, dialect.kind !== "sqlite")) {
        const source = mapped(origin.relation, origin.column.name);
        if (!source || !isConverted(source)) continue;
        const [table, from] = [keyOf(view), labelOf({ table: keyOf(origin.relation), column: origin.column.name })];
        const message = `${labelOf({ table, column })} shows ${from} and is not mapped, so it gives stored values in place of members.`;
        add({ kind: "unmapped_view", table, column, message });
      }
    }
  }
  return [...drift].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, found]) => found);
}

/** As in a query, a key without a schema stands for that table in every schema that has no key of its own. */
function lookupIn(tables: readonly MappedTable[], dialect: SqlDialect): Lookup {
  const idOf = (schema: string | undefined, name: string): string => folded(JSON.stringify([schema, name]), dialect);
  const byId = new Map(tables.map((table) => [idOf(table.schema, table.name), table]));
  return ({ schema, name }, column) => {
    const table = byId.get(idOf(schema, name)) ?? byId.get(idOf(undefined, name));
    return [...(table?.columns ?? []), ...(table?.documents ?? [])].find(
      ([own]) => folded(own, dialect) === folded(column, dialect),
    )?.[1];
  };
}

function isConverted(column: MappedColumn): boolean {
  if (isSetColumn(column)) return true;
  if (isJsonColumn(column)) return column["~enumkit/json-column"].converts;
  return columnSpec(column).values.some((stored, at) => stored !== column.enum.values[at]);
}
