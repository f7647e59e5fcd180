import type { Path } from "@enumkit/core";
import { leadOf, type Slot } from "@enumkit/core/adapter";
import { EVENT_ID, type Node, type ScalarStyle, strTag } from "js-yaml";
import type { Stream } from "../read/stream.js";
import { print, textOf } from "../write/string-node.js";
import { toNode } from "../write/to-node.js";
import { inlineScalar } from "./inline-scalar.js";
import { isFlow } from "./layout.js";

/** Writes what an edit adds to a text, indented as that text is. */
export class NewText {
  #style: { readonly indent: number; readonly seqNoIndent: boolean } | undefined;

  /** With `quotesLines`, a text of several lines is written in double quotes, which no neighbour can change. */
  constructor(
    readonly stream: Stream,
    readonly quotesLines = false,
  ) {}

  node(value: unknown, slot: Slot | undefined, path: Path): Node {
    // A block that ends in blank lines would take in those that follow it.
    const isQuoted = (text: string): boolean => text.includes("\n") && (this.quotesLines || /(^|\n)\n$/.test(text));
    return toNode(value, slot, { ...this.stream.options, isQuoted }, path);
  }

  /** In block style, with no line break at the end. */
  block(node: Node): string {
    this.#style ??= this.#findStyle();
    return print([node], this.#style).slice(0, -1);
  }

  /** On one line. `inFlow` says whether the node itself is inside brackets. */
  flow(node: Node, style: ScalarStyle, inFlow = true): string {
    const tag = "tagged" in node && node.tagged ? `${node.tag} ` : "";
    const inner = (child: Node): string => this.flow(child, style);
    if (node.kind === "sequence") return `${tag}[${node.items.map(inner).join(", ")}]`;
    if (node.kind === "mapping")
      return `${tag}{${node.items.map(({ key, value }) => `${inner(key)}: ${inner(value)}`).join(", ")}}`;
    if (node.kind !== "scalar") return "";
    return tag + inlineScalar(tag || node.tag === strTag.tagName ? textOf(node) : { bare: node.value }, style, inFlow);
  }

  /** By the first mapping and the first list that are under a key. */
  #findStyle(): { readonly indent: number; readonly seqNoIndent: boolean } {
    const { stream } = this;
    const { parents, starts } = stream.spans;
    const column = (node: number): number => leadOf(stream.text, starts[node] as number).length;
    const stepOf = (type: number): number | undefined => {
      const node = stream.events.findIndex(
        (event, each) =>
          event.type === type &&
          !isFlow(stream, each) &&
          stream.events[parents[each] as number]?.type === EVENT_ID.MAPPING,
      );
      return node < 0 ? undefined : column(node) - column(parents[node] as number);
    };
    const list = stepOf(EVENT_ID.SEQUENCE);
    return { indent: Math.min(Math.max(stepOf(EVENT_ID.MAPPING) || list || 2, 2), 8), seqNoIndent: list === 0 };
  }
}
