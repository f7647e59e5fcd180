import type { Path } from "@enumkit/core";
import {
  type Change,
  canonicalKey,
  chooseSlot,
  hasToJson,
  type ListChange,
  type ObjectChange,
  type Patch,
  type Slot,
  sameData,
} from "@enumkit/core/adapter";
import { EVENT_ID, type Node, type ScalarEvent } from "js-yaml";
import { type Entry, entriesOf } from "../read/entries.js";
import { isMergeKey } from "../read/keys.js";
import { templateOf } from "../read/scalars.js";
import { childSlot } from "../read/slots.js";
import { isBlockScalar } from "../read/spans.js";
import type { Stream } from "../read/stream.js";
import { foreignTag } from "../read/tags.js";
import { changeEntries, type NewEntry } from "./change-entries.js";
import { behindVariable } from "./edit.js";
import { isFlow } from "./layout.js";
import { NewText } from "./new-text.js";
import { replaceNode } from "./replace-node.js";
import { replaceScalar } from "./replace-scalar.js";
import { spelledLike } from "./spelling.js";

/** Turns a change of a document's data into patches of its text. */
export class ChangeWriter {
  /** The changes that were left out because an alias is there. They come about if its anchor changes alike. */
  readonly behindAliases: { readonly alias: number; readonly path: Path }[] = [];
  readonly text: NewText;
  readonly #stream: Stream;
  /** The new value of each node that has been replaced, which a merge key may bring in elsewhere. */
  readonly #replaced = new Map<number, unknown>();

  constructor(stream: Stream, quotesLines: boolean) {
    this.#stream = stream;
    this.text = new NewText(stream, quotesLines);
  }

  /** @throws EnumError `behind_variable`, or as `encode` for a value that cannot be written. */
  patches(node: number, change: Change, slot: Slot | undefined, path: Path): Patch[] {
    const stream = this.#stream;
    if (stream.resolve(node) !== node) {
      this.behindAliases.push({ alias: node, path });
      return [];
    }
    if (!foreignTag(stream, node))
      return this.#inParts(node, change, slot, path) ?? this.#replace(node, change.value, slot, path);

    // A `YamlTag` is an object with the fields `tag` and `value`.
    const inner = change.kind === "object" && change.changed.size === 1 ? change.changed.get("value") : undefined;
    const event = stream.event(node);
    if (
      inner?.kind === "replace" &&
      typeof inner.value === "string" &&
      event.type === EVENT_ID.SCALAR &&
      !isBlockScalar(event)
    ) {
      return replaceScalar(stream, node, inner.value, { keepsTag: true });
    }
    const keepsEntries = inner?.kind === "list" ? inner.items.length : inner?.kind === "object" && !inner.removed.size;
    return (
      (inner && keepsEntries && this.#inParts(node, inner, undefined, path)) ||
      this.#replace(node, change.value, slot, path)
    );
  }

  #inParts(node: number, change: Change, slot: Slot | undefined, path: Path): Patch[] | undefined {
    const { type } = this.#stream.event(node);
    if (change.kind === "object" && type === EVENT_ID.MAPPING) {
      return this.#mapping(node, change, slot?.choose ? chooseSlot(slot, change.value) : slot, path);
    }
    return change.kind === "list" && type === EVENT_ID.SEQUENCE
      ? this.#list(node, change, chooseSlot(slot, []), path)
      : undefined;
  }

  #replace(node: number, value: unknown, slot: Slot | undefined, path: Path): Patch[] {
    const stream = this.#stream;
    const template = templateOf(stream, node, slot);
    if (template !== undefined && !foreignTag(stream, node)) throw behindVariable(stream, node, template, path);
    this.#replaced.set(node, value);
    const written = this.text.node(value, slot, path);
    const event = stream.event(node);
    const isScalar = event.type === EVENT_ID.SCALAR && written.kind === "scalar" && !written.tagged;
    if (!isScalar || (isBlockScalar(event as ScalarEvent) && written.value.includes("\n")))
      return replaceNode(this.text, node, written);
    return replaceScalar(stream, node, spelledLike(stream, node, hasToJson(value) ? value.toJSON() : value, slot));
  }

  #list(node: number, change: ListChange, slot: Slot | undefined, path: Path): Patch[] | undefined {
    const items = this.#stream.children(node);
    const inner = new Map<number, Patch[]>();
    const order = change.items.map((item, to): number | NewEntry => {
      if (typeof item !== "number") return { value: this.#new(item.value, slot, path, to) };
      const itemChange = change.changed.get(item);
      if (itemChange)
        inner.set(item, this.patches(items[item] as number, itemChange, childSlot(slot, to), [...path, to]));
      return item;
    });
    return this.#splice(node, items.length, order, inner);
  }

  #mapping(node: number, change: ObjectChange, slot: Slot | undefined, path: Path): Patch[] | undefined {
    const stream = this.#stream;
    const entries = entriesOf(stream, node, slot, path);
    const keys = stream.children(node).filter((_, index) => index % 2 === 0);
    const indexes = new Map(keys.map((key, index) => [key, index]));
    const mergeKey = keys.find((key) => isMergeKey(stream, key));
    const mergedAlias = mergeKey === undefined ? undefined : stream.next(mergeKey);
    const inner = new Map<number, Patch[]>();
    const gone = new Set<number | undefined>();
    const added: NewEntry[] = [];
    const entryAt = (key: string): Entry | undefined => entries.get(canonicalKey(slot, key));
    const add = (key: string, value: unknown): number => added.push({ key, value: this.#new(value, slot, path, key) });

    const changeValue = (key: string, entry: Entry | undefined, valueChange: Change): void => {
      const index = entry && indexes.get(entry.key);
      const valueSlot = childSlot(slot, canonicalKey(slot, key));
      if (entry && index !== undefined)
        inner.set(index, this.patches(entry.value, valueChange, valueSlot, [...path, key]));
      else if (entry?.alias !== undefined && valueChange.kind !== "replace")
        this.behindAliases.push({ alias: entry.alias, path: [...path, key] });
      // A key of the mapping's own overrides a merged one, and leaves the anchor as it is.
      else if (!entry || !sameData(this.#replaced.get(entry.value), valueChange.value))
        add(canonicalKey(slot, key), valueChange.value);
    };
    for (const [key, valueChange] of change.changed) changeValue(key, entryAt(key), valueChange);
    // A key with nothing after it is absent from the data, but has its place in the text.
    for (const [key, value] of change.added) changeValue(key, entryAt(key), { kind: "replace", value });
    for (const key of [...change.removed, ...change.renamed.keys()]) {
      const entry = entryAt(key);
      const index = entry && indexes.get(entry.key);
      const newKey = change.renamed.get(key);
      // Without a key of its own, the mapping may get the merged one back.
      const alias = entry?.alias ?? mergedAlias;
      if (alias !== undefined) this.behindAliases.push({ alias, path: [...path, key] });
      if (!entry || index === undefined) continue;
      if (newKey === undefined) gone.add(index);
      else if (stream.resolve(entry.key) === entry.key) inner.set(index, replaceScalar(stream, entry.key, newKey));
    }
    return this.#splice(node, keys.length, [...[...keys.keys()].filter((index) => !gone.has(index)), ...added], inner);
  }

  #new(value: unknown, parent: Slot | undefined, path: Path, step: string | number): Node {
    return this.text.node(value, childSlot(parent, step), [...path, step]);
  }

  /** `undefined` where the collection must be written anew: block style cannot be empty, and `[]` has no layout to keep. */
  #splice(
    node: number,
    count: number,
    order: readonly (number | NewEntry)[],
    inner: ReadonlyMap<number, Patch[]>,
  ): Patch[] | undefined {
    if (order.length === count && order.every((entry, index) => entry === index)) return [...inner.values()].flat();
    const { text, spans } = this.#stream;
    const hasComment = isFlow(this.#stream, node) && text.slice(spans.starts[node], spans.ends[node]).includes("#");
    return (!order.length || !count) && !hasComment ? undefined : changeEntries(this.text, node, order, inner);
  }
}
