import { EnumError, quote } from "@enumkit/core";

/** `URLSearchParams`, `FormData`, or an object such as `process.env` and the `values` of `util.parseArgs`. */
export type FieldSource =
  { getAll(name: string): unknown[]; keys(): Iterable<string> } | Readonly<Record<string, unknown>>;

/** The same view of every source. */
export interface FieldReader {
  /** Whether a name may be repeated. In such a source, an empty list is a name that is absent. */
  readonly repeats: boolean;
  names(): string[];
  /** The value, or an array where the source keeps several. */
  get(name: string): unknown;
}

export function fieldReader(source: FieldSource): FieldReader {
  if (typeof source === "object" && typeof source?.getAll === "function") {
    const form = source as Extract<FieldSource, { keys(): unknown }>;
    return { repeats: true, names: () => [...form.keys()], get: (name) => form.getAll(name) };
  }
  // A Map or Headers would look like an object with no fields, and every default would silently apply.
  if (typeof source !== "object" || source === null || Symbol.iterator in source) {
    const message = `readFields reads URLSearchParams, FormData or a plain object, but got ${quote(source)}. For a Map, pass Object.fromEntries(map).`;
    throw new EnumError("invalid_type", message);
  }
  const fields = source as Readonly<Record<string, unknown>>;
  return {
    repeats: false,
    names: () => Object.keys(fields),
    get: (name) => (Object.hasOwn(fields, name) ? fields[name] : undefined),
  };
}
