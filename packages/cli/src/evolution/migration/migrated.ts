// The lock's `migrated` section: what the columns hold once every migration written so far has run. It is kept apart
// from the locked enums, so that `lock` and `migration` can run in either order and no difference is lost.
import { sameStorage } from "../diff/diff-columns.js";
import { matchLocks } from "../diff/diff-locks.js";
import type { EnumMatch } from "../diff/match-enum.js";
import { columnId, type EnumLock, type LockedColumn, type MigratedGroup } from "../lock/enum-lock.js";
import { sortBy } from "../lock/sort-by.js";
import { follow, type Holding, holdingOf, sameMembers } from "./holding.js";
import { planWithType } from "./shared-type.js";

/** A column of the code's mapping, with its past. */
export interface ColumnHistory {
  readonly column: LockedColumn;
  readonly match: EnumMatch;
  readonly holding: Holding;
  /** False if the lock does not know the column, so that `holding` is an assumption. */
  readonly recorded: boolean;
  /** The locked column, if it had another storage. */
  readonly convertedFrom?: LockedColumn;
}

export function columnHistories(lock: EnumLock, code: EnumLock): ColumnHistory[] {
  const matches = matchLocks(lock, code);
  const holdings = holdingsIn(lock);
  const locked = new Map(lock.columns?.map((column) => [columnId(column), column]));
  const columns = code.columns ?? [];
  const formOf = ({ table: _table, column: _column, ...form }: LockedColumn): string => JSON.stringify(form);
  const twins = new Map(
    columns.flatMap((each) => (holdings.has(columnId(each)) ? [[formOf(each), columnId(each)] as const] : [])),
  );

  return columns.map((column): ColumnHistory => {
    // Every column's enum is among the code's enums.
    const match = matches.get(column.enum) as EnumMatch;
    const [own, old] = [holdings.get(columnId(column)), locked.get(columnId(column))];
    // A new column starts out like one that is declared the same way: on PostgreSQL they may share a type.
    const like = own ?? holdings.get(twins.get(formOf(column)) ?? "") ?? assumedHolding(column, match);
    const holding = { ...like, table: column.table, column: column.column };
    return {
      column,
      match,
      holding,
      recorded: !!own,
      convertedFrom: old && !sameStorage(old, column) ? old : undefined,
    };
  });
}

/** A column that the lock does not know is taken to hold the locked members, if it could have. */
function assumedHolding(column: LockedColumn, { before, after, pairs, styles }: EnumMatch): Holding {
  const isCustom = column.view?.startsWith("custom");
  const view = isCustom ? [...styles].find(([, style]) => style === column.view)?.[0] : column.view;
  const lacksCodes = column.storage === "integer" && before.members.some(({ code }) => code === undefined);
  if (!before.members.length || lacksCodes || (isCustom && !view)) return holdingOf(column, after);
  // Nothing tells whether a removed member was in the subset. If it is counted in, its rows cannot be overlooked.
  const inSubset = before.members.filter(
    (old) => !pairs.has(old) || column.subset?.includes(pairs.get(old)?.name ?? ""),
  );
  return holdingOf({ ...column, view, subset: column.subset && inSubset.map(({ name }) => name) }, before);
}

/** The section once `code` is locked. A column that needs a migration keeps its members, and notes what became of them. */
export function migratedAfterLock(lock: EnumLock, code: EnumLock): MigratedGroup[] {
  if (code.columns?.length) {
    return grouped(
      columnHistories(lock, code).map(({ column, holding, match, convertedFrom }) =>
        !convertedFrom && planWithType(column, holding, match).needed
          ? pending(holding, match)
          : holdingOf(column, match.after),
      ),
    );
  }
  const matches = matchLocks(lock, code);
  return grouped(
    [...holdingsIn(lock).values()].map((holding) => {
      const match = matches.get(holding.enum);
      const isStale = match && (holding.pending || !sameMembers(holding.members, match.after.members));
      return isStale ? pending(holding, match) : holding;
    }),
  );
}

/** The section once these columns are migrated. It keeps the others, which another module may map. */
export function migratedAfterMigration(lock: EnumLock, histories: readonly ColumnHistory[]): MigratedGroup[] {
  const holdings = holdingsIn(lock);
  for (const { column, match } of histories) holdings.set(columnId(column), holdingOf(column, match.after));
  return grouped([...holdings.values()]);
}

function pending(holding: Holding, match: EnumMatch): Holding {
  const pairs = follow(holding, match);
  const members = holding.members.map((held) => {
    const now = pairs.get(held)?.name ?? null;
    return { ...held, now: now === held.name ? undefined : now };
  });
  return { ...holding, enum: match.after.name, pending: true, members };
}

function holdingsIn({ migrated = [] }: EnumLock): Map<string, Holding> {
  return new Map(
    migrated.flatMap(({ columns, ...group }) =>
      columns.map((column) => [columnId(column), { ...group, ...column }] as const),
    ),
  );
}

function grouped(holdings: readonly Holding[]): MigratedGroup[] {
  const groups = new Map<string, MigratedGroup>();
  for (const { table, column, open, ...group } of sortBy(
    holdings,
    (each) => JSON.stringify(each.enum) + columnId(each),
  )) {
    const members = group.members.map((each) => [
      each.name,
      each.key,
      each.code,
      each.stored,
      each.invalid,
      each.excluded,
      [each.now].filter((now) => now !== undefined),
    ]);
    const id = JSON.stringify([group.enum, !!group.pending, members]);
    groups.set(id, { ...group, columns: [...(groups.get(id)?.columns ?? []), { table, column, open }] });
  }
  return [...groups.values()];
}

/** The mapped columns that no migration has yet brought into step with the code. */
export function unmigratedColumns(lock: EnumLock, code: EnumLock): LockedColumn[] {
  return columnHistories(lock, code)
    .filter(
      ({ column, holding, match, convertedFrom }) => !convertedFrom && planWithType(column, holding, match).needed,
    )
    .map(({ column }) => column);
}
