import { quote } from "@enumkit/core/adapter";
import {
  type ColumnForm,
  columnId,
  columnLabel,
  type EnumLock,
  type LockedColumn,
  type LockedMember,
  liveEnums,
  storesCodes,
} from "../lock/enum-lock.js";
import { type Change, type Finding, toFinding } from "./finding.js";
import type { EnumMatch } from "./match-enum.js";

/** The changes to the mapping. Code that exports no mapping says nothing about columns, so it changes none. */
export function diffColumns(before: EnumLock, after: EnumLock, matches: ReadonlyMap<string, EnumMatch>): Finding[] {
  if (!after.columns?.length) return [];
  const olds = new Map(before.columns?.map((column) => [columnId(column), column]));
  const report = (column: LockedColumn, change: Change): Finding =>
    toFinding(column.enum, {
      ...change,
      column: columnLabel(column),
      message: `The column ${quote(columnLabel(column))} ${change.message}`,
    });
  const findings = after.columns.flatMap((column) => {
    const old = olds.get(columnId(column));
    olds.delete(columnId(column));
    if (!old) return [report(column, { kind: "column_added", message: "was added to the mapping." })];
    if (isWidenedInDatabase(old, column, before, after)) {
      return [
        report(column, { kind: "column_widened", message: `held ${quote(old.enum)}, and still takes all its names.` }),
      ];
    }
    return diffColumn(old, column, matches.get(column.enum)).map((change) => report(column, change));
  });
  const gone = [...olds.values()].map((old) => report(old, { kind: "column_removed", message: "left the mapping." }));
  return [...findings, ...gone];
}

/** A column's type, in words. */
export function storageOf({ storage, array, set, typeName }: ColumnForm): string {
  return `${quote(storage)}${array ? " array" : ""}${set ? " set" : ""}${typeName === undefined ? "" : ` of the type ${quote(typeName)}`}`;
}

export function sameStorage(a: ColumnForm, b: ColumnForm): boolean {
  return a.storage === b.storage && !a.array === !b.array && !a.set === !b.set && a.typeName === b.typeName;
}

/** Whether `migrateEnum` can take a column from one form to the other. */
export function canMove(from: ColumnForm, to: ColumnForm): boolean {
  return !from.set && !to.set && !from.array === !to.array;
}

/** `pull` gives a column an enum of its own when its list comes to differ from those that it shared one with. */
function isWidenedInDatabase(old: LockedColumn, now: LockedColumn, before: EnumLock, after: EnumLock): boolean {
  if (old.enum === now.enum || !sameStorage(old, now) || old.open || old.view || now.view) return false;
  const [was, is] = [liveEnums(before).get(old.enum), liveEnums(after).get(now.enum)];
  if (was?.source?.kind !== "database" || is?.source?.kind !== "database") return false;
  const names = new Set(is.members.filter(allowedBy(now)).map(({ name }) => name));
  return (
    (!was.ignoreCase || !!is.ignoreCase) && was.members.filter(allowedBy(old)).every(({ name }) => names.has(name))
  );
}

function diffColumn(old: LockedColumn, now: LockedColumn, match: EnumMatch | undefined): Change[] {
  const remedy = 'Undo it, or move the rows with "enumkit migration".';
  if (!sameStorage(old, now)) {
    const message = `changed its storage from ${storageOf(old)} to ${storageOf(now)}, so its rows no longer read.`;
    const byHand = "Undo it, or convert the column in a migration of your own.";
    return [{ kind: "column_changed", message, remedy: canMove(old, now) ? remedy : byHand }];
  }
  if (old.enum !== now.enum || !match) {
    return [{ kind: "column_changed", message: `held ${quote(old.enum)}, so its rows may no longer read.`, remedy }];
  }

  const changes: Change[] = [];
  const sameView =
    old.view === undefined ? now.view === undefined : now.view && match.styles.get(old.view) === now.view;
  if (!sameView && !storesCodes(now)) {
    changes.push({ kind: "column_changed", message: "spells its names in another style than its rows do.", remedy });
  }
  if (old.open && !now.open) {
    const message = "is no longer open, so a row with an unknown name no longer reads.";
    changes.push({ kind: "column_narrowed", message, remedy: "Keep it open, or rewrite those rows first." });
  } else if (now.open && !old.open) changes.push({ kind: "column_widened", message: "is now open." });

  if (!old.unchecked !== !now.unchecked) {
    changes.push({ kind: "column_check_changed", message: now.unchecked ? "has no CHECK now." : "has a CHECK now." });
  }
  const aliasesOf = ({ storedAliases = [] }: LockedColumn): string => storedAliases.map(quote).join(", ") || "none";
  if (aliasesOf(old) !== aliasesOf(now)) {
    changes.push({
      kind: "column_aliases_changed",
      message: `had the stored aliases ${aliasesOf(old)}, and has ${aliasesOf(now)}.`,
    });
  }

  const [allowed, allows] = [allowedBy(old), allowedBy(now)];
  for (const was of match.before.members) {
    const is = match.pairs.get(was);
    if (!is || was.invalid || is.invalid || allowed(was) === allows(is)) continue;
    const member = is.name;
    changes.push(
      allows(is)
        ? { kind: "column_widened", member, message: `now allows ${quote(member)}.` }
        : {
            kind: "column_narrowed",
            member,
            message: `no longer allows ${quote(member)}, which rows may hold.`,
            remedy,
          },
    );
  }
  return changes;
}

export function allowedBy({ subset }: LockedColumn): (member: LockedMember) => boolean {
  const names = subset && new Set(subset);
  return ({ name, invalid }) => !invalid && (names?.has(name) ?? true);
}
