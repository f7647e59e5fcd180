import { defineEnum, type EntryInput, type EnumOptions } from "@enumkit/core";
import { diffEnums, type EnumSource } from "../diff-enums.js";
import { EMPTY_LOCK, type EnumLock } from "../lock/enum-lock.js";
import { formatLock } from "../lock/format-lock.js";
import { nextLock } from "../lock/next-lock.js";
import { parseLock } from "../lock/parse-lock.js";
import { findExports } from "../snapshot/find-exports.js";
import { takeSnapshot } from "../snapshot/take-snapshot.js";

/** An entry, or its short form: `name`, `name=code`, `name|alias=code`. */
export type Declared = string | EntryInput;

export function entryOf(member: Declared): EntryInput {
  if (typeof member !== "string") return member;
  const [spellings = "", code] = member.split("=");
  const [name = "", ...aliases] = spellings.split("|");
  return { name, aliases, code: code === undefined ? undefined : Number(code) };
}

/** The enum `E`, from short forms with spaces between them, or from a list. */
export function E(members: string | readonly Declared[], options?: EnumOptions) {
  return defineEnum("E", (typeof members === "string" ? members.split(" ") : members).map(entryOf), options);
}

export function snapshotOf(...exports: unknown[]): EnumLock {
  return takeSnapshot(findExports(exports, "the test"));
}

/** A lock as it is after a save and a load. */
export function saved(lock: EnumLock): EnumLock {
  return parseLock(formatLock(lock));
}

/** The lock after each of these states was locked in turn, breaking or not. */
export function lockOf(...states: unknown[]): EnumLock {
  return states.reduce<EnumLock>((lock, state) => saved(nextLock(lock, snapshotOf(state))), EMPTY_LOCK);
}

/** Each finding as `kind member`, with a `!` in front if it is breaking. */
export function changes(before: EnumSource, after: EnumSource): string[] {
  return diffEnums(before, after).map(({ breaking, kind, member }) =>
    [`${breaking ? "!" : ""}${kind}`, member].filter((part) => part !== undefined).join(" "),
  );
}
