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
    return found
      .flatMap((each) => each ?? [])
      .flatMap((candidate) => {
        const weight = weightOf(candidate, old);
        return weight === undefined ? [] : { left: candidate, right: old, weight };
      });
  });
  return bestPairs(pairs);
}

/** `undefined` if the two cannot be the same enum. */
function weightOf(candidate: Candidate, old: EarlierEnum): number | undefined {
  const choice = candidate.names.findIndex((name) => name() === old.name);
  if (choice < 0 && candidate.rank === RANKS.fixedName) return undefined;
  const [isInPlace, likeness] = [isAt(candidate, old.file), likenessOf(candidate, old)];
  // From another file or package, it takes a second sign beside the place or the name that it was found by.
  const isAlike = likeness > (candidate.kind === "schema" ? 0 : 0.5);
  const hasMoved = old.record ? isAlike || choice >= 0 : likeness > 0 || !candidate.values;
  if (!isInPlace && !hasMoved) return undefined;
  const isFirstPlace = candidate.id === old.record?.places[0];
  return Number(isInPlace) * 4 + Number(isFirstPlace) * 2 + likeness + Number(choice === 0) / 1000;
}

function candidatesByName(candidates: readonly Candidate[]): Map<string, Candidate[]> {
  const named = candidates.flatMap((candidate) => candidate.names.map((name) => ({ name: name(), candidate })));
  const groups = groupBy(named, ({ name }) => name);
  return new Map([...groups].map(([name, group]) => [name, group.map(({ candidate }) => candidate)]));
}

/** A schema belongs to its file, and a type to its package. A folder is pulled from one database. */
function isAt({ file, kind }: Candidate, oldFile: string): boolean {
  if (kind === "database") return true;
  return file === oldFile || (kind !== "schema" && !!file && dirname(file) === dirname(oldFile));
}

/** From 0 to 1: the share of all their values that both have. */
function likenessOf({ kind, values = [] }: Candidate, { keys }: EarlierEnum): number {
  const names = new Set(keys.values());
  const plain = (text: string): string => text.replaceAll("_", "").toLowerCase();
  // A key is the end of what Go calls its constant.
  const ends = kind === "schema" || kind === "database" ? [] : [...keys.keys()].map(plain);
  const shared = Math.min(
    values.filter((value) => names.has(value) || ends.some((end) => plain(value).endsWith(end))).length,
    names.size,
  );
  return shared && shared / (values.length + names.size - shared);
}
