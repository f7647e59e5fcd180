import type { MysqlColumn } from "../../catalog/mysql/read-column.js";
import { mysql } from "../../dialects/mysql.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { standardLiteral } from "../../dialects/sql-text.js";

/** The dialect spells a name that is not ASCII as its UTF-8 bytes, which a column in another character set misreads. */
export function literalFor({ charset }: MysqlColumn): (value: Stored) => string {
  if (charset === null || charset.startsWith("utf8")) return mysql.literal;
  return (value) => standardLiteral(String(value).replaceAll("\\", "\\\\"));
}

/** MariaDB keeps a CHECK as text, in which only a call to `unhex` holds any bytes unchanged. */
export function checkLiteralFor(column: MysqlColumn): (value: Stored) => string {
  return (value) => literalFor(column)(value).replace(/^x(.*)/, "unhex($1)");
}
