import { hasToJson } from "@enumkit/core/adapter";

/** The text of a single value, or `undefined` for a value that has none. */
export function writeText(given: unknown): string | undefined {
  const value = hasToJson(given) ? given.toJSON() : given;
  if (typeof value === "string") return value;
  if (typeof value === "boolean" || typeof value === "bigint") return String(value);
  return typeof value === "number" && Number.isFinite(value) ? writeNumber(value) : undefined;
}

/** A whole number as Go writes an integer, which it also reads as a float. Any other as it writes a float64. */
function writeNumber(number: number): string {
  if (Object.is(number, -0)) return "-0";
  const size = Math.abs(number);
  const isPlain = Number.isInteger(number) ? size < 1e21 : size >= 1e-4 && size < 1e6;
  return isPlain
    ? String(number)
    : number.toExponential().replace(/e([-+])(\d)$/, (_, sign, digit) => `e${sign}0${digit}`);
}
