import type { Issue, Position } from "@enumkit/core";
import { asTyped, positionsIn, type Slot } from "@enumkit/core/adapter";
import { EVENT_ID } from "js-yaml";
import { entryFinder } from "./entries.js";
import { templateOf } from "./scalars.js";
import { childSlot, slotAt } from "./slots.js";
import type { Stream } from "./stream.js";

/** Where an issue is, and what is written there. */
export interface Place extends Position {
  /** The issue's message, with a number or a boolean as it was typed. */
  readonly message: string;
  readonly template: string | undefined;
}

/** A node under its slot. Its children are listed once, however many issues lie below it. */
interface Cursor {
  readonly node: number;
  readonly slot: Slot | undefined;
  readonly key?: number;
  items?: number[];
  findKey?: (name: string) => number | undefined;
  visited?: Map<string | number, Cursor>;
}

/**
 * Finds issues by their paths. Behind an alias or a merge key, the position is that of the text that was read.
 * With a list of roots, a path starts with the index of its document.
 */
export function placesIn(
  stream: Stream,
  roots: number | readonly number[],
  rootSlot: Slot,
): (issues: readonly Issue[]) => Place[] {
  const cursorAt = (written: number, slot: Slot | undefined, key?: number): Cursor => {
    const node = stream.resolve(written);
    return { node, key, slot: stream.event(node).type === EVENT_ID.SCALAR ? slot : slotAt(stream, node, slot) };
  };

  const descend = (cursor: Cursor, step: string | number): Cursor | undefined => {
    const { type } = stream.event(cursor.node);
    if (type === EVENT_ID.SEQUENCE) {
      cursor.items ??= stream.children(cursor.node);
      const item = cursor.items[Number(step)];
      return item === undefined ? item : cursorAt(item, childSlot(cursor.slot, Number(step)));
    }
    if (type !== EVENT_ID.MAPPING) return undefined;
    cursor.findKey ??= entryFinder(stream, cursor.node, cursor.slot);
    const key = cursor.findKey(String(step));
    return key === undefined ? key : cursorAt(stream.next(key), childSlot(cursor.slot, String(step)), key);
  };

  return (issues) => {
    const positionAt = positionsIn(stream.text);
    const documents = [roots].flat().map((node) => cursorAt(node, rootSlot));
    const cursorOf = ({ path, inKey }: Issue): Cursor => {
      const [document, ...steps] = typeof roots === "number" ? [0, ...path] : path;
      let cursor = documents[document as number] as Cursor;
      for (const step of steps) {
        cursor.visited ??= new Map();
        const next = cursor.visited.get(step) ?? descend(cursor, step);
        // A missing field is reported at the mapping that lacks it.
        if (!next) return cursor;
        cursor.visited.set(step, next);
        cursor = next;
      }
      return inKey ? { node: cursor.key ?? cursor.node, slot: undefined } : cursor;
    };
    return issues.map((issue) => {
      const { node, slot } = cursorOf(issue);
      const start = stream.spans.starts[node] as number;
      const template = templateOf(stream, node, slot);
      const isTyped = !template && stream.event(node).type === EVENT_ID.SCALAR;
      const message = isTyped ? asTyped(issue, stream.text.slice(start, stream.spans.ends[node])) : issue.message;
      return { ...positionAt(start), template, message };
    });
  };
}
