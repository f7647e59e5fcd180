import type { MysqlColumn } from "../../catalog/mysql/read-column.js";
import { maskCondition } from "../../dialects/masks.js";
import { mysql } from "../../dialects/mysql.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { standardLiteral } from "../../dialects/sql-text.js";

/** The dialect spells a name that is not ASCII as its UTF-8 bytes, which a column in another character set misreads. */
export function literalFor({ charset }: Pick<MysqlColumn, "charset">): (value: Stored) => string {
  if (charset === null || charset.startsWith("utf8")) return mysql.literal;
  return textLiteral;
}

/** A string in the connection's character set. It relies on the session's `sql_mode`. */
export function textLiteral(value: Stored): string {
  return standardLiteral(String(value).replaceAll("\\", "\\\\"));
}

/** MariaDB keeps a CHECK as text, in which only a call to `unhex` holds any bytes unchanged. */
export function checkLiteralFor(column: MysqlColumn): (value: Stored) => string {
  return (value) => literalFor(column)(value).replace(/^x(.*)/, "unhex($1)");
}

/** The condition of a CHECK that lists `values`. If `old` compared bytes, so does it. */
export function mysqlList(column: MysqlColumn, values: readonly Stored[], old = ""): string {
  if (column.set) return maskCondition(mysql, column.column, values);
  const own = mysql.identifier(column.column);
  const binary = /^\(*cast\(/i.test(old);
  return `${binary ? `cast(${own} as binary)` : own} in (${values.map(checkLiteralFor(column)).join(", ")})`;
}

/** A value as text in the column's character set. */
export function inCharset({ charset }: MysqlColumn, value: Stored | null): string {
  return `convert(convert(${value === null ? "null" : mysql.literal(value)} using utf8mb4) using ${charset})`;
}
