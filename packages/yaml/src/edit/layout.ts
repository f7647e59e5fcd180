import { COLLECTION_STYLE, EVENT_ID, SCALAR_STYLE, type ScalarEvent, type ScalarStyle } from "js-yaml";
import { lineEnd } from "../read/spans.js";
import type { Stream } from "../read/stream.js";

export function isFlow(stream: Stream, collection: number): boolean {
  const event = stream.events[collection];
  return (
    (event?.type === EVENT_ID.MAPPING || event?.type === EVENT_ID.SEQUENCE) && event.style === COLLECTION_STYLE.FLOW
  );
}

/** The style for a new string: double quotes in a flow mapping whose first key has them, so that JSON stays JSON. */
export function styleBeside(stream: Stream, mapping: number): ScalarStyle {
  const isFlowMapping = isFlow(stream, mapping) && stream.event(mapping).type === EVENT_ID.MAPPING;
  const key = isFlowMapping ? stream.event(mapping + 1) : undefined;
  const isJson = key?.type === EVENT_ID.SCALAR && key.style === SCALAR_STYLE.DOUBLE_QUOTED;
  return isJson ? SCALAR_STYLE.DOUBLE_QUOTED : SCALAR_STYLE.PLAIN;
}

/** What is on the line before `offset`. */
export function leadOf(text: string, offset: number): string {
  let start = offset;
  while (start > 0 && !"\n\r\ufeff".includes(text.charAt(start - 1))) start--;
  return text.slice(start, offset);
}

/** The line break that the text uses around `offset`. */
export function lineBreakAt(text: string, offset: number): string {
  const end = lineEnd(text, offset);
  const at = end < text.length ? end : Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r"));
  if (text[at] === "\r") return text[at + 1] === "\n" ? "\r\n" : "\r";
  return text[at - 1] === "\r" ? "\r\n" : "\n";
}

/** A line break, and the indentation of a block mapping's keys. */
export function newLineIn(stream: Stream, mapping: number, offset: number): string {
  const indent = leadOf(stream.text, stream.spans.starts[mapping] as number).length;
  return lineBreakAt(stream.text, offset) + " ".repeat(indent);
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
