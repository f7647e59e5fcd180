import { nonMemberError } from "../errors/miss.js";
import { buildEnum } from "../model/build-enum.js";
import type { AnyEnum, EntryOf, EntryWith, EnumWithConstants, KnownOf } from "../model/enum.js";
import { enumInfo } from "../model/enum-info.js";

/** What `subset` returns. */
export type SubsetEnum<E extends AnyEnum, M> = EnumWithConstants<EntryWith<EntryOf<E>, M>>;

/**
 * A narrower enum, in `e`'s order, whose members still belong to `e`. It is never open.
 * @example const Gone = subset(ServerStatus, [ServerStatus.Deleting, ServerStatus.Deleted]);
 * @throws EnumError `not_a_member`, or `invalid_definition` for an empty list.
 */
export function subset<E extends AnyEnum, const M extends KnownOf<E>>(e: E, members: Iterable<M>): SubsetEnum<E, M> {
  const { ignoreCase } = enumInfo(e);
  const wanted = new Set<unknown>(members);
  const entries = e.entries.filter((entry) => wanted.delete(entry.value));
  for (const stranger of wanted) throw nonMemberError(e, stranger);
  // Only the compiler knows the members' types.
  return buildEnum(e.name, entries, { ignoreCase, view: { kind: "subset", of: e } }) as never;
}
