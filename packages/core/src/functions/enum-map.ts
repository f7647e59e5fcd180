import { nonMemberError } from "../errors/miss.js";
import type { Value } from "../model/entry.js";
import type { AnyEnum, MemberOf, UnknownOf } from "../model/enum.js";
import { entriesOf } from "../model/enum-info.js";
import { findEntry } from "../model/find-entry.js";
import { type BranchKey, branchFor, type NoStrayKeys } from "./branches.js";

/** A `Map` that has a value for every member. It iterates in declared order. */
export interface EnumMap<M, V> extends ReadonlyMap<M, V> {
  /** @throws EnumError `not_a_member` */
  get(member: M): V;
  /** @throws EnumError `not_a_member` */
  set(member: M, value: V): this;
  /** The values by name, so that `JSON.stringify` loses nothing. */
  toJSON(): Record<string, V>;
}

/** The first value of each member, by key. An `open` enum's unknown names share the one under `_`. */
type InitialValues<E extends AnyEnum> = Readonly<
  Record<BranchKey<E> | ([UnknownOf<E>] extends [never] ? never : "_"), unknown>
>;

class MemberMap<V> extends Map<Value, V> implements EnumMap<Value, V> {
  readonly #enum: AnyEnum;
  readonly #init: (member: Value) => V;

  constructor(e: AnyEnum, init: (member: Value) => V) {
    super();
    this.#enum = e;
    this.#init = init;
    for (const { value } of entriesOf(e)) super.set(value, init(value));
  }

  override get(member: Value): V {
    if (!this.has(member)) super.set(member, this.#init(this.#checked(member)));
    return super.get(member) as V;
  }

  override set(member: Value, value: V): this {
    return super.set(this.#checked(member), value);
  }

  toJSON(): Record<string, V> {
    return Object.fromEntries([...this].map(([member, value]) => [this.#enum.nameOf(member), value]));
  }

  #checked(member: Value): Value {
    if (this.has(member) || this.#enum.is(member)) return member;
    throw nonMemberError(this.#enum, member);
  }
}

/**
 * A map whose `get` is never `undefined`. `init` gives each member's first value: it is a function, or a table by key.
 * An invalid member has a value too, since code can hold it. An `open` enum's unknown name gets one on first use.
 * @example const counts = enumMap(Status, () => 0); counts.set(status, counts.get(status) + 1);
 * @throws EnumError `missing_branch` where the compiler was bypassed.
 */
export function enumMap<E extends AnyEnum, V>(e: E, init: (member: MemberOf<E>) => V): EnumMap<MemberOf<E>, V>;
export function enumMap<E extends AnyEnum, Table extends InitialValues<E>>(
  e: E,
  init: Table & NoInfer<NoStrayKeys<E, keyof Table>>,
): EnumMap<MemberOf<E>, Table[keyof Table]>;
export function enumMap<V>(e: AnyEnum, init: ((member: Value) => V) | Readonly<Record<string, V>>): EnumMap<Value, V> {
  if (typeof init === "function") return new MemberMap(e, init);
  const table = { ...init };
  return new MemberMap(e, (member) => branchFor(e, table, member, findEntry(e, member)));
}
