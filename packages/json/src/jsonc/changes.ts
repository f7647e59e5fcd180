import type { Issue } from "@enumkit/core";
import {
  type Change,
  canonicalKey,
  chooseSlot,
  editError,
  type ObjectChange,
  quote,
  type Slot,
  type Target,
} from "@enumkit/core/adapter";

const NO_CHANGE = { changed: new Map(), removed: new Set<string>(), renamed: new Map(), added: new Map() } as const;

function objectChange(parts: Partial<ObjectChange>, value: unknown): Change {
  return { kind: "object", value, ...NO_CHANGE, ...parts };
}

function listChange(list: readonly unknown[], changed: ReadonlyMap<number, Change>): Change {
  return { kind: "list", value: list, items: [...list.keys()], changed };
}

const isObject = (data: unknown): data is Record<string, unknown> =>
  typeof data === "object" && data !== null && !Array.isArray(data);

/** The change that gives every name in `data` its canonical spelling, if any needs it. */
export function canonicalNames(data: unknown, expected: Slot | undefined): Change | undefined {
  const slot = chooseSlot(expected, data);
  if (typeof data === "string" && slot?.kind === "enum") {
    const value = slot.canonical?.(data);
    return value === data ? undefined : { kind: "replace", value };
  }
  if (!slot?.child) return undefined;
  const changesIn = <Step extends string | number>(entries: Iterable<[Step, unknown]>): Map<Step, Change> =>
    new Map(
      [...entries].flatMap(([step, value]): [Step, Change][] => {
        const change = canonicalNames(value, slot.child?.(typeof step === "string" ? canonicalKey(slot, step) : step));
        return change ? [[step, change]] : [];
      }),
    );
  if (Array.isArray(data)) {
    const changed = changesIn(data.entries());
    return changed.size ? listChange(data, changed) : undefined;
  }
  if (!isObject(data)) return undefined;
  const changed = changesIn(Object.entries(data));
  const names = slot.enum ? Object.keys(data).map((key) => [key, canonicalKey(slot, key)] as const) : [];
  const renamed = new Map(names.filter(([key, name]) => key !== name));
  return changed.size || renamed.size ? objectChange({ changed, renamed }, data) : undefined;
}

/**
 * The change that puts a member at its path, unless it is there already. `locate` gives an issue its position.
 * @throws EnumError `missing_parent` or `invalid_type`
 */
export function memberChange(
  root: unknown,
  { path, value }: Target,
  create: boolean,
  locate: (issue: Issue) => Issue,
): Change | undefined {
  const refuse = (code: string, message: string, depth: number, input: unknown): Error =>
    editError(locate({ code, message, path: path.slice(0, depth), input }));

  /** The value under the keys of its path from `depth` on. Only the first of them has its object already. */
  const nested = (depth: number, data: unknown): unknown => {
    const keys = path.slice(depth);
    const index = keys.find((step) => typeof step === "number");
    if (index !== undefined)
      throw refuse("missing_parent", `There is no list here to hold item ${index}.`, depth, data);
    if (keys.length > 1 && !create) {
      const message = `There is no ${quote(keys[0])} here. Only the last key of a path is added, unless create is set.`;
      throw refuse("missing_parent", message, depth, data);
    }
    return keys.reduceRight((inner: unknown, key) => ({ [key]: inner }), value);
  };

  const changeAt = (data: unknown, depth: number): Change | undefined => {
    const step = path[depth];
    if (data === undefined || (data === null && create)) return { kind: "replace", value: nested(depth, data) };
    if (step === undefined) {
      if (typeof data !== "object" || data === null) return data === value ? undefined : { kind: "replace", value };
      throw refuse("invalid_type", "This is a list or an object, which a member would wipe out.", depth, data);
    }
    if (typeof step === "number" ? !Array.isArray(data) : !isObject(data)) {
      const message = `There is no ${typeof step === "number" ? "list" : "object"} here to hold ${quote(step)}.`;
      throw refuse("missing_parent", message, depth, data);
    }
    if (!Object.hasOwn(data as object, step)) {
      if (typeof step === "number") throw refuse("missing_parent", `The list has no item ${step}.`, depth, data);
      return objectChange({ added: new Map(Object.entries(nested(depth, data) as object)) }, data);
    }
    const change = changeAt(Reflect.get(data as object, step), depth + 1);
    if (!change) return undefined;
    if (typeof step === "number") return listChange(data as unknown[], new Map([[step, change]]));
    return objectChange({ changed: new Map([[step, change]]) }, data);
  };
  return changeAt(root, 0);
}
