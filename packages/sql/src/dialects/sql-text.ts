import type { Stored } from "../column/stored-codecs.js";
import type { QualifiedName } from "./names.js";
import type { SqlDialect } from "./sql-dialect.js";

export function doubleQuoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function standardLiteral(value: Stored): string {
  return typeof value === "number" ? String(value) : `'${value.replaceAll("'", "''")}'`;
}

export function literalList(dialect: SqlDialect, values: readonly Stored[]): string {
  return values.map((value) => dialect.literal(value)).join(", ");
}

export function qualified(dialect: SqlDialect, { schema, name }: QualifiedName): string {
  return (schema === undefined ? "" : `${dialect.identifier(schema)}.`) + dialect.identifier(name);
}

/** The first of `types`, given with their sizes in bits, that holds every code; else `bigint`. */
export function smallestInteger(codes: readonly Stored[], types: Readonly<Record<string, number>>): string {
  const fits = (bits: number): boolean =>
    codes.every((code) => Number(code) >= -(2 ** (bits - 1)) && Number(code) < 2 ** (bits - 1));
  return Object.entries(types).find(([, bits]) => fits(bits))?.[0] ?? "bigint";
}
