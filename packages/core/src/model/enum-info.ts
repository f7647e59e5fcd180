import { EnumError } from "../errors/enum-error.js";
import { quote } from "../errors/quote.js";
import type { Entry } from "./entry.js";
import type { AnyEnum, EnumInfo } from "./enum.js";

/** Whether `value` is an enum or a view, also one made by another copy of this package. */
export function isEnum(value: unknown): value is AnyEnum {
  return typeof value === "object" && value !== null && "~enumkit" in value;
}

/**
 * How an enum was made: whether it ignores case, whether it is open, and what it is a view of.
 * @throws EnumError `invalid_definition` when given something else, such as a TypeScript `enum` without `fromEnum`.
 */
export function enumInfo(e: AnyEnum): EnumInfo {
  if (isEnum(e)) return e["~enumkit"];
  throw new EnumError("invalid_definition", `Expected an enum from defineEnum or fromEnum, but got ${quote(e)}.`);
}

/**
 * An enum's entries, for a function that may have been given something else.
 * @throws EnumError `invalid_definition`
 */
export function entriesOf(e: AnyEnum): readonly Entry[] {
  enumInfo(e);
  return e.entries;
}
