import { type CaseStyle, changeCase } from "@enumkit/core";
import { allowedBy } from "../diff/diff-columns.js";
import type { EnumMatch } from "../diff/match-enum.js";
import { pairMembers } from "../diff/pair-members.js";
import {
  type ColumnPlace,
  type LockedColumn,
  type LockedEnum,
  type LockedMember,
  type MigratedMember,
  spellingsIn,
} from "../lock/enum-lock.js";

/** What one column holds at some point in its history. */
export interface Holding extends ColumnPlace {
  readonly enum: string;
  readonly open?: boolean;
  readonly pending?: boolean;
  /** The whole enum, so that a member outside a subset is never taken for a new name of one inside it. */
  readonly members: readonly MigratedMember[];
}

/** From a member that a column holds to the member that it now is. */
export type Pairs = Map<MigratedMember, LockedMember>;

/** What `column` holds if it is in step with `e`. Its members are in the order of `e`'s. */
export function holdingOf(column: LockedColumn, e: LockedEnum): Holding {
  const allows = allowedBy(column);
  const members = e.members.map((member): MigratedMember => {
    const { name, key, code } = member;
    if (member.invalid) return { name, key, code, invalid: true };
    const stored = storedName(member, column.view);
    return { name, key, code, ...(stored !== name && { stored }), ...(!allows(member) && { excluded: true }) };
  });
  return { table: column.table, column: column.column, enum: e.name, open: column.open, members };
}

function storedName(member: LockedMember, view: string | undefined): string {
  const { name } = spellingsIn(member, view);
  if (name !== undefined || view === undefined || view.startsWith("custom")) return name ?? member.name;
  // The view was made of a subset, or is not locked yet. Its label is the list of its styles.
  return view.split("+").reduce((text, style) => changeCase(text, style as CaseStyle), member.name);
}

export function isHeld({ invalid, excluded }: MigratedMember): boolean {
  return !invalid && !excluded;
}

/** Whether two lists have the same members, in the same order. */
export function sameMembers(a: readonly MigratedMember[], b: readonly MigratedMember[]): boolean {
  const text = (list: typeof a): string => JSON.stringify(list.map(({ name, key, code }) => [name, key, code]));
  return text(a) === text(b);
}

/** Which of today's members each member of a holding became. One that is not in the result was removed. */
export function follow(holding: Holding, match: EnumMatch): Pairs {
  const { before, after } = match;
  const isOtherEnum = holding.enum !== after.name;
  // The holding is ahead of the lock: a migration was written, and the change is not locked yet.
  if (!isOtherEnum && !holding.pending && !sameMembers(holding.members, before.members)) {
    return pairMembers(holding.members, after.members, after.ignoreCase);
  }

  const pairs: Pairs = new Map();
  const locked = new Map(isOtherEnum ? [] : before.members.map((member) => [member.name, member]));
  for (const held of holding.members) {
    const was = held.now === null ? undefined : locked.get(held.now ?? held.name);
    const member = was && match.pairs.get(was);
    if (member) pairs.set(held, member);
  }
  // What is left may have come back since. In another enum, a code says nothing, and only the name counts.
  const taken = new Set(pairs.values());
  const free = new Map(after.members.filter((member) => !taken.has(member)).map((member) => [member.name, member]));
  for (const held of holding.members.filter((each) => !pairs.has(each))) {
    const member = free.get(held.name);
    if (member && (isOtherEnum || (member.key === held.key && member.code === held.code))) pairs.set(held, member);
  }
  return pairs;
}
