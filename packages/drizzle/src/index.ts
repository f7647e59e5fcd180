export type { EnumColumnOptions, Storage, StoredValue } from "./stored-enum.js";
