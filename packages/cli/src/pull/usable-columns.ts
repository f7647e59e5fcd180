import { quote } from "@enumkit/core/adapter";
import type { DatabaseColumn, DatabaseEnums, DatabaseTable } from "@enumkit/sql";
import type { Report } from "../generate/report.js";

/** The database less what cannot be pulled, each with a warning. */
export function withUsableColumns({ types, tables }: DatabaseEnums, report: Report): DatabaseEnums {
  for (const { key } of types.filter(({ values }) => !values.length)) {
    report.warn({}, "empty_enum", `The type ${key} has no label, so it is not generated.`);
  }
  return {
    types: types.filter(({ values }) => values.length),
    tables: tables.map((table) => {
      for (const { column, message } of table.problems) {
        report.warn({}, "unread_column", `${column === undefined ? table.key : `${table.key}.${column}`} ${message}.`);
      }
      return { ...table, columns: table.columns.filter((column) => isUsable(table, column, report)) };
    }),
  };
}

function isUsable(table: DatabaseTable, column: DatabaseColumn, report: Report): boolean {
  const { storage, set, values, type, origin, unchecked } = column;
  const label = `${table.key}.${column.name}`;
  if (storage === "integer") {
    const fact = `${label} takes only ${set ? "the bits " : ""}${values.slice(0, 20).join(", ")}${values.length > 20 ? " and more" : ""}`;
    const advice = `If they are an enum's codes, declare it and map the column with storage: "${set ? "mask" : "integer"}". Otherwise exclude ${label}`;
    if (!origin) report.warn({}, "integer_column", `${fact}, whose names only you know. ${advice}.`);
    return false;
  }
  if (table.schema.includes(".") && table.key !== table.name) {
    report.warn({}, "unread_column", `${label} is left out, as no key can name the schema ${quote(table.schema)}.`);
    return false;
  }
  if (storage === "native" && (type?.split(".").length ?? 0) > 2) {
    report.warn({}, "unread_column", `${label} is left out, as no typeName can name the type ${quote(type)}.`);
    return false;
  }
  if (unchecked && !origin) {
    const risk =
      "so old rows may hold other values, and reading one throws. checkEnums with { values: true } finds them";
    report.warn({}, "unchecked_values", `The CHECK of ${label} is NOT VALID, ${risk}.`);
  }
  return values.length > 0;
}
