import { decodeError, type Path, quote } from "@enumkit/core";
import { EVENT_ID, getScalarValue, mergeTag, SCALAR_STYLE, type ScalarEvent } from "js-yaml";
import type { Slot } from "../slot.js";
import { ABSENT } from "./absent.js";
import { scalarValue } from "./scalars.js";
import type { Stream } from "./stream.js";

/** A key of a mapping, and its value. */
export interface Entry {
  /** The property that it decodes to. */
  readonly name: string;
  readonly key: number;
  readonly value: number;
  /** The alias that a merge key brought it in by. */
  readonly alias: number | undefined;
  /** Which of the merged mappings it is written in, counted in the order of the text. 0 is the mapping itself. */
  readonly source: number;
}

/** Longer than any field's name. Normalizing a long run of combining marks takes quadratic time. */
const LONGEST_FIELD = 256;

/**
 * A mapping's entries, with merge keys applied: its own keys win, and then the earlier merge. An enum's keys are
 * filed under their canonical names, so that one spelling overrides another.
 * @throws DecodeError `duplicate_key`, `invalid_type`, `invalid_tag` or `limit_exceeded`
 */
export function entriesOf(stream: Stream, node: number, slot: Slot | undefined, path: Path): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  let sources = 0;
  const refuse = (at: number, code: string, message: string): Error =>
    decodeError([stream.issueAt(at, { code, message, path: [...path] })]);

  const add = (mapping: number, alias: number | undefined, depth: number): void => {
    const source = sources++;
    const end = (stream.after[mapping] as number) - 1;
    for (let key = mapping + 1, value = 0; key < end; key = stream.after[value] as number) {
      value = stream.after[key] as number;
      const scalar = stream.resolve(key);
      const event = stream.event(scalar);
      if (event.type !== EVENT_ID.SCALAR) {
        throw refuse(key, "invalid_type", "A key must be a scalar, but this is a list or a mapping.");
      }
      const text = getScalarValue(stream.text, event);
      const isBare = event.tagStart === ABSENT && event.style === SCALAR_STYLE.PLAIN;
      if (isBare ? text === "<<" : stream.tags.get(scalar) === mergeTag.tagName) {
        merge(value, alias, depth + 1, true);
        continue;
      }
      const name = nameOf(stream, scalar, text, slot, path);
      const id = entryId(slot, name);
      const earlier = entries.get(id);
      if (earlier?.source === source) throw duplicateError(stream, earlier.key, key, [...path, name]);
      // A later source that is already done was merged into this one, which overrides it.
      if (!earlier || earlier.source > source) entries.set(id, { name, key, value, alias, source });
    }
  };

  const merge = (value: number, outer: number | undefined, depth: number, mayBeList: boolean): void => {
    const target = stream.resolve(value);
    const alias = outer ?? (target === value ? undefined : value);
    const { type } = stream.event(target);
    if (depth > stream.options.maxDepth) {
      const message = `Merge keys are chained more than ${stream.options.maxDepth} deep. Raise maxDepth if that is meant.`;
      throw refuse(value, "limit_exceeded", message);
    }
    if (type === EVENT_ID.MAPPING) add(target, alias, depth);
    else if (type === EVENT_ID.SEQUENCE && mayBeList) {
      for (const item of stream.children(target)) merge(item, alias, depth, false);
    } else {
      const message =
        'A merge key takes a mapping or a list of mappings. For a key of that name, write "<<" in quotes.';
      throw refuse(value, "invalid_type", message);
    }
  };

  add(node, undefined, 0);
  return entries;
}

/** What `entriesOf` files a name under. */
export function entryId(slot: Slot | undefined, name: string): string {
  return slot?.kind === "record" && slot.canonical ? slot.canonical(name) : name;
}

/** A key that the shape describes is its source text, so `1.10` is not `1.1`. Any other is what `load` makes of it. */
function nameOf(stream: Stream, key: number, text: string, slot: Slot | undefined, path: Path): string {
  const isNamed = slot?.kind === "record" || slot?.fields?.has(text);
  if (isNamed && (stream.event(key) as ScalarEvent).tagStart === ABSENT) return text;
  const value = scalarValue(stream, key, undefined, path);
  if (isNamed) return text;
  const composed = slot?.fields && text.length <= LONGEST_FIELD ? text.normalize() : text;
  return slot?.fields?.has(composed) ? composed : String(value);
}

function duplicateError(stream: Stream, first: number, second: number, path: Path): Error {
  const code = "duplicate_key";
  const { line } = stream.issueAt(first, { code, message: "" });
  const input = path.at(-1);
  const message = `${quote(input)} is a duplicate of the key on line ${line}. Remove one of them.`;
  return decodeError([stream.issueAt(second, { code, message, path, input, inKey: true })]);
}
