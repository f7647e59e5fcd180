import { type AnyEnum, EnumError, isEnum } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import { diffLocks } from "./diff/diff-locks.js";
import type { Finding } from "./diff/finding.js";
import { EMPTY_LOCK, type EnumLock } from "./lock/enum-lock.js";
import { parseLock } from "./lock/parse-lock.js";
import { findExports } from "./snapshot/find-exports.js";
import { takeSnapshot } from "./snapshot/take-snapshot.js";

/** One state of your enums: a parsed lock file, an enum, or a list or a module's exports with enums and mappings. */
export type EnumSource = EnumLock | AnyEnum | readonly unknown[] | { readonly [name: string]: unknown };

/**
 * What changed between two states of your enums, as `enumkit check` reports it. It is a pure function.
 * Exports do not say what a generated enum was made from, so there it is compared as a hand-written one is.
 *
 * @example
 * import * as enums from "./enums.js";
 * const findings = diffEnums(parseLock(readFileSync("enums.lock.json")), enums);
 * expect(findings.filter((finding) => finding.breaking)).toEqual([]);
 *
 * @throws EnumError `no_enums`, `duplicate_enum`, `duplicate_column`, or what `parseLock` throws.
 */
export function diffEnums(before: EnumSource, after: EnumSource): Finding[] {
  return diffLocks(toLock(before, "the first argument"), toLock(after, "the second argument"));
}

function toLock(source: EnumSource, origin: string): EnumLock {
  if (Array.isArray(source) && !source.length) return EMPTY_LOCK;
  const isObject = typeof source === "object" && source !== null;
  // A lock that was imported as JSON has not been checked yet.
  if (isObject && !isEnum(source) && "lockVersion" in source) return parseLock(JSON.stringify(source));
  // A test runner's module object may be a proxy, or have getters. The copy has neither.
  const found = findExports(isObject && !isEnum(source) ? { ...source } : source, origin);
  if (found.enums.length) return takeSnapshot(found);
  throw new EnumError(
    "no_enums",
    `diffEnums found no enum in ${origin}, ${quote(source)}. Read a lock file with parseLock.`,
  );
}
