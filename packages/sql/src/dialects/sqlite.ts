import type { SqlDialect } from "./sql-dialect.js";
import { doubleQuoted, literalList, standardLiteral } from "./sql-text.js";

export const sqlite: SqlDialect = {
  kind: "sqlite",
  title: "SQLite",
  identifier: doubleQuoted,
  literal: standardLiteral,
  columnType: ({ storage }) => (storage === "integer" ? "integer" : "text"),
  typeRestricts: () => false,
  checkCondition: (column, { values }) => `${doubleQuoted(column)} in (${literalList(sqlite, values)})`,
  checkSeparator: () => "",
  nameProblem: () => undefined,
};
