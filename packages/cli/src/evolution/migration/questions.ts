import { quote } from "@enumkit/core/adapter";
import type { LockedMember, MigratedMember } from "../lock/enum-lock.js";
import type { MemberPairs } from "./column-state.js";
import { type Hint, hintText } from "./hints.js";

export function codeWarning(name: string, old: MigratedMember, member: LockedMember): string {
  const remap = hintText({ flag: "remap", enum: name, old: old.name, target: "NEW" });
  return `${quote(member.name)} has the code of ${quote(old.name)}, so it is taken for its new name. If it is another member, use ${remap}`;
}

export function midRenameWarning(name: string, old: MigratedMember, member: LockedMember): string {
  const rename = hintText({ flag: "rename", enum: name, old: old.name, target: member.name });
  const stored = quote(old.stored ?? old.name);
  return `${quote(member.name)} is taken for a step on the way to ${stored}, whose migrations are written. To rename it back, use ${rename}`;
}

export function removalQuestion(
  name: string,
  old: MigratedMember,
  pairs: MemberPairs,
  members: readonly LockedMember[],
): string {
  const member = pairs.get(old);
  const hint = (flag: Hint["flag"], target: string): string => hintText({ flag, enum: name, old: old.name, target });
  const valid = members.filter(({ invalid }) => !invalid);
  const withAlias = valid.find(({ aliases }) => aliases?.includes(old.name));
  const withSameCode = valid.find(({ code }) => code !== undefined && code === old.code);
  // A member that only slid into the freed code is no new name for this one.
  const guess = withSameCode && ![...pairs.values()].includes(withSameCode) ? withSameCode.name : "NEW";
  const orRename = member ? "" : ` If it was renamed, say so: ${hint("rename", guess)}`;
  return `${quote(old.name)} ${whatHappened(member)}. Say where its rows go: ${hint("remap", withAlias?.name ?? "NEW")} (or =null).${orRename}`;
}

function whatHappened(member: LockedMember | undefined): string {
  if (!member) return "was removed";
  return member.invalid ? "was made invalid" : "left a column's subset";
}

/**
 * Members that trade codes look exactly like members that trade names, and the two need opposite migrations:
 * one rewrites the integer columns, and the other the text columns.
 */
export function swapQuestions(
  name: string,
  oldMembers: readonly MigratedMember[],
  pairs: MemberPairs,
  hints: ReadonlyMap<string, Hint>,
): string[] {
  const recoded = oldMembers.filter((old) => {
    const member = pairs.get(old);
    return member?.name === old.name && old.code !== undefined && member.code !== old.code && !hints.has(old.name);
  });
  const byOldCode = new Map(recoded.map((old) => [old.code, old]));
  const questions: string[] = [];
  for (const start of recoded) {
    // Each step goes to the member whose old code this one has now.
    const chain: MigratedMember[] = [];
    let next: MigratedMember | undefined = start;
    while (next && byOldCode.delete(next.code)) {
      chain.push(next);
      next = byOldCode.get(pairs.get(next)?.code);
    }
    const last = chain.at(-1);
    if (!last || pairs.get(last)?.code !== start.code) continue;
    const rename = (old: MigratedMember, target: string): string =>
      hintText({ flag: "rename", enum: name, old: old.name, target });
    const renames = chain.slice(0, 8).map((old, index) => rename(old, chain.at(index - 1)?.name ?? ""));
    questions.push(
      `${chain
        .slice(0, 8)
        .map((old) => quote(old.name))
        .join(", ")} traded either their names or their codes. ` +
        `If their names: ${renames.join(" ")}${chain.length > 8 ? " and so on" : ""}. If their codes: ${rename(start, start.name)}`,
    );
  }
  return questions;
}
