export type Fields = Record<string, unknown>;

/** An object literal or a parsed object, also from another realm or with no prototype. */
export function isPlainObject(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether `value` is an object that says how it is written, as a `Date` does. */
export function hasToJson(value: unknown): value is { toJSON(): unknown } {
  return typeof value === "object" && typeof (value as { toJSON?: unknown } | null)?.toJSON === "function";
}

/** Sets an own property, also one named `__proto__`. */
export function setOwn(target: Fields, key: string, value: unknown): void {
  if (key in Object.prototype)
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
  else target[key] = value;
}

/** Whether what is written for `given` nests more than `levels` objects and lists. A cycle does. */
export function isDeeperThan(given: unknown, levels: number): boolean {
  if (typeof given !== "object") return false;
  const value = hasToJson(given) ? given.toJSON() : given;
  if (Array.isArray(value)) return levels < 1 || value.some((item) => isDeeperThan(item, levels - 1));
  if (!isPlainObject(value) && Object.prototype.toString.call(value) !== "[object Object]") return false;
  if (levels < 1) return true;
  for (const key in value as Fields) if (isDeeperThan((value as Fields)[key], levels - 1)) return true;
  return false;
}
