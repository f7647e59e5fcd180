import type { Issue } from "@enumkit/core";
import type { Slot } from "@enumkit/core/adapter";
import { type Locator, positionsIn } from "@enumkit/core/adapter";
import { EVENT_ID } from "js-yaml";
import { type Entry, entriesOf, entryId } from "./entries.js";
import { hasMergeKey, keyFinder } from "./keys.js";
import type { Stream } from "./stream.js";

/** A node under its slot. Its children are listed once, however many issues lie below it. */
interface Place {
  readonly node: number;
  readonly slot: Slot | undefined;
  readonly key?: number;
  items?: number[];
  findKey?: (name: string) => number | undefined;
  visited?: Map<string | number, Place>;
}

/**
 * Finds issues by their paths. Behind an alias or a merge key, the position is that of the text that was read.
 * With a list of roots, a path starts with the index of its document.
 */
export function locator(stream: Stream, roots: number | readonly number[], slot: Slot): Locator {
  const descend = (place: Place, step: string | number): Place | undefined => {
    const { type } = stream.event(place.node);
    if (type === EVENT_ID.SEQUENCE) {
      place.items ??= stream.children(place.node);
      const item = place.items[Number(step)];
      return item === undefined ? item : { node: stream.resolve(item), slot: place.slot?.child?.(Number(step)) };
    }
    if (type !== EVENT_ID.MAPPING) return undefined;
    place.findKey ??= finderFor(stream, place);
    const key = place.findKey(String(step));
    if (key === undefined) return undefined;
    return { node: stream.resolve(stream.next(key)), key, slot: place.slot?.child?.(String(step)) };
  };

  return (issues) => {
    const positionAt = positionsIn(stream.text);
    const documents = [roots].flat().map((node): Place => ({ node, slot }));
    const nodeOf = ({ path, inKey }: Issue): number => {
      const [document, ...steps] = typeof roots === "number" ? [0, ...path] : path;
      let place = documents[document as number] as Place;
      for (const step of steps) {
        place.visited ??= new Map();
        const next = place.visited.get(step) ?? descend(place, step);
        // A missing field is reported at the mapping that lacks it.
        if (!next) return place.node;
        place.visited.set(step, next);
        place = next;
      }
      return inKey ? (place.key ?? place.node) : place.node;
    };
    return issues.map((issue) => positionAt(stream.spans.starts[nodeOf(issue)] as number));
  };
}

function finderFor(stream: Stream, { node, slot }: Place): (name: string) => number | undefined {
  const findOwn = keyFinder(stream, node, slot);
  let merged: Map<string, Entry> | undefined;
  const merges = hasMergeKey(stream, node);
  return (name) => {
    const own = findOwn(name);
    if (own !== undefined || !merges) return own;
    merged ??= entriesOf(stream, node, slot, []);
    return merged.get(entryId(slot, name))?.key;
  };
}
