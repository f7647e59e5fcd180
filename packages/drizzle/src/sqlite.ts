export { enumColumn, type SQLiteColumnMaker } from "./dialects/sqlite.js";
export type { EnumColumnOptions, Storage, StoredValue } from "./stored-enum.js";
