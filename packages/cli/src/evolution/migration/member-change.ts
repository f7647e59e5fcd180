/** A member as a column stores it. Only a column of codes has them, or one that moves to or from codes. */
export interface StoredMember {
  readonly name: string;
  readonly code?: number;
}

export type Pair<To = string> = readonly [string, To];

/** What `migrateEnum` is told about members, in the column's own spelling. */
export interface MemberChange {
  readonly from: readonly StoredMember[];
  readonly to: readonly StoredMember[];
  readonly rename: readonly Pair[];
  readonly remap: readonly Pair<string | null>[];
  /** The names in `to` of members that are new. */
  readonly added: readonly string[];
  /** An old name, and the new name of the same member that `to` has beside it. */
  readonly beside: readonly Pair[];
}

export function namesOf(members: readonly StoredMember[]): string[] {
  return members.map(({ name }) => name);
}

/**
 * A move to or from codes needs them on both sides, and only one side stores any. Each member of the other side gets the
 * code that it has there, or else one that nothing has.
 */
export function withCodesOnBothSides(change: MemberChange, stored: "from" | "to"): MemberChange {
  const renames = new Map(change.rename.map(([old, name]) => (stored === "to" ? [old, name] : [name, old])));
  const codes = new Map(change[stored].map(({ name, code }) => [name, code]));
  const isOnOneSide = new Set(stored === "to" ? change.remap.map(([old]) => old) : change.added);
  const taken = new Set(codes.values());
  let free = 0;
  const freeCode = (): number => {
    while (taken.has(free)) free++;
    return free++;
  };
  const other = stored === "to" ? "from" : "to";
  const coded = change[other].map(({ name }) => {
    const code = isOnOneSide.has(name) ? undefined : codes.get(renames.get(name) ?? name);
    return { name, code: code ?? freeCode() };
  });
  return { ...change, [other]: coded };
}
