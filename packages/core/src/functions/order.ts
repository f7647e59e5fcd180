import { nonMemberError } from "../errors/miss.js";
import type { AnyEnum, KnownOf } from "../model/enum.js";
import { enumInfo } from "../model/enum-info.js";
import { perEnum } from "../model/per-enum.js";

const indexesOf = /* @__PURE__ */ perEnum((e) => {
  enumInfo(e);
  return new Map<unknown, number>(e.values.map((value, index) => [value, index]));
});

/**
 * A member's place in `e.values`, from 0. It is not the code.
 * @example indexOf(Level, Level.Debug) // 0
 * @throws EnumError `not_a_member`, also for an invalid member or an unknown name: neither has a place.
 */
export function indexOf<E extends AnyEnum>(e: E, member: NoInfer<KnownOf<E>>): number {
  const index = indexesOf(e).get(member);
  if (index === undefined) throw nonMemberError(e, member);
  return index;
}

/**
 * The member declared after this one, or `undefined` after the last.
 * @example next(Day, today) ?? Day.values[0]
 * @throws EnumError as `indexOf`
 */
export function next<E extends AnyEnum>(e: E, member: NoInfer<KnownOf<E>>): E["values"][number] | undefined {
  const index = indexOf(e, member);
  return e.values[index + 1];
}

/**
 * The member declared before this one, or `undefined` before the first.
 * @example previous(Level, Level.Info) // Level.Debug
 * @throws EnumError as `indexOf`
 */
export function previous<E extends AnyEnum>(e: E, member: NoInfer<KnownOf<E>>): E["values"][number] | undefined {
  const index = indexOf(e, member);
  return e.values[index - 1];
}

/**
 * Whether `member` is `lowest`, or is declared after it. `>=` on members compares their text.
 * @example atLeast(Level, Level.Error, Level.Info) // true
 * @throws EnumError as `indexOf`
 */
export function atLeast<E extends AnyEnum>(e: E, member: NoInfer<KnownOf<E>>, lowest: NoInfer<KnownOf<E>>): boolean {
  return indexOf(e, member) >= indexOf(e, lowest);
}
