export type DialectName = "postgres" | "mysql" | "sqlite";

/** What a column holds for one member: its name or its code. */
export type Stored = string | number;

/**
 * What differs between databases. Each function returns SQL text for `sql.raw`, which no plugin renames and which
 * means the same under every session setting.
 */
export interface SqlDialect {
  readonly kind: DialectName;
  readonly title: string;
  readonly hasEnumTypes: boolean;
  identifier(name: string): string;
  literal(value: Stored): string;
  /** The condition of a CHECK that lists `values`. `arrayType` is the type of a column that holds arrays of them. */
  checkCondition(column: string, values: readonly Stored[], arrayType?: string): string;
  /** What stands between a column's definition and its `constraint … check (…)`. */
  checkSeparator(statement: "create" | "alter"): string;
}
