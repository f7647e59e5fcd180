import type { Stored } from "../column/stored-codecs.js";
import type { SqlDialect } from "./sql-dialect.js";
import { literalList, smallestInteger, standardLiteral } from "./sql-text.js";

/**
 * utf8mb4_bin ignores trailing spaces. MariaDB and MySQL name the collation that does not differently, and each
 * runs only its own comment.
 */
const BY_BYTES = "character set utf8mb4 /*M! collate utf8mb4_nopad_bin */ /*!80017 collate utf8mb4_0900_bin */";

export const mysql: SqlDialect = {
  kind: "mysql",
  title: "MySQL/MariaDB",
  identifier: (name) => `\`${name.replaceAll("`", "``")}\``,
  // No `_utf8mb4` before the bytes: MariaDB stores such a literal in a CHECK as other text than it was given.
  literal: (value) => (isPlain(value) ? standardLiteral(value) : `x'${hex(value)}'`),
  columnType({ storage, values }) {
    if (storage === "integer") return smallestInteger(values, { tinyint: 8, smallint: 16, mediumint: 24, int: 32 });
    if (storage === "native") {
      return `enum(${literalList(mysql, values)}) character set utf8mb4 collate utf8mb4_bin`;
    }
    // One more than the longest name: outside strict mode, text that is too long is cut, and must not become a name.
    const width = values.reduce<number>((most, name) => Math.max(most, [...String(name)].length + 1), 255);
    return `varchar(${width}) ${BY_BYTES}`;
  },
  typeRestricts: ({ storage }) => storage === "native",
  checkCondition(column, { values }) {
    // MariaDB keeps a CHECK as text, and cannot alter a table whose character set lacks a character of it.
    const list = values.map((value) => (isPlain(value) ? standardLiteral(value) : `unhex('${hex(value)}')`));
    return `${mysql.identifier(column)} in (${list.join(", ")})`;
  },
  // MariaDB lets only a table's constraint have a name.
  checkSeparator: (statement) => (statement === "create" ? ", " : ", add "),
  nameProblem(name, storage) {
    if (storage !== "native") return undefined;
    if (name.endsWith(" ")) return "ENUM drops the spaces at the end of a label";
    return [...name].length > 255 ? "a label of an ENUM has at most 255 characters" : undefined;
  },
};

/** A backslash depends on sql_mode, a question mark may be taken for a parameter, and the rest on the connection. */
function isPlain(value: Stored): boolean {
  return !/[^ -~]|[\\?]/.test(String(value));
}

function hex(value: Stored): string {
  const bytes = new TextEncoder().encode(String(value));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
