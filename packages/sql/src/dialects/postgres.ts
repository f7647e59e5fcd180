import type { SqlDialect } from "./sql-dialect.js";
import { doubleQuoted, literalList, standardLiteral } from "./sql-text.js";

export const postgres: SqlDialect = {
  kind: "postgres",
  title: "PostgreSQL",
  hasEnumTypes: true,
  identifier: doubleQuoted,
  // An E string reads the same whatever standard_conforming_strings says.
  literal: (value) =>
    typeof value === "string" && value.includes("\\")
      ? `E${standardLiteral(value.replaceAll("\\", "\\\\"))}`
      : standardLiteral(value),
  checkCondition(column, values, arrayType) {
    const list = literalList(postgres, values);
    return arrayType
      ? `${doubleQuoted(column)} <@ array[${list}]::${arrayType}`
      : `${doubleQuoted(column)} in (${list})`;
  },
  checkSeparator: () => "",
};
