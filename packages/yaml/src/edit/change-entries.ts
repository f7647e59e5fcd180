import { type Patch, spliceEntries } from "@enumkit/core/adapter";
import { EVENT_ID, type Node, SCALAR_STYLE } from "js-yaml";
import { collectionAt, hasBrackets, isFlow, styleBeside } from "./layout.js";
import type { NewText } from "./new-text.js";
import { listOf, mappingOf } from "./replace-node.js";

/** An item to add to a list, or with `key` an entry to add to a mapping. */
export interface NewEntry {
  readonly key?: string;
  readonly value: Node;
}

/**
 * Gives a list or a mapping other entries, in its own style. `order` has the index of each entry that stays, and
 * `inner` the patches inside it. In block style, there must be an entry left.
 */
export function changeEntries(
  writer: NewText,
  node: number,
  order: readonly (number | NewEntry)[],
  inner: ReadonlyMap<number, readonly Patch[]> = new Map(),
): Patch[] {
  const { stream } = writer;
  const texts = order.map((entry) => (typeof entry === "number" ? entry : entryText(writer, node, entry)));
  const [start, end] = [stream.spans.starts[node] as number, stream.spans.ends[node] as number];
  const insert = (at: number, text: string): Patch => ({ start: at, end: at, text });
  if (stream.event(node + 1).type === EVENT_ID.POP) {
    return [insert(start + 1, (stream.text[start + 1] === " " ? " " : "") + texts.join(", "))];
  }
  const patches = spliceEntries(collectionAt(stream, node), texts, inner);
  return isFlow(stream, node) && !hasBrackets(stream, node)
    ? [insert(start, "{"), ...patches, insert(end, "}")]
    : patches;
}

function entryText(writer: NewText, collection: number, { key, value }: NewEntry): string {
  const { stream } = writer;
  if (isFlow(stream, collection)) {
    const whole = key === undefined ? listOf(value) : mappingOf(key, value);
    return writer.flow(whole, styleBeside(stream, collection)).slice(1, -1);
  }
  if (key !== undefined) return writer.block(mappingOf(key, value));
  // A new text takes the quotes of the first item, as a list of ports has them.
  const first = stream.event(collection + 1);
  const style = first.type === EVENT_ID.SCALAR ? first.style : undefined;
  const isQuoted = style === SCALAR_STYLE.DOUBLE_QUOTED || style === SCALAR_STYLE.SINGLE_QUOTED;
  return isQuoted && value.kind === "scalar" ? `- ${writer.flow(value, style, false)}` : writer.block(listOf(value));
}
