import type { EnumMatch } from "../diff/match-enum.js";
import { sharesOnlyCode } from "../diff/pair-members.js";
import {
  type LockedColumn,
  type LockedMember,
  liveNames,
  type MigratedMember,
  spellingsIn,
  storesCodes,
} from "../lock/enum-lock.js";
import { type ColumnState, isAllowed, pairWithCurrent, stateOf, storedAliasesOf } from "./column-state.js";
import { type Hint, hintText } from "./hints.js";
import type { MemberChange, Pair, StoredMember } from "./member-change.js";
import { codeWarning, midRenameWarning, removalQuestion, swapQuestions } from "./questions.js";
import { withHints } from "./with-hints.js";

export interface PlanOptions {
  readonly hints?: readonly Hint[];
  /** Whether rows leave an old name even though the column has it in `storedAliases`: a later migration moves them. */
  readonly online?: boolean;
}

export interface MembersPlan {
  readonly change: MemberChange;
  /** Whether a member that stays has another code, in a column that stores codes before and after. */
  readonly changesCodes: boolean;
  /** What the column holds afterwards. */
  readonly next: ColumnState;
  /** What only the user can decide. No migration is written while there is one. */
  readonly questions: readonly string[];
  /** What was inferred and may be wrong. */
  readonly warnings: readonly string[];
  readonly usedHints: readonly Hint[];
}

/** One of today's members, as the column is to hold it. */
interface Target {
  readonly member: LockedMember;
  name: string;
  /** The spellings that stay beside `name`. */
  readonly aliases: string[];
  formerly?: string | undefined;
  isNew: boolean;
}

const spelling = ({ name, stored }: MigratedMember): string => stored ?? name;
const spellings = (old: MigratedMember): string[] => [...(old.storedAliases ?? []), spelling(old)];

/**
 * Where each stored value of a column goes. A stored alias is never added, as no code writes it. It stays if the column
 * has it, until it leaves `storedAliases`.
 */
export function planMembers(
  column: LockedColumn,
  state: ColumnState,
  match: EnumMatch,
  options: PlanOptions,
): MembersPlan {
  const hints = new Map(options.hints?.filter((hint) => hint.enum === column.enum).map((hint) => [hint.old, hint]));
  const pairs = withHints(pairWithCurrent(state, match), state.members, match.after.members, hints);
  const [hadCodes, hasCodes] = [storesCodes(state.form ?? column), storesCodes(column)];
  const oldMembers = state.members.filter(isAllowed);
  const inStep = stateOf(column, match.after);
  const targets = new Map<string, Target>();
  inStep.members.forEach((held, index) => {
    const member = match.after.members[index] as LockedMember;
    if (isAllowed(held)) targets.set(held.name, { member, name: spelling(held), aliases: [], isNew: true });
  });
  const aliasOwners = new Map(
    [...targets.values()].flatMap((target) =>
      hadCodes ? [] : storedAliasesOf(column, target.member).map((alias) => [alias, target] as const),
    ),
  );

  const rename: Pair[] = [];
  const beside: Pair[] = [];
  const remapped: [string, Target | null][] = [];
  const questions = swapQuestions(column.enum, oldMembers, pairs, hints);
  const warnings: string[] = [];
  const usedHints: Hint[] = [];
  let changesCodes = false;

  /** Leaves a spelling in the column, if that is what `storedAliases` asks for. */
  const stays = (old: MigratedMember, name: string): boolean => {
    const moves = name === spelling(old) && (options.online || hints.get(old.name)?.flag === "remap");
    const owner = moves ? undefined : aliasOwners.get(name);
    owner?.aliases.push(name);
    return !!owner;
  };
  const keep = (old: MigratedMember, target: Target): void => {
    const [before, hint, { member }] = [spelling(old), hints.get(old.name), target];
    target.isNew = false;
    changesCodes ||= hadCodes && hasCodes && member.code !== old.code;
    if (liveNames(spellingsIn(member, column.view)).some((name) => name === old.formerly))
      target.formerly = old.formerly;
    if (!hint && old.formerly === target.name && aliasOwners.get(before) === target) {
      warnings.push(midRenameWarning(column.enum, old, member));
      target.name = before;
    }
    for (const name of spellings(old).filter((each) => each !== target.name)) {
      const isMoved = name === before && !spellings(old).includes(target.name);
      if (stays(old, name)) {
        if (isMoved) beside.push([name, target.name]);
      } else if (isMoved) {
        rename.push([name, target.name]);
        target.formerly = options.online && !hasCodes ? name : undefined;
      } else remapped.push([name, target]);
    }
    if (!hint && sharesOnlyCode(old, member)) warnings.push(codeWarning(column.enum, old, member));
    if (hint?.flag === "rename" || hint?.target === member.name) usedHints.push(hint);
  };
  const remove = (old: MigratedMember): void => {
    const hint = hints.get(old.name);
    const lost = spellings(old).filter((name) => !stays(old, name));
    if (lost.length === 0) return;
    if (hint) usedHints.push(hint);
    if (hint?.flag !== "remap") {
      questions.push(removalQuestion(column.enum, old, pairs, match.after.members));
      return;
    }
    const target = hint.target === null ? null : targets.get(hint.target);
    if (target !== undefined) remapped.push(...lost.map((name): [string, Target | null] => [name, target]));
    else
      questions.push(
        `${hintText(hint)} leads to a member that is outside a column's subset, or is no single bit. Choose another.`,
      );
  };
  for (const old of oldMembers) {
    const member = pairs.get(old);
    const target = member && targets.get(member.name);
    if (target) keep(old, target);
    else remove(old);
  }

  const from = oldMembers.flatMap((old) =>
    spellings(old).map((name) => ({ name, code: hadCodes ? old.code : undefined })),
  );
  const places = new Map(from.map(({ name }, place) => [name, place]));
  // The spellings of one member keep their order, and a new one comes after them.
  const byPlace = (a: string, b: string): number => (places.get(a) ?? from.length) - (places.get(b) ?? from.length);
  const to = [...targets.values()].flatMap(({ member, name, aliases }): StoredMember[] =>
    [...aliases, name].sort(byPlace).map((each) => ({ name: each, code: hasCodes ? member.code : undefined })),
  );
  const added = [...targets.values()].flatMap(({ name, isNew }) => (isNew ? name : []));
  const remap = remapped.map(([name, target]): Pair<string | null> => [name, target ? target.name : null]);
  const members = inStep.members.map((held) => heldAs(held, targets.get(held.name)));
  return {
    change: { from, to, rename, remap, added, beside },
    changesCodes,
    next: { ...inStep, members },
    questions,
    warnings,
    usedHints,
  };
}

function heldAs(held: MigratedMember, target: Target | undefined): MigratedMember {
  if (!target) return held;
  const { name, aliases, formerly } = target;
  return {
    ...held,
    stored: name === held.name ? undefined : name,
    storedAliases: aliases.length > 0 ? aliases : undefined,
    formerly,
  };
}
