import { lineEnd, type Patch } from "@enumkit/core/adapter";
import { CHOMPING_MODE, SCALAR_STYLE, type ScalarEvent, strTag } from "js-yaml";
import { ABSENT } from "../read/absent.js";
import { isBlockScalar } from "../read/spans.js";
import type { Stream } from "../read/stream.js";
import { inlineScalar, type Written } from "./inline-scalar.js";
import { blockTextEnd, isFlow, newLineIn, styleBeside } from "./layout.js";

/** Gives a scalar a new value. It keeps its anchor, and its style and tag where they suit that value. */
export function replaceScalar(stream: Stream, node: number, value: Written, { keepsTag = false } = {}): Patch[] {
  const event = stream.event(node) as ScalarEvent;
  const patches = isBlockScalar(event) ? replaceBlock(stream, node, value) : [replaceInline(stream, node, value)];
  const tag = stream.tags.get(node);
  if (tag && !keepsTag && !(typeof value === "string" && (tag === strTag.tagName || tag === "!"))) {
    let end = event.tagEnd;
    while (end < (patches[0] as Patch).start && stream.text[end] === " ") end++;
    // An empty value is written with a space before it, so the space before the tag goes.
    const isLast = event.valueStart === ABSENT && event.anchorEnd < end && stream.text[event.tagStart - 1] === " ";
    patches.unshift({ start: event.tagStart - (isLast ? 1 : 0), end, text: "" });
  }
  return patches;
}

function replaceInline(stream: Stream, node: number, value: Written): Patch {
  const { starts, ends, parents, withoutColon } = stream.spans;
  const event = stream.event(node) as ScalarEvent;
  const parent = parents[node] as number;
  const inFlow = isFlow(stream, parent);
  const text = inlineScalar(
    value,
    event.style === SCALAR_STYLE.PLAIN ? styleBeside(stream, parent) : event.style,
    inFlow,
  );
  const start = starts[node] as number;
  if (event.valueStart !== ABSENT) return { start, end: ends[node] as number, text };
  if (!withoutColon.has(node)) return { start, end: start, text: ` ${text}` };
  if (inFlow) return { start, end: start, text: `: ${text}` };
  // After `? key`, the colon starts a line.
  const end = lineEnd(stream.text, start);
  return { start: end, end, text: `${newLineIn(stream, parent, end)}: ${text}` };
}

function replaceBlock(stream: Stream, node: number, value: Written): Patch[] {
  const event = stream.event(node) as ScalarEvent;
  const text = inlineScalar(value, SCALAR_STYLE.PLAIN, false);
  const { end, isClean } = blockTextEnd(stream, node);
  // Without the strip indicator, a block would add a line break to the name.
  if (event.chomping === CHOMPING_MODE.STRIP && text === value && end > event.valueStart && isClean) {
    return [{ start: event.valueStart, end, text: " ".repeat(event.indent) + text }];
  }
  const start = stream.spans.starts[node] as number;
  let headerEnd = start + 1;
  while (/[-+\d]/.test(stream.text.charAt(headerEnd))) headerEnd++;
  return [
    { start, end: headerEnd, text },
    { start: lineEnd(stream.text, start), end, text: "" },
  ];
}
