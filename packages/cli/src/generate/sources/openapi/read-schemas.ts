import { basename, dirname } from "node:path";
import type { Report } from "../../report.js";
import { type Candidate, RANKS } from "../candidate.js";
import type { DataDocument, Fields } from "../data/data-document.js";
import { References } from "./references.js";
import { referrersOf } from "./referrers.js";
import { idOf } from "./site.js";
import { toDefinition } from "./to-definition.js";
import { bestFirst, identityOf, ladderOf, rankOf } from "./use-names.js";
import { isNamed, type Use, usesAmong } from "./uses.js";
import { visitApi } from "./visit-api.js";
import { visitSchema } from "./visit-schema.js";
import { ownTrail, Walk } from "./walk.js";

/** The enums of some OpenAPI, Swagger and JSON Schema documents. They are read together, as they may share files. */
export async function readSchemas(documents: readonly DataDocument[], report: Report): Promise<Candidate[]> {
  const references = new References(documents, report);
  const walk = new Walk();
  const roots = documents.map((document) => ({ value: document.data as Fields, document }));
  const isApi = ({ value }: (typeof roots)[number]): boolean => !!(value.openapi ?? value.swagger ?? value.components);
  // An API names the schemas that it keeps in other files, so it goes before them.
  for (const root of roots.filter(isApi)) walk.visit(visitApi, root, { word: "" });
  await walk.followReferences(references);
  for (const root of roots) walk.visit(visitSchema, root, ownTrail(root));
  await walk.followReferences(references);

  const uses = usesAmong(walk.sites, references).sort(bestFirst);
  const referrers = referrersOf(uses, walk.referringSites, references);
  const useOf = new Map<Candidate, Use>();
  for (const use of uses) {
    const { file } = use.node.document;
    const [id, names] = [idOf(use.trail), ladderOf(use)];
    const candidate: Candidate = {
      kind: "schema",
      id,
      longerIds: [`${basename(file)}#${id}`, `${basename(dirname(file))}/${basename(file)}#${id}`],
      file,
      sourceName: (isNamed(use) && use.words[0]) || id,
      names,
      // What the document names keeps its name, whatever an inline enum would like to be called.
      rank: [RANKS.namedSchema, RANKS.namedComponent][rankOf(use)] ?? RANKS.inlineSchema,
      group: identityOf(use),
      referrers: referrers.get(use),
      values: use.values.flatMap((value, index) => {
        const label = typeof value === "number" ? use.listing.choices[index]?.label : undefined;
        return value === null ? [] : (label ?? String(value));
      }),
      isConstant: use.isConstant,
      read: ({ name, candidates, report: own }) =>
        toDefinition(name, [use, ...candidates.slice(1).flatMap((each) => useOf.get(each) ?? [])], own),
    };
    useOf.set(candidate, use);
  }
  return [...useOf.keys()];
}
