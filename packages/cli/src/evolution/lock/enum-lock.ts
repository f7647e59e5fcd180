// These types are the lock file, a stored format described in docs/evolution.md. A change to it needs a new version.
// A field that is empty or false is left out of the file.

import type { SourceFacts } from "../../source-record.js";

/** A lock that has none of the fields that version 2 adds is still written as version 1. */
export const LOCK_VERSION = 2;
export const FIRST_LOCK_VERSION = 1;

/** The contents of a lock file. Get one from `parseLock`, and pass it to `diffEnums`. */
export interface EnumLock {
  readonly lockVersion: number;
  readonly enums: readonly LockedEnum[];
  readonly columns?: readonly LockedColumn[];
  /** What the columns hold once every migration written so far has run. Locking a change does not advance it. */
  readonly migrated?: readonly MigratedGroup[];
}

export interface LockedEnum {
  readonly name: string;
  readonly ignoreCase?: boolean;
  /** In declared order. Empty for an enum that was removed. */
  readonly members: readonly LockedMember[];
  /** The members that were removed, as they last were. */
  readonly retired?: readonly LockedMember[];
  /** For a generated enum: what its source says of the wire. */
  readonly source?: SourceFacts;
  /** For one from a schema: the places that hold it. */
  readonly places?: readonly string[];
  /** The file that it was generated from, ready to print. It is never in the lock file. */
  readonly sourceFile?: string;
}

/** How one member is spelled, by its enum or by a view. */
export interface Spellings {
  readonly name?: string;
  readonly aliases?: readonly string[];
  /** Names and aliases that it once had. */
  readonly retiredNames?: readonly string[];
}

export interface LockedMember extends Spellings {
  readonly name: string;
  readonly key: string;
  /** Only a code that is written out. Any other moves with the list, and nothing stores it. */
  readonly code?: number;
  readonly deprecated?: boolean;
  readonly invalid?: boolean;
  readonly retiredCodes?: readonly number[];
  readonly views?: readonly ViewSpellings[];
}

/** A member in a `withCase` view. It has no name there if it has left the `subset` that the view was made of. */
export interface ViewSpellings extends Spellings {
  /** `snake`; `snake+upper` for a view of a view; `custom`, `custom 2` and so on for case functions. */
  readonly style: string;
}

export interface ColumnPlace {
  /** The key in the mapping: `table` or `schema.table`. */
  readonly table: string;
  readonly column: string;
}

/** What decides a column's type. */
export interface ColumnForm {
  readonly storage: string;
  readonly typeName?: string;
  readonly array?: boolean;
  /** Whether it is a `setColumn`. */
  readonly set?: boolean;
}

export interface LockedColumn extends ColumnPlace, ColumnForm {
  readonly enum: string;
  readonly open?: boolean;
  /** Whether it is declared with `check: false`. */
  readonly unchecked?: boolean;
  readonly storedAliases?: readonly string[];
  /** The style of the view whose names it stores. */
  readonly view?: string;
  /** The names of the members that it allows, if not all. */
  readonly subset?: readonly string[];
}

/** Columns that hold the same values. */
export interface MigratedGroup {
  readonly enum: string;
  /** Whether a change was locked that no migration covers yet. */
  readonly pending?: boolean;
  readonly columns: readonly MigratedColumn[];
  readonly members: readonly MigratedMember[];
}

/** It has a form only where that is not the form of the locked column. */
export interface MigratedColumn extends ColumnPlace, Partial<ColumnForm>, Pick<LockedColumn, "open" | "unchecked"> {}

export interface MigratedMember {
  readonly name: string;
  readonly key: string;
  readonly code?: number;
  /** Its name in the columns, if that is not `name`. */
  readonly stored?: string;
  /** More spellings that the columns take for it. */
  readonly storedAliases?: readonly string[];
  /** The spelling that the migrations of `--online` move its rows away from. */
  readonly formerly?: string;
  readonly invalid?: boolean;
  /** Whether it is outside the columns' `subset`, or is no single bit of their mask. */
  readonly excluded?: boolean;
  /** In a pending group: its name in the locked enum if that is another, or `null` if it was removed. */
  readonly now?: string | null;
}

export const EMPTY_LOCK: EnumLock = { lockVersion: FIRST_LOCK_VERSION, enums: [] };

/** The lock with the oldest format version that has all of its fields. */
export function withVersion(lock: Omit<EnumLock, "lockVersion">): EnumLock {
  const { enums, columns = [], migrated = [] } = lock;
  const isNewer =
    enums.some(({ source }) => source) ||
    columns.some(({ set, unchecked, storedAliases }) => set || unchecked || storedAliases?.length) ||
    migrated.some((group) => group.columns.some(({ storage, unchecked }) => storage || unchecked)) ||
    migrated.some((group) => group.members.some((each) => each.storedAliases?.length || each.formerly !== undefined));
  return { ...lock, lockVersion: isNewer ? LOCK_VERSION : FIRST_LOCK_VERSION };
}

export function storesCodes({ storage }: ColumnForm): boolean {
  return storage === "integer" || storage === "mask";
}

/** The name and the aliases: every spelling that is read. */
export function liveNames({ name, aliases = [] }: Spellings): string[] {
  return name === undefined ? [] : [name, ...aliases];
}

/** A member's spellings in a view, or in the enum itself if `style` is undefined. */
export function spellingsIn(member: LockedMember, style: string | undefined): Spellings {
  return style === undefined ? member : (member.views?.find((view) => view.style === style) ?? {});
}

export function stylesOf({ members }: LockedEnum): string[] {
  const named = members.flatMap(({ views = [] }) => views.filter(({ name }) => name !== undefined));
  return [...new Set(named.map(({ style }) => style))].sort();
}

/** The enums that exist, by name. */
export function liveEnums({ enums }: EnumLock): Map<string, LockedEnum> {
  return new Map(enums.filter(({ members }) => members.length).map((each) => [each.name, each]));
}

/** A key that no two columns share, whatever their names hold. */
export function columnId({ table, column }: ColumnPlace): string {
  return JSON.stringify([table, column]);
}

export function columnLabel({ table, column }: ColumnPlace): string {
  return `${table}.${column}`;
}
