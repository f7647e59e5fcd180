import type { Path } from "@enumkit/core";
import { canonicalKey, decodeError, type Slot } from "@enumkit/core/adapter";
import { EVENT_ID } from "js-yaml";
import { duplicateError, hasMergeKey, isMergeKey, keyFinder, keyName } from "./keys.js";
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

/**
 * A mapping's entries by `canonicalKey`, with merge keys applied: its own keys win, and then the earlier merge.
 * @throws DecodeError `duplicate_key`, `invalid_type`, `invalid_tag` or `limit_exceeded`
 */
export function entriesOf(stream: Stream, node: number, slot: Slot | undefined, path: Path): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  let sources = 0;
  const refuse = (at: number, code: string, message: string): Error =>
    decodeError([stream.issueAt(at, { code, message, path: [...path] })]);

  const add = (mapping: number, alias: number | undefined, depth: number): void => {
    const source = sources++;
    /** The keys of this mapping that lost to another's, and so are not in `entries`. */
    let overridden: Map<string, number> | undefined;
    for (let key = mapping + 1; key < stream.end(mapping); key = stream.next(stream.next(key))) {
      const value = stream.next(key);
      if (isMergeKey(stream, key)) {
        merge(value, alias, depth + 1, true);
        continue;
      }
      const name = keyName(stream, key, slot, path);
      const id = canonicalKey(slot, name);
      const earlier = entries.get(id);
      const twin = earlier?.source === source ? earlier.key : overridden?.get(id);
      if (twin !== undefined) throw duplicateError(stream, twin, key, [...path, name]);
      // A later source that is already done was merged into this one, which overrides it.
      if (!earlier || earlier.source > source) entries.set(id, { name, key, value, alias, source });
      else overridden = (overridden ?? new Map<string, number>()).set(id, key);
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

/** A function from a name to its key in a mapping, or in one that is merged into it. */
export function entryFinder(
  stream: Stream,
  node: number,
  slot: Slot | undefined,
): (name: string) => number | undefined {
  const findOwn = keyFinder(stream, node, slot);
  let merged: Map<string, Entry> | undefined;
  return (name) => {
    const own = findOwn(name);
    if (own !== undefined) return own;
    merged ??= hasMergeKey(stream, node) ? entriesOf(stream, node, slot, []) : new Map();
    return merged.get(canonicalKey(slot, name))?.key;
  };
}
