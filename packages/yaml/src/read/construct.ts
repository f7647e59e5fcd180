import { decodeError, type Slot } from "@enumkit/core/adapter";
import {
  EVENT_ID,
  getScalarValue,
  type MappingEvent,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
} from "js-yaml";
import { quotedTags, YamlTag } from "../yaml-tag.js";
import { ABSENT } from "./absent.js";
import { blankValue } from "./blank.js";
import { entriesOf } from "./entries.js";
import { duplicateError, hasMergeKey, keyFinder, keyName } from "./keys.js";
import { isBlank, scalarValue } from "./scalars.js";
import { childSlot, slotAt, takesTag } from "./slots.js";
import type { Stream } from "./stream.js";
import { tooDeepMessage } from "./syntax-error.js";
import { foreignTag, taggedValue } from "./tags.js";

type Fields = Record<string, unknown>;

/**
 * The plain data of a document. An alias is constructed anew at each use, under the slot of that use: so one anchor
 * can be a name here and a number there, and no object appears twice. `prefix` goes before the path of an error.
 */
export function construct(stream: Stream, root: number, rootSlot: Slot, prefix: readonly number[] = []): unknown {
  const path: (string | number)[] = [...prefix];
  const { maxDepth } = stream.options;
  let blanks = 0;

  const child = (written: number, parent: Slot | undefined, step: string | number): unknown => {
    const node = stream.resolve(written);
    const slot = childSlot(parent, step);
    // A blank item is more likely a stray dash than an item with every default.
    if (slot && typeof step === "string" && isBlank(stream, node)) {
      blanks++;
      return blankValue(slot);
    }
    path.push(step);
    const value = build(node, slot);
    path.pop();
    return value;
  };

  const build = (node: number, slot: Slot | undefined): unknown => {
    const event = stream.event(node) as ScalarEvent | MappingEvent | SequenceEvent;
    const tag = event.tagStart !== ABSENT && takesTag(slot) ? foreignTag(stream, node) : undefined;
    if (event.type === EVENT_ID.SCALAR) {
      if (!tag) return scalarValue(stream, node, slot, path);
      const tagged = new YamlTag(tag, getScalarValue(stream.text, event));
      if (event.style !== SCALAR_STYLE.PLAIN) quotedTags.add(tagged);
      return tagged;
    }
    if (path.length - prefix.length >= maxDepth) {
      throw decodeError([stream.issueAt(node, { code: "limit_exceeded", message: tooDeepMessage(maxDepth), path })]);
    }
    if (event.tagStart !== ABSENT && !tag) taggedValue(stream, node, path);
    const value = (event.type === EVENT_ID.MAPPING ? mapping : list)(node, slotAt(stream, node, slot));
    return tag ? new YamlTag(tag, value) : value;
  };

  const list = (node: number, slot: Slot | undefined): unknown[] => {
    const items: unknown[] = [];
    for (let item = node + 1; item < stream.end(node); item = stream.next(item))
      items.push(child(item, slot, items.length));
    return items;
  };

  const mapping = (node: number, slot: Slot | undefined): Fields => {
    const blanksBefore = blanks;
    const fields = entries(node, slot);
    // Only now, so that a blank key is still found as a duplicate.
    if (blanks !== blanksBefore)
      for (const name of slot?.fields ?? []) if (fields[name] === undefined) delete fields[name];
    return fields;
  };

  const entries = (node: number, slot: Slot | undefined): Fields => {
    const fields: Fields = {};
    if (hasMergeKey(stream, node)) {
      for (const { name, value } of entriesOf(stream, node, slot, path).values())
        setOwn(fields, name, child(value, slot, name));
      return fields;
    }
    // Most mappings merge nothing, and need no list of entries.
    for (let key = node + 1; key < stream.end(node); key = stream.next(stream.next(key))) {
      const name = keyName(stream, key, slot, path);
      if (Object.hasOwn(fields, name)) {
        throw duplicateError(stream, keyFinder(stream, node, slot)(name) as number, key, [...path, name]);
      }
      setOwn(fields, name, child(stream.next(key), slot, name));
    }
    return fields;
  };

  return build(root, rootSlot);
}

function setOwn(fields: Fields, name: string, value: unknown): void {
  if (name !== "__proto__") fields[name] = value;
  else Object.defineProperty(fields, name, { value, writable: true, enumerable: true, configurable: true });
}
