import { CHOMPING_MODE, EVENT_ID } from "js-yaml";
import { isBlockScalar, lineEnd, nextToken } from "../read/spans.js";
import type { Stream } from "../read/stream.js";
import type { Edit, Patch, Written } from "./edit.js";
import { inlineScalar } from "./inline-scalar.js";
import { blockTextEnd, isFlow, leadOf, lineBreakAt, newLineIn, styleBeside } from "./layout.js";

/** Adds an entry at the end of a mapping, in that mapping's style. It removes nothing. */
export function addEntry(stream: Stream, mapping: number, key: string, value: Written): Edit {
  const inFlow = isFlow(stream, mapping);
  const entry = [key, value].map((scalar) => inlineScalar(scalar, styleBeside(stream, mapping), inFlow)).join(": ");
  const patches = inFlow ? addInFlow(stream, mapping, entry) : [addInBlock(stream, mapping, entry)];
  return { patches, node: stream.end(mapping), scalars: [key, value] };
}

function insert(at: number, text: string): Patch {
  return { start: at, end: at, text };
}

function addInBlock(stream: Stream, mapping: number, entry: string): Patch {
  const { text } = stream;
  const newLineAt = (at: number): Patch => insert(at, newLineIn(stream, mapping, at) + entry);
  let last = stream.end(mapping);
  while (stream.event(last).type === EVENT_ID.POP) last--;
  const event = stream.event(last);
  if (event.type !== EVENT_ID.SCALAR || !isBlockScalar(event)) {
    return newLineAt(lineEnd(text, stream.spans.ends[mapping] as number));
  }
  const { end, isClean } = blockTextEnd(stream, last);
  if (isClean && event.chomping !== CHOMPING_MODE.KEEP) return newLineAt(end);
  // The blank lines are part of the scalar, so the entry goes after them, before their last line break.
  const lastBreak = /\r\n$|[\r\n]$/.exec(text.slice(event.valueEnd - 2, event.valueEnd))?.[0] ?? "";
  return newLineAt(event.valueEnd - lastBreak.length);
}

function addInFlow(stream: Stream, mapping: number, entry: string): Patch[] {
  const { text, spans } = stream;
  const start = spans.starts[mapping] as number;
  const end = spans.ends[mapping] as number;
  // The pair in `[a: b]` has no braces yet.
  if (text[start] !== "{") return [insert(start, "{"), insert(end, `, ${entry}}`)];
  const [lastKey, lastValue] = stream.children(mapping).slice(-2);
  if (lastKey === undefined || lastValue === undefined) {
    return [insert(start + 1, text[start + 1] === " " ? ` ${entry}` : entry)];
  }

  const valueEnd = spans.ends[lastValue] as number;
  const next = nextToken(text, valueEnd);
  const hasComma = text[next] === ",";
  const lead = leadOf(text, spans.starts[lastKey] as number);
  if (lead.trim()) return [insert(valueEnd, `, ${entry}`)];

  // One entry a line. A comment stays with the entry that it follows.
  const line = lineBreakAt(text, valueEnd) + lead + entry;
  const endOfLine = lineEnd(text, hasComma ? next : valueEnd);
  if (endOfLine >= end) return [insert(valueEnd, `,${line}`)];
  return hasComma ? [insert(endOfLine, `${line},`)] : [insert(valueEnd, ","), insert(endOfLine, line)];
}
