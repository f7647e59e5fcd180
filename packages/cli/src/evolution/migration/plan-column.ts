import type { EnumMatch } from "../diff/match-enum.js";
import { pairMembers, sharesOnlyCode } from "../diff/pair-members.js";
import type { LockedColumn, LockedMember, MigratedMember } from "../lock/enum-lock.js";
import { type ColumnState, isAllowed, type MemberPairs, pairWithCurrent, stateOf } from "./column-state.js";
import { type Hint, hintText } from "./hints.js";
import { codeWarning, removalQuestion, swapQuestions } from "./questions.js";

/** A member as a column stores it. Only an integer column has codes. */
export interface StoredMember {
  readonly name: string;
  readonly code?: number;
}

/** What `migrateEnum` is told about members, in the column's own spelling. */
export interface MemberChange {
  readonly from: readonly StoredMember[];
  readonly to: readonly StoredMember[];
  readonly rename: readonly (readonly [string, string])[];
  readonly remap: readonly (readonly [string, string | null])[];
  /** The names in `to` that no old member became. */
  readonly added: readonly string[];
}

export interface ColumnPlan {
  readonly change: MemberChange;
  /** Whether the database has to change, or may have to once the questions are answered. */
  readonly needed: boolean;
  /** What only the user can decide. No migration is written while there is one. */
  readonly questions: readonly string[];
  /** What was inferred and may be wrong. */
  readonly warnings: readonly string[];
  readonly usedHints: readonly Hint[];
  /** Why no call of `migrateEnum` can do this, as a phrase that follows the column's name. */
  readonly obstacle?: string;
  /** For a subset that shares its enum's type: the names in `from` and in `to` that the column takes. */
  readonly only?: { readonly from: readonly string[]; readonly to: readonly string[] };
}

/** How to get one column from what it holds to what the code needs. */
export function planColumn(
  column: LockedColumn,
  state: ColumnState,
  match: EnumMatch,
  allHints: readonly Hint[] = [],
): ColumnPlan {
  const hints = new Map(allHints.filter((hint) => hint.enum === column.enum).map((hint) => [hint.old, hint]));
  const pairs = withHints(pairWithCurrent(state, match), state.members, match.after.members, hints);
  const storesCodes = column.storage === "integer";
  const asStored = ({ name, stored, code }: MigratedMember): StoredMember => ({
    name: stored ?? name,
    code: storesCodes ? code : undefined,
  });
  const oldMembers = state.members.filter(isAllowed);
  const allowedNow = stateOf(column, match.after).members.filter(isAllowed);
  const newMembers = new Map(allowedNow.map((member) => [member.name, asStored(member)]));

  const rename: [string, string][] = [];
  const remap: [string, string | null][] = [];
  const questions = swapQuestions(column.enum, oldMembers, pairs, hints);
  const warnings: string[] = [];
  const usedHints: Hint[] = [];
  const added = new Set(newMembers.values());
  let changesCodes = false;

  const keep = (old: MigratedMember, member: LockedMember, after: StoredMember): void => {
    const [before, hint] = [asStored(old), hints.get(old.name)];
    added.delete(after);
    changesCodes ||= after.code !== before.code;
    if (after.name !== before.name) rename.push([before.name, after.name]);
    if (!hint && sharesOnlyCode(old, member)) warnings.push(codeWarning(column.enum, old, member));
    if (hint?.flag === "rename" || hint?.target === member.name) usedHints.push(hint);
  };
  const remove = (old: MigratedMember): void => {
    const hint = hints.get(old.name);
    if (hint) usedHints.push(hint);
    if (hint?.flag !== "remap") {
      questions.push(removalQuestion(column.enum, old, pairs, match.after.members));
      return;
    }
    const target = hint.target === null ? null : newMembers.get(hint.target)?.name;
    if (target !== undefined) remap.push([asStored(old).name, target]);
    else questions.push(`${hintText(hint)} leads to a member that is outside a column's subset. Choose another.`);
  };
  for (const old of oldMembers) {
    const member = pairs.get(old);
    const after = member && newMembers.get(member.name);
    if (after) keep(old, member, after);
    else remove(old);
  }

  const [from, to] = [oldMembers.map(asStored), [...newMembers.values()]];
  const changesMembers = questions.length > 0 || added.size > 0 || remap.length > 0;
  // An integer column stores no names, and only a native type has an order.
  const changesNames = !storesCodes && rename.length > 0;
  const changesOrder = column.storage === "native" && from.some(({ name }, index) => name !== to[index]?.name);
  const opensOrCloses = Boolean(state.open) !== Boolean(column.open);
  return {
    change: { from, to, rename, remap, added: [...added].map(({ name }) => name) },
    needed: changesMembers || changesCodes || changesNames || changesOrder || opensOrCloses,
    questions,
    warnings,
    usedHints,
  };
}

/** The inferred pairs, overruled by what the user said. */
function withHints(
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
