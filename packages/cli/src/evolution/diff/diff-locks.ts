import type { EnumLock, LockedEnum, LockedMember } from "../lock/enum-lock.js";
import { diffColumns } from "./diff-columns.js";
import { diffEnum } from "./diff-enum.js";
import { diffPlaces } from "./diff-places.js";
import { type Finding, toFinding } from "./finding.js";
import { type EnumMatch, matchEnum } from "./match-enum.js";
import { withSourceRemedy } from "./source-remedies.js";

/** The match of every enum that either side knows, in the order of their names. */
export function matchLocks(before: EnumLock, after: EnumLock): Map<string, EnumMatch> {
  const [olds, news] = [before, after].map(({ enums }) => new Map(enums.map((each) => [each.name, each])));
  const names = new Set([...before.enums, ...after.enums].map(({ name }) => name).sort());
  return new Map(
    [...names].map((name) => {
      const absent: LockedEnum = { name, members: [] };
      const [old, now] = [olds?.get(name) ?? absent, news?.get(name) ?? absent];
      return [name, matchEnum(withoutSentinels(old, now), withoutSentinels(now, old, true))];
    }),
  );
}

/** A side with no record, such as a lock of version 1, has as members what the other knows to be sentinels. */
function withoutSentinels(side: LockedEnum, { source }: LockedEnum, onlyInvalid = false): LockedEnum {
  if (side.source || !source?.sentinels) return side;
  const isSentinel = ({ name, invalid }: LockedMember): boolean =>
    !!source.sentinels?.includes(name) && (!onlyInvalid || !!invalid);
  return { ...side, members: side.members.filter((member) => !isSentinel(member)) };
}

export function diffLocks(before: EnumLock, after: EnumLock): Finding[] {
  const matches = matchLocks(before, after);
  const columns = [...(before.columns ?? []), ...(after.columns ?? [])];
  const storedByName = new Set(columns.filter(({ storage }) => storage !== "integer").map((column) => column.enum));
  const ofEnums = [...matches].flatMap(([name, match]) =>
    diffEnum(match, storedByName.has(name)).map((change) => toFinding(name, change)),
  );
  const findings = [...ofEnums, ...diffPlaces(before, after)].map((finding) => {
    const match = matches.get(finding.enumName) as EnumMatch;
    return withSourceRemedy(finding, match.before, match.after);
  });
  return [...findings, ...diffColumns(before, after, matches)];
}
