import type { SqlDialect, Stored } from "./sql-dialect.js";
import { standardLiteral } from "./sql-text.js";

export const mysql: SqlDialect = {
  kind: "mysql",
  title: "MySQL/MariaDB",
  hasEnumTypes: true,
  identifier: (name) => `\`${name.replaceAll("`", "``")}\``,
  // No `_utf8mb4` before the bytes: MariaDB stores such a literal in a CHECK as other text than it was given.
  literal: (value) => (isPlain(value) ? standardLiteral(value) : `x'${hex(value)}'`),
  checkCondition(column, values) {
    // MariaDB keeps a CHECK as text, and cannot alter a table whose character set lacks a character of it.
    const list = values.map((value) => (isPlain(value) ? standardLiteral(value) : `unhex('${hex(value)}')`));
    return `${mysql.identifier(column)} in (${list.join(", ")})`;
  },
  // MariaDB lets only a table's constraint have a name.
  checkSeparator: (statement) => (statement === "create" ? ", " : ", add "),
};

/**
 * A backslash depends on sql_mode, and so does a quote, which MySQL keeps in a CHECK as `\'`. A question mark may be taken
 * for a parameter, and the rest depends on the connection.
 */
function isPlain(value: Stored): boolean {
  return !/[^ -~]|[\\'?]/.test(String(value));
}

function hex(value: Stored): string {
  const bytes = new TextEncoder().encode(String(value));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
