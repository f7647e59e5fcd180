import type { Path } from "@enumkit/core";
import { canonicalKey, chooseSlot, type Slot } from "@enumkit/core/adapter";

/** The differences that are meant. */
interface Allowed {
  readonly except?: Path | undefined;
  /** Any in a field that the shape does not name. */
  readonly unnamed?: boolean | undefined;
}

/**
 * The first place where two constructed documents would decode differently. Two spellings
 * of one member are no difference.
 */
export function firstChange(
  before: unknown,
  after: unknown,
  expected: Slot | undefined,
  { except, unnamed }: Allowed,
): Path | undefined {
  const slot = chooseSlot(expected, after);
  if (except?.length === 0 || (unnamed && (!slot || slot.kind === "anything")) || Object.is(before, after))
    return undefined;
  if (typeof before === "string" && typeof after === "string" && slot?.kind === "enum") {
    return slot.canonical?.(before) === slot.canonical?.(after) ? undefined : [];
  }
  if (typeof before !== "object" || typeof after !== "object" || !before || !after) return [];
  const [old, now] = [childrenOf(before, slot), childrenOf(after, slot)];
  const [meant] = except ?? [];
  const allowed = typeof meant === "string" ? canonicalKey(slot, meant) : meant;
  for (const step of new Set([...old.keys(), ...now.keys()])) {
    const rest = allowed === step ? except?.slice(1) : undefined;
    const change = firstChange(old.get(step), now.get(step), slot?.child?.(step), { except: rest, unnamed });
    if (change) return [step, ...change];
  }
  return undefined;
}

function childrenOf(parent: object, slot: Slot | undefined): Map<string | number, unknown> {
  if (Array.isArray(parent)) return new Map(parent.entries());
  return new Map(Object.entries(parent).map(([name, value]) => [canonicalKey(slot, name), value]));
}
