import { DecodeError, type EnumError, type Value } from "@enumkit/core";
import { printable, quote, suggest } from "@enumkit/core/adapter";
import { readArray } from "../../column/array-codec.js";
import { textOfBytes } from "../../column/stored-codecs.js";
import {
  type Columns,
  current,
  type EnumMeaning,
  type Field,
  holdsObjects,
  type ListMeaning,
  type Meaning,
  membersIn,
  rowOf,
  unreadable,
} from "../meaning.js";
import { labelOf, misspeltMapping, USE_RAW_SQL, unresolved } from "../refusals.js";
import { resultFields } from "../resolve/shadowing.js";
import { isCamelCaseOf, lettersOf } from "../spelling.js";
import type { Fold } from "../tables.js";
import type { Conversion } from "./conversion.js";
import { documentDecoder } from "./documents.js";
import { type Decoder, decodeJsonText } from "./json-text.js";

type Row = Record<string, unknown>;

/** Decodes the rows of a result in place. */
export type RowsDecoder = (rows: readonly unknown[]) => void;

/**
 * The decoder for a query's rows, or `undefined` when they hold no enum.
 * @throws EnumError `unresolved_query` when it cannot be told which of their values are members.
 */
export function rowsDecoder(columns: Columns, fold: Fold): RowsDecoder | undefined {
  const fields = resultFields(columns, fold);
  const decoderOf = keyedDecoders(fields, fold);
  if (!decoderOf) return undefined;
  let keyed: { key: string; decoder: Decoder }[] | undefined;
  return (rows) => {
    if (!rows.length) return;
    // The driver decides how a key is spelt, and every row has the keys of the first.
    keyed ??= keysOf(rows[0] as Row, fields, fold).flatMap((key) => {
      const decoder = decoderOf(key);
      return decoder ? [{ key, decoder }] : [];
    });
    for (const row of rows as Row[]) {
      for (const { key, decoder } of keyed) {
        const stored = row[key];
        const value = decoder.decode(stored);
        if (value !== stored) row[key] = value;
      }
    }
  };
}

/** The row's keys. A column that came back under another spelling would stay encoded, so that is refused. */
function keysOf(row: Row, fields: readonly Field[], fold: Fold): string[] {
  const keys = Object.keys(row);
  const present = new Set(keys.map(fold));
  for (const { name = "", meaning } of fields) {
    const origin = present.has(fold(name)) ? undefined : unreadable(meaning);
    if (!origin) continue;
    const others = keys.filter((key) => !fields.some((field) => field.name === key));
    const near = others.find((key) => lettersOf(key) === lettersOf(name)) ?? suggest(name, others);
    if (near === undefined) continue;
    if (!isCamelCaseOf(near, name)) throw misspeltMapping(labelOf(origin), near);
    throw unresolved(origin, `came back as ${printable(near)}. Rename keys with CamelCasePlugin, not in the driver`);
  }
  return keys;
}

function keyedDecoders(fields: readonly Field[], fold: Fold): ((key: string) => Decoder | undefined) | undefined {
  const exact = new Map<string, Decoder | undefined>();
  const folded = new Map<string, Decoder | undefined>();
  let decodes = false;
  for (const { name, meaning } of fields) {
    if (name === undefined) {
      const origin = unreadable(meaning);
      if (origin) throw unresolved(origin, "is selected without a name. Give it one with .as(…)");
      continue;
    }
    const decoder = decoderFor(meaning, fold);
    if (decoder) decodes = true;
    exact.set(name, decoder);
    folded.set(fold(name), decoder);
  }
  if (!decodes) return undefined;
  return (key) => (exact.has(key) ? exact.get(key) : folded.get(fold(key)));
}

function decoderFor(outer: Meaning, fold: Fold): Decoder | undefined {
  const meaning = current(outer);
  switch (meaning.kind) {
    case "enum":
      return memberDecoder(meaning);
    case "document":
      return documentDecoder(meaning);
    case "list":
      return listDecoder(meaning, fold);
    case "row": {
      if (meaning.json) return objectDecoder(meaning.columns, fold);
      const origin = unreadable(meaning);
      if (origin) throw unresolved(origin, `is selected inside a row value. Use toJson. Or: ${USE_RAW_SQL}`);
      return undefined;
    }
    case "ambiguous":
      throw unresolved(meaning.about, meaning.problem);
    case "plain":
      return meaning.perhaps && unfollowedDecoder(meaning.perhaps);
    default:
      return undefined;
  }
}

/** Text that is the member passes through where it cannot be followed. Padded text and array text only look as if they could. */
function unfollowedDecoder(meaning: EnumMeaning | ListMeaning): Decoder | undefined {
  const origin = membersIn(meaning)?.origins[0];
  if (!origin?.conversion.anyText) return undefined;
  const needsDecoding = (stored: unknown): boolean => {
    if (meaning.kind === "enum") return unpadded(origin.conversion, stored) !== undefined;
    if (typeof stored === "string") return stored.startsWith("{");
    return Array.isArray(stored) && stored.some((item) => unpadded(origin.conversion, item) !== undefined);
  };
  return {
    decode(stored) {
      if (!needsDecoding(stored)) return stored;
      throw unresolved(
        origin,
        `came back as ${quote(stored)}, under a name that another column may have. List the columns`,
      );
    },
  };
}

/** The member whose name `char(n)` has padded with spaces. */
function unpadded({ anyText, codec, column }: Conversion, stored: unknown): Value | undefined {
  if (!anyText || typeof stored !== "string" || !stored.endsWith(" ")) return undefined;
  // An `open` enum reads any text, so only a declared member counts.
  const [exact, trimmed] = [stored, stored.replace(/(?<! ) +$/, "")].map((text) => {
    const result = codec.safeDecode(text);
    return result.ok && column.enum.values.includes(result.value) ? result.value : undefined;
  });
  return exact === undefined ? trimmed : undefined;
}

function memberDecoder({ origins }: EnumMeaning): Decoder {
  const { conversion: first } = origins[0];
  const { find } = first;
  // Each row of a `char(n)` is padded, and there are few such texts.
  let padded: Map<unknown, Value> | undefined;
  const decodeRare = (stored: unknown): unknown => {
    if (stored === null) return null;
    padded ??= new Map();
    const member = padded.get(stored) ?? unpadded(first, stored);
    if (member !== undefined) {
      padded.set(stored, member);
      return member;
    }
    let cause: EnumError | undefined;
    for (const { conversion } of origins) {
      const result = (conversion.set ?? conversion.codec).safeDecode(stored);
      if (result.ok) return result.value;
      cause ??= result.error;
    }
    throw located(cause as EnumError, origins);
  };
  return { decode: (stored) => find(stored) ?? decodeRare(stored) };
}

/** The error of a stored value, with the columns that it may have come from. */
function located(cause: EnumError, origins: EnumMeaning["origins"]): DecodeError {
  const path = [origins[0].table.name, origins[0].name];
  const where = [...new Set(origins.map(labelOf))].slice(0, 4).join(" or ");
  const issues = cause.issues.map((issue) => ({ ...issue, path }));
  return new DecodeError(cause.code, `${where}: ${cause.message}`, { cause, issues });
}

function listDecoder({ of, json }: ListMeaning, fold: Fold): Decoder | undefined {
  const element = decoderFor(of, fold);
  if (!element) return undefined;
  // An array of members may have more dimensions than its type says.
  const nests = !json && !element.child && current(of).kind !== "document";
  const item: Decoder = nests
    ? { decode: (stored) => (Array.isArray(stored) ? list : element).decode(stored), child: () => item }
    : element;
  const hasObjects = holdsObjects(of);
  const list: Decoder = {
    child: () => item,
    decode(wire) {
      if (wire === null) return null;
      if (!json) return elementsOf(wire, current(of)).map(item.decode);
      const stored = textOfBytes(wire);
      if (typeof stored === "string") return decodeDocument(stored, list, hasObjects);
      return Array.isArray(stored) ? stored.map(item.decode) : stored;
    },
  };
  return list;
}

function elementsOf(wire: unknown, element: Meaning): unknown[] {
  if (element.kind !== "enum") return readArray("JSON values", wire);
  try {
    return readArray(element.origins[0].conversion.enumName, wire);
  } catch (cause) {
    throw located(cause as EnumError, element.origins);
  }
}

function objectDecoder(columns: Columns, fold: Fold): Decoder | undefined {
  const decoderOf = keyedDecoders(resultFields(columns, fold), fold);
  if (!decoderOf) return undefined;
  const hasObjects = holdsObjects(rowOf(columns));
  const object: Decoder = {
    child: (key) => (key === undefined ? undefined : decoderOf(key)),
    decode(wire) {
      const stored = textOfBytes(wire);
      if (typeof stored === "string") return decodeDocument(stored, object, hasObjects);
      if (typeof stored !== "object" || stored === null) return stored;
      for (const [key, value] of Object.entries(stored)) {
        const decoder = decoderOf(key);
        if (decoder) (stored as Row)[key] = decoder.decode(value);
      }
      return stored;
    },
  };
  return object;
}

function decodeDocument(text: string, decoder: Decoder, hasObjects: boolean): unknown {
  if (!/^\s*[[{]/.test(text)) return text;
  // Text cannot hold an `enumSet`, nor all that a shape reads. Kysely's types say that the document is parsed, so it is.
  return hasObjects ? decoder.decode(JSON.parse(text)) : decodeJsonText(text, decoder);
}
