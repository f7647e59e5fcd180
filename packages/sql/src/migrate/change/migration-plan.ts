/** One statement of a migration. */
export interface MigrationStep {
  readonly description: string;
  readonly sql: string;
}

/** What a migration does. `migrateEnum` resolves to it. */
export interface EnumMigration {
  /** The statements, in order. Empty when there is nothing to do. */
  readonly steps: readonly MigrationStep[];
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
    | "changed_meaning"
    | "check_not_enforced"
    | "codes_assumed"
    | "commits_transaction"
    | "function_body"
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
