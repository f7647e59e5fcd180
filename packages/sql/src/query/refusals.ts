import { EnumError } from "@enumkit/core";
import { printable } from "@enumkit/core/adapter";
import type { AnyOrigin, Origin } from "./meaning.js";

export const USE_RAW_SQL =
  "Name the column in raw SQL text instead, and convert with column.encode and column.decode, " +
  // biome-ignore lint/suspicious/noTemplateCurlyInString: the message shows code
  "as in sql`status = ${column.encode(member)}`";

/** `table.column` for a message. */
export function labelOf({ table, name }: AnyOrigin): string {
  return [table.schema, table.name, name].flatMap((part) => (part === undefined ? [] : printable(part, 64))).join(".");
}

function describe(origin: AnyOrigin): string {
  if ("document" in origin) return `${labelOf(origin)} (a JSON document)`;
  const { enumName, storedAs, set } = origin.conversion;
  return `${labelOf(origin)} (${set ? "a set of " : ""}${printable(enumName)}, stored by ${storedAs})`;
}

/** `problem` goes on from "it", and ends with the way out. */
export function unresolved(origin: AnyOrigin, problem: string): EnumError {
  return new EnumError("unresolved_query", `Cannot convert ${describe(origin)} in this query: it ${problem}.`);
}

export function mismatch(a: Origin, b: Origin): EnumError {
  const reason = a.conversion.root === b.conversion.root ? "store their members differently" : "hold different enums";
  return new EnumError(
    "enum_mismatch",
    `Cannot compare or combine ${describe(a)} and ${describe(b)}: they ${reason}. ` +
      "Map one to the other with a case expression.",
  );
}

export function misspeltMapping(mapped: string, actual: string): EnumError {
  return new EnumError(
    "invalid_mapping",
    `The mapping says ${printable(mapped)}, but the database's name is ${printable(actual)}. ` +
      "The mapping uses the database's own names, also under CamelCasePlugin.",
  );
}

export function missingName(mapped: string, named: string): EnumError {
  return new EnumError(
    "invalid_mapping",
    `The mapping has ${printable(mapped)}, which the database does not. This query names ${printable(named)}, and would go unconverted. Correct the mapping.`,
  );
}

export function wrongStorage(origin: Origin, type: string): EnumError {
  return new EnumError(
    "invalid_mapping",
    `${describe(origin)} has the type ${printable(type)}, which would take a member for another. Map it with the storage that it has.`,
  );
}
