import type { SqlDialect } from "../../dialects/sql-dialect.js";
import type { Relation, RelationColumn } from "../relation.js";

export interface TableColumn {
  readonly relation: Relation;
  readonly column: RelationColumn;
}

/** Where the values of an expression come from. */
export interface Trace {
  /** The columns of tables whose stored values it hands on. */
  readonly columns: readonly TableColumn[];
  readonly literals: readonly string[];
  /** Whether it may also have other values. */
  readonly computed: boolean;
}

export const COMPUTED: Trace = { columns: [], literals: [], computed: true };

/** The trace of an expression that yields one of several values. */
export function oneOf(traces: readonly Trace[]): Trace {
  return {
    columns: [...new Set(traces.flatMap(({ columns }) => columns))],
    literals: [...new Set(traces.flatMap(({ literals }) => literals))],
    computed: traces.some(({ computed }) => computed),
  };
}

export interface Output {
  readonly name: string;
  readonly trace: Trace;
}

/** The columns of a table or a query, in order. Undefined where they are not known. */
export type Outputs = readonly Output[] | undefined;

/** An item of a FROM clause. */
export interface FromItem {
  readonly alias: string;
  readonly outputs: Outputs;
  /** Its columns that a `*` leaves out, since it is joined by them. */
  readonly joinedBy: readonly string[];
}

/** The names that one place in a view's query sees. */
export interface TraceScope {
  readonly dialect: SqlDialect;
  readonly parent?: TraceScope;
  readonly from: readonly FromItem[];
  /** Looks up a table, a view or a common table expression by its dotted name. */
  table(name: readonly string[]): Outputs;
}

/** Only PostgreSQL tells letter cases apart, and its catalog quotes a name where they matter. */
export function folded(name: string, { kind }: SqlDialect): string {
  return kind === "postgres" ? name : name.toLowerCase();
}

export function traceColumn(parts: readonly string[], scope: TraceScope): Trace {
  const [name, alias] = parts.map((part) => folded(part, scope.dialect)).reverse();
  const items = scope.from.filter((item) => alias === undefined || folded(item.alias, scope.dialect) === alias);
  const found = items
    .flatMap(({ outputs = [] }) => outputs)
    .filter((each) => folded(each.name, scope.dialect) === name);
  // Several have the name only where they are joined by it.
  if (found.length > 0) return oneOf(found.map(({ trace }) => trace));
  return scope.parent && items.every(({ outputs }) => outputs) ? traceColumn(parts, scope.parent) : COMPUTED;
}
