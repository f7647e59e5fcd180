import { DecodeError } from "../errors/enum-error.js";
import type { Issue, Path } from "../errors/issue.js";
import { type Fields, isPlainObject } from "../shape/plain-data.js";
import type { ShapeWalker } from "../shape/shape-walker.js";
import { chooseSlot, type Slot } from "../shape/slot.js";
import type { Change } from "./change.js";
import { findChange, isFallback } from "./find-change.js";
import { classOf, fieldOf, sameData, written } from "./same-data.js";

/** How to get from a document to a value, and the proof of having got there. */
export interface Update {
  readonly change: Change;
  /** Reads the edited text with `decode`, and returns the first way in which its value is not what was asked for. */
  verify(decode: () => unknown): Issue | undefined;
}

/**
 * What must change in a document for it to decode to `value`, or `undefined` if nothing must. `data` is the document
 * as it was parsed, and `decoded` its value. Give the walker `trustSchemas`, and not `inPlace`.
 * @throws EnumError as `walker.encode`, for a `value` that does not fit.
 */
export function planUpdate(
  walker: ShapeWalker<unknown>,
  slot: Slot,
  { data, decoded }: { readonly data: unknown; readonly decoded: unknown },
  value: unknown,
): Update | undefined {
  const wanted = walker.encode(value);
  const change = findChange(data, walker.encode(decoded), wanted, slot);
  if (!change) return undefined;
  return {
    change,
    verify(decode) {
      try {
        const result = decode();
        return sameData(value, result) ? undefined : firstMismatch(wanted, walker.encode(result), slot, [], false);
      } catch (error) {
        const issue = error instanceof DecodeError ? error.issues[0] : undefined;
        if (!issue) throw error;
        // Only now has a schema seen the new value.
        const { code, message, path, input } = issue;
        return code === "invalid_value" ? { code, message, path, input } : mismatch(path, input, false);
      }
    },
  };
}

/** A field that was left out may come back as its fallback, or as a default of the schema that it is in. */
function firstMismatch(
  given: unknown,
  result: unknown,
  expected: Slot | undefined,
  path: Path,
  inSchema: boolean,
): Issue | undefined {
  if (sameData(given, result)) return undefined;
  const slot = chooseSlot(expected, given);
  const isSchema = inSchema || slot?.kind === "schema";
  const [wanted, found] = [written(given) as Fields, written(result) as Fields];
  if (wanted === undefined && (isSchema || isFallback(found, expected))) return undefined;
  const isList = Array.isArray(wanted);
  const hasParts = isList ? wanted.length === found?.length : classOf(wanted) === "Object";
  if (!hasParts || classOf(wanted) !== classOf(found)) return mismatch(path, given, isSchema);
  const keys = new Set([...Object.keys(wanted), ...Object.keys(found)]);
  for (const key of keys) {
    const step = isList ? Number(key) : key;
    const issue = firstMismatch(
      fieldOf(wanted, key),
      fieldOf(found, key),
      slot?.child?.(step),
      [...path, step],
      isSchema,
    );
    if (issue) return issue;
  }
  // Two instances may differ in what their fields do not show.
  return isList || isPlainObject(wanted) ? undefined : mismatch(path, given, isSchema);
}

function mismatch(path: Path, input: unknown, inSchema: boolean): Issue {
  if (inSchema)
    return { code: "not_reversible", message: "Its schema would not read this back as it is.", path, input };
  const message = "The text cannot be changed in place here without changing something else. Edit it by hand.";
  return { code: "edit_failed", message, path, input };
}
