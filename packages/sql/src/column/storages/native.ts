import { byteLength } from "../../dialects/names.js";
import { literalList, qualified } from "../../dialects/sql-text.js";
import type { ColumnTypes, StorageKind } from "./storage.js";

/** A member's name, as a label of the database's own enum type. */
export const nativeStorage: StorageKind = {
  name: "native",
  holds: "name",
  hasLabels: true,
  canBeOpen: false,
  values: (e) => e.names,
};

export const nativeTypes: ColumnTypes = {
  postgres: {
    sql: ({ type }, dialect) => (type ? qualified(dialect, type) : "text"),
    pattern: /^enum$/,
    nameProblem: (name) => (byteLength(name) > 63 ? "a label of an enum type has at most 63 bytes" : undefined),
  },
  mysql: {
    sql: ({ values }, dialect) => `enum(${literalList(dialect, values)}) character set utf8mb4 collate utf8mb4_bin`,
    pattern: /^enum\(/,
    nameProblem(name) {
      if (name.endsWith(" ")) return "ENUM drops the spaces at the end of a label";
      return [...name].length > 255 ? "a label of an ENUM has at most 255 characters" : undefined;
    },
  },
  // SQLite has no enum types.
  sqlite: { sql: () => "text", pattern: /(?!)/ },
};
