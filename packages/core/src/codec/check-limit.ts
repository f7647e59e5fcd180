import { EnumError } from "../errors/enum-error.js";
import { quote } from "../errors/quote.js";

/**
 * Checks an option that is a limit. NaN, as from an unset variable, compares false with everything and so would be
 * no limit. `undefined` passes, and `Infinity` is the way to have none.
 * @example checkLimit("maxRows", options.maxRows);
 * @throws EnumError `invalid_option` for anything but a number from 0 up.
 */
export function checkLimit(name: string, limit: number | undefined): void {
  if (limit === undefined || (typeof limit === "number" && limit >= 0)) return;
  throw new EnumError("invalid_option", `${name} must be a number, 0 or more, but got ${quote(limit)}.`);
}
