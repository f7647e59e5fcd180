import { printable, quote } from "@enumkit/core/adapter";
import { catalogFor } from "../../catalog/catalog.js";
import type { Session } from "../../catalog/session.js";
import { hasLabels, labelOf, type StoredColumn } from "../../catalog/stored-column.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { sameOrder, sameSet } from "../../lists.js";
import { listed } from "../../messages.js";
import type { Changing, Transition } from "../change/transition.js";
import { RunError } from "./transaction.js";

/**
 * Reads each column from the catalog again, and fails unless it takes what the change said it would.
 * @throws RunError `verification_failed`
 */
export async function readBack(session: Session, columns: readonly Changing[]): Promise<void> {
  const catalog = catalogFor(session.dialect);
  for (const { column, transition } of columns) {
    const now = await catalog.readColumn(session, {
      schema: column.schema,
      table: column.tableName,
      column: column.column,
    });
    if (now && now.storage !== (transition.conversion?.storage ?? column.storage)) {
      const message = `${labelOf(column)} was to get another storage, but has the type ${printable(now.type)}.`;
      throw new RunError("verification_failed", message);
    }
    if (now && takesMembers(now, transition)) continue;
    const wanted = show(transition.closed || hasLabels(column) ? transition.members : undefined);
    const found = show(now?.list?.values ?? now?.values);
    throw new RunError(
      "verification_failed",
      `${labelOf(column)} was to take ${wanted}, but the catalog says that it takes ${found}.`,
    );
  }
}

function show(values: readonly Stored[] | undefined): string {
  return values ? listed(values.map(quote), ", ", 500) : "any value";
}

function takesMembers(column: StoredColumn, { members, closed, set, gradual }: Transition): boolean {
  // To a mask, a CHECK that lists whole numbers is like any other.
  const lists = set && !column.set ? [] : (column.list?.all ?? []);
  if (!hasLabels(column)) {
    if (column.ignoresChecks) return true;
    return closed ? lists.some((values) => sameSet(values, members)) : lists.length === 0;
  }
  // On PostgreSQL a subset has its enum's type, and a list of its own.
  const labels = column.values ?? [];
  // Online, MariaDB takes a label only at the end.
  const isOrdered = sameOrder(labels, members) || (gradual !== undefined && !column.enumType);
  return isOrdered && [labels, ...lists].some((values) => sameSet(values, members));
}
