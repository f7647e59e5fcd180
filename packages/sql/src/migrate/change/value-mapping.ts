import { quote } from "@enumkit/core/adapter";
import type { StorageKind } from "../../column/storages/storage.js";
import { ALL_BITS } from "../../dialects/masks.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { sameSet, without } from "../../lists.js";
import { invalidChange } from "./errors.js";
import type { Members, ParsedChange } from "./parse-change.js";

/** Old value to new value, or to NULL. */
export type Moves = ReadonlyMap<Stored, Stored | null>;

/** A change in the values that a column stores: names, or codes. */
export interface ValueMapping {
  /** The values of `from`, if it was given. */
  readonly from: readonly Stored[] | undefined;
  /** The values of `to`. */
  readonly to: readonly Stored[];
  /** The members that stay, from old value to new. The two may be equal. */
  readonly renames: ReadonlyMap<Stored, Stored>;
  /** Where the rows of removed members go. The two values may be equal, when a code is used again. */
  readonly remaps: Moves;
  /** The other values that stand for the same member afterwards, if the column had them. */
  readonly unchanged: readonly Stored[];
  /** The old name of each code. */
  readonly names: ReadonlyMap<Stored, string>;
}

/** `listed` is what the column's type or CHECK lists now, and `label` names the column in a message. */
type Mapper = (change: ParsedChange, listed: readonly Stored[] | undefined, label: string) => ValueMapping;

/** By what a row holds. */
export const VALUE_MAPPERS: Readonly<Record<StorageKind["holds"], Mapper>> = { name: mapNames, code: mapCodes };

function mapNames({ from, to, rename, remap }: ParsedChange): ValueMapping {
  const names = [...to.keys()];
  return {
    from: from && [...from.keys()],
    to: names,
    renames: rename,
    remaps: remap,
    unchanged: without(names, rename.values()),
    names: new Map(),
  };
}

function mapCodes(change: ParsedChange, listed: readonly Stored[] | undefined, label: string): ValueMapping {
  const { from, rename, remap } = change;
  const newCodes = codesOf(change.to, "to", label);
  const oldCodes = codesOf(from ?? new Map(), "from", label);
  const to = [...newCodes.values()];
  const reusedName = [...rename.keys()].find((name) => newCodes.has(name));
  if (!from && reusedName !== undefined) throw needsFrom(reusedName, label);

  const renames = new Map<Stored, Stored>();
  const renameTargets = new Set(rename.values());
  for (const [name, oldCode] of oldCodes) {
    // A member whose name passes to another is removed, unless it is renamed too.
    if (renameTargets.has(name) && !rename.has(name)) continue;
    const newCode = newCodes.get(rename.get(name) ?? name);
    if (newCode !== undefined) renames.set(oldCode, newCode);
  }

  const remaps = new Map<Stored, Stored | null>();
  const withUnknownCode = new Map<string, Stored | null>();
  for (const [name, target] of remap) {
    const newCode = target === null ? null : (newCodes.get(target) as number);
    // A code that belongs to no member can only be named by its digits.
    const isDigits = /^(0|-?[1-9]\d{0,14})$/.test(name);
    const isFreeCode = isDigits && !to.includes(Number(name)) && !renames.has(Number(name));
    const oldCode = oldCodes.get(name) ?? (isFreeCode ? Number(name) : undefined);
    if (oldCode !== undefined) remaps.set(oldCode, newCode);
    else if (from || isDigits) throw needsFrom(name, label);
    else withUnknownCode.set(name, newCode);
  }
  const assumed = assumeCodes(withUnknownCode, listed, to, [...remaps.keys()]);
  if (!assumed) throw needsFrom([...withUnknownCode.keys()][0] as string, label);

  return {
    from: from && [...oldCodes.values()],
    to,
    renames,
    remaps: new Map([...remaps, ...assumed]),
    unchanged: without<Stored>(to, [...oldCodes.values(), ...renames.values()]),
    names: new Map([...oldCodes].map(([name, code]) => [code, name])),
  };
}

/**
 * Finds the codes of the names in `remap` when there is no `from`. Each code is taken to keep its member, so they are
 * the codes that leave the CHECK, less those that `remap` gives by their digits. That settles it only if there are as
 * many codes as names, and all go to one place.
 */
function assumeCodes(
  remap: ReadonlyMap<string, Stored | null>,
  listed: readonly Stored[] | undefined,
  to: readonly Stored[],
  givenByDigits: readonly Stored[],
): Moves | undefined {
  if (remap.size === 0 || (listed && sameSet(listed, to))) return new Map();
  const leaving = without(listed ?? [], [...to, ...givenByDigits]);
  const [target = null, ...otherTargets] = new Set(remap.values());
  if (leaving.length !== remap.size || otherTargets.length > 0) return undefined;
  return new Map(leaving.map((code) => [code, target]));
}

/** The change less the members that are no single bit, which only name a combination in a mask. */
export function bitsOnly(change: ParsedChange, label: string): ParsedChange {
  const isBit = (code: number | undefined): boolean => code === undefined || ALL_BITS.includes(code);
  const bits = (members: Members): Members => new Map([...members].filter(([, code]) => isBit(code)));
  const remap = [...change.remap].filter(([old]) => isBit(change.from?.get(old)));
  const [, target] = remap.find(([, name]) => name !== null && !isBit(change.to.get(name))) ?? [];
  if (target)
    throw invalidChange(`${label} holds a mask, so \`remap\` needs a single bit, which ${quote(target)} is not.`);
  return { ...change, from: change.from && bits(change.from), to: bits(change.to), remap: new Map(remap) };
}

function needsFrom(name: string, label: string): Error {
  return invalidChange(`${label} stores codes, and cannot tell which one ${quote(name)} had. List it in \`from\`.`);
}

export function codesOf(members: Members, option: string, label: string): Map<string, number> {
  const codes = new Map<string, number>();
  for (const [name, code] of members) {
    if (code === undefined) {
      throw invalidChange(`${label} stores codes, so \`${option}\` must give ${quote(name)} as { name, code }.`);
    }
    codes.set(name, code);
  }
  return codes;
}
