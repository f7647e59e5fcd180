import { type Fields, isFields } from "../data/data-document.js";
import { type Listing, ownListing, saysFlags, typesOf } from "./own-listing.js";
import type { References } from "./references.js";
import { childOf, itemsOf, type Node, textOf } from "./site.js";

/** More than any real union has, and few enough that unions of unions cannot multiply without end. */
const MOST_STEPS = 20_000;

/** The values that a schema lists, in any of the ways to do so. `undefined` when it is not a list of values. */
export function listingOf(site: Node<Fields>, references: References): Listing | undefined {
  const within = new Set<unknown>();
  let steps = 0;
  const read = (node: Node, outerType: unknown): Listing | undefined => {
    const schema = node.value;
    if (!isFields(schema) || within.has(schema) || within.size > 100 || ++steps > MOST_STEPS) return undefined;
    const type = schema.type ?? outerType;
    const own = ownListing(node as Node<Fields>, type);
    if (own) return own;
    within.add(schema);
    const listing =
      typeof schema.$ref === "string"
        ? referred(references.targetOf(node as Node<Fields>), type)
        : union(itemsOf(childOf(node, schema.oneOf ? "oneOf" : "anyOf")), type);
    within.delete(schema);
    return listing && saysFlags(schema) ? { ...listing, flags: true } : listing;
  };
  const referred = (target: Node | undefined, type: unknown): Listing | undefined => {
    const listing = target && read(target, type);
    return listing && { ...listing, parts: [], isReference: true };
  };
  const union = (branches: readonly Node[], type: unknown): Listing | undefined => {
    const listings: Listing[] = [];
    const others: unknown[] = [];
    for (const branch of branches) {
      const listing = read(branch, type);
      if (listing) listings.push(described(listing, branch.value as Fields));
      else others.push(...freeTypesOf(branch, type, references).filter((each) => each !== "null"));
    }
    const filled = listings.filter(({ choices }) => choices.some(({ node }) => node.value !== null));
    if (!filled.length) return undefined;
    const isText = filled.some(({ choices }) =>
      choices.some((each) => each.isMeantAsText || (typeof each.node.value === "string" && !each.isMeantAsInteger)),
    );
    const fitting: unknown[] = isText ? ["string"] : ["integer", "number"];
    const open = others.some((each) => fitting.includes(each));
    // Beside other types alone, each list is an enum of its own, for the values that are of its type.
    if (others.length && !open) return undefined;
    return {
      choices: filled.flatMap(({ choices }) => choices),
      open: open || filled.some((each) => each.open),
      parts: [...branches.map(({ value }) => value as Fields), ...listings.flatMap(({ parts }) => parts)],
      misfits: filled.flatMap(({ misfits = [] }) => misfits),
      isReference: filled.length === 1 && filled[0]?.isReference,
    };
  };
  return read(site, undefined);
}

/** The types of which a branch with no list allows values. `undefined` among them stands for one that it does not say. */
function freeTypesOf(branch: Node | undefined, outerType: unknown, references: References, depth = 0): unknown[] {
  const schema = branch?.value;
  if (!branch || !isFields(schema) || depth > 20) return [undefined];
  if (typeof schema.$ref === "string") {
    return freeTypesOf(references.targetOf(branch as Node<Fields>), schema.type ?? outerType, references, depth + 1);
  }
  if ("type" in schema) return typesOf(schema.type ?? "null");
  const [only, ...more] = itemsOf(childOf(branch, "allOf"));
  if (only && !more.length) return freeTypesOf(only, outerType, references, depth + 1);
  if (["oneOf", "anyOf", "allOf", "not"].some((keyword) => keyword in schema)) return [undefined];
  if (outerType) return typesOf(outerType);
  return ["pattern", "format", "minLength", "maxLength"].some((keyword) => keyword in schema)
    ? ["string"]
    : [undefined];
}

/** A branch with one value speaks of that value. */
function described(listing: Listing, { title, description, deprecated }: Fields): Listing {
  const [only, ...others] = listing.choices;
  if (!only || others.length) return listing;
  // A title that is one word names the constant. Any other describes it.
  const label = /^[\p{L}_][\p{L}\p{N}_]*$/u.test(textOf(title) ?? "") ? textOf(title) : undefined;
  const notes = {
    label: only.label ?? (typeof only.node.value === "number" ? textOf(title) : label),
    description: only.description ?? textOf(description) ?? (label ? undefined : textOf(title)),
    deprecated: only.deprecated || deprecated === true,
  };
  return { ...listing, choices: [{ ...only, ...notes }] };
}
