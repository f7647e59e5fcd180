import { byteLength } from "./names.js";
import type { ColumnSpec, SqlDialect } from "./sql-dialect.js";
import { doubleQuoted, literalList, qualified, smallestInteger, standardLiteral } from "./sql-text.js";

export const postgres: SqlDialect = {
  kind: "postgres",
  title: "PostgreSQL",
  identifier: doubleQuoted,
  // An E string reads the same whatever standard_conforming_strings says.
  literal: (value) =>
    typeof value === "string" && value.includes("\\")
      ? `E${standardLiteral(value.replaceAll("\\", "\\\\"))}`
      : standardLiteral(value),
  columnType: (spec) => elementType(spec) + (spec.array ? "[]" : ""),
  typeRestricts: ({ storage }) => storage === "native",
  checkCondition(column, spec) {
    const list = literalList(postgres, spec.values);
    return spec.array
      ? `${doubleQuoted(column)} <@ array[${list}]::${postgres.columnType(spec)}`
      : `${doubleQuoted(column)} in (${list})`;
  },
  checkSeparator: () => "",
  nameProblem: (name, storage) =>
    storage === "native" && byteLength(name) > 63 ? "a label of an enum type has at most 63 bytes" : undefined,
};

function elementType({ storage, values, type }: ColumnSpec): string {
  if (storage === "integer") return smallestInteger(values, { smallint: 16, integer: 32 });
  return storage === "native" && type ? qualified(postgres, type) : "text";
}
