import type { Path } from "@enumkit/core";
import { canonicalKey, decodeError, quote, type Slot } from "@enumkit/core/adapter";
import { EVENT_ID, getScalarValue, mergeTag, SCALAR_STYLE } from "js-yaml";
import { ABSENT } from "./absent.js";
import { booleanWord } from "./plain-value.js";
import { unexpandedValue } from "./scalars.js";
import type { Stream } from "./stream.js";
import { TEMPLATE_ADVICE } from "./syntax-error.js";

const NUMBER: Slot = { kind: "number" };

/** Whether a key is a bare `<<`, or has the merge tag. */
export function isMergeKey(stream: Stream, key: number): boolean {
  const scalar = stream.resolve(key);
  const event = stream.event(scalar);
  if (event.type !== EVENT_ID.SCALAR) return false;
  if (event.tagStart !== ABSENT) return stream.tags.get(scalar) === mergeTag.tagName;
  const { style, valueStart, valueEnd } = event;
  return style === SCALAR_STYLE.PLAIN && valueEnd - valueStart === 2 && stream.text.startsWith("<<", valueStart);
}

export function hasMergeKey(stream: Stream, mapping: number): boolean {
  const end = stream.end(mapping);
  for (let key = mapping + 1; key < end; key = stream.next(stream.next(key))) if (isMergeKey(stream, key)) return true;
  return false;
}

/**
 * The property that a key decodes to. One that the shape describes is its source text, so `1.10` is not `1.1`.
 * Any other is what `load` makes of it, except that a long integer keeps its digits, as it does for a `Number` field.
 * @throws DecodeError `invalid_type` or `invalid_tag`
 */
export function keyName(stream: Stream, key: number, slot: Slot | undefined, path: Path): string {
  const scalar = stream.resolve(key);
  const event = stream.event(scalar);
  if (event.type !== EVENT_ID.SCALAR) {
    const start = stream.spans.starts[key] as number;
    if (stream.text.startsWith("{{", start - 1)) {
      const issue = { code: "invalid_type", message: TEMPLATE_ADVICE, path: [...path] };
      throw decodeError([stream.issueAt(stream.spans.parents[key] as number, issue)]);
    }
    const message = "A key must be a scalar, but this is a list or a mapping.";
    throw decodeError([stream.issueAt(key, { code: "invalid_type", message, path: [...path] })]);
  }
  const text = getScalarValue(stream.text, event);
  const field = slot?.fields ? canonicalKey(slot, text) : text;
  const isNamed = slot?.child?.(field) !== undefined;
  if (isNamed && event.tagStart === ABSENT) return field;
  // A key such as `on` stays text in YAML 1.1 too.
  if (event.tagStart === ABSENT && booleanWord(text) !== undefined) return text;
  const value = unexpandedValue(stream, scalar, NUMBER, path);
  return isNamed ? field : String(value);
}

/**
 * A function from a name to one of a mapping's own keys. It reads no further than it must, and no key
 * twice: the first faults of a huge mapping are found without an index of it all.
 */
export function keyFinder(
  stream: Stream,
  mapping: number,
  slot: Slot | undefined,
): (name: string) => number | undefined {
  const seen = new Map<string, number>();
  let key = mapping + 1;
  return (name) => {
    for (; key < stream.end(mapping) && !seen.has(name); key = stream.next(stream.next(key))) {
      if (!isMergeKey(stream, key)) seen.set(keyName(stream, key, slot, []), key);
    }
    return seen.get(name);
  };
}

/** `path` ends with the name of the `second` key. */
export function duplicateError(stream: Stream, first: number, second: number, path: Path): Error {
  const code = "duplicate_key";
  const { line } = stream.issueAt(first, { code, message: "" });
  const input = path.at(-1);
  const message = `${quote(input)} is a duplicate of the key on line ${line}. Remove one of them.`;
  return decodeError([stream.issueAt(second, { code, message, path, input, inKey: true })]);
}
