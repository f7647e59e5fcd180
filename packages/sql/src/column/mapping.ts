import { EnumError } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import { type QualifiedName, splitName } from "../dialects/names.js";
import { type AnyEnumColumn, isEnumColumn } from "./enum-column.js";
import { type AnyJsonColumn, isJsonColumn } from "./json-column.js";
import { type AnySetColumn, isSetColumn } from "./set-column.js";

/**
 * Which columns hold enums, by the database's own names. A key is `table` or `schema.table`; a view counts as a table.
 * @example { servers: { status }, "audit.events": { old_status: status } }
 */
export type EnumMapping = { readonly [table: string]: { readonly [column: string]: AnyEnumColumn } };

/** An `EnumMapping` that may also have columns of sets and of documents. */
export type ColumnMapping = {
  readonly [table: string]: { readonly [column: string]: AnyEnumColumn | AnySetColumn | AnyJsonColumn };
};

export interface MappedTable extends QualifiedName {
  /** The key in the mapping. */
  readonly key: string;
  readonly columns: ReadonlyMap<string, AnyEnumColumn | AnySetColumn>;
  readonly documents: ReadonlyMap<string, AnyJsonColumn>;
}

/** @throws EnumError `invalid_mapping` */
export function readMapping(mapping: ColumnMapping): MappedTable[] {
  return entriesOf(mapping, "The mapping").map(([key, table]) => {
    const [columns, documents] = [new Map<string, AnyEnumColumn | AnySetColumn>(), new Map<string, AnyJsonColumn>()];
    for (const [name, column] of entriesOf(table, `The mapping of ${quote(key)}`)) {
      if (isEnumColumn(column) || isSetColumn(column)) columns.set(name, column);
      else if (isJsonColumn(column)) documents.set(name, column);
      else throw new EnumError("invalid_mapping", `${quote(`${key}.${name}`)} must be mapped to an enumColumn(…).`);
    }
    return { key, ...splitName(key), columns, documents };
  });
}

function entriesOf<T>(object: { readonly [key: string]: T }, what: string): [string, T][] {
  const plain =
    Object.prototype.toString.call(object) === "[object Object]" &&
    !isEnumColumn(object) &&
    !isSetColumn(object) &&
    !isJsonColumn(object);
  if (plain) return Object.entries(object);
  throw new EnumError("invalid_mapping", `${what} has the wrong form. Write { table: { column: enumColumn(…) } }.`);
}
