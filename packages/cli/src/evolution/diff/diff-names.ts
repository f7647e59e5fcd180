import { quote } from "@enumkit/core/adapter";
import { type LockedMember, liveNames, spellingsIn } from "../lock/enum-lock.js";
import type { Change } from "./finding.js";
import type { EnumMatch } from "./match-enum.js";
import { sharesOnlyCode } from "./pair-members.js";
import { lenientReaderOf, readerOf } from "./readers.js";

/** What became of every name that may be stored: those of the enum, or, given their styles, those of one view. */
export function diffNames(match: EnumMatch, oldStyle?: string, style?: string): Change[] {
  const { before, after, pairs } = match;
  const [readBefore, read] = [readerOf(before, oldStyle), readerOf(after, style)];
  const [guessBefore, guess] = [lenientReaderOf(before, oldStyle), lenientReaderOf(after, style)];
  /** Whether a reuse is locked already, or is a move as well and so reported as that. */
  const isOldNews = (name: string, reader: LockedMember): boolean => {
    const holder = readBefore(name) ?? guessBefore(name);
    return !!holder && !holder.invalid && (!!readBefore(name) || pairs.get(holder) === reader);
  };
  const live = new Set(before.members);
  const changes: Change[] = [];
  for (const old of [...before.members, ...(before.retired ?? [])]) {
    const member = pairs.get(old);
    const was = spellingsIn(old, oldStyle);
    const isRead = live.has(old) && !old.invalid;

    for (const name of [...liveNames(was), ...(was.retiredNames ?? [])]) {
      const isLive = isRead && liveNames(was).includes(name);
      const reader = read(name) ?? (isLive ? undefined : guess(name));
      if (!reader || reader === member || reader.invalid) continue;
      if (isLive) changes.push(moved(name, old, reader));
      else if (!isOldNews(name, reader)) changes.push(reused(name, old, reader));
    }

    if (!member || !live.has(old)) continue;
    const is = spellingsIn(member, style);
    const lost = isRead && !member.invalid ? liveNames(was).filter((name) => read(name)?.invalid ?? !read(name)) : [];
    const own = ownChanges(member, liveNames(was), liveNames(is), lost, (name) => read(name) === member);
    changes.push(...(sharesOnlyCode(old, member) ? own.map(orAnotherMember) : own));
  }
  return changes;
}

/** The changes to one member's own spellings, each list with the name first. `lost` are those that nothing reads. */
function ownChanges(
  { name: member, invalid }: LockedMember,
  was: readonly string[],
  is: readonly string[],
  lost: readonly string[],
  readsAsItself: (name: string) => boolean,
): Change[] {
  const [[oldName], [name, ...aliases]] = [was, is];
  if (oldName === undefined && name === undefined) return [];
  if (oldName === undefined) return [{ kind: "view_changed", member, message: `${quote(member)} joined the view.` }];
  if (name === undefined) {
    if (!lost.length) return [{ kind: "view_changed", member, message: `${quote(member)} left the view.` }];
    const message = `${quote(member)} left the view, so a stored ${quote(oldName)} no longer reads.`;
    return [{ kind: "view_narrowed", member, message, remedy: "Put it back into the view's subset." }];
  }

  const renamed = `${quote(oldName)} was renamed to ${quote(name)}`;
  const changes = lost.map((gone): Change => {
    const what = gone === oldName ? `${renamed} with no alias` : `${quote(name)} lost its alias ${quote(gone)}`;
    return {
      kind: gone === oldName ? "renamed_without_alias" : "alias_removed",
      member,
      message: `${what}, so a stored ${quote(gone)} no longer reads.`,
      remedy: `Keep ${quote(gone)} as an alias of ${quote(name)}.`,
    };
  });
  if (oldName !== name && readsAsItself(oldName) && !invalid) {
    const remedy = `Keep reading ${quote(oldName)} for as long as stored data may hold it.`;
    changes.push({ kind: "renamed", member, message: `${renamed}, and the old name still reads.`, remedy });
  }
  for (const alias of aliases.filter((each) => !was.includes(each))) {
    changes.push({ kind: "alias_added", member, message: `${quote(name)} gained the alias ${quote(alias)}.` });
  }
  return changes;
}

function orAnotherMember(change: Change): Change {
  if (change.kind !== "renamed_without_alias") return change;
  return { ...change, remedy: `${change.remedy} If it is another member, give it a code that was never used.` };
}

function moved(name: string, old: LockedMember, reader: LockedMember): Change {
  // In a swap, the names alone would say that "a" moved from "a".
  const label = (member: LockedMember): string =>
    member.name === name ? `the member ${quote(member.key)}` : quote(member.name);
  return {
    kind: "name_moved",
    member: reader.name,
    message: `The name ${quote(name)} moved from ${label(old)} to ${label(reader)}, so a stored ${quote(name)} reads as the wrong member.`,
    remedy: `Leave ${quote(name)} with the member that had it. If you mean to merge or swap them, migrate the stored data.`,
  };
}

function reused(name: string, old: LockedMember, reader: LockedMember): Change {
  const code = old.code === undefined ? "" : ` (code ${old.code})`;
  return {
    kind: "name_reused",
    member: reader.name,
    message: `${quote(reader.name)} takes the retired name ${quote(name)}, so old data that holds it reads as the wrong member. It belonged to ${quote(old.key)}${code}.`,
    remedy: "Choose a name that was never used.",
  };
}
