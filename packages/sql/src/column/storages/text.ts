import type { ColumnTypes, StorageKind } from "./storage.js";

/**
 * utf8mb4_bin ignores trailing spaces. MariaDB and MySQL name the collation that does not differently, and each
 * runs only its own comments. MySQL 5.7 has no such collation, and BINARY gives it utf8mb4_bin.
 */
const BY_BYTES =
  "character set utf8mb4 /*!50700 binary */ /*M! collate utf8mb4_nopad_bin */ /*!80017 collate utf8mb4_0900_bin */";

/** A member's name, in a column of text. */
export const textStorage: StorageKind = {
  name: "text",
  holds: "name",
  hasLabels: false,
  canBeOpen: true,
  values: (e) => e.names,
};

export const textTypes: ColumnTypes = {
  postgres: { sql: () => "text", pattern: /^(text|varchar)$/ },
  mysql: {
    sql({ values }) {
      // One more than the longest name: outside strict mode, text that is too long is cut, and must not become a name.
      const width = values.reduce<number>((most, name) => Math.max(most, [...String(name)].length + 1), 255);
      return `varchar(${width}) ${BY_BYTES}`;
    },
    pattern: /^\w*(char|text)\b/,
  },
  // The rules of type affinity. Under any other, SQLite would store the name "007" as 7.
  sqlite: { sql: () => "text", pattern: /^(?!.*int).*(char|clob|text)|^(any)?$/is },
};
