import { leadOf, lineBreakAt, lineEnd, type Patch } from "@enumkit/core/adapter";
import { COLLECTION_STYLE, EVENT_ID, type MappingEvent, mapTag, type Node, type ScalarEvent, seqTag } from "js-yaml";
import { ABSENT } from "../read/absent.js";
import { isBlank } from "../read/scalars.js";
import { isBlockScalar, nextToken } from "../read/spans.js";
import type { Stream } from "../read/stream.js";
import { stringNode } from "../write/string-node.js";
import { indentOf, isFlow, lastLineEnd, newLineIn, styleBeside } from "./layout.js";
import type { NewText } from "./new-text.js";

const BLOCK = { tagged: false, style: COLLECTION_STYLE.BLOCK } as const;

export const listOf = (item: Node): Node => ({ kind: "sequence", tag: seqTag.tagName, ...BLOCK, items: [item] });

export const mappingOf = (key: string, value: Node): Node => ({
  kind: "mapping",
  tag: mapTag.tagName,
  ...BLOCK,
  items: [{ key: stringNode(key), value }],
});

/** Writes anything in the place of a node. Its anchor stays, and so does a comment on the line of its key. */
export function replaceNode(writer: NewText, node: number, value: Node): Patch[] {
  const { stream } = writer;
  const { starts, ends, parents, withoutColon } = stream.spans;
  const event = stream.event(node) as ScalarEvent | MappingEvent;
  const parent = parents[node] as number;
  const [start, end] = [starts[node] as number, ends[node] as number];
  const tag = event.tagStart === ABSENT ? [] : [removeWithSpaces(stream.text, event.tagStart, event.tagEnd)];
  const inFlow = isFlow(stream, parent);
  if (inFlow || (isFlow(stream, node) && isFlat(value))) {
    const lead = withoutColon.has(node) ? ": " : " ".repeat(start === end ? 1 : 0);
    return [
      ...tag,
      { start, end, text: lead + writer.flow(value, styleBeside(stream, inFlow ? parent : node), inFlow) },
    ];
  }
  return [
    ...tag,
    ...(parent === ABSENT ? replaceRoot(writer, node, value) : replaceInBlock(writer, node, parent, value)),
  ];
}

/** Whether it holds no list or mapping, and no text of several lines, and so reads well on one line. */
function isFlat(node: Node): boolean {
  if (node.kind === "sequence") return node.items.every((item) => item.kind === "scalar" && isFlat(item));
  if (node.kind === "mapping") return !node.items.length;
  return node.kind === "scalar" && !node.value.includes("\n");
}

function removeWithSpaces(text: string, from: number, end: number): Patch {
  let start = from;
  while (text[start - 1] === " " && leadOf(text, start).trim()) start--;
  return { start, end, text: "" };
}

/** Writes a document after the comments that are all that the text, or that document, has. */
export function appendDocument(writer: NewText, value: Node, at: number = writer.stream.text.length): Patch {
  const { text } = writer.stream;
  const lineBreak = lineBreakAt(text, at);
  const lead = leadOf(text, at) ? lineBreak : "";
  return { start: at, end: at, text: lead + writer.block(value).replaceAll("\n", lineBreak) + lineBreak };
}

function replaceRoot(writer: NewText, node: number, value: Node): Patch[] {
  const { stream } = writer;
  const { text, spans } = stream;
  const start = spans.starts[node] as number;
  if (isBlank(stream, node)) return [appendDocument(writer, value, nextToken(text, start))];
  const lineBreak = lineBreakAt(text, start);
  const lead = leadOf(text, start).trim() ? lineBreak : "";
  const end = isInline(stream, node) ? (spans.ends[node] as number) : lastLineEnd(stream, node);
  return [{ start, end, text: lead + writer.block(value).replaceAll("\n", lineBreak) }];
}

/** Whether a node ends where its span does, so that a comment may follow. */
function isInline(stream: Stream, node: number): boolean {
  const event = stream.event(node);
  return event.type === EVENT_ID.SCALAR ? !isBlockScalar(event) : isFlow(stream, node);
}

/** The first line of the new text goes after the colon or the dash, and the others after the comment there. */
function replaceInBlock(writer: NewText, node: number, parent: number, value: Node): Patch[] {
  const { stream } = writer;
  const { text, spans } = stream;
  const event = stream.event(node) as ScalarEvent | MappingEvent;
  const at = Math.max(spans.indicators[node] as number, event.anchorEnd);
  const isItem = stream.event(parent).type === EVENT_ID.SEQUENCE;
  const printed =
    isItem && event.anchorEnd === ABSENT
      ? writer.block(listOf(value)).slice(1)
      : writer.block(mappingOf("k", value)).slice(2);
  const [head = "", ...lines] = printed.split("\n");
  // Under a dash with an anchor, a list may not start in the dash's column.
  const indent = indentOf(stream, parent) + (isItem && lines[0]?.startsWith("-") ? "  " : "");
  const rest = lines.map((line) => lineBreakAt(text, at) + (line && indent + line)).join("");

  const [start, end] = [spans.starts[node] as number, spans.ends[node] as number];
  const endOfLine = lineEnd(text, at);
  // After `? key`, the colon starts a line.
  if (spans.withoutColon.has(node))
    return [{ start: endOfLine, end: endOfLine, text: `${newLineIn(stream, parent, at)}:${head}${rest}` }];
  const write = (restAt: number): Patch[] => [
    { start: at, end: at, text: head },
    { start: restAt, end: restAt, text: rest },
  ];
  if (start > endOfLine) {
    const lineStart = start - leadOf(text, start).length;
    const lineBreak = text.startsWith("\r\n", lineStart - 2) ? 2 : 1;
    return [...write(endOfLine), { start: lineStart - lineBreak, end: lastLineEnd(stream, node), text: "" }];
  }
  if (isInline(stream, node)) return [...write(lineEnd(text, end)), removeWithSpaces(text, start, end)];
  const last = lastLineEnd(stream, node);
  if (event.type !== EVENT_ID.SCALAR) return [...write(last), removeWithSpaces(text, start, last)];
  const header = /^.[-+\d]*/.exec(text.slice(start, start + 3))?.[0].length ?? 1;
  return [...write(last), removeWithSpaces(text, start, start + header), { start: endOfLine, end: last, text: "" }];
}
