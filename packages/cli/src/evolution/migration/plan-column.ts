import type { EnumMatch } from "../diff/match-enum.js";
import { pairMembers, sharesOnlyCode } from "../diff/pair-members.js";
import type { LockedColumn, LockedMember, MigratedMember } from "../lock/enum-lock.js";
import { type Hint, hintText } from "./hints.js";
import { follow, type Holding, holdingOf, isHeld, type Pairs } from "./holding.js";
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
  holding: Holding,
  match: EnumMatch,
  allHints: readonly Hint[] = [],
): ColumnPlan {
  const hints = new Map(allHints.filter((hint) => hint.enum === column.enum).map((hint) => [hint.old, hint]));
  const pairs = withHints(follow(holding, match), holding.members, match.after.members, hints);
  const isInteger = column.storage === "integer";
  const stored = ({ name, stored, code }: MigratedMember): StoredMember => ({
    name: stored ?? name,
    code: isInteger ? code : undefined,
  });
  const olds = holding.members.filter(isHeld);
  const news = new Map(
    holdingOf(column, match.after)
      .members.filter(isHeld)
      .map((held) => [held.name, stored(held)]),
  );

  const rename: [string, string][] = [];
  const remap: [string, string | null][] = [];
  const questions = swapQuestions(column.enum, olds, pairs, hints);
  const warnings: string[] = [];
  const usedHints: Hint[] = [];
  const added = new Set(news.values());
  let recoded = false;
  for (const old of olds) {
    const [was, member, hint] = [stored(old), pairs.get(old), hints.get(old.name)];
    const is = member && news.get(member.name);
    if (is) {
      added.delete(is);
      recoded ||= is.code !== was.code;
      if (is.name !== was.name) rename.push([was.name, is.name]);
      if (!hint && sharesOnlyCode(old, member)) warnings.push(codeWarning(column.enum, old, member));
    } else if (hint?.flag === "remap") {
      const target = hint.target === null ? null : news.get(hint.target)?.name;
      if (target !== undefined) remap.push([was.name, target]);
      else questions.push(`${hintText(hint)} leads to a member that is outside a column's subset. Choose another.`);
    } else questions.push(removalQuestion(column.enum, old, pairs, match.after.members));
    if (hint && (hint.flag === "rename" || !is || hint.target === member?.name)) usedHints.push(hint);
  }

  const [from, to] = [olds.map(stored), [...news.values()]];
  // An integer column stores no names, and only a native type has an order.
  const reordered = column.storage === "native" && from.some(({ name }, index) => name !== to[index]?.name);
  const changes = [questions.length, added.size, remap.length, recoded, !isInteger && rename.length, reordered];
  const needed = changes.some(Boolean) || !holding.open !== !column.open;
  return {
    change: { from, to, rename, remap, added: [...added].map(({ name }) => name) },
    needed,
    questions,
    warnings,
    usedHints,
  };
}

/** The inferred pairs, overruled by what the user said. */
function withHints(
  inferred: Pairs,
  olds: readonly MigratedMember[],
  members: readonly LockedMember[],
  hints: ReadonlyMap<string, Hint>,
): Pairs {
  const pairs: Pairs = new Map();
  for (const old of olds) {
    const hint = hints.get(old.name);
    const member = hint?.flag === "rename" && members.find(({ name }) => name === hint.target);
    if (member) pairs.set(old, member);
  }
  const taken = new Set(pairs.values());
  const displaced: MigratedMember[] = [];
  for (const [old, member] of inferred) {
    if (pairs.has(old)) continue;
    const hint = hints.get(old.name);
    // A remap says that a kept code or key was no rename. It does not take rows from a member that still reads them.
    const stillReads = member.name === old.name || member.aliases?.includes(old.name);
    if (taken.has(member)) displaced.push(...(hint ? [] : [old]));
    else if (!hint || stillReads || hint.target === member.name) pairs.set(old, member);
  }
  const paired = new Set(pairs.values());
  return new Map([
    ...pairs,
    ...pairMembers(
      displaced,
      members.filter((member) => !paired.has(member)),
    ),
  ]);
}
