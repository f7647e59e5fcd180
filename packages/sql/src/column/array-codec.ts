import { type AnyEnum, EnumError, type Path, type Value } from "@enumkit/core";
import { type CodecDefinition, decodeError, quote } from "@enumkit/core/adapter";
import { parse } from "postgres-array";
import { type StoredCodec, textOfBytes } from "./stored-codecs.js";

/** Lists of members. NULL elements and further dimensions, which PostgreSQL allows in any array, are kept. */
export function arrayCodec(e: AnyEnum, single: StoredCodec): CodecDefinition<unknown, unknown> {
  const encodeItem = (item: unknown): unknown =>
    item === null ? null : Array.isArray(item) ? Array.from(item, encodeItem) : single.encode(item as Value);

  const decodeList = (list: readonly unknown[], path: Path): unknown[] =>
    Array.from(list, (item, index) => {
      if (item === null) return null;
      if (Array.isArray(item)) return decodeList(item, [...path, index]);
      const result = single.safeDecode(item);
      if (result.ok) return result.value;
      const issues = result.error.issues.map((issue) => ({ ...issue, path: [...path, index] }));
      throw decodeError(issues, { cause: result.error });
    });

  return {
    encode(members) {
      if (Array.isArray(members)) return encodeItem(members);
      throw new EnumError("invalid_type", `Expected a list of ${e.name} members, but got ${quote(members)}.`);
    },
    decode: (wire) => decodeList(readArray(e.name, wire), []),
  };
}

/**
 * The elements of an array that the driver may have left as text.
 * @throws DecodeError `invalid_type`
 */
export function readArray(enumName: string, wire: unknown): unknown[] {
  const input = textOfBytes(wire);
  if (Array.isArray(input)) return input;
  if (typeof input === "string" && isArrayText(input)) return parse(input);
  const message = `Expected an array of ${enumName}, but got ${quote(input)}.`;
  throw decodeError([{ code: "invalid_type", message, path: [], input, enumName }]);
}

/** The parser takes its input on trust, and would return part of a broken array. */
function isArrayText(text: string): boolean {
  let outline = text.replace(/^(\[-?\d+:-?\d+\])+=/, "").replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[^{},"\\]+/gs, "x");
  if (!outline.startsWith("{")) return false;
  // PostgreSQL has at most six dimensions.
  for (let depth = 0; depth < 6; depth++) outline = outline.replace(/\{(?:x(?:,x)*)?\}/g, "x");
  return outline === "x";
}

/** A list as PostgreSQL's array text, for a driver that does not know the array's type. */
export function arrayText(list: readonly unknown[]): string {
  const element = (item: unknown): string =>
    item === null ? "NULL" : Array.isArray(item) ? arrayText(item) : `"${String(item).replace(/["\\]/g, "\\$&")}"`;
  return `{${list.map(element).join(",")}}`;
}
