import type { Path, Value } from "@enumkit/core";
import type { Slot } from "@enumkit/core/adapter";
import { formatPath, quote, suggest } from "@enumkit/core/adapter";
import { editError, type Written } from "./edit.js";

/** The arguments of `set` as the document would spell them. */
export interface Target {
  readonly path: Path;
  readonly slot: Slot;
  readonly value: Written;
}

/**
 * Checks a path and a member against the shape, for callers that the compiler did not check.
 * @throws EnumError `invalid_path` or `not_a_member`
 */
export function toTarget(root: Slot, steps: unknown, member: unknown): Target {
  const path: (string | number)[] = [];
  const refuse = (message: string, input: unknown, suggestion?: string): Error =>
    editError({ code: "invalid_path", message, path, input, ...(suggestion !== undefined && { suggestion }) });
  if (!Array.isArray(steps)) throw refuse(`A path is a list of keys and indexes, but got ${quote(steps)}.`, steps);

  let slot = root;
  for (const given of steps) {
    const step = stepIn(slot, given);
    const child = step === undefined ? undefined : slot.child?.(step);
    if (step === undefined || !child) {
      const suggestion = typeof given === "string" ? suggest(given, slot.fields?.keys() ?? []) : undefined;
      const hint = suggestion === undefined ? "" : ` Did you mean ${quote(suggestion)}?`;
      throw refuse(`The shape has no ${quote(given)} here.${hint}`, given, suggestion);
    }
    path.push(step);
    slot = child;
  }

  const e = slot.kind === "record" ? undefined : slot.enum;
  if (!e) throw refuse(`Only an enum can be set, and the shape has none at ${formatPath(path) || "its root"}.`, steps);
  if (member === null && slot.nullable) return { path, slot, value: null };
  if (!e.is(member)) {
    const message = `${quote(member)} is not a valid member of ${e.name}.`;
    throw editError({ code: "not_a_member", message, path, input: member, enumName: e.name });
  }
  return { path, slot, value: slot.kind === "code" ? e.codeOf(member as Value) : e.nameOf(member as Value) };
}

function stepIn(slot: Slot, step: unknown): string | number | undefined {
  if (typeof step !== "string" && typeof step !== "number") return undefined;
  if (slot.kind === "list") return Number.isInteger(step) && Number(step) >= 0 ? step : undefined;
  if (slot.kind !== "record" || !slot.enum) return String(step);
  return slot.enum.is(step) ? slot.enum.nameOf(step) : undefined;
}
