import { EnumError } from "@enumkit/core";
import { printable } from "@enumkit/core/adapter";
import { listed } from "../../messages.js";

export function invalidChange(problem: string): EnumError {
  return new EnumError("invalid_change", problem);
}

/** Names the objects that stand in the way of a change. */
export function cannotCarryOver(objects: readonly string[], remedy: string): EnumError {
  const names = listed([...new Set(objects)].map((name) => printable(name, 300)));
  return new EnumError("unsupported_dependency", `The change cannot carry over ${names}. ${remedy}`);
}

/** A foreign key whose referenced values move, while those that refer to them would not. */
export function unlistedReferrers(columns: readonly string[]): EnumError {
  return cannotCarryOver(
    columns.map((column) => `the foreign key of ${column}`),
    "It refers to values that move. Add its column to `columns`, so that they move together.",
  );
}
