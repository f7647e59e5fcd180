import { EnumError, enumInfo } from "@enumkit/core";
import { wholeNames } from "@enumkit/core/adapter";
import { splitName } from "../dialects/names.js";
import type { SqlDialect } from "../dialects/sql-dialect.js";
import { type AnyEnumColumn, defaultTypeName } from "./enum-column.js";
import type { ColumnSpec } from "./storages/storage.js";
import { STORAGES, storageOn } from "./storages/storages.js";

/** A column as plain data. Invalid members are never stored, so they are not among its values. Stored aliases come last. */
export function columnSpec({ enum: e, storage, array, typeName, storedAliases = [] }: AnyEnumColumn): ColumnSpec {
  const kind = STORAGES[storage];
  return {
    storage: kind,
    array,
    values: [...kind.values(e), ...storedAliases],
    type: typeName === undefined ? undefined : splitName(typeName),
  };
}

/**
 * The labels of a column's PostgreSQL type. A subset has the name of its enum, so under the default `typeName` it
 * shares that enum's type, and a CHECK narrows it.
 */
export function typeLabels(column: AnyEnumColumn): readonly string[] {
  const { enum: e, typeName } = column;
  const labels = typeName === defaultTypeName(e) ? wholeNames(e) : e.names;
  if (labels) return labels;
  throw new EnumError(
    "invalid_option",
    `Cannot tell the labels of the type of ${e.name}. Write subset(withCase(…), …), or give the subset a typeName of its own.`,
  );
}

/** Whether the column gets a CHECK. */
export function hasCheck(dialect: SqlDialect, column: AnyEnumColumn): boolean {
  if (column.check === false || enumInfo(column.enum).open) return false;
  if (!storageOn(dialect, STORAGES[column.storage]).hasLabels) return true;
  return dialect.kind === "postgres" && typeLabels(column).length > column.enum.names.length;
}
