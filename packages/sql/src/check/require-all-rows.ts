import { EnumError } from "@enumkit/core";
import { labelOf, type StoredColumn } from "../catalog/stored-column.js";

/** @throws EnumError `database_error` if a check of the column's values would pass for the rows that it cannot see. */
export function requireAllRows(column: StoredColumn): void {
  if (!column.hidesRows) return;
  throw new EnumError(
    "database_error",
    `Row-level security hides rows of ${labelOf(column)} from this role, so its values cannot be checked.`,
  );
}
