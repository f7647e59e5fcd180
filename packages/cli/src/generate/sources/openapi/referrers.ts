import { groupBy } from "../../../group-by.js";
import { type Fields, isFields } from "../data/data-document.js";
import type { References } from "./references.js";
import { childOf, idOf, itemsOf, type Node, type Site } from "./site.js";
import type { Use } from "./uses.js";

/** For each list, the ids of the places that hold its values through a `$ref`. */
export function referrersOf(uses: readonly Use[], sites: readonly Site[], references: References): Map<Use, string[]> {
  const useAt = new Map(uses.map((use) => [use.node.value, use]));
  const parts = new Set(uses.flatMap(({ listing }) => listing.parts));
  const behind = (node: Node | undefined, seen: Set<unknown>): Use[] => {
    if (!node || !isFields(node.value) || seen.has(node.value)) return [];
    seen.add(node.value);
    const use = useAt.get(node.value);
    if (use) return [use];
    if (typeof node.value.$ref === "string") return behind(references.targetOf(node as Node<Fields>), seen);
    return ["allOf", "anyOf", "oneOf"]
      .flatMap((key) => itemsOf(childOf(node, key)))
      .flatMap((each) => behind(each, seen));
  };
  const found = sites
    .filter(({ node }) => !parts.has(node.value))
    .flatMap(({ node, trail }) => behind(node, new Set()).map((use) => ({ use, id: idOf(trail) })))
    .filter(({ use, id }) => id !== idOf(use.trail));
  return new Map([...groupBy(found, ({ use }) => use)].map(([use, group]) => [use, group.map(({ id }) => id)]));
}
