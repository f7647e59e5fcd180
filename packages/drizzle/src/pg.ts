export { enumColumn, type PgColumnMaker } from "./dialects/pg.js";
export type { EnumColumnOptions, Storage, StoredValue } from "./stored-enum.js";
