import { nonMemberError } from "../errors/miss.js";
import type { AnyEnum, KnownOf } from "../model/enum.js";
import { entriesOf } from "../model/enum-info.js";
import type { Single } from "../model/single.js";
import { type SubsetEnum, subset } from "./subset.js";

/** The members that a list is sure to hold: none, where only the run time knows what is in it. */
type Listed<Members> = Members extends readonly unknown[]
  ? number extends Members["length"]
    ? never
    : { [Index in keyof Members]: Single<Members[Index]> }[number]
  : never;

/** What `exclude` returns. */
export type ExcludedEnum<E extends AnyEnum, Members> = SubsetEnum<E, Exclude<KnownOf<E>, Listed<Members>>>;

/**
 * The `subset` of `e` that lacks these members. One that `e` gains later is in it too. It is never open.
 * @example const Live = exclude(ServerStatus, [ServerStatus.Deleted]);
 * @throws EnumError `not_a_member`, or `invalid_definition` when no valid member is left.
 */
export function exclude<E extends AnyEnum, const Members extends readonly KnownOf<E>[] | Iterable<KnownOf<E>>>(
  e: E,
  members: Members,
): ExcludedEnum<E, Members> {
  const unwanted = new Set<unknown>(members);
  const kept = entriesOf(e)
    .map((entry) => entry.value)
    .filter((member) => !unwanted.delete(member));
  if (unwanted.size) throw nonMemberError(e, [...unwanted][0]);
  // Only the compiler knows the members' types.
  return subset<AnyEnum, KnownOf<AnyEnum>>(e, kept) as never;
}
