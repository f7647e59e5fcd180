import { decodeError } from "@enumkit/core";
import { EVENT_ID, type MappingEvent, type SequenceEvent } from "js-yaml";
import { childSlot, type Slot } from "../slot.js";
import { ABSENT } from "./absent.js";
import { entriesOf } from "./entries.js";
import { scalarValue } from "./scalars.js";
import type { Stream } from "./stream.js";
import { tooDeepMessage } from "./syntax-error.js";
import { taggedValue } from "./tags.js";

/**
 * The plain data of a document. An alias is constructed anew at each use, under the slot of that use: so one anchor
 * can be a name here and a number there, and no object appears twice. `prefix` goes before the path of an error.
 */
export function construct(stream: Stream, root: number, rootSlot: Slot, prefix: readonly number[] = []): unknown {
  const path: (string | number)[] = [...prefix];
  const { maxDepth } = stream.options;

  const child = (node: number, parent: Slot | undefined, step: string | number): unknown => {
    path.push(step);
    const value = build(stream.resolve(node), childSlot(parent, step));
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
    if (event.type === EVENT_ID.SEQUENCE) return stream.children(node).map((item, index) => child(item, slot, index));

    const fields: Record<string, unknown> = {};
    for (const entry of entriesOf(stream, node, slot, path).values()) {
      const value = child(entry.value, slot, entry.name);
      if (entry.name !== "__proto__") fields[entry.name] = value;
      else Object.defineProperty(fields, entry.name, { value, writable: true, enumerable: true, configurable: true });
    }
    return fields;
  };

  return build(root, rootSlot);
}
