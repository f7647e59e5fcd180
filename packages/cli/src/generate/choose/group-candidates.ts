import type { EnumSettings } from "../../config/config-shape.js";
import { groupBy } from "../../group-by.js";
import type { EarlierEnum } from "../output/earlier-enums.js";
import { type Candidate, RANKS } from "../sources/candidate.js";
import { matchEarlier } from "./match-earlier.js";

/** The candidates that make up one enum. The first is read, and names it. */
export interface CandidateGroup {
  readonly candidates: readonly [Candidate, ...Candidate[]];
  readonly earlier?: EarlierEnum;
  /** Its entry in the config file. */
  readonly entry?: { readonly key: string; readonly settings: EnumSettings };
}

/** Puts the repeats of one list together, except that the enums of the output folder stay apart. */
export function groupCandidates(all: readonly Candidate[], earlier: readonly EarlierEnum[]): CandidateGroup[] {
  const candidates = withoutNewConstants(all, earlier);
  const matched = matchEarlier(candidates, earlier);
  return [...groupBy(candidates, (candidate) => candidate.group ?? candidate).values()].flatMap((repeats) => {
    const [best] = repeats;
    const leaders = repeats.filter((candidate) => matched.has(candidate));
    const formerPlaces = new Map(leaders.map((leader) => [leader, new Set(matched.get(leader)?.record?.places)]));
    const formerLeaderOf = ({ id, file }: Candidate): Candidate | undefined => {
      const holders = leaders.filter((leader) => formerPlaces.get(leader)?.has(id));
      return holders.find((leader) => leader.file === file) ?? holders[0];
    };
    // A schema that has been given a name is generated under it, also where an inline list had its values first.
    const isNewlyNamed = best.rank <= RANKS.namedComponent && leaders.every(({ rank }) => rank > best.rank);
    const fallback = !leaders[0] || (isNewlyNamed && !formerLeaderOf(best)) ? best : leaders[0];
    const byLeader = groupBy(repeats, (each) => (matched.has(each) ? each : (formerLeaderOf(each) ?? fallback)));
    return [...byLeader].map(
      ([leader, members]): CandidateGroup => ({
        candidates: [leader, ...members.filter((each) => each !== leader)],
        earlier: matched.get(leader),
      }),
    );
  });
}

/** The ids of all the places that declare an enum or refer to it, those that name it first. */
export function placesOf(candidates: readonly Candidate[]): string[] {
  const [first = "", ...others] = candidates.flatMap(({ id, referrers = [] }) => [id, ...referrers]);
  return [first, ...others.sort()];
}

/** A list of one value is no enum, unless it is what is left of one. */
function withoutNewConstants(candidates: readonly Candidate[], earlier: readonly EarlierEnum[]): Candidate[] {
  const recorded = groupBy(
    earlier.flatMap(({ record }) => record?.places ?? []),
    (id) => id,
  );
  const listed = groupBy(placesOf(candidates.filter(({ isConstant }) => !isConstant)), (id) => id);
  const isLeftOver = (id: string): boolean => (recorded.get(id)?.length ?? 0) > (listed.get(id)?.length ?? 0);
  return candidates.filter(({ isConstant, id }) => !isConstant || isLeftOver(id));
}
