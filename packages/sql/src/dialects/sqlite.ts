import type { SqlDialect } from "./sql-dialect.js";
import { doubleQuoted, literalList, standardLiteral } from "./sql-text.js";

export const sqlite: SqlDialect = {
  kind: "sqlite",
  title: "SQLite",
  hasEnumTypes: false,
  identifier: doubleQuoted,
  literal: standardLiteral,
  checkCondition: (column, values) => `${doubleQuoted(column)} in (${literalList(sqlite, values)})`,
  checkSeparator: () => "",
};
