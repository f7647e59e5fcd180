import type { Issue } from "@enumkit/core";
import { canonicalKey, chooseSlot, quote, type Slot } from "@enumkit/core/adapter";
import { type Attribute, type Element, isAnnotation, isBlank, localName } from "../element.js";
import { hasFields, isUntyped, layoutOf, MARKUP_KEY, placementOf, TEXT_KEY } from "../layout.js";
import { readText } from "./read-text.js";

/** What a value was read from. */
export type Origin = Element | Attribute;

/** The origin of each field of an object, and of each item of a list. */
export type Origins = Map<unknown, Map<string | number, Origin>>;

interface ReaderOptions {
  readonly strict?: boolean;
  /** Filled in, if it is given. */
  readonly origins?: Origins;
  /** Throws for what plain data cannot show to the walker. */
  readonly refuse: (issue: Issue, origin: Origin) => never;
}

/** Turns elements into the plain data that a shape expects. */
export class ElementReader {
  readonly #options: ReaderOptions;
  readonly #path: (string | number)[] = [];

  constructor(options: ReaderOptions) {
    this.#options = options;
  }

  read(element: Element, slot: Slot | undefined): unknown {
    if (slot?.nullable && element.attributes.some(isNil)) return null;
    const chosen = slot?.kind === "choice" ? branchFor(element, slot) : slot;
    if (hasFields(chosen)) return this.#readFields(element, chosen);
    if (element.children.length > 0 || (isUntyped(chosen) && element.attributes.length > 0)) {
      return this.#readFields(element, undefined);
    }
    const extra = this.#options.strict && element.attributes.find((each) => !isAnnotation(each));
    if (extra) this.#refuse("unknown_field", `The attribute ${quote(extra.name)} is not a known field.`, extra);
    return readText(element.text, slot);
  }

  #readFields(element: Element, slot: Slot | undefined): object {
    const { textKey } = layoutOf(slot);
    const isRaw = !slot && element.markup !== undefined;
    const fields = new Map<string, unknown>();
    const origins = new Map<string, Origin>();
    const add = (key: string, value: unknown, origin: Origin): void => {
      fields.set(key, value);
      origins.set(key, origin);
    };

    const attributeKey = keysIn(element.attributes, layoutOf(slot).attribute);
    for (const attribute of element.attributes) {
      const named = attributeKey(canonicalKey(slot, attribute.name));
      const key = named ?? `@${attribute.name}`;
      const isUnwanted = !named && slot && (this.#options.strict || slot.child?.(key));
      if (isUnwanted && isAnnotation(attribute)) continue;
      if (fields.has(key)) this.#refuse("duplicate_key", `Another attribute is ${quote(key)} too.`, attribute, key);
      add(key, readText(attribute.text, slot?.child?.(key)), attribute);
    }

    if (isRaw) add(MARKUP_KEY, element.markup, element);
    else if (textKey !== undefined) add(textKey, readText(element.text, slot?.child?.(textKey)), element);
    else if (!isBlank(element.text) || (!slot && element.text && element.children.length === 0)) {
      add(TEXT_KEY, element.text, element);
    }

    for (const [key, group] of isRaw ? [] : groupChildren(element, slot)) {
      this.#path.push(key);
      add(key, this.#readGroup(group, slot?.child?.(key)), group[0] as Element);
      this.#path.pop();
    }

    // Go writes nothing for a nil pointer or an empty slice.
    for (const key of slot?.fields ?? []) {
      const field = slot?.child?.(key);
      if (fields.has(key) || field?.optional) continue;
      if (field?.nullable) fields.set(key, null);
      else if (field?.kind === "list") fields.set(key, []);
    }
    const object = Object.fromEntries(fields);
    this.#options.origins?.set(object, origins);
    return object;
  }

  /** The elements of one name. */
  #readGroup(group: readonly Element[], slot: Slot | undefined): unknown {
    const [first, second] = group as [Element, Element?];
    if (slot?.kind !== "list" && !second) return this.read(first, slot);
    if (slot?.kind !== "list" && second && !isUntyped(slot)) {
      this.#refuse(
        "duplicate_key",
        `The element ${quote(second.name)} is repeated, but the shape has no list here.`,
        second,
      );
    }
    const list = group.map((element, index) => {
      this.#path.push(index);
      const item = this.read(element, slot?.child?.(index));
      this.#path.pop();
      return item;
    });
    this.#options.origins?.set(list, new Map(group.entries()));
    return list;
  }

  #refuse(code: string, message: string, origin: Origin, ...steps: string[]): never {
    return this.#options.refuse({ code, message, path: [...this.#path, ...steps], input: origin.name }, origin);
  }
}

function isNil({ name, text }: Attribute): boolean {
  return name === "xsi:nil" && (text === "true" || text === "1");
}

/**
 * A function from the name of one of `siblings` to the key of its field. As in Go, a field takes its name in any
 * namespace, but not if a sibling has the very name.
 */
function keysIn(siblings: readonly Origin[], keys: ReadonlyMap<string, string>): (name: string) => string | undefined {
  let names: Set<string> | undefined;
  return (name) => {
    const exact = keys.get(name);
    if (exact !== undefined || name.startsWith("xmlns:")) return exact;
    const local = localName(name);
    if (!keys.has(local)) return undefined;
    names ??= new Set(siblings.map((each) => each.name));
    return names.has(local) ? undefined : keys.get(local);
  };
}

function groupChildren({ children }: Element, slot: Slot | undefined): Map<string, Element[]> {
  const { element: named } = layoutOf(slot);
  const elementKey = keysIn(children, named);
  const groups = new Map<string, Element[]>();
  for (const child of children) {
    const name = canonicalKey(slot, child.name);
    // Its name may be the key of an attribute or of the text.
    const key = elementKey(name) ?? (slot?.fields?.has(name) ? `<${name}>` : name);
    const group = groups.get(key);
    if (group) group.push(child);
    else groups.set(key, [child]);
  }
  return groups;
}

/** The branch of an `either` or a `tagged` that an element is. If none fits, the choice itself. */
function branchFor(element: Element, choice: Slot): Slot {
  const asFields = chooseSlot(choice, {}, (key) => tagIn(element, key)) as Slot;
  const hasData = element.attributes.some((each) => !isAnnotation(each));
  if (element.children.length > 0 || hasData) return asFields;
  const asText = chooseSlot(choice, readText(element.text, choice)) as Slot;
  const fitsFields = isBlank(element.text) || layoutOf(asFields).textKey !== undefined;
  return asText.kind === "choice" && fitsFields ? asFields : asText;
}

function tagIn(element: Element, key: string): string | undefined {
  const { as, name } = placementOf(key, undefined);
  if (as === "text") return element.text;
  const siblings: readonly Origin[] = as === "attribute" ? element.attributes : element.children;
  const keyOf = keysIn(siblings, new Map([[name, key]]));
  return siblings.find((each) => keyOf(each.name) !== undefined)?.text;
}
