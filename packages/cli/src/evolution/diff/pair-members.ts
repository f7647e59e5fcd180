import { bestPairs } from "../../best-pairs.js";

/** What tells who a member is. */
export interface Identity {
  readonly name: string;
  readonly key: string;
  readonly code?: number;
  readonly aliases?: readonly string[];
  readonly invalid?: boolean;
}

/**
 * The weight of each sign that an old and a new member are the same. A name outweighs a code, so an insertion into
 * a numeric enum reads as changed codes. An alias and a code together outweigh a name, so a chain of renames reads
 * as one. A key usually follows the name, so it says much only where the name changed and it did not.
 */
const WEIGHT = { keptKey: 7, name: 6, alias: 5, otherCase: 4, code: 3, promotedAlias: 2, keyWithName: 1 };

/** Which new member each old one became. An old member that is not in the result was removed. */
export function pairMembers<Old extends Identity, New extends Identity>(
  before: readonly Old[],
  after: readonly New[],
  ignoreCase = false,
): Map<Old, New> {
  const byName = new Map(after.map((member) => [member.name, member]));
  const byKey = new Map(after.map((member) => [member.key, member]));
  const byCode = new Map(after.map((member) => [member.code, member]));
  const byAlias = new Map(after.flatMap((member) => (member.aliases ?? []).map((alias) => [alias, member] as const)));
  const byFolded = new Map(
    ignoreCase ? [...byName, ...byAlias].map(([name, member]) => [name.toLowerCase(), member]) : [],
  );

  const candidates = before.flatMap((old) => {
    const weights = new Map<New, number>();
    const add = (member: New | undefined, weight: number): void => {
      if (member) weights.set(member, (weights.get(member) ?? 0) + weight);
    };
    const sameKey = byKey.get(old.key);
    add(sameKey, sameKey?.name === old.name ? WEIGHT.keyWithName : WEIGHT.keptKey);
    add(byName.get(old.name), WEIGHT.name);
    add(byAlias.get(old.name), WEIGHT.alias);
    if (!byName.has(old.name) && !byAlias.has(old.name)) add(byFolded.get(old.name.toLowerCase()), WEIGHT.otherCase);
    // An invalid member may be there to reserve its code. Whoever takes that code reuses it.
    if (old.code !== undefined && !old.invalid) add(byCode.get(old.code), WEIGHT.code);
    for (const alias of old.aliases ?? []) add(byName.get(alias), WEIGHT.promotedAlias);
    return [...weights].map(([member, weight]) => ({ left: old, right: member, weight }));
  });
  return bestPairs(candidates);
}

/** Whether a pair rests on its code alone, so that it may as well be one member removed and another added. */
export function sharesOnlyCode(old: Identity, member: Identity): boolean {
  const names = ({ name, aliases = [] }: Identity): string[] => [name, ...aliases].map((each) => each.toLowerCase());
  const sharesName = names(old).some((name) => names(member).includes(name));
  return old.code !== undefined && old.code === member.code && old.key !== member.key && !sharesName;
}
