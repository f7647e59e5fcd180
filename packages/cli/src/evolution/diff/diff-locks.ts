import type { EnumLock } from "../lock/enum-lock.js";
import { diffColumns } from "./diff-columns.js";
import { diffEnum } from "./diff-enum.js";
import { type Finding, toFinding } from "./finding.js";
import { type EnumMatch, matchEnum } from "./match-enum.js";

/** The match of every enum that either side knows, in the order of their names. */
export function matchLocks(before: EnumLock, after: EnumLock): Map<string, EnumMatch> {
  const [olds, news] = [before, after].map(({ enums }) => new Map(enums.map((each) => [each.name, each])));
  const names = new Set([...before.enums, ...after.enums].map(({ name }) => name).sort());
  return new Map(
    [...names].map((name) => {
      const absent = { name, members: [] };
      return [name, matchEnum(olds?.get(name) ?? absent, news?.get(name) ?? absent)];
    }),
  );
}

export function diffLocks(before: EnumLock, after: EnumLock): Finding[] {
  const matches = matchLocks(before, after);
  const ofEnums = [...matches].flatMap(([name, match]) => diffEnum(match).map((change) => toFinding(name, change)));
  return [...ofEnums, ...diffColumns(before, after, matches)];
}
