import type { Issue } from "../errors/issue.js";
import { quote } from "../errors/quote.js";
import { hasToJson } from "./plain-data.js";

/**
 * The first thing in a value that would not read back, such as a Map, which `JSON.stringify` writes as `{}`, or NaN,
 * which it writes as `null`. A field that is `undefined` or a function is left out as usual.
 */
export function findUnwritable(given: unknown, bigint: boolean | undefined, inList = false): Issue | undefined {
  const value = hasToJson(given) ? given.toJSON() : given;
  if (typeof value === "bigint" || Number.isFinite(value)) {
    if (bigint || Math.abs(Number(value)) <= Number.MAX_SAFE_INTEGER) return undefined;
    const message = `${quote(value)} is beyond 2^53, where reading loses digits. Set the option bigint to keep them.`;
    return { code: "unsafe_integer", message, path: [], input: given };
  }
  if (typeof value === "string" || typeof value === "boolean") return undefined;
  // An invalid Date also gives null.
  if (value === null ? !(given instanceof Date) : !inList && (value === undefined || typeof value === "function")) {
    return undefined;
  }

  const kind = Object.prototype.toString.call(value ?? given).slice(8, -1);
  if (kind !== "Array" && kind !== "Object") {
    const what = Object(given) === given ? `this ${quote(kind)}` : quote(given);
    const message = `Cannot write ${what} so that it reads back. Convert it to plain data.`;
    return { code: "invalid_type", message, path: [], input: given };
  }
  const isList = Array.isArray(value);
  for (const key of isList ? value.keys() : Object.keys(value as object)) {
    const issue = findUnwritable((value as Record<string, unknown>)[key], bigint, isList);
    if (issue) return { ...issue, path: [key, ...issue.path] };
  }
  return undefined;
}
