import { groupBy } from "../../../group-by.js";
import { type Fields, isFields } from "../data/data-document.js";
import { listingOf } from "./listing.js";
import type { Listing } from "./own-listing.js";
import type { References } from "./references.js";
import { type Node, pathOf, type Site, type Trail, textOf } from "./site.js";

/** A site that is an enum. */
export interface Use extends Site {
  readonly listing: Listing;
  /** Each choice's value as it was meant. An integer beyond 2^53 is a bigint. */
  readonly values: readonly unknown[];
  /** The trail from its start. A site that the document names has one step. */
  readonly steps: readonly Trail[];
  readonly words: readonly string[];
  /** A `const`, or an unnamed list of one value. */
  readonly isConstant: boolean;
}

/** The sites that list strings or numbers. */
export function usesAmong(sites: readonly Site[], references: References): Use[] {
  const parts = new Set<Fields>();
  const listed = sites.flatMap((site) => {
    const listing = parts.has(site.node.value) ? undefined : listingOf(site.node, references);
    for (const part of listing?.parts ?? []) parts.add(part);
    if (!listing || listing.isReference) return [];
    const steps = stepsOf(site);
    const words = steps.flatMap(({ word, isQualifier }) => (isQualifier || !word ? [] : word));
    const usable = listing.choices.filter(
      ({ node, isMeantAsText }) => isMeantAsText || ["string", "number"].includes(typeof node.value),
    );
    const isList = ["enum", "x-extensible-enum", "oneOf", "anyOf"].some((keyword) => keyword in site.node.value);
    const isConstant = usable.length === 1 && !(isList && isNamed({ steps }));
    return usable.length ? { ...site, listing, steps, words, isConstant } : [];
  });

  const doubtful = listed.flatMap(({ listing }) =>
    listing.choices.filter((each) => each.isMeantAsText || isUnsafe(each.node)),
  );
  const meant = new Map<Node, string | bigint>();
  for (const [document, choices] of groupBy(doubtful, ({ node }) => node.document)) {
    const spellings = document.spellingsOf(choices.map(({ node }) => pathOf(node)));
    for (const [index, { node, isMeantAsText }] of choices.entries()) {
      const text = spellings[index] as string;
      if (isMeantAsText || /^-?\d+$/.test(text)) meant.set(node, isMeantAsText ? text : BigInt(text));
    }
  }
  return listed.map((use) => ({
    ...use,
    values: use.listing.choices.map(({ node, isMeantAsInteger }) =>
      isMeantAsInteger ? Number(node.value) : (meant.get(node) ?? node.value),
    ),
  }));
}

/** Whether the document gives this very list a name. */
export function isNamed({ steps }: Pick<Use, "steps">): boolean {
  return steps.length === 1 && !!steps[0]?.defines;
}

function isUnsafe({ value }: Node): boolean {
  return typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

function stepsOf({ node, trail }: Site): Trail[] {
  const microsoft = node.value["x-ms-enum"];
  const word = isFields(microsoft) && textOf(microsoft.name);
  if (word) return [{ word, defines: "schema" }];
  const steps: Trail[] = [];
  for (let step: Trail | undefined = trail; step; step = step.before) steps.unshift(step);
  return steps;
}
