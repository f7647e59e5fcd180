export { checkEnums } from "./check-enums.js";
export type { DatabaseColumn, DatabaseEnums, DatabaseTable, DatabaseType, ReadEnumsOptions } from "./database-enums.js";
export type { CheckEnumsOptions, EnumDrift } from "./enum-drift.js";
export { readEnums } from "./read-enums.js";
