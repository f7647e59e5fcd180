import { EnumError } from "@enumkit/core";
import { chooseSlot, describeIssues, hasToJson, messageOf, quote, type Slot } from "@enumkit/core/adapter";
import { type Element, isName } from "../element.js";
import { isUntyped, layoutOf, MARKUP_KEY, placementOf } from "../layout.js";
import { ElementReader } from "../read/element-reader.js";
import { parse } from "../read/parse.js";
import { readText } from "../read/read-text.js";
import { writeText } from "./write-text.js";

/** The characters that XML 1.0 cannot hold, even as references. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

/** Turns what the walker has encoded into elements, and refuses what would not read back. */
export class ElementWriter {
  readonly #path: (string | number)[] = [];
  readonly #maxDepth: number;
  readonly #reader = new ElementReader({
    refuse: ({ message, input }) => this.#refuse("not_reversible", message, input),
  });

  constructor(maxDepth: number) {
    this.#maxDepth = maxDepth;
  }

  /** @throws EnumError with the path of the first value that XML cannot hold. */
  writeRoot(name: string, value: unknown, slot: Slot): Element {
    const element = this.#write(name, value, slot);
    this.#checkSchema(slot, value, () => this.#reader.read(element, undefined));
    return element;
  }

  #write(name: string, given: unknown, expected: Slot | undefined): Element {
    const value = hasToJson(given) ? given.toJSON() : given;
    const slot = chooseSlot(expected, value);
    const element: Element = { name, attributes: [], children: [], text: "" };
    if (Object.prototype.toString.call(value) !== "[object Object]") {
      element.text = this.#text(given, expected);
      return element;
    }
    element.isCompact = layoutOf(slot).textKey !== undefined;
    this.#writeFields(element, value as Record<string, unknown>, slot);
    const mayBeText = expected?.kind === "choice" && element.children.length === 0;
    if (mayBeText && typeof this.#reader.read(element, expected) !== "object") {
      this.#refuse(
        "not_reversible",
        "This object has no attribute and no child, so it would read back as text.",
        value,
      );
    }
    return element;
  }

  /** A Standard Schema gets only text from XML, and one element is no list to it. */
  #checkSchema(slot: Slot | undefined, value: unknown, readBack: () => unknown): void {
    const schema = chooseSlot(slot, value)?.schema;
    const result = schema?.["~standard"].validate(readBack());
    if (!result || !("issues" in result) || !result.issues) return;
    const message = `The schema would not read this back from XML, which holds only text: ${messageOf(result.issues[0])}`;
    this.#refuse("not_reversible", message, value);
  }

  #writeFields(element: Element, fields: Record<string, unknown>, slot: Slot | undefined): void {
    // In the order of the shape, as Go writes in that of the struct.
    for (const key of new Set([...(slot?.fields ?? []), ...Object.keys(fields)])) {
      const value = Object.hasOwn(fields, key) ? fields[key] : undefined;
      if (value === undefined) continue;
      this.#path.push(key);
      const field = slot?.child?.(key);
      if (value === null || (Array.isArray(value) && value.length === 0)) this.#leaveOut(key, value, field, slot);
      else if (key === MARKUP_KEY && isUntyped(slot)) element.markup = this.#markup(value);
      else this.#writeField(element, key, value, field, slot);
      this.#path.pop();
    }
  }

  #writeField(element: Element, key: string, value: unknown, field: Slot | undefined, parent: Slot | undefined): void {
    const { as, name } = placementOf(key, field);
    if (as !== "text" && !isName(name)) this.#refuse("invalid_value", `${quote(name)} is not a name in XML.`, key);
    const layout = layoutOf(parent);
    const owner = as === "text" ? layout.textKey : layout[as].get(name);
    if (owner !== undefined && owner !== key) {
      this.#refuse("duplicate_key", `This would be written in the place of the field ${quote(owner)}.`, key);
    }

    if (as !== "element") {
      const text = this.#text(value, field);
      this.#checkSchema(field, value, () => text);
      if (as === "text") element.text = text;
      else element.attributes.push({ name, text });
      return;
    }
    const children = Array.isArray(value) ? this.#writeItems(name, value, field) : [this.#write(name, value, field)];
    this.#checkSchema(field, value, () => {
      const items = children.map((child) => this.#reader.read(child, undefined));
      return items.length === 1 ? items[0] : items;
    });
    for (const child of children) element.children.push(child);
  }

  #writeItems(name: string, items: readonly unknown[], list: Slot | undefined): Element[] {
    return Array.from(items, (item, index) => {
      this.#path.push(index);
      const slot = list?.child?.(index);
      const element = this.#write(name, item, slot);
      this.#checkSchema(slot, item, () => this.#reader.read(element, undefined));
      this.#path.pop();
      return element;
    });
  }

  /** XML has no null and no empty list. As in Go nothing is written, unless absence would mean something else. */
  #leaveOut(key: string, value: unknown, field: Slot | undefined, parent: Slot | undefined): void {
    this.#checkSchema(field, value, () => undefined);
    if (!field || isUntyped(field)) return;
    const { fallback } = field;
    const hasOtherFallback = fallback !== undefined && JSON.stringify(fallback) !== JSON.stringify(value);
    const isEmptyText = placementOf(key, field).as === "text" && readText("", field) === "";
    if (parent?.fields?.has(key) && !hasOtherFallback && !isEmptyText) return;
    const what = value === null ? "null" : "an empty list";
    this.#refuse(
      "not_reversible",
      `XML writes nothing for ${what}, which here would read back as something else.`,
      value,
    );
  }

  #text(value: unknown, slot: Slot | undefined): string {
    const text = writeText(value);
    if (text === undefined) this.#refuse("invalid_type", `XML cannot hold ${quote(value)} here.`, value);
    if (FORBIDDEN.test(text))
      this.#refuse("invalid_encoding", `${quote(text)} has a character that XML forbids.`, value);
    if (
      slot?.kind === "choice" &&
      !isUntyped(chooseSlot(slot, value)) &&
      typeof readText(text, slot) !== typeof value
    ) {
      this.#refuse("not_reversible", `${quote(value)} would read back as another branch of either.`, value);
    }
    return text;
  }

  #markup(value: unknown): string {
    const markup = this.#text(value, undefined);
    try {
      parse(`<x>${markup}</x>`, this.#maxDepth);
    } catch (cause) {
      this.#refuse((cause as EnumError).code, (cause as EnumError).issues[0]?.message ?? messageOf(cause), value);
    }
    return markup;
  }

  #refuse(code: string, message: string, input: unknown): never {
    const issues = [{ code, message, input, path: [...this.#path] }];
    throw new EnumError(code, describeIssues(issues), { issues });
  }
}
