import type { Issue } from "@enumkit/core";
import { decodeError, type Locator, positionsIn, quote, type ShapeWalker, type Slot } from "@enumkit/core/adapter";
import { localName } from "../element.js";
import { ElementReader, type Origin, type Origins } from "./element-reader.js";
import { faultAt, parse } from "./parse.js";

export interface Expected<T> {
  /** The name of the root element. */
  readonly root: string;
  readonly slot: Slot;
  readonly walker: ShapeWalker<T>;
  readonly strict: boolean | undefined;
}

/** @throws DecodeError */
export function readDocument<T>(source: string, { root, slot, walker, strict }: Expected<T>): T {
  const element = parse(source, walker.maxDepth);
  if (![element.name, localName(element.name)].some((name) => name === root || name.normalize() === root)) {
    const message = `Expected the root element ${quote(root)}, but got ${quote(element.name)}.`;
    throw faultAt(source, element.offset ?? 0, "invalid_type", message);
  }
  const positionAt = positionsIn(source);
  const refuse = (issue: Issue, { offset = 0 }: Origin): never => {
    throw decodeError([{ ...issue, ...positionAt(offset) }]);
  };

  // The walker has changed the first reading, and a good document does not pay for its origins.
  const locate: Locator = (issues) => {
    const origins: Origins = new Map();
    const data = new ElementReader({ strict, refuse, origins }).read(element, slot);
    return issues.map((issue) => positionAt(offsetOf(issue, { data, origin: element }, origins, source)));
  };
  return walker.decode(new ElementReader({ strict, refuse }).read(element, slot), locate);
}

/** Where a value's text starts. For an object, a key or a missing field, where its tag does. */
function offsetOf(issue: Issue, start: { data: unknown; origin: Origin }, origins: Origins, source: string): number {
  let { data, origin } = start;
  for (const step of issue.path) {
    const next = origins.get(data)?.get(step);
    if (!next) return origin.offset ?? 0;
    origin = next;
    data = (data as Record<string, unknown>)[step];
  }
  if (issue.inKey || typeof data === "object") return origin.offset ?? 0;
  const space = /[ \t\r\n]*/y;
  space.lastIndex = origin.contentOffset ?? 0;
  space.test(source);
  return space.lastIndex;
}
