import { type Fields, isPlainObject, setOwn } from "../plain-data.js";

/**
 * The fields of an object, or `undefined` for anything else (a list, a Map, a Date). An instance of a class is
 * copied, with the `named` getters of its prototype, so that what is checked is what gets written.
 */
export function asFields(value: unknown, named: Iterable<string> = []): Fields | undefined {
  if (isPlainObject(value) && typeof value.toJSON !== "function") return value;
  if (Object.prototype.toString.call(value) !== "[object Object]") return undefined;
  const instance = value as Fields;
  const fields = { ...instance };
  // A serializer would call it, and write something unchecked.
  if (typeof fields.toJSON === "function") delete fields.toJSON;
  for (const key of named) {
    if (key in instance && !(key in Object.prototype)) setOwn(fields, key, instance[key]);
  }
  return fields;
}
