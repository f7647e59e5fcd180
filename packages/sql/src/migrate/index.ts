export type { ColumnTarget, EnumChange, MemberList, MigrationProgress } from "./change/enum-change.js";
export type {
  AffectedRows,
  EnumMigration,
  EnumMigrationPlan,
  MigrationStep,
  MigrationWarning,
  TableEffect,
} from "./change/migration-plan.js";
export { migrateEnum } from "./migrate-enum.js";
export { planEnumMigration } from "./plan-enum-migration.js";
