import type { Slot } from "@enumkit/core/adapter";
import { decodeError } from "@enumkit/core/adapter";
import { EVENT_ID, type MappingEvent, type SequenceEvent } from "js-yaml";
import { ABSENT } from "./absent.js";
import { entriesOf } from "./entries.js";
import { duplicateError, hasMergeKey, keyFinder, keyName } from "./keys.js";
import { scalarValue } from "./scalars.js";
import type { Stream } from "./stream.js";
import { tooDeepMessage } from "./syntax-error.js";
import { taggedValue } from "./tags.js";

type Fields = Record<string, unknown>;

/**
 * The plain data of a document. An alias is constructed anew at each use, under the slot of that use: so one anchor
 * can be a name here and a number there, and no object appears twice. `prefix` goes before the path of an error.
 */
export function construct(stream: Stream, root: number, rootSlot: Slot, prefix: readonly number[] = []): unknown {
  const path: (string | number)[] = [...prefix];
  const { maxDepth } = stream.options;

  const child = (node: number, parent: Slot | undefined, step: string | number): unknown => {
    path.push(step);
    const value = build(stream.resolve(node), parent?.child?.(step));
    path.pop();
    return value;
  };

  const build = (node: number, slot: Slot | undefined): unknown => {
    if (stream.event(node).type === EVENT_ID.SCALAR) return scalarValue(stream, node, slot, path);
    const event = stream.event(node) as MappingEvent | SequenceEvent;
    if (path.length - prefix.length >= maxDepth) {
      throw decodeError([stream.issueAt(node, { code: "limit_exceeded", message: tooDeepMessage(maxDepth), path })]);
    }
    if (event.tagStart !== ABSENT) taggedValue(stream, node, path);
    if (event.type === EVENT_ID.MAPPING) return mapping(node, slot);
    const items: unknown[] = [];
    for (let item = node + 1; item < stream.end(node); item = stream.next(item))
      items.push(child(item, slot, items.length));
    return items;
  };

  const mapping = (node: number, slot: Slot | undefined): Fields => {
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
