import { nonMemberError } from "../errors/miss.js";
import type { Value } from "../model/entry.js";
import type { AnyEnum, MemberOf } from "../model/enum.js";

/**
 * A comparator in declared order. The unknown names of an `open` enum come last, by their text.
 * @example tickets.map((ticket) => ticket.priority).sort(compare(Priority))
 * @throws EnumError `not_a_member`, from the comparator.
 */
export function compare<E extends AnyEnum>(e: E): (a: MemberOf<E>, b: MemberOf<E>) => number {
  const ranks = new Map(e.entries.map((entry, rank) => [entry.value, rank]));
  const rankOf = (member: Value): number => {
    const rank = ranks.get(member);
    if (rank === undefined && !e.is(member)) throw nonMemberError(e, member);
    return rank ?? ranks.size;
  };
  return (a, b) => rankOf(a) - rankOf(b) || (a === b ? 0 : a < b ? -1 : 1);
}
