import { bestPairs } from "../../best-pairs.js";
import { type LockedEnum, type LockedMember, spellingsIn, stylesOf } from "../lock/enum-lock.js";
import { pairMembers } from "./pair-members.js";

/** Two states of one enum, and what in the first became what in the second. */
export interface EnumMatch {
  readonly before: LockedEnum;
  readonly after: LockedEnum;
  /** From an old member, live or retired, to the member that it now is. */
  readonly pairs: ReadonlyMap<LockedMember, LockedMember>;
  /** The reverse of `pairs`. */
  readonly origins: ReadonlyMap<LockedMember, LockedMember>;
  /** From an old view's style to that view's style now. */
  readonly styles: ReadonlyMap<string, string>;
}

export function matchEnum(before: LockedEnum, after: LockedEnum): EnumMatch {
  const pairs = pairMembers(before.members, after.members, after.ignoreCase);
  const origins = new Map([...pairs].map(([old, member]) => [member, old]));
  const added = new Map(after.members.filter((member) => !origins.has(member)).map((member) => [member.name, member]));
  for (const old of before.retired?.toReversed() ?? []) {
    const member = added.get(old.name);
    // A retired member is back only if all that was known of it agrees. Anything less is a reuse of its name.
    if (!member || origins.has(member) || member.key !== old.key || (old.code ?? member.code) !== member.code) continue;
    pairs.set(old, member);
    origins.set(member, old);
  }
  return { before, after, pairs, origins, styles: pairStyles(before, after, pairs) };
}

/** A view is known by its style. One made by a function has none, and is known by the names that it gives. */
function pairStyles(before: LockedEnum, after: LockedEnum, pairs: EnumMatch["pairs"]): Map<string, string> {
  const isCustom = (style: string): boolean => style.startsWith("custom");
  const [olds, news] = [stylesOf(before), stylesOf(after)];
  const candidates = olds.flatMap((old) =>
    news.flatMap((style) => {
      if (old === style && !isCustom(old)) return [{ left: old, right: style, weight: Number.MAX_SAFE_INTEGER }];
      const named = [...pairs].filter(([was]) => spellingsIn(was, old).name !== undefined);
      const kept = named.filter(([was, is]) => spellingsIn(was, old).name === spellingsIn(is, style).name).length;
      const plausible = (isCustom(old) && isCustom(style)) || (kept > 0 && kept === named.length);
      return plausible ? [{ left: old, right: style, weight: kept + (old === style ? 0.5 : 0) }] : [];
    }),
  );
  return bestPairs(candidates);
}
