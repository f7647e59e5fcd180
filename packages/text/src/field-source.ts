import { EnumError } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";

/** `URLSearchParams`, `FormData`, or an object such as `process.env` and the `values` of `util.parseArgs`. */
export type FieldSource = { getAll(name: string): unknown[] } | Readonly<Record<string, unknown>>;

/** The same view of every source. */
export interface FieldReader {
  /** Whether a name may be repeated. In such a source, an empty list is a name that is absent. */
  readonly repeats: boolean;
  names(): string[];
  /** The value, or an array where the source keeps several. */
  get(name: string): unknown;
}

export function fieldReader(source: object): FieldReader {
  if (typeof (source as Partial<URLSearchParams> | undefined)?.getAll === "function") {
    // Both have `keys`, which TypeScript 5 declares only with the library `dom.iterable`.
    const form = source as { getAll(name: string): unknown[]; keys(): Iterable<string> };
    return { repeats: true, names: () => [...form.keys()], get: (name) => form.getAll(name) };
  }
  // A Map, Headers, a URL or a promise would look like an object with no fields, and every default would silently apply.
  const kind = Object.prototype.toString.call(source).slice(8, -1);
  if ((kind !== "Object" && kind !== "Module") || Symbol.iterator in source) {
    const given = Object(source) === source ? `this ${quote(kind)}` : quote(source);
    const message = `readFields reads URLSearchParams, FormData or a plain object, but got ${given}. Convert it, as with Object.fromEntries(map) or url.searchParams.`;
    throw new EnumError("invalid_type", message);
  }
  const fields = source as Readonly<Record<string, unknown>>;
  // Node's reader of .env files leaves a byte-order mark, or a line that it did not understand, in the next name.
  const keys = new Map(Object.keys(fields).map((key) => [key.split("\n").pop()?.trim() as string, key]));
  return {
    repeats: false,
    names: () => [...keys.keys()],
    get(name) {
      const key = Object.hasOwn(fields, name) ? name : keys.get(name);
      return key === undefined ? key : fields[key];
    },
  };
}
