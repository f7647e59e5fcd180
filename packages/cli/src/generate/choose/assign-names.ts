import { groupBy } from "../../group-by.js";
import { distinct } from "../naming/distinct.js";
import { enumNameFor, fileStemFor } from "../naming/enum-name.js";
import { RANKS } from "../sources/candidate.js";
import type { CandidateGroup } from "./group-candidates.js";

/**
 * The name of each enum: that of its entry, else the one that it has in the output folder, else the best of its own
 * that is free. Only names that were given can clash.
 */
export function assignNames(groups: readonly CandidateGroup[]): Map<CandidateGroup, string> {
  const names = new Map<CandidateGroup, string>();
  for (const group of groups) {
    const given = group.entry?.settings.name;
    const fixed = group.candidates[0].rank === RANKS.fixedName ? firstChoiceOf(group) : undefined;
    const name = given === undefined ? (fixed ?? group.earlier?.name) : enumNameFor(given);
    if (name !== undefined) names.set(group, name);
  }

  const unnamed = groups.filter((group) => !names.has(group));
  for (const [rank, peers] of [...groupBy(unnamed, ({ candidates }) => candidates[0].rank)].sort(([a], [b]) => a - b)) {
    // A type that is called `OrderStatus` keeps that against the `Status` of the package `order`.
    if (rank >= RANKS.goType) {
      const taken = new Set([...names.values()].map(fileStemFor));
      for (const [stem, [only, rival]] of groupBy(peers, (group) => fileStemFor(firstChoiceOf(group)))) {
        if (!rival && !taken.has(stem)) names.set(only, firstChoiceOf(only));
      }
    }
    const rest = peers.filter((group) => !names.has(group));
    const ladders = rest.map(({ candidates }) => candidates[0].names);
    for (const [index, name] of distinct(ladders, names.values(), fileStemFor).entries()) {
      names.set(rest[index] as CandidateGroup, name);
    }
  }
  return names;
}

export function firstChoiceOf({ candidates: [{ names, sourceName }] }: CandidateGroup): string {
  return names[0]?.() ?? sourceName;
}
