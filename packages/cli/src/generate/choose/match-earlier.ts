import { dirname } from "node:path";
import { bestPairs } from "../../best-pairs.js";
import { groupBy } from "../../group-by.js";
import type { EarlierEnum } from "../output/earlier-enums.js";
import { type Candidate, RANKS } from "../sources/candidate.js";

/**
 * Which candidate each enum of the output folder now stands for. An enum with a record is found by its places, and any
 * other by the names that a candidate can have. The place that named it goes before those that only shared it.
 */
export function matchEarlier(
  candidates: readonly Candidate[],
  earlier: readonly EarlierEnum[],
): Map<Candidate, EarlierEnum> {
  const byId = groupBy(candidates, ({ id }) => id);
  const byName = candidatesByName(earlier.some(({ record }) => !record) ? candidates : []);
  const pairs = earlier.flatMap((old) => {
    const found = old.record ? [...new Set(old.record.places)].map((id) => byId.get(id)) : [byName.get(old.name)];
    const names = new Set(old.keys.values());
    return found
      .flatMap((each) => each ?? [])
      .flatMap((candidate) => {
        const likeness = likenessOf(candidate, names);
        const isInPlace = isAt(candidate, old.file);
        const mayHaveMoved = likeness > 0 || canBeNamed(candidate, old.name);
        if (!isInPlace && !(old.record ? mayHaveMoved : likeness > 0 || !candidate.values)) return [];
        if (candidate.rank === RANKS.fixedName && !canBeNamed(candidate, old.name)) return [];
        const isFirstPlace = candidate.id === old.record?.places[0];
        return { left: candidate, right: old, weight: Number(isInPlace) * 4 + Number(isFirstPlace) * 2 + likeness };
      });
  });
  return bestPairs(pairs);
}

function candidatesByName(candidates: readonly Candidate[]): Map<string, Candidate[]> {
  const named = candidates.flatMap((candidate) => candidate.names.map((name) => ({ name: name(), candidate })));
  const groups = groupBy(named, ({ name }) => name);
  return new Map([...groups].map(([name, group]) => [name, group.map(({ candidate }) => candidate)]));
}

function canBeNamed({ names }: Candidate, name: string): boolean {
  return names.some((each) => each() === name);
}

/** A schema belongs to its file, and a type to its package. */
function isAt({ file, kind }: Candidate, oldFile: string): boolean {
  return file === oldFile || (kind !== "schema" && !!file && dirname(file) === dirname(oldFile));
}

/** From 0 to 1: the share of all their values that both have. */
function likenessOf({ values = [] }: Candidate, names: ReadonlySet<string>): number {
  const shared = values.filter((value) => names.has(value)).length;
  return shared && shared / (values.length + names.size - shared);
}
