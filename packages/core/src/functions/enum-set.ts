import { EnumError } from "../errors/enum-error.js";
import { nonMemberError } from "../errors/miss.js";
import { quote } from "../errors/quote.js";
import type { Value } from "../model/entry.js";
import type { AnyEnum, MemberOf } from "../model/enum.js";
import { compare } from "./compare.js";

/** An immutable set of one enum's members. It iterates in declared order. */
export interface EnumSet<M> extends Iterable<M> {
  readonly size: number;
  /** The members, in declared order. */
  readonly values: readonly M[];
  has(member: M): boolean;
  with(...members: M[]): EnumSet<M>;
  without(...members: M[]): EnumSet<M>;
  union(other: Iterable<M>): EnumSet<M>;
  intersection(other: Iterable<M>): EnumSet<M>;
  difference(other: Iterable<M>): EnumSet<M>;
  /** The enum's valid members that are not in this set. */
  complement(): EnumSet<M>;
  equals(other: Iterable<M>): boolean;
  /** The members' names, so that `JSON.stringify` loses nothing. */
  toJSON(): string[];
}

/** What all sets of one enum share, so that making a set does not rebuild the order. */
interface Universe {
  readonly e: AnyEnum;
  readonly order: (a: Value, b: Value) => number;
}

class MemberSet implements EnumSet<Value> {
  readonly values: readonly Value[];
  readonly #universe: Universe;
  readonly #members: ReadonlySet<Value>;

  constructor(universe: Universe, members: Iterable<Value>) {
    this.#universe = universe;
    this.#members = this.#checked(members);
    this.values = Object.freeze([...this.#members].sort(universe.order));
    Object.freeze(this);
  }

  get size(): number {
    return this.values.length;
  }

  [Symbol.iterator](): Iterator<Value> {
    return this.values.values();
  }

  has(member: Value): boolean {
    return this.#members.has(member);
  }

  with(...members: Value[]): MemberSet {
    return this.union(members);
  }

  without(...members: Value[]): MemberSet {
    return this.difference(members);
  }

  union(other: Iterable<Value>): MemberSet {
    return new MemberSet(this.#universe, [...this.values, ...this.#checked(other)]);
  }

  intersection(other: Iterable<Value>): MemberSet {
    return this.#filter(this.values, this.#checked(other), true);
  }

  difference(other: Iterable<Value>): MemberSet {
    return this.#filter(this.values, this.#checked(other), false);
  }

  complement(): MemberSet {
    return this.#filter(this.#universe.e.values, this.#members, false);
  }

  equals(other: Iterable<Value>): boolean {
    const others = new Set(other);
    return others.size === this.size && this.values.every((member) => others.has(member));
  }

  toJSON(): string[] {
    return this.values.map((member) => this.#universe.e.nameOf(member));
  }

  #filter(members: readonly Value[], by: ReadonlySet<Value>, inside: boolean): MemberSet {
    const kept = members.filter((member) => by.has(member) === inside);
    return new MemberSet(this.#universe, kept);
  }

  #checked(members: Iterable<Value>): Set<Value> {
    const { e } = this.#universe;
    // A lone string is iterable too, and would be read as its letters.
    if (typeof members !== "object" || !members?.[Symbol.iterator]) throw notAList(e, members);
    const unique = new Set(members);
    for (const member of unique) if (!e.is(member)) throw nonMemberError(e, member);
    return unique;
  }
}

function notAList(e: AnyEnum, input: unknown): EnumError {
  return new EnumError("invalid_type", `Expected a list or set of ${e.name} members, but got ${quote(input)}.`);
}

/**
 * An immutable set of members, of any size.
 * @example enumSet(Permission, [Permission.Read]).with(Permission.Write).has(Permission.Write) // true
 * @throws EnumError `not_a_member` for a non-member or an invalid member, here and from the set's methods.
 */
export function enumSet<E extends AnyEnum>(e: E, members: Iterable<NoInfer<MemberOf<E>>> = []): EnumSet<MemberOf<E>> {
  return new MemberSet({ e, order: compare<AnyEnum>(e) }, members);
}
