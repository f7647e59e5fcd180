export {
  type CheckEnumsOptions,
  checkEnums,
  type DatabaseColumn,
  type DatabaseEnums,
  type DatabaseTable,
  type DatabaseType,
  type EnumDrift,
  type ReadEnumsOptions,
  readEnums,
} from "./check/index.js";
export {
  type AnyEnumColumn,
  type ColumnCodec,
  type EnumColumn,
  type EnumColumnOptions,
  enumColumn,
  isEnumColumn,
} from "./column/enum-column.js";
export { type AnyJsonColumn, type JsonColumn, type JsonColumnCodec, jsonColumn } from "./column/json-column.js";
export type { ColumnMapping, EnumMapping } from "./column/mapping.js";
export type { MappingOf } from "./column/mapping-of.js";
export {
  type AnySetColumn,
  type SetColumn,
  type SetColumnCodec,
  type SetColumnOptions,
  setColumn,
} from "./column/set-column.js";
export type { SetStorage } from "./column/sets/set-storage.js";
export type { Storage } from "./column/storages/storage.js";
export type { WithEnums } from "./column/with-enums-type.js";
export type { DialectOption } from "./dialects/detect-dialect.js";
export {
  type AffectedRows,
  type ColumnTarget,
  type EnumChange,
  type EnumMigration,
  type EnumMigrationPlan,
  type MemberList,
  type MigrationPhase,
  type MigrationProgress,
  type MigrationStep,
  type MigrationWarning,
  migrateEnum,
  planEnumMigration,
  type RowProgress,
  type TableEffect,
} from "./migrate/index.js";
export { enumOrder } from "./query/enum-order.js";
export { hasAll, hasAny } from "./query/set-filters.js";
export { type EnumDialect, withEnums } from "./query/with-enums.js";
export { type AddEnumColumnOptions, addEnumColumn, type ColumnAdder } from "./schema/add-enum-column.js";
export { createEnumType, dropEnumType } from "./schema/enum-type.js";
