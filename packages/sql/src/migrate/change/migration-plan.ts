/** One statement of a migration. */
export interface MigrationStep {
  readonly description: string;
  readonly sql: string;
}

/** Steps that hold their locks together. */
export interface MigrationPhase {
  /**
   * What other connections wait for: the `"table"` for as long as the steps take, the table for a `"moment"` however
   * large it is, the `"rows"` of one batch at a time, or `"none"`.
   */
  readonly lock: "table" | "moment" | "rows" | "none";
  readonly steps: readonly MigrationStep[];
}

/** What a migration does. `migrateEnum` resolves to it. */
export interface EnumMigration {
  /** The statements, in order. Empty when there is nothing to do. */
  readonly steps: readonly MigrationStep[];
  /** The same steps, by their locks. */
  readonly phases: readonly MigrationPhase[];
  readonly tables: readonly TableEffect[];
  readonly warnings: readonly MigrationWarning[];
}

/** What a migration would do, and to how many rows. */
export interface EnumMigrationPlan extends EnumMigration {
  readonly rows: readonly AffectedRows[];
}

/** What happens to a table that holds the enum, or that has an object which depends on it. */
export interface TableEffect {
  readonly table: string;
  /** Whether every row is copied. */
  readonly rewritten: boolean;
  /** Whether other connections have to wait for the table. */
  readonly locked: boolean;
}

/** The rows of one column that hold a renamed or remapped value. Values are as stored: names, or codes. */
export interface AffectedRows {
  readonly table: string;
  readonly column: string;
  readonly value: string | number;
  readonly to: string | number | null;
  readonly count: number;
}

/** Something that a migration cannot take care of. `code` is stable between releases; `message` is for people. */
export interface MigrationWarning {
  readonly code:
    | "already_applied"
    | "better_online"
    | "changed_meaning"
    | "check_not_enforced"
    | "codes_assumed"
    | "commits_transaction"
    | "function_body"
    | "label_order"
    | "no_check"
    | "not_repeatable"
    | "not_replicated"
    | "old_snapshots"
    | "prepared_statements"
    | "stale_literal"
    | "stale_materialized_view"
    | "triggers_fire"
    | "unusable_until_commit";
  readonly message: string;
}
