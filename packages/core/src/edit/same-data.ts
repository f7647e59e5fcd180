import { type Fields, hasToJson, isPlainObject } from "../shape/plain-data.js";

/** What a format would write for `value`. */
export function written(value: unknown): unknown {
  return hasToJson(value) ? value.toJSON() : value;
}

/** An own field. */
export function fieldOf(fields: object, key: string): unknown {
  return Object.hasOwn(fields, key) ? (fields as Fields)[key] : undefined;
}

/** `Object`, `Array`, `Map` and so on. */
export function classOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether two values would be written alike. The order of keys does not count, nor does a field that is `undefined`. */
export function sameData(first: unknown, second: unknown): boolean {
  if (Object.is(first, second)) return true;
  const a = written(first);
  const b = written(second);
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) {
    if (typeof a === "bigint" || typeof b === "bigint") return isNumeric(a) && isNumeric(b) && String(a) === String(b);
    // An invalid Date also gives null.
    return Object.is(a, b) && (a !== null || classOf(first) === classOf(second));
  }
  if (Array.isArray(a) || Array.isArray(b)) {
    if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) if (!sameData(a[index], b[index])) return false;
    return true;
  }
  if (!(isPlainObject(a) && isPlainObject(b)) && !sameInstance(a, b)) return false;
  for (const key in a) {
    const field = (a as Fields)[key];
    if (!Object.is(field, (b as Fields)[key]) && !sameData(fieldOf(a, key), fieldOf(b, key))) return false;
  }
  for (const key in b) if ((b as Fields)[key] !== undefined && !Object.hasOwn(a, key)) return false;
  return true;
}

const isNumeric = (value: unknown): boolean => typeof value === "number" || typeof value === "bigint";

/** Compares what is not in the fields of an instance, such as a Map that a schema made. */
function sameInstance(a: object, b: object): boolean {
  if (classOf(a) !== classOf(b)) return false;
  if (Symbol.iterator in a && Symbol.iterator in b) {
    return sameData([...(a as Iterable<unknown>)], [...(b as Iterable<unknown>)]);
  }
  return isPlainObject(a) || isPlainObject(b) || String(a) === String(b);
}

/** A text that values have in common when they are the same data, and seldom otherwise. */
export function fingerprint(given: unknown): string {
  const value = written(given);
  if (typeof value !== "object" || value === null) return typeof value === "string" ? `"${value}` : String(value);
  if (Array.isArray(value)) return `[${value.map(fingerprint).join()}]`;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{${fields
    .map(([key, field]) => `${key}:${fingerprint(field)}`)
    .sort()
    .join()}}`;
}

/** A function that hands out each of `candidates` once: the first whose value is the same data as the one asked for. */
export function matcher<Key>(
  candidates: Iterable<Key>,
  valueAt: (key: Key) => unknown,
): (value: unknown) => Key | undefined {
  const byPrint = new Map<string, Key[]>();
  for (const key of [...candidates].reverse()) {
    const print = fingerprint(valueAt(key));
    const keys = byPrint.get(print) ?? [];
    keys.push(key);
    byPrint.set(print, keys);
  }
  return (value) => {
    const keys = byPrint.size ? byPrint.get(fingerprint(value)) : undefined;
    return keys?.length && sameData(valueAt(keys.at(-1) as Key), value) ? keys.pop() : undefined;
  };
}
