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
export { type AddEnumColumnOptions, addEnumColumn, type ColumnAdder } from "./schema/add-enum-column.js";
export { createEnumType, dropEnumType } from "./schema/enum-type.js";
