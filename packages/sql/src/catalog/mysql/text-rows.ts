import { textOfBytes } from "../../column/stored-codecs.js";
import type { Session } from "../session.js";

/** Rows whose values are all text. Some catalog columns are typed as binary, and arrive as bytes. */
export async function textRows<Row>(
  session: Session,
  sql: string,
  parameters: readonly unknown[] = [],
): Promise<Row[]> {
  const rows = await session.query<object>(sql, parameters);
  return rows.map(
    (row) => Object.fromEntries(Object.entries(row).map(([key, value]) => [key, textOfBytes(value)])) as Row,
  );
}
