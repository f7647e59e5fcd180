export { enumColumn, type MySqlColumnMaker } from "./dialects/mysql.js";
export type { EnumColumnOptions, Storage, StoredValue } from "./stored-enum.js";
