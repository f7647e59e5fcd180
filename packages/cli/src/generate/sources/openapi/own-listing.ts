import { type Fields, isFields } from "../data/data-document.js";
import { childOf, itemsOf, type Node, textOf } from "./site.js";

/** One value that a schema lists, with what the schema says about it. */
export interface Choice {
  readonly node: Node;
  /** The schema's `type` allows strings, and not what the value was parsed as: YAML's bare `1.10`. */
  readonly isMeantAsText: boolean;
  /** The schema's `type` allows integers and no strings, and the value is digits in quotes. */
  readonly isMeantAsInteger: boolean;
  /** The name of its constant. */
  readonly label?: string;
  readonly description?: string;
  readonly deprecated?: boolean;
}

export interface Listing {
  readonly choices: readonly Choice[];
  /** Other values of its type are allowed too. */
  readonly open: boolean;
  /** Sums of its values are allowed too. */
  readonly flags?: boolean;
  /** The schemas under this one that it was put together from. They are no enums of their own. */
  readonly parts: readonly Fields[];
  /** Lists of names or descriptions that do not line up with the values, and so are not used. */
  readonly misfits?: readonly Node[];
  /** It only points at one other list, perhaps to allow `null` beside it. */
  readonly isReference?: boolean;
}

/** The values under a schema's own `enum` or `const`, with what the usual extensions say of each. */
export function ownListing(node: Node<Fields>, type: unknown): Listing | undefined {
  const schema = node.value;
  const keyword = ["enum", "x-extensible-enum"].find((each) => Array.isArray(schema[each]));
  if (!keyword && !("const" in schema)) return undefined;
  const items = keyword ? itemsOf(childOf(node, keyword)) : [childOf(node, "const")];
  const types = typesOf(type);
  const wantsInteger = (types.includes("integer") || types.includes("number")) && !types.includes("string");
  const microsoft = isFields(schema["x-ms-enum"]) ? schema["x-ms-enum"] : {};
  const notes = new Map(
    (Array.isArray(microsoft.values) ? microsoft.values : [])
      .filter(isFields)
      .map((each) => [String(each.value), each]),
  );
  const labels = schema["x-enum-varnames"] ?? schema["x-enumNames"] ?? schema["x-enum-names"];
  const descriptions = schema["x-enum-descriptions"] ?? schema["x-enumDescriptions"];
  // A list that is not as long as the values cannot be trusted to line up with them. A last `null` needs no entry.
  const lengths = [items.length, items.findLastIndex(({ value }) => value !== null) + 1];
  const entryIn = (table: unknown, index: number, keys: readonly unknown[], field: string): string | undefined => {
    const entry = entryOf(table, lengths.includes((table as unknown[] | undefined)?.length ?? -1) ? index : -1, keys);
    return textOf(isFields(entry) ? entry[field] : entry);
  };

  const choices = items.map((item, index): Choice => {
    const note = notes.get(String(item.value));
    const label = textOf(note?.name) ?? entryIn(labels, index, [item.value], "name");
    const parsedAs = typeof item.value === "number" ? ["number", "integer"] : ["boolean"];
    const isBare = typeof item.value === "number" || typeof item.value === "boolean";
    return {
      node: item,
      isMeantAsText: isBare && types.includes("string") && !parsedAs.some((each) => types.includes(each)),
      isMeantAsInteger: wantsInteger && typeof item.value === "string" && /^-?\d{1,15}$/.test(item.value),
      label,
      description:
        textOf(note?.description) ??
        entryIn(descriptions, index, [item.value, label], "description") ??
        entryIn(schema["x-enum-comments"], index, [label], "description"),
    };
  });
  const misfits = ["x-enum-varnames", "x-enumNames", "x-enum-names", "x-enum-descriptions", "x-enumDescriptions"]
    .map((each) => childOf(node, each))
    .filter(({ value, step }) => {
      if (Array.isArray(value) && !value.some(isFields)) return !lengths.includes(value.length);
      const field = /names$/i.test(String(step)) ? "label" : "description";
      return typeof value === "object" && Object.keys(value ?? {}).length > 0 && !choices.some((each) => each[field]);
    });
  const open = keyword === "x-extensible-enum" || microsoft.modelAsString === true;
  return { choices, open, flags: saysFlags(schema), parts: [], misfits };
}

/** A table is a map, a list of objects that each have their `value`, or a list in the order of the values. */
function entryOf(table: unknown, index: number, keys: readonly unknown[]): unknown {
  const texts = keys.filter((key) => key !== undefined).map(String);
  if (isFields(table)) return texts.map((key) => table[key]).find((entry) => textOf(entry) || isFields(entry));
  if (!Array.isArray(table)) return undefined;
  const keyed = table.filter((entry) => isFields(entry) && "value" in entry);
  return keyed.length ? keyed.find((entry) => texts.includes(String(entry.value))) : table[index];
}

export function saysFlags(schema: Fields): boolean {
  return schema["x-enumFlags"] === true || schema["x-enum-flags"] === true;
}

/** YAML reads a bare `null` among the types as no text at all. */
export function typesOf(type: unknown): unknown[] {
  return type ? [type].flat().map((each) => each ?? "null") : [];
}
