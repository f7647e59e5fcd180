// The lock's `migrated` section: what the columns hold once every migration written so far has run. It is kept apart
// from the locked enums, so that `lock` and `migration` can run in either order and no difference is lost.
import { sameStorage } from "../diff/diff-columns.js";
import { matchLocks } from "../diff/diff-locks.js";
import type { EnumMatch } from "../diff/match-enum.js";
import {
  type ColumnForm,
  columnId,
  type EnumLock,
  type LockedColumn,
  type MigratedGroup,
  storesCodes,
  withVersion,
} from "../lock/enum-lock.js";
import { sortBy } from "../lock/sort-by.js";
import { type ColumnState, formOf, pairWithCurrent, sameMembers, stateOf, withStoredAliases } from "./column-state.js";
import { planWithType } from "./shared-type.js";

/** A column of the code's mapping, with its past. */
export interface ColumnHistory {
  readonly column: LockedColumn;
  readonly match: EnumMatch;
  readonly state: ColumnState;
  /** False if the lock does not know the column, so that `state` is an assumption. */
  readonly recorded: boolean;
}

export function columnHistories(lock: EnumLock, code: EnumLock): ColumnHistory[] {
  const matches = matchLocks(lock, code);
  const states = statesIn(lock);
  const locked = new Map(lock.columns?.map((column) => [columnId(column), column]));
  const columns = code.columns ?? [];
  const declarationOf = ({ table: _table, column: _column, ...form }: LockedColumn): string => JSON.stringify(form);
  const recordedByDeclaration = new Map(
    columns.flatMap((each) => (states.has(columnId(each)) ? [[declarationOf(each), columnId(each)] as const] : [])),
  );

  return columns.map((column): ColumnHistory => {
    // Every column's enum is among the code's enums.
    const match = matches.get(column.enum) as EnumMatch;
    const [own, old] = [states.get(columnId(column)), locked.get(columnId(column))];
    // A new column starts out like a known one that is declared the same way: on PostgreSQL they may share a type.
    const known =
      own ?? states.get(recordedByDeclaration.get(declarationOf(column)) ?? "") ?? assumedState(column, match);
    const sharesType = column.typeName !== undefined && known.form?.typeName !== undefined;
    const form = own?.form ?? (old && formOf(old)) ?? (sharesType ? known.form : undefined);
    const state = { ...known, form, table: column.table, column: column.column };
    return { column, match, state, recorded: !!own };
  });
}

/** A column that the lock does not know is taken to hold the locked members, if it could have. */
function assumedState(column: LockedColumn, { before, after, pairs, styles }: EnumMatch): ColumnState {
  const isCustom = column.view?.startsWith("custom");
  const view = isCustom ? [...styles].find(([, style]) => style === column.view)?.[0] : column.view;
  const lacksCodes = storesCodes(column) && before.members.some(({ code }) => code === undefined);
  if (!before.members.length || lacksCodes || (isCustom && !view)) {
    return withStoredAliases(stateOf(column, after), column, after);
  }
  // Nothing tells whether a removed member was in the subset. If it is counted in, its rows cannot be overlooked.
  const inSubset = before.members.filter(
    (old) => !pairs.has(old) || column.subset?.includes(pairs.get(old)?.name ?? ""),
  );
  const then = { ...column, view, subset: column.subset && inSubset.map(({ name }) => name) };
  return withStoredAliases(stateOf(then, before), then, before);
}

/** The section once `code` is locked. A column that needs a migration keeps its members, and notes what became of them. */
export function migratedAfterLock(lock: EnumLock, code: EnumLock): MigratedGroup[] {
  if (code.columns?.length) {
    return grouped(
      columnHistories(lock, code).map(({ column, state, match }) => {
        const { needed, next } = planWithType(column, state, match);
        return needed ? pending(state, match) : next;
      }),
      code.columns,
    );
  }
  const matches = matchLocks(lock, code);
  return grouped(
    [...statesIn(lock).values()].map((state) => {
      const match = matches.get(state.enum);
      const isStale = match && (state.pending || !sameMembers(state.members, match.after.members));
      return isStale ? pending(state, match) : state;
    }),
    lock.columns,
  );
}

/** The lock once these columns are migrated. It keeps the others, which another module may map. */
export function lockAfterMigration(lock: EnumLock, migrated: readonly ColumnState[]): EnumLock {
  const states = statesIn(lock);
  for (const state of migrated) states.set(columnId(state), state);
  return withVersion({ ...lock, migrated: grouped([...states.values()], lock.columns) });
}

function pending(state: ColumnState, match: EnumMatch): ColumnState {
  const pairs = pairWithCurrent(state, match);
  const members = state.members.map((old) => {
    const now = pairs.get(old)?.name ?? null;
    return { ...old, now: now === old.name ? undefined : now };
  });
  return { ...state, enum: match.after.name, pending: true, members };
}

function statesIn({ migrated = [], columns: locked }: EnumLock): Map<string, ColumnState> {
  const forms = formsOf(locked);
  return new Map(
    migrated.flatMap(({ columns, ...group }) =>
      columns.map(({ storage, typeName, array, set, ...column }) => {
        const form = storage === undefined ? forms.get(columnId(column)) : { storage, typeName, array, set };
        return [columnId(column), { ...group, ...column, form }] as const;
      }),
    ),
  );
}

function formsOf(columns: readonly LockedColumn[] = []): Map<string, ColumnForm> {
  return new Map(columns.map((column) => [columnId(column), formOf(column)]));
}

function grouped(states: readonly ColumnState[], locked: readonly LockedColumn[] | undefined): MigratedGroup[] {
  const forms = formsOf(locked);
  const groups = new Map<string, MigratedGroup>();
  for (const { table, column, form, open, unchecked, ...group } of sortBy(
    states,
    (each) => JSON.stringify(each.enum) + columnId(each),
  )) {
    const members = group.members.map((each) => [
      each.name,
      each.key,
      each.code,
      each.stored,
      each.storedAliases,
      each.formerly,
      each.invalid,
      each.excluded,
      [each.now].filter((now) => now !== undefined),
    ]);
    const id = JSON.stringify([group.enum, !!group.pending, members]);
    const lockedForm = forms.get(columnId({ table, column }));
    const entry = { table, column, open, unchecked, ...(form && lockedForm && !sameStorage(form, lockedForm) && form) };
    groups.set(id, { ...group, columns: [...(groups.get(id)?.columns ?? []), entry] });
  }
  return [...groups.values()];
}

/** The mapped columns that no migration has yet brought into step with the code. */
export function unmigratedColumns(lock: EnumLock, code: EnumLock): LockedColumn[] {
  return columnHistories(lock, code)
    .filter(({ column, state, match }) => planWithType(column, state, match).needed)
    .map(({ column }) => column);
}
