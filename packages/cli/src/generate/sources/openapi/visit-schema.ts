import { isFields } from "../data/data-document.js";
import { childOf, itemsOf, type Node, named, qualified, type Trail, textOf } from "./site.js";
import type { Visitor } from "./walk.js";

const LISTS = new Set(["enum", "const", "x-extensible-enum", "oneOf", "anyOf"]);

/** Keywords with one schema or a list of them, and the word that each adds to a name. `not` and `if` only test. */
const BRANCHES = new Map<string, [add: typeof named, word: string]>([
  ["items", [qualified, "item"]],
  ["prefixItems", [qualified, "item"]],
  ["additionalItems", [qualified, "rest"]],
  ["unevaluatedItems", [qualified, "rest"]],
  ["contains", [qualified, "contains"]],
  ["contentSchema", [qualified, "content"]],
  ["additionalProperties", [named, "value"]],
  ["unevaluatedProperties", [named, "value"]],
  ["propertyNames", [named, "key"]],
  ["allOf", [qualified, "part"]],
  ["oneOf", [qualified, "variant"]],
  ["anyOf", [qualified, "variant"]],
  ["then", [qualified, "then"]],
  ["else", [qualified, "else"]],
]);

/** Keywords with a map of schemas. */
const MAPS = new Map<string, (trail: Trail, key: string) => Trail>([
  ["properties", named],
  ["patternProperties", (trail) => named(trail, "value")],
  ["dependentSchemas", qualified],
  ["dependencies", qualified],
  ["$defs", definedIn],
  ["definitions", definedIn],
]);

function definedIn(_: Trail, word: string): Trail {
  return { word, defines: "schema" };
}

export const visitSchema: Visitor = (walk, node, trail, owner) => {
  const schema = node.value;
  if (typeof schema.$ref === "string") walk.referringSites.push({ node, trail });
  let isSite = false;
  for (const keyword of Object.keys(schema)) {
    // A union is noted before its branches, which may turn out to be only parts of it.
    if (!isSite && LISTS.has(keyword)) {
      isSite = true;
      walk.sites.push({ node, trail, owner });
    }
    const trailOf = MAPS.get(keyword);
    if (trailOf) walk.visitEach(visitSchema, childOf(node, keyword), (key) => trailOf(trail, key));
    const branching = BRANCHES.get(keyword);
    if (!branching) continue;
    const [add, word] = branching;
    const branch = childOf(node, keyword);
    // A list's items, and the parts of a schema, are described by what holds them.
    const { description = owner?.description, deprecated = owner?.deprecated } = schema;
    const holder = add === qualified ? { description, deprecated } : undefined;
    if (!Array.isArray(branch.value)) walk.visit(visitSchema, branch, add(trail, word), holder);
    for (const [index, item] of itemsOf(branch).entries()) {
      const label = labelOf(item);
      const isPosition = !label && keyword.endsWith("Of");
      walk.visit(visitSchema, item, { ...add(trail, label ?? `${word} ${index + 1}`), isPosition }, holder);
    }
  }
};

/** What tells a variant from its siblings, wherever it stands among them: its title, or the constant that tags it. */
function labelOf({ value }: Node): string | undefined {
  if (!isFields(value)) return undefined;
  const title = textOf(value.title);
  if (title && title.length <= 60) return title;
  const tags = Object.values(isFields(value.properties) ? value.properties : {})
    .filter(isFields)
    .map((property) =>
      Array.isArray(property.enum) && property.enum.length === 1 ? property.enum[0] : property.const,
    );
  return tags.map(textOf).find(Boolean);
}
