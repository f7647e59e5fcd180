import type { SqlDialect } from "../../dialects/sql-dialect.js";
import { integerStorage, integerTypes } from "./integer.js";
import { nativeStorage, nativeTypes } from "./native.js";
import type { ColumnSpec, ColumnTypes, Storage, StorageKind } from "./storage.js";
import { textStorage, textTypes } from "./text.js";

export const STORAGES: Readonly<Record<Storage, StorageKind>> = {
  text: textStorage,
  native: nativeStorage,
  integer: integerStorage,
};

export const COLUMN_TYPES: Readonly<Record<Storage, ColumnTypes>> = {
  text: textTypes,
  native: nativeTypes,
  integer: integerTypes,
};

/** The storage of a type that the catalog names. Undefined for a type that cannot hold an enum. */
export function storageOfType(type: string, { kind }: SqlDialect): StorageKind | undefined {
  return Object.values(STORAGES).find(({ name }) => COLUMN_TYPES[name][kind].pattern.test(type));
}

/** What a storage comes to on a database. One that has no enum types stores labels as text. */
export function storageOn({ hasEnumTypes }: SqlDialect, storage: StorageKind): StorageKind {
  return storage.hasLabels && !hasEnumTypes ? textStorage : storage;
}

/** The column's type for DDL. */
export function columnType(dialect: SqlDialect, spec: ColumnSpec): string {
  return COLUMN_TYPES[spec.storage.name][dialect.kind].sql(spec, dialect) + (spec.array ? "[]" : "");
}

/** The condition of the CHECK that lists a column's values. */
export function listCondition(dialect: SqlDialect, column: string, spec: ColumnSpec): string {
  return dialect.checkCondition(column, spec.values, spec.array ? columnType(dialect, spec) : undefined);
}
