export type { ColumnTarget, EnumChange, MemberList, MigrationProgress, MigrationStep } from "./change/enum-change.js";
export type {
  AffectedRows,
  EnumMigration,
  EnumMigrationPlan,
  MigrationWarning,
  TableEffect,
} from "./change/migration-plan.js";
export { migrateEnum } from "./migrate-enum.js";
export { planEnumMigration } from "./plan-enum-migration.js";
