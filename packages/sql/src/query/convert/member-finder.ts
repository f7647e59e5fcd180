import type { Value } from "@enumkit/core";

const SLOTS = 256;

/** A cheap guess at where a stored value is kept. Two values may share a slot. */
function slotOf(stored: unknown): number {
  if (typeof stored === "number") return stored & (SLOTS - 1);
  if (typeof stored !== "string" || !stored) return 0;
  return (stored.length * 31 + stored.charCodeAt(0) * 7 + stored.charCodeAt(stored.length - 1)) & (SLOTS - 1);
}

/**
 * `members.get`, but faster for what drivers return: each row's text is a new string, which a Map would hash in full.
 */
export function memberFinder(members: ReadonlyMap<unknown, Value>): (stored: unknown) => Value | undefined {
  const keys = new Array<unknown>(SLOTS).fill(undefined);
  const values = new Array<Value | undefined>(SLOTS).fill(undefined);
  for (const [stored, member] of members) {
    keys[slotOf(stored)] = stored;
    values[slotOf(stored)] = member;
  }
  return (stored) => {
    const slot = slotOf(stored);
    return keys[slot] === stored ? values[slot] : members.get(stored);
  };
}
