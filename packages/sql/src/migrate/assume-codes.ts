import { quote } from "@enumkit/core";
import type { Stored } from "../column/stored-codecs.js";
import { invalidChange } from "./errors.js";
import { sameSet, without } from "./lists.js";
import type { Moves } from "./transition.js";

interface Codes {
  /** What the column's CHECK lists, if it has one. */
  readonly before: readonly Stored[] | undefined;
  readonly members: readonly Stored[];
  /** The codes that `remap` gives by their digits. */
  readonly settled: readonly Stored[];
}

/**
 * Finds the codes of the names in `remap` when there is no `from`. Each code is taken to keep its member, so they are
 * the codes that the CHECK lists and nothing else accounts for. That settles it if there are as many codes as names,
 * and all go to one place.
 */
export function assumedRemaps(
  byName: ReadonlyMap<string, Stored | null>,
  { before, members, settled }: Codes,
  label: string,
): Moves {
  if (byName.size === 0 || (before && sameSet(before, members))) return new Map();
  const lost = without(before ?? [], [...members, ...settled]);
  const [target = null, ...otherTargets] = new Set(byName.values());
  if (lost.length === byName.size && otherTargets.length === 0) return new Map(lost.map((code) => [code, target]));
  throw needsFrom([...byName.keys()][0] as string, label);
}

export function needsFrom(name: string, label: string): Error {
  return invalidChange(`${label} stores codes, and cannot tell which one ${quote(name)} had. List it in \`from\`.`);
}
