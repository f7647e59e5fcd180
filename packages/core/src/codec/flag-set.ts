import type { EnumSet } from "../functions/enum-set.js";

/** The single flags of each composite name. */
export type Composites<M> = ReadonlyMap<M, readonly M[]>;

/**
 * A set of an enum that has composite names, such as `ReadWrite = 3`. It holds single flags alone, and reads a composite
 * as its flags. Were the composite a member too, it would keep a bit that `without` had taken away.
 */
export class FlagSet<M> implements EnumSet<M> {
  readonly size: number;
  readonly values: readonly M[];
  readonly #flags: EnumSet<M>;
  readonly #composites: Composites<M>;

  constructor(flags: EnumSet<M>, composites: Composites<M>) {
    this.size = flags.size;
    this.values = flags.values;
    this.#flags = flags;
    this.#composites = composites;
    Object.freeze(this);
  }

  [Symbol.iterator](): Iterator<M> {
    return this.values.values();
  }

  has(member: M): boolean {
    return (this.#composites.get(member) ?? [member]).every((flag) => this.#flags.has(flag));
  }

  with(...members: M[]): EnumSet<M> {
    return this.union(members);
  }

  without(...members: M[]): EnumSet<M> {
    return this.difference(members);
  }

  union(other: Iterable<M>): EnumSet<M> {
    return new FlagSet(this.#flags.union(this.#expand(other)), this.#composites);
  }

  intersection(other: Iterable<M>): EnumSet<M> {
    return new FlagSet(this.#flags.intersection(this.#expand(other)), this.#composites);
  }

  difference(other: Iterable<M>): EnumSet<M> {
    return new FlagSet(this.#flags.difference(this.#expand(other)), this.#composites);
  }

  complement(): EnumSet<M> {
    return new FlagSet(this.#flags.complement().difference(this.#composites.keys()), this.#composites);
  }

  equals(other: Iterable<M>): boolean {
    return this.#flags.equals(this.#expand(other));
  }

  toJSON(): string[] {
    return this.#flags.toJSON();
  }

  #expand(members: Iterable<M>): Iterable<M> {
    const checked = this.#flags.intersection([]).union(members);
    return checked.values.flatMap((member) => this.#composites.get(member) ?? member);
  }
}
