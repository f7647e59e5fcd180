import { printable } from "@enumkit/core/adapter";
import { labelOf, type StoredColumn } from "../../catalog/stored-column.js";
import { listed } from "../../messages.js";
import type { MigrationWarning } from "./migration-plan.js";

/** The warning that moving the rows of `column` fires these triggers, if there are any. */
export function triggerWarning(column: StoredColumn, triggers: readonly { name: string }[]): MigrationWarning[] {
  if (triggers.length === 0) return [];
  const names = listed(triggers.map(({ name }) => printable(name)));
  return [{ code: "triggers_fire", message: `Each row of ${labelOf(column)} that moves fires ${names}.` }];
}
