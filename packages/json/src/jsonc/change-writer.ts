import type { Path } from "@enumkit/core";
import {
  type Change,
  canonicalKey,
  chooseSlot,
  editError,
  findUnwritable,
  type ListChange,
  leadOf,
  lineBreakAt,
  type ObjectChange,
  type Patch,
  type Slot,
  spliceEntries,
} from "@enumkit/core/adapter";
import { type JsonOptions, writeJson } from "../json-walker.js";
import { entriesAt, type JsonEntry, keyOf, skipSpace, valueEnd } from "./entries.js";
import type { Stripped } from "./strip-comments.js";

/** An item to add to a list, or with `key` a field to add to an object. */
interface NewEntry {
  readonly key?: string;
  readonly value: unknown;
}

/** Turns a change of a document's data into patches of its text. */
export class ChangeWriter {
  readonly #text: Stripped;
  readonly #bigint: boolean | undefined;
  /** One level of the text's own indentation. A text on one line has none. */
  readonly #unit: string | number;

  constructor(text: Stripped, { bigint, indent }: JsonOptions) {
    this.#text = text;
    this.#bigint = bigint;
    const json = text.json.trim();
    const isOneLine = !/[\r\n]/.test(json) && /[^\s[\]{}]/.test(json);
    this.#unit = /[\r\n]([ \t]+)["[{\w-]/.exec(text.json)?.[1] ?? (isOneLine ? "" : indent || 2);
  }

  /** `start` is the offset of the value that is to change. */
  patches(start: number, change: Change, slot: Slot | undefined, path: Path): Patch[] {
    const { json } = this.#text;
    if (change.kind === "list" && json[start] === "[") return this.#list(start, change, chooseSlot(slot, []), path);
    if (change.kind === "object" && json[start] === "{") {
      return this.#object(start, change, slot?.choose ? chooseSlot(slot, change.value) : slot, path);
    }
    const text = this.#indented(writeJson(this.#checked(change.value, slot, path), this.#unit), start);
    return [{ start, end: valueEnd(json, start), text }];
  }

  /** A document for a text that has only comments. */
  appended(value: unknown, slot: Slot): Patch {
    const { source } = this.#text;
    const at = source.length;
    const text = `${leadOf(source, at) ? "\n" : ""}${writeJson(this.#checked(value, slot, []), this.#unit)}\n`;
    return { start: at, end: at, text: text.replaceAll("\n", lineBreakAt(source, at)) };
  }

  #list(open: number, change: ListChange, slot: Slot | undefined, path: Path): Patch[] {
    const entries = entriesAt(this.#text, open);
    const inner = new Map<number, Patch[]>();
    const order = change.items.map((item, to): number | NewEntry => {
      if (typeof item !== "number") return { value: this.#checked(item.value, slot?.child?.(to), [...path, to]) };
      const itemChange = change.changed.get(item);
      if (itemChange)
        inner.set(item, this.patches((entries[item] as JsonEntry).start, itemChange, slot?.child?.(to), [...path, to]));
      return item;
    });
    return this.#splice(open, entries, order, inner);
  }

  #object(open: number, change: ObjectChange, slot: Slot | undefined, path: Path): Patch[] {
    const entries = entriesAt(this.#text, open);
    const keys = entries.map((entry) => keyOf(this.#text.json, entry));
    // Of two fields with one name, the last counts.
    const counting = new Map(keys.map((key, index) => [key, index]));
    const inner = new Map<number, Patch[]>();
    const order: (number | NewEntry)[] = [];
    for (const [index, key] of keys.entries()) {
      if (change.removed.has(key)) continue;
      order.push(index);
      const { start, keyEnd, valueStart } = entries[index] as JsonEntry;
      const valueChange = counting.get(key) === index ? change.changed.get(key) : undefined;
      const patches = valueChange
        ? this.patches(valueStart, valueChange, slot?.child?.(canonicalKey(slot, key)), [...path, key])
        : [];
      if (change.renamed.has(key))
        patches.push({ start, end: keyEnd as number, text: JSON.stringify(change.renamed.get(key)) });
      inner.set(index, patches);
    }
    for (const [key, value] of change.added)
      order.push({ key, value: this.#checked(value, slot?.child?.(key), [...path, key]) });
    return this.#splice(open, entries, order, inner);
  }

  #splice(
    open: number,
    entries: readonly JsonEntry[],
    order: readonly (number | NewEntry)[],
    inner: ReadonlyMap<number, Patch[]>,
  ): Patch[] {
    if (order.length === entries.length && order.every((entry, index) => entry === index))
      return [...inner.values()].flat();
    const { json, source } = this.#text;
    const [first] = entries;
    if (!first) return [this.#fill(open, order as NewEntry[])];
    if (!order.length) {
      const close = valueEnd(json, open) - 1;
      if (source.slice(open, close).replaceAll(/[\s,]/g, "") === json.slice(open, close).replaceAll(/[\s,]/g, "")) {
        return [{ start: open + 1, end: close, text: "" }];
      }
    }
    const isBlock = /[\r\n]/.test(json.slice(open, first.start));
    const colon = first.keyEnd !== undefined && json[first.valueStart - 1] === ":" ? ":" : ": ";
    const texts = order.map((entry) =>
      typeof entry === "number" ? entry : entryText(entry, colon, isBlock ? this.#unit : ""),
    );
    const comments = json[open] === "[" ? { mark: "//", from: open + 1 } : undefined;
    return spliceEntries({ text: source, entries, comments }, texts, inner);
  }

  /** Entries for brackets that have none. They go after any comments there. */
  #fill(open: number, entries: readonly NewEntry[]): Patch {
    const { json, source } = this.#text;
    const close = skipSpace(json, open + 1);
    const start = open + 1 + source.slice(open + 1, close).trimEnd().length;
    const isFlatList = json[open] === "[" && entries.every(({ value }) => typeof value !== "object");
    if ((isFlatList || !this.#unit) && !/[\r\n]/.test(json.slice(open, close))) {
      return { start, end: close, text: entries.map((entry) => entryText(entry, ": ", "")).join(", ") };
    }
    const unit = typeof this.#unit === "number" ? " ".repeat(this.#unit) : this.#unit;
    const lines = entries.map((entry) => `\n${entryText(entry, ": ", unit)}`).join(",");
    return { start, end: close, text: this.#indented(`${lines.replaceAll("\n", `\n${unit}`)}\n`, open) };
  }

  /** `text` with the indentation of the line that has `offset`. */
  #indented(text: string, offset: number): string {
    if (!text.includes("\n")) return text;
    const { source } = this.#text;
    return text.replaceAll("\n", lineBreakAt(source, offset) + (/^[ \t]*/.exec(leadOf(source, offset))?.[0] ?? ""));
  }

  /** @throws EnumError as `encode`, for what JSON would change. */
  #checked(value: unknown, expected: Slot | undefined, path: Path): unknown {
    const slot = chooseSlot(expected, value);
    if (slot?.kind === "number") return value;
    if (slot?.child && typeof value === "object" && value !== null) {
      for (const [key, inner] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
        this.#checked(inner, slot.child(key), [...path, key]);
      }
      return value;
    }
    const issue = findUnwritable(value, this.#bigint, true);
    if (issue) throw editError({ ...issue, path: [...path, ...issue.path] });
    return value;
  }
}

function entryText({ key, value }: NewEntry, colon: string, indent: string | number): string {
  return (key === undefined ? "" : JSON.stringify(key) + colon) + writeJson(value, indent);
}
