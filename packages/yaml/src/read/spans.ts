import { lineEnd } from "@enumkit/core/adapter";
import { COLLECTION_STYLE, EVENT_ID, type Event, SCALAR_STYLE, type ScalarEvent } from "js-yaml";
import { ABSENT } from "./absent.js";

/**
 * Where each node starts and ends, by the index of its event. A span has its quotes, brackets or block header,
 * but not its anchor or tag. An empty value is an empty span where a value could be written. The event that ends
 * a collection has that collection's start.
 */
export interface Spans {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** The collection that each node is written in, or `ABSENT` for a root. */
  readonly parents: Int32Array;
  /** Where the colon or the dash before each node ends. */
  readonly indicators: Int32Array;
  /** The empty values whose key has no colon after it, as in `{ a, b }`. */
  readonly withoutColon: ReadonlySet<number>;
}

interface Parent {
  readonly node: number;
  readonly isMapping: boolean;
  readonly isFlow: boolean;
  /** False for block style, and for the pair in `[a: b]`. */
  readonly hasBrackets: boolean;
  count: number;
}

export function isBlockScalar({ style }: ScalarEvent): boolean {
  return style === SCALAR_STYLE.LITERAL_BLOCK || style === SCALAR_STYLE.FOLDED_BLOCK;
}

/** The first offset from `offset` on that is neither blank nor in a comment. */
export function nextToken(text: string, offset: number): number {
  for (let at = offset; ; ) {
    const char = text[at];
    if (char === "#") at = lineEnd(text, at);
    else if (char === " " || char === "\n" || char === "\r" || char === "\t" || char === "\ufeff") at++;
    else return at;
  }
}

/** js-yaml gives no offset for an empty value, a block header or a closing bracket, so this follows the punctuation. */
export function findSpans(text: string, events: readonly Event[]): Spans {
  const starts = new Int32Array(events.length);
  const ends = new Int32Array(events.length);
  const indicators = new Int32Array(events.length);
  const withoutColon = new Set<number>();
  const parents = new Int32Array(events.length).fill(ABSENT);
  const open: Parent[] = [];
  let at = 0;

  const skip = (indicator: string, needsSpace: boolean): boolean => {
    const next = nextToken(text, at);
    const found = text[next] === indicator && !(needsSpace && text.charCodeAt(next + 1) > 32);
    if (found) at = next + 1;
    return found;
  };
  const enter = (parent: Parent, node: number): void => {
    parents[node] = parent.node;
    if (parent.isMapping && parent.count++ % 2) {
      if (!skip(":", !parent.isFlow)) withoutColon.add(node);
      return;
    }
    if (parent.isFlow) skip(",", false);
    if (parent.isFlow || parent.isMapping) skip("?", true);
    else skip("-", true);
  };

  events.forEach((event, node) => {
    if (event.type === EVENT_ID.DOCUMENT) {
      at = nextToken(text, at);
      while (/^(%|\.\.\.(\s|$))/.test(text.slice(at, at + 4))) at = nextToken(text, lineEnd(text, at));
      starts[node] = at;
      if (event.explicitStart) at += 3;
      return;
    }
    if (event.type === EVENT_ID.POP) {
      const parent = open.pop();
      if (parent?.hasBrackets) {
        skip(",", false);
        skip(parent.isMapping ? "}" : "]", false);
      }
      if (parent) {
        ends[parent.node] = at;
        starts[node] = starts[parent.node] as number;
      }
      return;
    }

    const parent = open.at(-1);
    if (parent) enter(parent, node);
    indicators[node] = at;
    if (event.type === EVENT_ID.ALIAS) {
      starts[node] = event.anchorStart - 1;
      at = event.anchorEnd;
    } else if (event.type !== EVENT_ID.SCALAR) {
      const isMapping = event.type === EVENT_ID.MAPPING;
      const isFlow = event.style === COLLECTION_STYLE.FLOW;
      const hasBrackets = isFlow && text[event.start] === (isMapping ? "{" : "[");
      open.push({ node, isMapping, isFlow, hasBrackets, count: 0 });
      starts[node] = event.start;
      at = event.start + (hasBrackets ? 1 : 0);
    } else if (event.valueStart === ABSENT || isBlockScalar(event)) {
      at = Math.max(at, event.anchorEnd, event.tagEnd);
      starts[node] = event.valueStart === ABSENT ? at : nextToken(text, at);
      at = Math.max(at, event.valueEnd);
    } else {
      const quote = event.style === SCALAR_STYLE.PLAIN ? 0 : 1;
      starts[node] = event.valueStart - quote;
      at = event.valueEnd + quote;
    }
    ends[node] = at;
  });
  return { starts, ends, parents, indicators, withoutColon };
}
