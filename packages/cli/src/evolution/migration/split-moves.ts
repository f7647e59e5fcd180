import type { ColumnChange } from "./calls.js";
import type { MemberChange } from "./member-change.js";
import type { FromTo } from "./plan-column.js";

/**
 * A call changes the members of each PostgreSQL type that its columns leave or join. Where two calls would touch one type,
 * its members would change twice, and a swap would be undone. There a move is a call of its own, which changes no member.
 * `all` has the columns that need no migration too.
 */
export function splitMoves(changes: readonly ColumnChange[], all: readonly ColumnChange[]): ColumnChange[] {
  const movesOfType = new Map<string, Set<string>>();
  for (const each of all) {
    const move = JSON.stringify(each.move ?? null);
    for (const type of typesOf(each)) movesOfType.set(type, (movesOfType.get(type) ?? new Set()).add(move));
  }
  const sharesType = (each: ColumnChange): boolean => typesOf(each).some((type) => movesOfType.get(type)?.size !== 1);
  return changes.flatMap((each) => (each.move && sharesType(each) ? split(each) : each));
}

function typesOf({ column, move }: ColumnChange): string[] {
  return [column.typeName ?? [], move?.from.typeName ?? []].flat();
}

/** A column leaves a type with its old members, and joins one with its new members. */
function split({ column, change, only, open, move }: ColumnChange): ColumnChange[] {
  const side = move?.from.typeName === undefined ? "to" : "from";
  const unchanged = <T>(value: FromTo<T> | undefined): FromTo<T> | undefined =>
    value && { from: value[side], to: value[side] };
  const same: MemberChange = { from: change[side], to: change[side], rename: [], remap: [], added: [], beside: [] };
  const moving = {
    column,
    change: same,
    only: unchanged(only),
    open: open?.[side] ? unchanged(open) : undefined,
    move,
  };
  const changing = { column, change, only, open: open?.from === open?.to ? undefined : open };
  const differs = (value: FromTo<unknown> | undefined): boolean =>
    JSON.stringify(value?.from) !== JSON.stringify(value?.to);
  const changesAnything = [change, only, open].some(differs) || change.rename.length + change.remap.length > 0;
  return changesAnything ? [moving, changing] : [moving];
}
