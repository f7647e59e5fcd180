import { EnumError } from "@enumkit/core";
import { decodeError, quote } from "@enumkit/core/adapter";
import { is } from "drizzle-orm";
import { PgArray, PgEnumColumn } from "drizzle-orm/pg-core";
import { parse } from "postgres-array";
import type { Arrays } from "./dialect.js";

/** In place of Drizzle's own conversion of arrays, which drops backslashes and reads NULL as text. */
export const pgArrays: Arrays = {
  encode(list, encodeItem) {
    if (!Array.isArray(list))
      throw new EnumError("invalid_type", `Expected a list of members, but got ${quote(list)}.`);
    const write = (item: unknown): string => {
      if (Array.isArray(item)) return `{${Array.from(item, write).join(",")}}`;
      return item === null ? "NULL" : `"${String(encodeItem(item)).replace(/["\\]/g, "\\$&")}"`;
    };
    return write(list);
  },
  decode(wire, decodeItem) {
    // A driver leaves the array of a type that it does not know as text.
    const list: unknown = typeof wire === "string" && /^[[{].*\}$/s.test(wire) ? parse(wire) : wire;
    if (!Array.isArray(list)) {
      const message = `Expected an array, but got ${quote(wire)}.`;
      throw decodeError([{ code: "invalid_type", message, path: [], input: wire }]);
    }
    const read = (item: unknown): unknown => {
      if (Array.isArray(item)) return item.map(read);
      return item === null ? null : decodeItem(item);
    };
    return list.map(read);
  },
  test(list, column) {
    let element = column;
    while (is(element, PgArray)) element = element.baseColumn;
    if (!is(element, PgEnumColumn)) return `<@ array[${list}]::${element.getSQLType()}[]`;
    const { schema, enumName } = element.enum;
    return `<@ array[${list}]::${schema ? `"${schema}".` : ""}"${enumName}"[]`;
  },
};
