import { pairMembers } from "../diff/pair-members.js";
import type { LockedMember, MigratedMember } from "../lock/enum-lock.js";
import type { MemberPairs } from "./column-state.js";
import type { Hint } from "./hints.js";

/** The inferred pairs, overruled by what the user said. */
export function withHints(
  inferred: MemberPairs,
  oldMembers: readonly MigratedMember[],
  members: readonly LockedMember[],
  hints: ReadonlyMap<string, Hint>,
): MemberPairs {
  const pairs: MemberPairs = new Map();
  for (const old of oldMembers) {
    const hint = hints.get(old.name);
    const member = hint?.flag === "rename" && members.find(({ name }) => name === hint.target);
    if (member) pairs.set(old, member);
  }
  const renameTargets = new Set(pairs.values());
  // Old members whose inferred partner a hint has given to another. They are paired anew with what is left.
  const displaced: MigratedMember[] = [];
  for (const [old, member] of inferred) {
    if (pairs.has(old)) continue;
    const hint = hints.get(old.name);
    if (renameTargets.has(member)) {
      if (!hint) displaced.push(old);
      continue;
    }
    // A remap says that a kept code or key was no rename. It does not take rows from a member that still reads them.
    const stillReads = member.name === old.name || member.aliases?.includes(old.name);
    if (!hint || stillReads || hint.target === member.name) pairs.set(old, member);
  }
  const paired = new Set(pairs.values());
  const unpaired = members.filter((member) => !paired.has(member));
  return new Map([...pairs, ...pairMembers(displaced, unpaired)]);
}
