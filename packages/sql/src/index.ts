export { type CheckEnumsOptions, checkEnums, type EnumDrift } from "./check/index.js";
export {
  type AnyEnumColumn,
  type ColumnCodec,
  type EnumColumn,
  type EnumColumnOptions,
  enumColumn,
  isEnumColumn,
  type Storage,
} from "./column/enum-column.js";
export type { EnumMapping } from "./column/mapping.js";
export type { DialectOption } from "./dialects/detect-dialect.js";
export {
  type AffectedRows,
  type ColumnTarget,
  type EnumChange,
  type EnumMigration,
  type EnumMigrationPlan,
  type MemberList,
  type MigrationProgress,
  type MigrationStep,
  type MigrationWarning,
  migrateEnum,
  planEnumMigration,
  type TableEffect,
} from "./migrate/index.js";
export { type EnumDialect, withEnums } from "./query/with-enums.js";
export { type AddEnumColumnOptions, addEnumColumn, type ColumnAdder } from "./schema/add-enum-column.js";
export { enumOrder } from "./schema/enum-order.js";
export { createEnumType, dropEnumType } from "./schema/enum-type.js";
