import { quote } from "@enumkit/core";
import { didYouMean } from "../command/usage-error.js";
import type { EnumDefinition } from "./definition.js";
import { groupBy } from "./group-by.js";
import { fileStemFor } from "./naming/enum-name.js";
import { Report } from "./report.js";
import type { Candidate } from "./sources/candidate.js";

interface Chosen {
  readonly candidate: Candidate;
  readonly definition: EnumDefinition;
}

/** Reads the candidates that `types` names, or all of them. Each comes back with a name and a file of its own. */
export function chooseDefinitions(
  candidates: readonly Candidate[],
  types: readonly string[],
  report: Report,
): EnumDefinition[] {
  const known = new Set(candidates.flatMap(namesOf));
  for (const type of types.filter((each) => !known.has(each) && !report.failed)) {
    report.error({}, "unknown_type", `No enum is named ${quote(type)}.${didYouMean(type, known)}`);
  }
  // Names are settled among all candidates, so that `--type` does not change what an enum is called.
  const rivals = groupBy(candidates, ({ name }) => fileStemFor(name));
  const isPicked = (candidate: Candidate): boolean =>
    !types.length || namesOf(candidate).some((name) => types.includes(name));
  const definitions = [...rivals.values()]
    .filter((group) => group.some(isPicked))
    .flatMap((group) => {
      const distinct = readDistinct(group, isPicked, report);
      return distinct
        .filter(({ candidate }) => isPicked(candidate))
        .map((chosen) => (distinct.length > 1 ? qualify(chosen, report) : chosen.definition));
    });

  for (const [first, ...others] of groupBy(definitions, ({ name }) => fileStemFor(name)).values()) {
    for (const { name, place } of others) {
      const clash =
        first.name === name ? `Two different enums are named ${name}` : `${first.name} and ${name} need the same file`;
      report.error(place, "duplicate_enum", `${clash}. Rename one, or generate them into two folders.`, first.place);
    }
  }
  return definitions;
}

function namesOf({ name, sourceName, qualifiedName = name }: Candidate): string[] {
  return [name, sourceName, qualifiedName];
}

/** An enum that two sources declare alike counts once, and only the findings of the first are kept. */
function readDistinct(group: readonly Candidate[], isPicked: (c: Candidate) => boolean, report: Report): Chosen[] {
  const chosen = new Map<string, Chosen>();
  for (const candidate of group.toSorted((a, b) => Number(isPicked(b)) - Number(isPicked(a)))) {
    const own = new Report();
    const definition = candidate.read(own);
    const content = definition && group.length > 1 ? contentOf(definition) : "";
    if (definition && chosen.has(content) && !own.failed) continue;
    if (isPicked(candidate)) report.add(own);
    if (definition) chosen.set(content, { candidate, definition });
  }
  return [...chosen.values()];
}

function contentOf(definition: EnumDefinition): string {
  return JSON.stringify(definition, (field, value) =>
    field === "place" ? undefined : typeof value === "bigint" ? String(value) : value,
  );
}

function qualify({ candidate: { qualifiedName }, definition }: Chosen, report: Report): EnumDefinition {
  if (!qualifiedName) return definition;
  const message = `Another enum is also named ${definition.name}, so this one is generated as ${qualifiedName}.`;
  report.warn(definition.place, "duplicate_enum", message);
  return { ...definition, name: qualifiedName };
}
