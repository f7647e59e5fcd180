import { textOfBytes } from "../column/stored-codecs.js";
import type { SqlDialect, Stored } from "../dialects/sql-dialect.js";
import { literalList } from "../dialects/sql-text.js";
import { type StoredColumn, storesCodes } from "./stored-column.js";

/** How many rows hold a value. */
export interface ValueCount {
  readonly value: Stored;
  readonly count: number;
}

export interface CountRow {
  readonly held: unknown;
  readonly total: unknown;
}

/** The values among `among`, and those outside `outside`. */
export interface ValueFilter {
  readonly among?: readonly Stored[];
  readonly outside?: readonly Stored[];
}

/** A query for the commonest values that pass the filter. The database counts, so no row leaves it. */
export function countSql(column: StoredColumn, filter: ValueFilter, limit: number, dialect: SqlDialect): string {
  const { among = [], outside } = filter;
  const { tableSql, valueSql, array } = column;
  const value = array ? "enumkit_elements.element" : valueSql;
  const source = array
    ? `${tableSql}, lateral (select distinct unnest(${valueSql}) as element) enumkit_elements`
    : tableSql;
  const tests = [
    ...(among.length > 0 ? [`${value} in (${literalList(dialect, among)})`] : []),
    ...(outside ? [`${value} not in (${literalList(dialect, outside)})`] : []),
  ];
  const rest = `group by 1 order by 2 desc, 1 limit ${limit}`;
  return `select ${value} as held, count(*) as total from ${source} where ${tests.join(" or ")} ${rest}`;
}

export function countsOf(rows: readonly CountRow[], column: StoredColumn): ValueCount[] {
  return rows.map(({ held, total }) => {
    const text = String(textOfBytes(held));
    return { value: storesCodes(column) && /^-?\d+$/.test(text) ? Number(text) : text, count: Number(total) };
  });
}
