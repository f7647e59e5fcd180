import type { Value } from "../model/entry.js";
import type { AnyEnum, EntryOf, MemberOf } from "../model/enum.js";
import { findEntry } from "../model/find-entry.js";
import { branchFor, type KeysOf, type MissingKeys, type NoStrayKeys } from "./branches.js";

/** A function for any of an enum's keys, which gets that member, and `_` for the rest. */
export type Handlers<E extends AnyEnum> = {
  readonly [Each in EntryOf<E> as Each["key"]]?: (member: Each["value"]) => unknown;
} & { readonly _?: (member: MemberOf<E>) => unknown };

type Returned<Handler> = Handler extends (member: never) => infer Result ? Result : never;

/**
 * Calls the branch for a member. A missing key is a compile error unless there is a `_` branch, which an `open`
 * enum must have.
 * @example match(Mode, mode, { Nat: () => translate(packet), Route: () => packet })
 * @throws EnumError `not_a_member`, or `missing_branch` where the compiler was bypassed.
 */
export function match<E extends AnyEnum, Table extends Handlers<E>>(
  e: E,
  member: NoInfer<MemberOf<E>>,
  handlers: Table &
    NoInfer<Record<MissingKeys<E, KeysOf<Table>>, (member: never) => unknown> & NoStrayKeys<E, keyof Table>>,
): Returned<Table[keyof Table]> {
  // Each handler is typed for the member that picks it.
  const table = handlers as Record<string, (member: Value) => Returned<Table[keyof Table]>>;
  return branchFor(e, table, member, findEntry(e, member))(member);
}
