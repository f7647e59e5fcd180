import { type Fields, isPlainObject, setOwn } from "../shape/plain-data.js";
import { canonicalKey, chooseSlot, type Slot } from "../shape/slot.js";
import type { Change, ListChange, ObjectChange } from "./change.js";
import { matchItems } from "./match-items.js";
import { classOf, fieldOf, matcher, sameData, written } from "./same-data.js";

/**
 * What to change in `data`, as the format parsed it, so that it no longer stands for `before` but for `after`.
 * Those two are as `encode` gives them: with canonical names, and with the fallbacks that `data` leaves out.
 */
export function findChange(
  data: unknown,
  before: unknown,
  after: unknown,
  expected: Slot | undefined,
): Change | undefined {
  if (sameData(before, after)) return undefined;
  const slot = chooseSlot(expected, after);
  const [old, now] = [written(before), written(after)];
  const isAlike =
    typeof data === "object" && data !== null && classOf(data) === classOf(old) && classOf(data) === classOf(now);
  if (isAlike && !Array.isArray(data)) return objectChange(data as Fields, old as Fields, now as Fields, slot);
  if (isAlike && Array.isArray(data)) {
    if (slot?.unordered) return setChange(data, now as unknown[], slot);
    // A schema may have made a list of another length.
    if (data.length === (old as unknown[]).length) return listChange(data, old as unknown[], now as unknown[], slot);
  }
  return { kind: "replace", value: withoutFallbacks(after, slot) };
}

function objectChange(data: Fields, before: Fields, after: Fields, slot: Slot | undefined): ObjectChange {
  const changed = new Map<string, Change>();
  const removed = new Set<string>();
  const present = new Set<string>();
  const oldValue = (key: string): unknown => fieldOf(before, canonicalKey(slot, key));
  for (const key of Object.keys(data)) {
    const name = canonicalKey(slot, key);
    present.add(name);
    const value = fieldOf(after, name);
    // A key that `before` lacks too is one that a schema dropped.
    if (value === undefined && oldValue(key) !== undefined) removed.add(key);
    const change = value === undefined ? undefined : findChange(data[key], oldValue(key), value, slot?.child?.(name));
    if (change) changed.set(key, change);
  }

  const renamed = new Map<string, string>();
  const added = new Map<string, unknown>();
  const findRemoved = matcher(removed, oldValue);
  for (const [key, value] of Object.entries(after)) {
    if (value === undefined || present.has(key)) continue;
    const child = slot?.child?.(key);
    const isSchemaDefault = (!child || child.kind === "schema") && sameData(fieldOf(before, key), value);
    if (isSchemaDefault || isFallback(value, child)) continue;
    const from = findRemoved(value);
    if (from !== undefined && slot?.child?.(canonicalKey(slot, from)) === child && typeof value === "object") {
      removed.delete(from);
      renamed.set(from, key);
    } else added.set(key, withoutFallbacks(value, child));
  }
  return {
    kind: "object",
    changed,
    removed,
    renamed,
    added,
    get value() {
      return withoutFallbacks(after, slot);
    },
  };
}

function listChange(
  data: readonly unknown[],
  before: readonly unknown[],
  after: readonly unknown[],
  slot: Slot | undefined,
): ListChange {
  const changed = new Map<number, Change>();
  const items = matchItems(before, after).map((match, to) => {
    if (!match) return { value: withoutFallbacks(after[to], slot?.child?.(to)) };
    const { from, isSame } = match;
    const change = isSame ? undefined : findChange(data[from], before[from], after[to], slot?.child?.(to));
    if (change) changed.set(from, change);
    return from;
  });
  return {
    kind: "list",
    items,
    changed,
    get value() {
      return withoutFallbacks(after, slot);
    },
  };
}

/** The names that stay keep their order, and new ones go last. */
function setChange(data: readonly unknown[], after: readonly unknown[], slot: Slot): ListChange {
  const names = data.map((name) => slot.child?.(0)?.canonical?.(String(name)));
  const [old, now] = [new Set<unknown>(names), new Set(after)];
  const kept = [...names.keys()].filter((index) => now.has(names[index]));
  const added = after.filter((name) => !old.has(name)).map((value) => ({ value }));
  return { kind: "list", value: after, items: [...kept, ...added], changed: new Map() };
}

export function isFallback(value: unknown, slot: Slot | undefined): boolean {
  return slot?.fallback !== undefined && sameData(value, slot.fallback);
}

/** A new value as it is written: without the fields that decoding would fill in. */
function withoutFallbacks(value: unknown, expected: Slot | undefined): unknown {
  const slot = chooseSlot(expected, value);
  if (!slot?.child) return value;
  if (Array.isArray(value)) return value.map((item, index) => withoutFallbacks(item, slot.child?.(index)));
  if (!isPlainObject(value)) return value;
  const fields: Fields = {};
  for (const [key, field] of Object.entries(value)) {
    const child = slot.child(key);
    if (field !== undefined && !(slot.fields?.has(key) && isFallback(field, child)))
      setOwn(fields, key, withoutFallbacks(field, child));
  }
  return fields;
}
