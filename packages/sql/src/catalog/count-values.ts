import { textOfBytes } from "../column/stored-codecs.js";
import { ALL_BITS } from "../dialects/masks.js";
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
  if (column.set) return countBitsSql(column, filter, limit, dialect);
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

/** In arithmetic, a SET is a mask with a bit for each label. */
function countBitsSql(column: StoredColumn, filter: ValueFilter, limit: number, dialect: SqlDialect): string {
  const { among = [], outside } = filter;
  const own = dialect.identifier(column.column);
  const elements: readonly Stored[] = storesCodes(column) ? ALL_BITS : (column.values ?? []);
  const wanted = elements.flatMap((value, place) =>
    among.includes(value) || outside?.includes(value) === false ? [{ value, bit: 1n << BigInt(place) }] : [],
  );
  const rows = wanted.map(({ value, bit }) => `select ${dialect.literal(value)} as element, ${bit} as enumkit_bit`);
  const all = wanted.reduce((mask, { bit }) => mask | bit, 0n);
  const source = `${column.tableSql}, (${rows.join(" union all ") || "select 0 as element, 0 as enumkit_bit"}) enumkit_elements`;
  const value = dialect.kind === "mysql" ? "cast(enumkit_elements.element as binary)" : "enumkit_elements.element";
  return `select ${value} as held, count(*) as total from ${source}
    where (${own} & ${all}) <> 0 and (${own} & enumkit_bit) <> 0 group by 1 order by 2 desc, 1 limit ${limit}`;
}

export function countsOf(rows: readonly CountRow[], column: StoredColumn): ValueCount[] {
  return rows.map(({ held, total }) => {
    const text = String(textOfBytes(held));
    return { value: storesCodes(column) && /^-?\d+$/.test(text) ? Number(text) : text, count: Number(total) };
  });
}
