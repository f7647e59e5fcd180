import type { StoredColumn } from "../../catalog/stored-column.js";
import type { StorageKind } from "../../column/storages/storage.js";
import { storageOn } from "../../column/storages/storages.js";
import type { SqlDialect, Stored } from "../../dialects/sql-dialect.js";
import { without } from "../../lists.js";
import type { ParsedChange } from "./parse-change.js";
import { remapsOf, survivors, type Transition, valueAfter } from "./transition.js";
import { codesOf, type Moves } from "./value-mapping.js";

type Storing = Pick<StoredColumn, "storage">;

/** The storage that a column has after the change. */
export function storageAfter({ storage }: ParsedChange, column: Storing, dialect: SqlDialect): StorageKind {
  return storage ? storageOn(dialect, storage) : (column.storage as StorageKind);
}

/** Carries a transition in the column's own storage on into `storage`. `label` names the column in messages. */
export function convert(
  transition: Transition,
  change: ParsedChange,
  column: Storing,
  storage: StorageKind,
  label: string,
): Transition {
  const { members, removed, warnings } = transition;
  const codes = storage.holds === column.storage?.holds ? [] : [...codesOf(change.to, "to", label)];
  const recoded = new Map<Stored, Stored>(storage.holds === "code" ? codes : codes.map(([name, code]) => [code, name]));
  const recode = (value: Stored): Stored => recoded.get(value) ?? value;

  const remaps = remapsOf(transition);
  // A column with no CHECK may hold a new member already.
  const known = [...new Set([...survivors(transition), ...remaps.keys(), ...without(members, removed)])];
  const moves = known.flatMap((old): [Stored, Stored | null][] => {
    const value = valueAfter(transition, old);
    const target = value === null ? null : recode(value);
    return target === old ? [] : [[old, target]];
  });
  return {
    ...transition,
    members: members.map(recode),
    closed: transition.closed || storage.hasLabels,
    changesList: true,
    moves: new Map(moves),
    renames: new Map(moves.filter(([old]) => !remaps.has(old)) as [Stored, Stored][]),
    warnings: warnings.filter(({ code }) => code !== "already_applied" && !(code === "no_check" && storage.hasLabels)),
    conversion: { storage, known },
  };
}

/** Names and codes meet as text, which can hold both. */
export function inText(transition: Transition): Transition {
  const { members, moves, renames, removed, conversion } = transition;
  const texts = (pairs: Moves): [string, string | null][] =>
    [...pairs]
      .map(([old, value]): [string, string | null] => [String(old), value === null ? null : String(value)])
      .filter(([old, value]) => old !== value);
  return {
    ...transition,
    members: members.map(String),
    moves: new Map(texts(moves)),
    renames: new Map(texts(renames) as [string, string][]),
    removed: removed.map(String),
    conversion: conversion && { ...conversion, known: conversion.known.map(String) },
  };
}

/** Whether names become codes, or codes names. */
export function recodes({ storage }: Storing, { conversion }: Transition): boolean {
  return conversion !== undefined && conversion.storage.holds !== storage?.holds;
}
