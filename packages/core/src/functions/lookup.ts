import type { Value } from "../model/entry.js";
import type { AnyEnum, MemberOf } from "../model/enum.js";
import { type BranchKey, branchFor, type KeysOf, type MissingKeys, type NoStrayKeys } from "./branches.js";

/** What lists hold. If that is members of `E`, it stands for them all, so that any can be looked for. */
type ItemOf<E extends AnyEnum, Item> = [Item] extends [MemberOf<E>] ? MemberOf<E> : Item;

/** On a union of lists, `includes` takes only what every one of them holds. This gives them a signature in common. */
type CommonList<E extends AnyEnum, Branch> = [Branch] extends [readonly (infer Item)[]]
  ? readonly ItemOf<E, Item>[]
  : unknown;

/** What a `lookup` function returns. */
type Found<E extends AnyEnum, Branch> = Branch & CommonList<E, Branch>;

/**
 * Turns a table by key into a function from member to value. A missing key is a compile error unless there is a
 * `_` entry, which an `open` enum must have.
 * @example const port = lookup(Protocol, { Http: 80, Https: 443 }); port(Protocol.Https) // 443
 * @example const after = lookup(Status, { Open: [Status.Closed], Closed: [] }); after(from).includes(to)
 * @throws EnumError `missing_branch` where the compiler was bypassed. The function throws `not_a_member`.
 */
export function lookup<E extends AnyEnum, const Table extends { readonly [Key in BranchKey<E> | "_"]?: unknown }>(
  e: E,
  table: Table & NoInfer<Record<MissingKeys<E, KeysOf<Table>>, unknown> & NoStrayKeys<E, keyof Table>>,
): (member: MemberOf<E>) => Found<E, Table[keyof Table]> {
  type Branch = Found<E, Table[keyof Table]>;
  const branches = { ...table } as Record<string, Branch>;
  const byMember = new Map(e.entries.map((entry) => [entry.value, branchFor(e, branches, entry.value, entry)]));
  const rest = (member: Value): Branch =>
    byMember.has(member) ? (byMember.get(member) as Branch) : branchFor(e, branches, member, undefined);
  return (member) => byMember.get(member) ?? rest(member);
}
