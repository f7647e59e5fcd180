import type { Column, SQL } from "drizzle-orm";
import type { StoredValue } from "../stored-enum.js";

/** What differs between databases, once a column has its type. */
export interface Dialect {
  /** A value as the default of a column. */
  literal(value: StoredValue): string;
  /** A value in the list of a CHECK. drizzle-kit cuts a CHECK at a semicolon, so this has none. */
  listItem(value: StoredValue): string;
  check(name: string, condition: SQL): object;
  readonly arrays?: Arrays;
}

export interface Arrays {
  encode(list: unknown, encodeItem: (member: unknown) => StoredValue): string;
  decode(wire: unknown, decodeItem: (stored: unknown) => unknown): unknown[];
  /** What follows the column in a CHECK that allows only the elements in `list`. */
  test(list: string, column: Column): string;
}

/** The members of a column, beside the way to build it. */
export interface ColumnConversion<Member, Stored> {
  /**
   * The stored value, for a place where Drizzle does not know the column, such as raw SQL.
   * @throws EnumError `not_a_member`
   */
  encode(member: Member): Stored;
  /** @throws DecodeError `invalid_value` */
  decode(stored: unknown): Member;
}

export function standardLiteral(value: StoredValue): string {
  return typeof value === "number" ? String(value) : `'${value.replaceAll("'", "''")}'`;
}

/** The first of `types`, given with their sizes in bits, that holds every code; else `bigint`. */
export function integerType(codes: readonly StoredValue[], types: Readonly<Record<string, number>>): string {
  const widest = codes.reduce<number>((most, code) => Math.max(most, Number(code), -Number(code) - 1), 0);
  return Object.entries(types).find(([, bits]) => widest < 2 ** (bits - 1))?.[0] ?? "bigint";
}
