import { type Collection, type EntrySpan, leadOf, lineBreakAt, lineEnd } from "@enumkit/core/adapter";
import { CHOMPING_MODE, COLLECTION_STYLE, EVENT_ID, SCALAR_STYLE, type ScalarEvent, type ScalarStyle } from "js-yaml";
import { isBlockScalar, nextToken } from "../read/spans.js";
import type { Stream } from "../read/stream.js";

export function isFlow(stream: Stream, collection: number): boolean {
  const event = stream.events[collection];
  return (
    (event?.type === EVENT_ID.MAPPING || event?.type === EVENT_ID.SEQUENCE) && event.style === COLLECTION_STYLE.FLOW
  );
}

/**
 * The style for a new string: double quotes in brackets or braces whose first key or item has them, or failing that
 * those around them, so that JSON stays JSON.
 */
export function styleBeside(stream: Stream, collection: number): ScalarStyle {
  if (!isFlow(stream, collection)) return SCALAR_STYLE.PLAIN;
  const first = stream.event(collection + 1);
  if (first.type === EVENT_ID.SCALAR && first.style === SCALAR_STYLE.DOUBLE_QUOTED) return first.style;
  const hasKey = stream.event(collection).type === EVENT_ID.MAPPING && first.type !== EVENT_ID.POP;
  return hasKey ? SCALAR_STYLE.PLAIN : styleBeside(stream, stream.spans.parents[collection] as number);
}

/** The indentation of a block collection's keys or dashes. */
export function indentOf(stream: Stream, collection: number): string {
  return " ".repeat(leadOf(stream.text, stream.spans.starts[collection] as number).length);
}

/** A line break, and the indentation of a block collection. */
export function newLineIn(stream: Stream, collection: number, offset: number): string {
  return lineBreakAt(stream.text, offset) + indentOf(stream, collection);
}

/** Where a block scalar's last line of text ends, and whether only empty lines follow, which hold not even a space. */
export function blockTextEnd(stream: Stream, node: number): { readonly end: number; readonly isClean: boolean } {
  const { text } = stream;
  const { valueEnd } = stream.event(node) as ScalarEvent;
  let last = valueEnd;
  while (" \n\r".includes(text.charAt(last - 1))) last--;
  const end = lineEnd(text, last);
  return { end, isClean: !text.slice(end, valueEnd).includes(" ") };
}

/** The end of the last line of a node that is not inside brackets. */
export function lastLineEnd(stream: Stream, node: number): number {
  let last = stream.next(node) - 1;
  while (stream.event(last).type === EVENT_ID.POP) last--;
  const event = stream.event(last);
  if (event.type !== EVENT_ID.SCALAR || !isBlockScalar(event))
    return lineEnd(stream.text, stream.spans.ends[node] as number);
  const { end, isClean } = blockTextEnd(stream, last);
  if (isClean && event.chomping !== CHOMPING_MODE.KEEP) return end;
  // The blank lines are part of the scalar.
  const lastBreak = /\r\n$|[\r\n]$/.exec(stream.text.slice(event.valueEnd - 2, event.valueEnd))?.[0] ?? "";
  return event.valueEnd - lastBreak.length;
}

/** Where each item of a list, or each key of a mapping with its value, is written. */
export function collectionAt(stream: Stream, node: number): Collection {
  const { text, spans } = stream;
  const isMapping = stream.event(node).type === EVENT_ID.MAPPING;
  const values = stream.children(node).filter((_, index) => !isMapping || index % 2);
  const inFlow = isFlow(stream, node);
  let at = (spans.starts[node] as number) + (inFlow && hasBrackets(stream, node) ? 1 : 0);
  const entries = values.map((value): EntrySpan => {
    const start = nextToken(text, at);
    at = spans.ends[value] as number;
    if (!inFlow) {
      const end = lastLineEnd(stream, value);
      return { start, end, lineEnd: end };
    }
    const end = at;
    const next = nextToken(text, end);
    const comma = text[next] === "," && hasBrackets(stream, node) ? next : undefined;
    at = comma === undefined ? end : comma + 1;
    const endsLine = /[\r\n]/.test(text.slice(end, nextToken(text, at)));
    return { start, end, comma, lineEnd: endsLine ? lineEnd(text, end) : undefined };
  });
  const comments = isMapping ? undefined : { mark: "#", from: commentsFrom(stream, node) };
  return { text, entries, comments, indent: inFlow ? undefined : indentOf(stream, node) };
}

/** False for the pair in `[a: b]`. */
export function hasBrackets(stream: Stream, node: number): boolean {
  return (
    stream.text[stream.spans.starts[node] as number] === (stream.event(node).type === EVENT_ID.MAPPING ? "{" : "[")
  );
}

/** Where the text before a list's first item starts to be the list's: after its key or its bracket. */
function commentsFrom(stream: Stream, list: number): number {
  const { indicators, starts } = stream.spans;
  if (isFlow(stream, list)) return (starts[list] as number) + 1;
  return list === 1 ? 0 : (indicators[list] as number);
}
