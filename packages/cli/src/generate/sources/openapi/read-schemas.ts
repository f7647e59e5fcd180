import type { Report } from "../../report.js";
import type { Candidate } from "../candidate.js";
import type { DataDocument, Fields } from "../data/data-document.js";
import { nameEnums } from "./name-enums.js";
import { References } from "./references.js";
import { toDefinition } from "./to-definition.js";
import { isNamed, usesAmong } from "./uses.js";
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

  return nameEnums(usesAmong(walk.sites, references)).map((merged) => ({
    name: merged.name,
    sourceName: (isNamed(merged.uses[0]) && merged.uses[0].words[0]) || merged.name,
    read: (own) => toDefinition(merged, own),
  }));
}
