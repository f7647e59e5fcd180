import { type CaseStyle, changeCase } from "@enumkit/core";
import { allowedBy } from "../diff/diff-columns.js";
import type { EnumMatch } from "../diff/match-enum.js";
import { pairMembers } from "../diff/pair-members.js";
import {
  type ColumnForm,
  type ColumnPlace,
  type LockedColumn,
  type LockedEnum,
  type LockedMember,
  type MigratedMember,
  spellingsIn,
} from "../lock/enum-lock.js";

/** What one column holds at some point in its history. */
export interface ColumnState extends ColumnPlace {
  readonly enum: string;
  /** Undefined if the lock does not tell. */
  readonly form?: ColumnForm | undefined;
  readonly open?: boolean;
  readonly unchecked?: boolean;
  readonly pending?: boolean;
  /** The whole enum, so that a member outside a subset is never taken for a new name of one inside it. */
  readonly members: readonly MigratedMember[];
}

/** From a member in a column's state to the member that it now is. */
export type MemberPairs = Map<MigratedMember, LockedMember>;

/** What `column` holds if it is in step with `e`. Its members are in the order of `e`'s. */
export function stateOf(column: LockedColumn, e: LockedEnum): ColumnState {
  const allows = allowedBy(column);
  const members = e.members.map((member): MigratedMember => {
    const { name, key, code } = member;
    if (member.invalid) return { name, key, code, invalid: true };
    const stored = storedName(member, column.view);
    const isHeld = allows(member) && (column.storage !== "mask" || isBit(code));
    return { name, key, code, ...(stored !== name && { stored }), ...(!isHeld && { excluded: true }) };
  });
  const { table, open, unchecked } = column;
  return { table, column: column.column, enum: e.name, form: formOf(column), open, unchecked, members };
}

export function formOf({ storage, typeName, array, set }: ColumnForm): ColumnForm {
  return { storage, typeName, array, set };
}

/** A mask holds neither a composite name nor a member with code 0. */
function isBit(code: number | undefined): boolean {
  return /^10*$/.test(code?.toString(2) ?? "");
}

/** The state of a column that was made as it is declared, and so takes its stored aliases. */
export function withStoredAliases(state: ColumnState, column: LockedColumn, e: LockedEnum): ColumnState {
  const members = state.members.map((held, index) => {
    const aliases = storedAliasesOf(column, e.members[index] as LockedMember);
    return aliases.length > 0 ? { ...held, storedAliases: aliases } : held;
  });
  return { ...state, members };
}

/** Those of the column's `storedAliases` that are this member's. */
export function storedAliasesOf({ storedAliases = [], view }: LockedColumn, member: LockedMember): string[] {
  return storedAliases.filter((alias) => spellingsIn(member, view).aliases?.includes(alias));
}

function storedName(member: LockedMember, view: string | undefined): string {
  const { name } = spellingsIn(member, view);
  if (name !== undefined || view === undefined || view.startsWith("custom")) return name ?? member.name;
  // The view was made of a subset, or is not locked yet. Its label is the list of its styles.
  return view.split("+").reduce((text, style) => changeCase(text, style as CaseStyle), member.name);
}

export function isAllowed({ invalid, excluded }: MigratedMember): boolean {
  return !invalid && !excluded;
}

/** Whether two lists have the same members, in the same order. */
export function sameMembers(a: readonly MigratedMember[], b: readonly MigratedMember[]): boolean {
  const text = (list: typeof a): string => JSON.stringify(list.map(({ name, key, code }) => [name, key, code]));
  return text(a) === text(b);
}

/** Which of today's members each member of a column became. One that is not in the result was removed. */
export function pairWithCurrent(state: ColumnState, match: EnumMatch): MemberPairs {
  const { before, after } = match;
  const isOtherEnum = state.enum !== after.name;
  // The column is ahead of the lock: a migration was written, and the change is not locked yet.
  if (!isOtherEnum && !state.pending && !sameMembers(state.members, before.members)) {
    return pairMembers(state.members, after.members, after.ignoreCase);
  }

  const pairs: MemberPairs = new Map();
  const locked = new Map(isOtherEnum ? [] : before.members.map((member) => [member.name, member]));
  for (const old of state.members) {
    const lockedMember = old.now === null ? undefined : locked.get(old.now ?? old.name);
    const member = lockedMember && match.pairs.get(lockedMember);
    if (member) pairs.set(old, member);
  }
  // What is left may have come back since. In another enum, a code says nothing, and only the name counts.
  const taken = new Set(pairs.values());
  const unpaired = new Map(after.members.filter((member) => !taken.has(member)).map((member) => [member.name, member]));
  for (const old of state.members.filter((each) => !pairs.has(each))) {
    const member = unpaired.get(old.name);
    if (member && (isOtherEnum || (member.key === old.key && member.code === old.code))) pairs.set(old, member);
  }
  return pairs;
}
