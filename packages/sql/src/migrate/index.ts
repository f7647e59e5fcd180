export type { ColumnTarget, EnumChange, MemberList, MigrationProgress, MigrationStep } from "./enum-change.js";
export { migrateEnum } from "./migrate-enum.js";
export type {
  AffectedRows,
  EnumMigration,
  EnumMigrationPlan,
  MigrationWarning,
  TableEffect,
} from "./migration-plan.js";
export { planEnumMigration } from "./plan-enum-migration.js";
