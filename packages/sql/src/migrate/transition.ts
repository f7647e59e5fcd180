import { quote } from "@enumkit/core";
import type { Stored } from "../column/stored-codecs.js";
import { assumedRemaps, needsFrom } from "./assume-codes.js";
import { didYouMean, invalidChange } from "./errors.js";
import type { Listed } from "./listed-columns.js";
import { sameSet, without } from "./lists.js";
import type { MigrationWarning } from "./migration-plan.js";
import type { Change, Members } from "./parse-change.js";
import type { StoredColumn } from "./stored-column.js";

export type Moves = ReadonlyMap<Stored, Stored | null>;

/** What a change means for one column or type, in the values that it stores. */
export interface Transition {
  /** The stored form of `to`. */
  readonly members: readonly Stored[];
  /** Whether the column takes only `members` afterwards. */
  readonly closed: boolean;
  /** Whether the set of values that the column takes is another afterwards. */
  readonly relisted: boolean;
  /** Every value that becomes another, all at once. */
  readonly moves: Moves;
  /** The moves that keep a member's identity: a new name, or a new code. */
  readonly renames: ReadonlyMap<Stored, Stored>;
  /** Values that lose their member and have no `remap`, so no row may hold them. */
  readonly removed: readonly Stored[];
  /** The old name of each code. */
  readonly names: ReadonlyMap<Stored, string>;
  readonly warnings: readonly MigrationWarning[];
}

/** A column, and what is to become of it. */
export interface Changing<C extends StoredColumn = StoredColumn> {
  readonly column: C;
  readonly transition: Transition;
}

/** The change in stored values. Unlike a transition's, these maps also hold values that go to themselves. */
interface Fates {
  readonly from: readonly Stored[] | undefined;
  readonly members: readonly Stored[];
  readonly renames: ReadonlyMap<Stored, Stored>;
  readonly remaps: Moves;
  /** Old values that stand for the same member afterwards, if the column takes them. */
  readonly kept: readonly Stored[];
  readonly names: ReadonlyMap<Stored, string>;
}

export function transitionOf(
  change: Change,
  { storage, values }: Pick<StoredColumn, "storage" | "values">,
  label: string,
  { open, only, strays = [] }: Partial<Omit<Listed<StoredColumn>, "column">> = {},
): Transition {
  // The CHECK of a subset does not show which codes the enum loses.
  const fates = storage === "integer" ? codeFates(change, only ? undefined : values, label) : nameFates(change);
  const { from, renames, remaps, kept, names } = fates;
  const closed = open === undefined ? values !== undefined : !open;
  const members =
    only && closed
      ? fates.members.filter((_, index) => only.includes([...change.to.keys()][index] as string))
      : fates.members;
  const relisted = values ? !closed || !sameSet(values, members) : closed;
  const moving = ([old, value]: [Stored, Stored | null]): boolean =>
    old !== value && !(only && values?.includes(old) === false);
  const moves = new Map([...renames, ...remaps].filter(moving));
  const warnings: MigrationWarning[] = [];
  const warn = (code: MigrationWarning["code"], message: string): unknown => warnings.push({ code, message });
  if (!values && open === undefined) warn("no_check", `${label} has no CHECK that lists its values, and gets none.`);
  if (storage === "integer" && !from) {
    warn("codes_assumed", `Without \`from\`, each code in ${label} is taken to stand for the same member as before.`);
  }

  const traceless = leavesNoTrace(fates, members);
  // Without `from`, a code that has left the CHECK can no longer be found by its name.
  const codesGone = remaps.size < change.remap.size;
  if (values && sameSet(values, members) && (!traceless || codesGone)) {
    const repairs = new Map([...remaps].filter(([old]) => strays.includes(old)));
    if (repairs.size === 0 && (moves.size > 0 || codesGone)) {
      warn("already_applied", `${label} has the values of \`to\` already, so no row is moved.`);
    }
    return { members, closed, relisted, moves: repairs, renames: new Map(), removed: [], names, warnings };
  }
  const reused = members.filter((value) => moves.has(value));
  if (reused.length > 0 && (traceless || !closed)) {
    warn("not_repeatable", `${label} will not show that this change has run. A second run would move its rows again.`);
  }
  const [absent] = values ? without([...renames.keys(), ...reused], values).filter((old) => moves.has(old)) : [];
  if (absent !== undefined) {
    const hint = didYouMean(String(absent), (values ?? []).map(String));
    throw invalidChange(`The change moves ${quote(absent)}, which ${label} does not have.${hint}`);
  }
  const known = [...new Set([...(values ?? []), ...(from ?? [])])];
  const removed = without(known, [...kept, ...renames.keys(), ...remaps.keys()]);
  const changed = new Map([...renames].filter(moving));
  const transition = { members, closed, relisted, moves, renames: changed, removed, names, warnings };
  return only && closed ? narrowed(transition, values ?? known, members) : transition;
}

/** The transition of a column that held `before`, and may end up with nothing but `members`. */
export function narrowed(transition: Transition, before: readonly Stored[], members: readonly Stored[]): Transition {
  const fits = (value: Stored | null): boolean => value === null || members.includes(value);
  const left = before.filter((old) => !fits(transition.moves.has(old) ? (transition.moves.get(old) ?? null) : old));
  return {
    ...transition,
    members,
    moves: new Map([...transition.moves].filter(([, value]) => fits(value))),
    removed: [...new Set([...transition.removed, ...left])],
  };
}

/** The values that stop meaning what they meant. */
export function outdated({ moves, removed }: Transition): Stored[] {
  return [...moves.keys(), ...removed];
}

/** Whether a column that takes just `members` may still be waiting for the change, as when two names are swapped. */
function leavesNoTrace({ from, members: all, renames, remaps }: Fates, members: readonly Stored[]): boolean {
  const sources = [...renames.keys(), ...remaps.keys()];
  const arrivals = from
    ? without(members, from)
    : without(
        members.filter((value) => [...renames.values()].includes(value)),
        sources,
      );
  // A subset may never have had the values that the enum loses.
  const departures = members.length < all.length ? [] : without(from ?? sources, members);
  return arrivals.length === 0 && departures.length === 0;
}

function nameFates({ from, to, rename, remap }: Change): Fates {
  const members = [...to.keys()];
  const kept = without(members, rename.values());
  return { from: from && [...from.keys()], members, renames: rename, remaps: remap, kept, names: new Map() };
}

function codeFates({ from, to, rename, remap }: Change, before: readonly Stored[] | undefined, label: string): Fates {
  const codes = codesOf(to, "to", label);
  const oldCodes = from ? codesOf(from, "from", label) : new Map<string, number>();
  const members = [...codes.values()];
  const reused = from ? undefined : [...rename.keys()].find((name) => to.has(name));
  if (reused !== undefined) throw needsFrom(reused, label);

  const taken = new Set(rename.values());
  const renames = new Map<Stored, Stored>();
  for (const [name, old] of oldCodes) {
    const code = rename.has(name) || !taken.has(name) ? codes.get(rename.get(name) ?? name) : undefined;
    if (code !== undefined) renames.set(old, code);
  }
  const remaps = new Map<Stored, Stored | null>();
  const byName = new Map<string, Stored | null>();
  for (const [name, target] of remap) {
    // A code that no member accounts for can only be named by its digits.
    const digits = /^(0|-?[1-9]\d{0,14})$/.test(name);
    const stray = digits && !members.includes(Number(name)) && !renames.has(Number(name));
    const old = oldCodes.get(name) ?? (stray ? Number(name) : undefined);
    const code = target === null ? null : (codes.get(target) as number);
    if (old !== undefined) remaps.set(old, code);
    else if (from || digits) throw needsFrom(name, label);
    else byName.set(name, code);
  }
  const assumed = assumedRemaps(byName, { before, members, settled: [...remaps.keys()] }, label);
  return {
    from: from && [...oldCodes.values()],
    members,
    renames,
    remaps: new Map([...remaps, ...assumed]),
    kept: without<Stored>(members, [...oldCodes.values(), ...renames.values()]),
    names: new Map([...oldCodes].map(([name, code]) => [code, name])),
  };
}

function codesOf(members: Members, option: string, label: string): Map<string, number> {
  const codes = new Map<string, number>();
  for (const [name, code] of members) {
    if (code === undefined) {
      throw invalidChange(`${label} stores codes, so \`${option}\` must give ${quote(name)} as { name, code }.`);
    }
    codes.set(name, code);
  }
  return codes;
}
