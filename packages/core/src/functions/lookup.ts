import type { Value } from "../model/entry.js";
import type { AnyEnum, MemberOf } from "../model/enum.js";
import { type BranchKey, branchFor, type KeysOf, type MissingKeys, type NoStrayKeys } from "./branches.js";

/**
 * Turns a table by key into a function from member to value. A missing key is a compile error unless there is a
 * `_` entry, which an `open` enum must have.
 * @example const port = lookup(Protocol, { Http: 80, Https: 443 }); port(Protocol.Https) // 443
 * @throws EnumError `missing_branch` where the compiler was bypassed. The function throws `not_a_member`.
 */
export function lookup<E extends AnyEnum, const Table extends { readonly [Key in BranchKey<E> | "_"]?: unknown }>(
  e: E,
  table: Table & NoInfer<Record<MissingKeys<E, KeysOf<Table>>, unknown> & NoStrayKeys<E, keyof Table>>,
): (member: MemberOf<E>) => Table[keyof Table] {
  const branches = { ...table } as Record<string, Table[keyof Table]>;
  const byMember = new Map(e.entries.map((entry) => [entry.value, branchFor(e, branches, entry.value, entry)]));
  const rest = (member: Value): Table[keyof Table] =>
    byMember.has(member) ? (byMember.get(member) as Table[keyof Table]) : branchFor(e, branches, member, undefined);
  return (member) => byMember.get(member) ?? rest(member);
}
