import type { Path } from "@enumkit/core";
import type { Slot } from "@enumkit/core/adapter";
import { entryId } from "../read/entries.js";
import { LONGEST_FIELD } from "../read/keys.js";

/**
 * A path with the keys of each `record(String, …)` as a constructed document spells them. A key with decomposed
 * accents looks the same as the composed one, so `set` must find it and not add its double.
 */
export function spelledAsIn(data: unknown, slot: Slot | undefined, path: Path): Path {
  const [step, ...rest] = path;
  if (step === undefined || typeof data !== "object" || data === null) return path;
  const isFree = slot?.kind === "record" && !slot.enum;
  const idOf = (key: string): string => (isFree && key.length <= LONGEST_FIELD ? key.normalize() : entryId(slot, key));
  const id = idOf(String(step));
  const key = Object.hasOwn(data, step) ? step : Object.keys(data).find((each) => idOf(each) === id);
  if (key === undefined) return path;
  return [isFree ? key : step, ...spelledAsIn(Reflect.get(data, key), slot?.child?.(step), rest)];
}
