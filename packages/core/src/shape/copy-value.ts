import { isPlainObject } from "./plain-data.js";

/**
 * A copy of `value` that shares nothing that can be changed. An instance that hides its state, as in `#private`
 * fields, cannot be copied, and is returned as it is.
 */
export function copyValue(value: unknown, copies: Map<unknown, unknown> = new Map()): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (copies.has(value)) return copies.get(value);
  const copy = (inner: unknown): unknown => copyValue(inner, copies);
  if (Array.isArray(value)) return value.map(copy);
  if (value instanceof Date) return new Date(value);
  if (value instanceof RegExp) return new RegExp(value);
  if (value instanceof URL) return new URL(value);
  if (value instanceof Set) return new Set(Array.from(value, copy));
  if (value instanceof Map) return new Map(Array.from(value, ([key, item]) => [key, copy(item)]));
  // A Buffer's own `slice` shares its memory.
  if (value instanceof Uint8Array) return Uint8Array.prototype.slice.call(value);
  if (ArrayBuffer.isView(value)) return structuredClone(value);
  const isPlain = isPlainObject(value);
  if (!isPlain && (!Object.keys(value).length || hasPrivateFields(value))) return value;

  const target: object = Object.create(Object.getPrototypeOf(value));
  copies.set(value, target);
  for (const key of Reflect.ownKeys(value)) {
    const { enumerable } = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor;
    Object.defineProperty(target, key, {
      value: copy(Reflect.get(value, key)),
      enumerable,
      writable: true,
      configurable: true,
    });
  }
  return target;
}

/** No reflection shows a private field, but the source of its class does. */
function hasPrivateFields(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype !== null && (String(prototype.constructor).includes(".#") || hasPrivateFields(prototype));
}
