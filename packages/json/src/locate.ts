import type { Issue } from "@enumkit/core";
import { tokensOf } from "./tokens.js";

/** A node in the tree of the paths that are looked for. */
interface Place {
  children?: Map<string | number, Place>;
  offset?: number;
  keyOffset?: number;
}

/** An open list or object: its place if any path leads through it, and for a list the next index. */
interface Frame {
  readonly place: Place | undefined;
  index: number | undefined;
}

/** The offset of each issue in a valid JSON text, in one pass. A path that leads nowhere gets its nearest parent's. */
export function locate(text: string, issues: readonly Issue[]): number[] {
  const root: Place = {};
  for (const { path } of issues) path.reduce(childOf, root);
  mark(text, root);
  return issues.map(({ path, inKey }) => {
    let place = root;
    for (const step of path) {
      const child = childOf(place, step);
      // Of two fields with one name the last counts, so what was found inside the first is stale.
      if ((child.offset ?? -1) < (place.offset ?? 0)) return place.offset ?? 0;
      place = child;
    }
    return (inKey ? place.keyOffset : place.offset) ?? 0;
  });
}

function childOf(parent: Place, step: string | number): Place {
  parent.children ??= new Map();
  const child = parent.children.get(step) ?? {};
  parent.children.set(step, child);
  return child;
}

function mark(text: string, root: Place): void {
  const tokens = tokensOf(text);
  const frames: Frame[] = [];
  let place: Place | undefined = root;
  let previous = "";
  for (let kind = tokens.next(); kind !== "end"; previous = kind, kind = tokens.next()) {
    const frame = frames.at(-1);
    if (kind === "," || kind === ":") continue;
    if (kind === "]" || kind === "}") {
      frames.pop();
    } else if (frame && frame.index === undefined && previous !== ":") {
      place = frame.place?.children?.get(tokens.value());
      if (place) place.keyOffset = tokens.offset();
    } else {
      if (frame?.index !== undefined) {
        place = frame.place?.children?.get(frame.index);
        frame.index++;
      }
      if (place) place.offset = tokens.offset();
      if (kind === "[" || kind === "{") frames.push({ place, index: kind === "[" ? 0 : undefined });
    }
  }
}
