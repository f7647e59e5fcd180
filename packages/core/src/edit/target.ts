import { formatPath } from "../errors/describe-issues.js";
import type { Path } from "../errors/issue.js";
import { quote } from "../errors/quote.js";
import { suggest } from "../errors/suggest.js";
import type { Value } from "../model/entry.js";
import { canonicalKey, chooseSlot, composed, type Slot } from "../shape/slot.js";
import { editError } from "./edit-error.js";
import { fieldOf } from "./same-data.js";

/** The arguments of a `set` as the document spells them. */
export interface Target {
  readonly path: Path;
  /** The slot that each step of the path is taken in, and last that of the value. None is a choice. */
  readonly slots: readonly Slot[];
  /** What the shape expects at the end of the path, which may be a choice. */
  readonly expected: Slot;
  /** A name, a code or null. */
  readonly value: string | number | null;
}

/**
 * Checks a path and a member against the shape. `data`, the document as it was parsed, tells which branch of a
 * choice the path takes, and how its keys are spelled.
 * @throws EnumError `invalid_path` or `not_a_member`
 */
export function toTarget(root: Slot, data: unknown, steps: unknown, member: unknown): Target {
  const path: (string | number)[] = [];
  const slots: Slot[] = [];
  const refuse = (message: string, input: unknown, suggestion?: string): Error =>
    editError({ code: "invalid_path", message, path, input, ...(suggestion !== undefined && { suggestion }) });
  if (!Array.isArray(steps)) throw refuse(`A path is a list of keys and indexes, but got ${quote(steps)}.`, steps);

  let expected = root;
  let here = data;
  for (const given of steps) {
    const parent = typeof here === "object" && here !== null ? here : undefined;
    const slot = branchFor(expected, parent, given);
    const step = stepIn(slot, given);
    const child = step === undefined ? undefined : slot.child?.(step);
    if (step === undefined || !child) {
      const suggestion = typeof given === "string" ? suggest(given, slot.fields ?? []) : undefined;
      const hint = suggestion === undefined ? "" : ` Did you mean ${quote(suggestion)}?`;
      throw refuse(`The shape has no ${quote(given)} here.${hint}`, given, suggestion);
    }
    const spelled = parent && typeof step === "string" ? spelledAsIn(parent, slot, step) : step;
    path.push(spelled);
    slots.push(slot);
    here = parent && fieldOf(parent, String(spelled));
    expected = child;
  }

  const enums = (expected.branches ?? [expected]).filter(({ kind }) => kind === "enum" || kind === "code");
  const slot = enums.find((each) => each.enum?.is(member)) ?? enums[0];
  const e = slot?.enum;
  if (!e) throw refuse(`Only an enum can be set, and the shape has none at ${formatPath(path) || "its root"}.`, steps);
  slots.push(slot);
  if (member === null && expected.nullable) return { path, slots, expected, value: null };
  if (!e.is(member)) {
    const message = `${quote(member)} is not a valid member of ${e.name}.`;
    throw editError({ code: "not_a_member", message, path, input: member, enumName: e.name });
  }
  return { path, slots, expected, value: slot.kind === "code" ? e.codeOf(member as Value) : e.nameOf(member as Value) };
}

/** The branch that the document has taken, or where it has none that holds anything, the first with this step. */
function branchFor(slot: Slot, data: object | undefined, given: unknown): Slot {
  const chosen = data && chooseSlot(slot, data);
  if (chosen?.child) return chosen;
  const hasStep = (branch: Slot): boolean => {
    const step = stepIn(branch, given);
    return step !== undefined && !!branch.child?.(step);
  };
  return slot.branches?.find(hasStep) ?? slot;
}

function stepIn(slot: Slot, step: unknown): string | number | undefined {
  if (typeof step !== "string" && typeof step !== "number") return undefined;
  if (slot.kind === "list") return Number.isInteger(step) && Number(step) >= 0 ? step : undefined;
  if (slot.kind !== "record" || !slot.enum) return slot.wireKeys?.get(String(step)) ?? String(step);
  return slot.enum.is(step) ? slot.enum.nameOf(step) : undefined;
}

/** A key may be there as an alias, or with decomposed accents. It must be found, and not be given a double. */
function spelledAsIn(data: object, slot: Slot, key: string): string {
  if (Object.hasOwn(data, key)) return key;
  const idOf = (each: string): string => (slot.enum ? canonicalKey(slot, each) : composed(each));
  const id = idOf(key);
  return Object.keys(data).find((each) => idOf(each) === id) ?? key;
}
