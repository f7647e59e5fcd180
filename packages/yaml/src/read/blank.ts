import { chooseSlot, type Slot } from "@enumkit/core/adapter";

/**
 * What a key with nothing after it stands for, as when its value is commented out: null where that is allowed, and
 * else the defaults, for which the value is absent (`undefined`) or an empty mapping. With neither, null is the fault.
 */
export function blankValue(slot: Slot | undefined): object | null | undefined {
  if (!slot || slot.nullable || takes(slot, null) || slot.branches?.some((branch) => takes(branch, null))) return null;
  if (slot.fallback !== undefined) return undefined;
  const mapping = chooseSlot(slot, {}) as Slot;
  if (mapping.kind === "object" && [...(mapping.fields ?? [])].every((key) => mayBeAbsent(mapping.child?.(key))))
    return {};
  // A schema says for itself whether it has a default.
  if (slot.schema ? takes(slot, undefined) : slot.optional) return undefined;
  return mapping.kind === "record" || takes(mapping, {}) ? {} : null;
}

function mayBeAbsent(slot: Slot | undefined): boolean {
  return !!slot && (!!slot.optional || takes(slot, undefined));
}

/** Whether `anything` or a Standard Schema is there, and takes a value. */
function takes({ kind, schema }: Slot, value: unknown): boolean {
  if (!schema) return kind === "anything" || kind === "schema";
  try {
    const result = schema["~standard"].validate(value);
    // The walker refuses a schema that is asynchronous. Nobody will await this promise.
    if ("then" in result) result.then(undefined, () => {});
    return "then" in result || !result.issues;
  } catch {
    return false;
  }
}
