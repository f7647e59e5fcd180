import { printable } from "@enumkit/core/adapter";
import type { Session } from "../catalog/session.js";
import { labelOf, type StoredColumn } from "../catalog/stored-column.js";
import type { AnyJsonColumn } from "../column/json-column.js";
import { textOfBytes } from "../column/stored-codecs.js";
import type { Finding } from "./compare-column.js";
import { requireAllRows } from "./require-all-rows.js";

const REPORTED = 100;

/** Compares a `jsonColumn` with its column, and with `values`, decodes each distinct document. */
export async function checkDocument(
  session: Session,
  expected: AnyJsonColumn,
  actual: StoredColumn,
  values: boolean,
): Promise<Finding[]> {
  if (actual.view) return [];
  const label = labelOf(actual);
  const isText = actual.storage?.name === "text" && !actual.array;
  if (!isText && !/^(jsonb?|\w*blob)$/.test(actual.type)) {
    return [{ kind: "storage", message: `${label} has the type ${printable(actual.type)}, but is mapped as JSON.` }];
  }
  if (!values) return [];
  requireAllRows(actual);

  // Grouping is left to the program, since MySQL compares only the start of a long text.
  const rows = await session.query<{ value: unknown }>(
    `select ${actual.valueSql} as value from ${actual.tableSql} where ${actual.valueSql} is not null`,
  );
  const counts = new Map<string, number>();
  for (const { value } of rows) {
    const text = String(textOfBytes(value));
    counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  const faults = [...counts].flatMap(([value, count]) => {
    const result = expected.safeDecode(value);
    return result.ok ? [] : { value, count, reason: result.error.message };
  });
  const [commonest] = faults.sort((a, b) => b.count - a.count);
  if (!commonest) return [];
  const total = faults.reduce((sum, { count }) => sum + count, 0);
  return [
    {
      kind: "unknown_values",
      values: faults.slice(0, REPORTED).map(({ value, count }) => ({ value, count })),
      message: `${label} holds documents that do not fit its shape, in ${total} ${total === 1 ? "row" : "rows"}: ${printable(commonest.reason, 700)}`,
    },
  ];
}
