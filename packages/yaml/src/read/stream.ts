import type { DecodeError, Issue } from "@enumkit/core";
import { decodeError, positionsIn, quote } from "@enumkit/core/adapter";
import { EVENT_ID, type Event } from "js-yaml";
import { ABSENT } from "./absent.js";
import { COMMENT_ADVICE, findForeignComment } from "./foreign-comment.js";
import { parse } from "./parse.js";
import { findSpans, type Spans } from "./spans.js";
import { tagNamesIn } from "./tags.js";
import type { Variables } from "./variables.js";

/** What a value costs in `maxExpansion` beside its text, so that a flood of empty lists counts too. */
const VALUE_SIZE = 16;

export interface StreamOptions {
  readonly maxDepth: number;
  readonly maxExpansion: number;
  readonly bigint: boolean;
  /** For a document that does not name its own. */
  readonly version: string;
  readonly variables: Variables | undefined;
  /** Whether a template that cannot be expanded is left as text, and is no fault. */
  readonly keepsBadTemplates?: boolean;
}

/**
 * A parsed text. A node is the index of its first event in js-yaml's flat list, so a good document is read
 * without a tree being built for it. Once constructed, it has no cycle and its aliases are within the limit.
 */
export class Stream {
  readonly events: readonly Event[];
  /** The root node of each document. */
  readonly roots: number[] = [];
  /** Each alias with the node that it stands for, in the order of the text. */
  readonly aliases = new Map<number, number>();
  /** The full name of each explicit tag. */
  readonly tags = new Map<number, string>();
  /** For each node, the index after its last event. */
  readonly #after: Int32Array;
  /** For each scalar, 1 if its document is YAML 1.1. */
  readonly #isVersion11: Uint8Array;
  #spans: Spans | undefined;

  /** @throws DecodeError `syntax` or `limit_exceeded` */
  constructor(
    readonly text: string,
    readonly options: StreamOptions,
  ) {
    this.events = parse(text, options.maxDepth);
    this.#after = new Int32Array(this.events.length);
    this.#isVersion11 = new Uint8Array(this.events.length);
    this.#link();
    const comment = /\/[/*]/.test(text) ? findForeignComment(text, this.events) : undefined;
    if (comment !== undefined) {
      const input = text.slice(comment, comment + 2);
      throw decodeError([{ code: "syntax", message: COMMENT_ADVICE, path: [], input, ...positionsIn(text)(comment) }]);
    }
  }

  /** Where each node is in the text. Only errors and edits ask. */
  get spans(): Spans {
    this.#spans ??= findSpans(this.text, this.events);
    return this.#spans;
  }

  event(node: number): Event {
    return this.events[node] as Event;
  }

  isVersion11(node: number): boolean {
    return this.#isVersion11[node] === 1;
  }

  /** The node itself, or for an alias the node that it stands for. */
  resolve(node: number): number {
    return this.event(node).type === EVENT_ID.ALIAS ? (this.aliases.get(node) as number) : node;
  }

  /** A node's next sibling, or the end of its parent. */
  next(node: number): number {
    return this.#after[node] as number;
  }

  /** The event that ends a collection. */
  end(collection: number): number {
    return this.next(collection) - 1;
  }

  /** A list's items, or a mapping's keys and values in turn. */
  children(node: number): number[] {
    const children: number[] = [];
    const end = this.end(node);
    for (let child = node + 1; child < end; child = this.next(child)) children.push(child);
    return children;
  }

  /** An issue with the position of a node. */
  issueAt(node: number, issue: Pick<Issue, "code" | "message"> & Partial<Issue>): Issue {
    const start = this.spans.starts[node] as number;
    const input = this.text.slice(start, this.spans.ends[node]);
    return { path: [], input, ...issue, ...positionsIn(this.text)(start) };
  }

  /** Finds each node's end, tag and target, and adds up what the aliases would expand to. */
  #link(): void {
    const { events, text } = this;
    const after = this.#after;
    const sizes = new Float64Array(events.length);
    const anchors = new Map<string, number>();
    const parents: number[] = [];
    let tagName = (written: string): string => written;
    let isVersion11 = 0;
    let size = 0;
    let expansion = 0;
    for (let node = 0; node < events.length; node++) {
      const event = events[node] as Event;
      if (event.type === EVENT_ID.DOCUMENT) {
        anchors.clear();
        tagName = tagNamesIn(event);
        const version = event.directives.find((each) => each.kind === "yaml")?.version ?? this.options.version;
        isVersion11 = Number(version === "1.1");
        parents.push(node);
        this.roots.push(node + 1);
      } else if (event.type === EVENT_ID.POP) {
        const parent = parents.pop() as number;
        after[parent] = node + 1;
        sizes[parent] = size - (sizes[parent] as number);
      } else if (event.type === EVENT_ID.ALIAS) {
        const added = sizes[this.#linkAlias(node, text.slice(event.anchorStart, event.anchorEnd), anchors)] as number;
        size += added;
        expansion += added;
        if (expansion > this.options.maxExpansion) {
          const message = `With this alias, the aliases expand to more than the limit of ${this.options.maxExpansion}. Raise maxExpansion to read them.`;
          throw this.#refuse(node, "limit_exceeded", message);
        }
      } else {
        if (event.anchorStart !== ABSENT) anchors.set(text.slice(event.anchorStart, event.anchorEnd), node);
        if (event.tagStart !== ABSENT) this.tags.set(node, tagName(text.slice(event.tagStart, event.tagEnd)));
        if (event.type === EVENT_ID.SCALAR) {
          const own = VALUE_SIZE + event.valueEnd - event.valueStart;
          after[node] = node + 1;
          this.#isVersion11[node] = isVersion11;
          sizes[node] = own;
          size += own;
        } else {
          // Until the collection ends, this holds the size of what came before it.
          sizes[node] = size;
          size += VALUE_SIZE;
          parents.push(node);
        }
      }
    }
  }

  #linkAlias(node: number, name: string, anchors: ReadonlyMap<string, number>): number {
    const target = anchors.get(name);
    if (target === undefined) {
      const message = `The alias ${quote(`*${name}`)} has no anchor before it. If it is meant as text, put it in quotes.`;
      throw this.#refuse(node, "syntax", message);
    }
    if (this.#after[target] === 0) {
      const message = `The alias ${quote(`*${name}`)} is inside its own anchor: a cycle, which would expand without end.`;
      throw this.#refuse(node, "limit_exceeded", message);
    }
    this.#after[node] = node + 1;
    this.aliases.set(node, target);
    return target;
  }

  #refuse(node: number, code: string, message: string): DecodeError {
    return decodeError([this.issueAt(node, { code, message })]);
  }
}
