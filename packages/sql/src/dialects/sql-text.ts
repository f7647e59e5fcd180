import type { QualifiedName } from "./names.js";
import type { SqlDialect, Stored } from "./sql-dialect.js";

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
