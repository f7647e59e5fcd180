import { groupBy } from "../../group-by.js";
import type { Candidate } from "../sources/candidate.js";
import type { CandidateGroup } from "./group-candidates.js";

export interface Selected {
  readonly group: CandidateGroup;
  readonly candidate: Candidate;
}

/** Finds the enums that a user means by a word: an id, a name in the output folder or in the source, or one to be. */
export class Selectors {
  readonly #groups: readonly CandidateGroup[];
  readonly #indexes: (Map<string, { word: string; selected: Selected }[]> | undefined)[] = [];

  constructor(groups: readonly CandidateGroup[]) {
    this.#groups = groups;
  }

  /** All that the word fits, in the most exact way in which it fits any. */
  find(word: string): Selected[] {
    for (const level of LEVELS.keys()) {
      const found = this.#at(level, word);
      if (found.length) return found;
    }
    return [];
  }

  /** All that the word fits in any way. */
  findAll(word: string): Selected[] {
    return [...LEVELS.keys()].flatMap((level) => this.#at(level, word));
  }

  /** The shortest id that means this enum alone, or else its name. */
  wordFor(group: CandidateGroup, name: string): string {
    const fitsOnlyIt = (id: string): boolean =>
      this.#at(0, id).every((each) => each.group.candidates[0] === group.candidates[0]);
    return idsOf(group.candidates[0]).find(fitsOnlyIt) ?? name;
  }

  get words(): string[] {
    return this.#groups.flatMap(({ candidates: [first], earlier }) => [
      earlier?.name ?? first.names[0]?.() ?? "",
      first.id,
    ]);
  }

  #at(level: number, word: string): Selected[] {
    this.#indexes[level] ??= groupBy(
      this.#groups.flatMap((group) =>
        group.candidates.flatMap((candidate) => {
          const selected = { group, candidate };
          return [...new Set(LEVELS[level]?.(selected))].map((each) => ({ word: each, selected }));
        }),
      ),
      (each) => each.word,
    );
    return this.#indexes[level].get(word)?.map(({ selected }) => selected) ?? [];
  }
}

function idsOf({ id, longerIds = [] }: Candidate): string[] {
  return [id, ...longerIds];
}

const LEVELS: readonly ((selected: Selected) => readonly string[])[] = [
  ({ candidate }) => idsOf(candidate),
  ({ group, candidate }) => (group.earlier && candidate === group.candidates[0] ? [group.earlier.name] : []),
  ({ candidate }) => [candidate.sourceName, candidate.names[0]?.() ?? ""],
  ({ candidate }) => candidate.names.map((name) => name()),
];
