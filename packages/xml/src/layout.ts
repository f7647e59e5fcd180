import type { Shape } from "@enumkit/core";
import { marked, markOf, type Slot } from "@enumkit/core/adapter";

const ATTRIBUTE = "xml attribute";
const CHARDATA = "xml chardata";

/** The key of an element's own text, where no field takes it. */
export const TEXT_KEY = "#text";
/** The key of the source of an element that mixes text with children. */
export const MARKUP_KEY = "#xml";

/**
 * A field that is an attribute of its element, as with Go's `,attr`. Other formats take it as the shape itself.
 * @example { id: attribute(String), status: optional(attribute(Status)) }
 */
export function attribute<const S extends Shape>(shape: S): S {
  return marked(ATTRIBUTE, shape);
}

/**
 * A field that is the text of its element, as with Go's `,chardata`. Other formats take it as the shape itself.
 * @example { currency: attribute(Currency), amount: chardata(Number) } // <price currency="eur">5</price>
 */
export function chardata<const S extends Shape>(shape: S): S {
  return marked(CHARDATA, shape);
}

/** Where a field of an object is in the object's element. */
export interface Placement {
  readonly as: "attribute" | "element" | "text";
  readonly name: string;
}

/** By the field's mark, or else by its key: `@name` is an attribute, `#text` the text, and `name` or `<name>` an element. */
export function placementOf(key: string, slot: Slot | undefined): Placement {
  if (key === TEXT_KEY || markOf(slot) === CHARDATA) return { as: "text", name: key };
  if (key.startsWith("@")) return { as: "attribute", name: key.slice(1) };
  if (markOf(slot) === ATTRIBUTE) return { as: "attribute", name: key };
  return { as: "element", name: key.startsWith("<") && key.endsWith(">") ? key.slice(1, -1) : key };
}

export function isPlaced(slot: Slot): boolean {
  return markOf(slot) === ATTRIBUTE || markOf(slot) === CHARDATA;
}

/** The keys of an object's named fields, by their names in XML. */
export interface Layout {
  readonly attribute: ReadonlyMap<string, string>;
  readonly element: ReadonlyMap<string, string>;
  readonly textKey: string | undefined;
}

const layouts = /* @__PURE__ */ new WeakMap<Slot, Layout>();
const NO_FIELDS: Layout = { attribute: new Map(), element: new Map(), textKey: undefined };

export function layoutOf(slot: Slot | undefined): Layout {
  if (!slot?.fields) return NO_FIELDS;
  const known = layouts.get(slot);
  if (known) return known;
  const keys = { attribute: new Map<string, string>(), element: new Map<string, string>() };
  let textKey: string | undefined;
  for (const key of slot.fields) {
    const { as, name } = placementOf(key, slot.child?.(key));
    if (as === "text") textKey = key;
    else keys[as].set(name, key);
  }
  const layout = { ...keys, textKey };
  layouts.set(slot, layout);
  return layout;
}

/** Whether the value at `slot` is an element's fields, and not its text. */
export function hasFields(slot: Slot | undefined): boolean {
  return slot?.kind === "object" || slot?.kind === "record";
}

/** Whether the shape leaves open what is at `slot`. */
export function isUntyped(slot: Slot | undefined): boolean {
  return !slot || slot.kind === "anything" || slot.kind === "schema";
}
