export type { ColumnTarget, EnumChange, MemberList, MigrationProgress, RowProgress } from "./change/enum-change.js";
export type {
  AffectedRows,
  EnumMigration,
  EnumMigrationPlan,
  MigrationPhase,
  MigrationStep,
  MigrationWarning,
  TableEffect,
} from "./change/migration-plan.js";
export { migrateEnum } from "./migrate-enum.js";
export { planEnumMigration } from "./plan-enum-migration.js";
