import { quote } from "@enumkit/core/adapter";
import { type StoredColumn, storesCodes } from "../../catalog/stored-column.js";
import type { StorageKind } from "../../column/storages/storage.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { sameSet, without } from "../../lists.js";
import { didYouMean } from "../../messages.js";
import type { ColumnTarget } from "./enum-change.js";
import { invalidChange } from "./errors.js";
import type { MigrationWarning } from "./migration-plan.js";
import type { ParsedChange } from "./parse-change.js";
import { bitsOnly, type Moves, VALUE_MAPPERS, type ValueMapping } from "./value-mapping.js";

/** What a change means for one column or type, in the values that it stores. */
export interface Transition {
  /** The values that the column is known to take now: those that it lists, in order, and those of `from`. */
  readonly previous: readonly Stored[] | undefined;
  /** The values of `to` that the column takes. */
  readonly members: readonly Stored[];
  /** Whether the column takes only `members` afterwards. */
  readonly closed: boolean;
  /** Whether the set of values that the column takes is another afterwards. */
  readonly changesList: boolean;
  /** Every value that becomes another, all at once. */
  readonly moves: Moves;
  /** The moves that keep a member's identity: a new name, or a new code. */
  readonly renames: ReadonlyMap<Stored, Stored>;
  /** Values that lose their member and have no `remap`, so no row may hold them. */
  readonly removed: readonly Stored[];
  /** The old name of each code. */
  readonly names: ReadonlyMap<Stored, string>;
  readonly warnings: readonly MigrationWarning[];
  /** Set if a row holds several values, which then all move in one statement. */
  readonly set?: boolean;
  /** Set if the column gets another type. `members`, and where `moves` lead, are then values of the new storage. */
  readonly conversion?: Conversion | undefined;
  /** Set online: the renamed values whose rows move in batches. Both spellings are in use meanwhile, so these are no `renames`. */
  readonly gradual?: readonly Stored[];
}

export interface Conversion {
  readonly storage: StorageKind;
  /** The old values that the new storage has a place for. No row may hold another. */
  readonly known: readonly Stored[];
}

/** A column, and what is to become of it. */
export interface Changing<C extends StoredColumn = StoredColumn> {
  readonly column: C;
  readonly transition: Transition;
}

/** What the change, and a look at the rows, add about one column. */
export interface ColumnOptions extends Pick<ColumnTarget, "open" | "only"> {
  /** The values in `remap` that rows hold although the column does not list them. */
  readonly unlistedValues?: readonly Stored[];
}

/**
 * Decides where the rows of a column go. `label` names the column in messages.
 * @throws EnumError `invalid_change`
 */
export function transitionOf(
  whole: ParsedChange,
  column: Pick<StoredColumn, "storage" | "values"> & { readonly set?: boolean },
  label: string,
  { open, only, unlistedValues = [] }: ColumnOptions = {},
): Transition {
  const listed = column.values;
  const change = column.set && storesCodes(column) ? bitsOnly(whole, label) : whole;
  // The CHECK of a subset does not show which codes the enum loses.
  const mapping = VALUE_MAPPERS[column.storage?.holds ?? "name"](change, only ? undefined : listed, label);
  const closed = open === undefined ? listed !== undefined : !open;
  const subset = closed ? only : undefined;
  const names = [...change.to.keys()];
  const members = mapping.to.filter((_, index) => !subset || subset.includes(names[index] as string));
  const changesList = listed ? !closed || !sameSet(listed, members) : closed;

  const warnings: MigrationWarning[] = [];
  const warn = (code: MigrationWarning["code"], message: string): unknown => warnings.push({ code, message });
  if (!listed && open === undefined) warn("no_check", `${label} has no CHECK that lists its values, and gets none.`);
  if (storesCodes(column) && !mapping.from) {
    warn("codes_assumed", `Without \`from\`, each code in ${label} is taken to stand for the same member as before.`);
  }
  const previous = listed || mapping.from ? [...new Set([...(listed ?? []), ...(mapping.from ?? [])])] : undefined;
  const common = { previous, members, closed, changesList, names: mapping.names, warnings, set: column.set };

  // A subset has no rows with a value that it does not list.
  const movesRows = ([old, value]: [Stored, Stored | null]): boolean =>
    old !== value && !(only && listed?.includes(old) === false);
  const renames = new Map([...mapping.renames].filter(movesRows));
  const moves = new Map([...mapping.renames, ...mapping.remaps].filter(movesRows));

  const showsInList = changesTheValues(mapping, members);
  // Without `from`, a code that has left the CHECK can no longer be found by its name.
  const remappedCodesAreGone = mapping.remaps.size < change.remap.size;
  // An online run narrows the list before it has moved the last row.
  const isApplied =
    !change.online && listed !== undefined && sameSet(listed, members) && (showsInList || remappedCodesAreGone);
  if (isApplied) {
    const repairs = new Map([...mapping.remaps].filter(([old]) => unlistedValues.includes(old)));
    if (repairs.size === 0 && (moves.size > 0 || remappedCodesAreGone)) {
      warn("already_applied", `${label} has the values of \`to\` already, so no row is moved.`);
    }
    return { ...common, previous: listed, moves: repairs, renames: new Map(), removed: [] };
  }

  const reused = members.filter((value) => moves.has(value));
  if (reused.length > 0 && !(closed && showsInList)) {
    warn("not_repeatable", `${label} will not show that this change has run. A second run would move its rows again.`);
  }
  const mayBeGone = (old: Stored): boolean => change.online && !!listed?.includes(moves.get(old) as Stored);
  const expected = [...mapping.renames.keys(), ...reused].filter((old) => moves.has(old) && !mayBeGone(old));
  if (listed) refuseAbsent(expected, listed, label);

  const before = previous ?? [];
  // Online, a column that lists a new name already has it from an earlier run, unless `from` has it too.
  const arrived = change.online ? without([...mapping.renames.values()], mapping.from ?? []) : [];
  const removed = without(before, [
    ...mapping.unchanged,
    ...arrived,
    ...mapping.renames.keys(),
    ...mapping.remaps.keys(),
  ]);
  const inherited = removed.find((value) => members.includes(value));
  if (inherited !== undefined && moves.size === 0 && !(closed && showsInList)) {
    const outcome = `A second run is refused once a row holds ${quote(inherited)}.`;
    warn("not_repeatable", `${label} will not show that this change has run. ${outcome}`);
  }
  const transition = { ...common, moves, renames, removed };
  return subset ? restrictTo(members, transition, listed ?? before) : transition;
}

/** The transition of a subset that held `before`. A value that would end up outside `members` counts as removed. */
export function restrictTo(members: readonly Stored[], transition: Transition, before: readonly Stored[]): Transition {
  const fits = (value: Stored | null): boolean => value === null || members.includes(value);
  const excluded = before.filter((old) => !fits(valueAfter(transition, old)));
  return {
    ...transition,
    members,
    moves: new Map([...transition.moves].filter(([, value]) => fits(value))),
    removed: [...new Set([...transition.removed, ...excluded])],
  };
}

/** What a row that holds `old` holds afterwards. */
export function valueAfter({ moves }: Transition, old: Stored): Stored | null {
  const moved = moves.get(old);
  return moved === undefined ? old : moved;
}

/** The values that stop meaning what they meant. */
export function outdated({ moves, removed }: Transition): Stored[] {
  return [...moves.keys(), ...removed];
}

/** The old values of the members that stay. Where the old values are not known, any member may be one. */
export function survivors({ previous, members, moves, renames, removed }: Transition): Stored[] {
  const old = previous ?? [...without(members, [...renames.values(), ...renames.keys()]), ...renames.keys()];
  return without(old, removed).filter((value) => renames.has(value) || !moves.has(value));
}

/** The moves of removed members' rows. */
export function remapsOf({ moves, renames }: Transition): Moves {
  return new Map([...moves].filter(([old]) => !renames.has(old)));
}

/** The values of the new members. Where the old values are not known, any member that is not renamed may be one. */
export function addedMembers(transition: Transition): Stored[] {
  const { previous, members, renames } = transition;
  if (!previous) return without(members, renames.values());
  return without(
    members,
    survivors(transition).map((old) => renames.get(old) ?? old),
  );
}

/** Whether a value comes or goes, so that the column's list shows if the change has run. A swap does not. */
function changesTheValues({ from, to, renames, remaps }: ValueMapping, members: readonly Stored[]): boolean {
  const sources = [...renames.keys(), ...remaps.keys()];
  const targets = new Set(renames.values());
  const isNew = (value: Stored): boolean =>
    from ? !from.includes(value) : targets.has(value) && !sources.includes(value);
  if (members.some(isNew)) return true;
  // A subset may never have had the values that the enum loses.
  const isSubset = members.length < to.length;
  return !isSubset && without(from ?? sources, members).length > 0;
}

/** To move a value that the column does not list is most likely a typo. */
function refuseAbsent(moved: readonly Stored[], listed: readonly Stored[], label: string): void {
  const [absent] = without(moved, listed);
  if (absent === undefined) return;
  const hint = didYouMean(String(absent), listed.map(String));
  throw invalidChange(`The change moves ${quote(absent)}, which ${label} does not have.${hint}`);
}
