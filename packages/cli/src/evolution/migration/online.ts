import { quote } from "@enumkit/core/adapter";
import { type LockedColumn, storesCodes } from "../lock/enum-lock.js";
import type { ColumnChange } from "./calls.js";
import { type MemberChange, namesOf, type Pair, type StoredMember } from "./member-change.js";
import type { ColumnPlan } from "./plan-column.js";

type Planned = ColumnPlan & { readonly column: LockedColumn };

/** Why old and new code cannot share the column while it changes, as a phrase that follows its name. */
export function onlineObstacle({ column, change, move, changesCodes }: Planned): string | undefined {
  if (move) return "gets another storage or type name";
  if (column.set) return "holds a set";
  if (changesCodes) return "stores codes, and a member's code changes";
  const leaving = new Set([...change.rename, ...change.remap].map(([old]) => old));
  const reused = change.to.find(({ name }) => leaving.has(name));
  if (reused) return `gives ${quote(reused.name)} to another member`;
  const oldCodes = new Set(change.from.flatMap(({ code }) => code ?? []));
  const recoded = change.to.find(
    ({ name, code }) => change.added.includes(name) && code !== undefined && oldCodes.has(code),
  );
  if (recoded) return `gives the code ${recoded.code} to another member`;
  const [before, after] = [namesOf(change.from), namesOf(change.to)];
  const staying = before.filter((name) => after.includes(name));
  const isReordered = after.filter((name) => before.includes(name)).some((name, place) => name !== staying[place]);
  return column.storage === "native" && isReordered ? "sorts its labels in another order" : undefined;
}

/** The change in two: `expand` lets the column take the old and the new, and `contract` moves the rows and drops the old. */
export function inPhases({
  column,
  change: whole,
  only,
  open,
}: Planned): Record<"expand" | "contract", ColumnChange[]> {
  const change = storesCodes(column) ? renamedAlready(whole) : whole;
  const { from, to, rename, remap, added } = change;
  const both = merged(from, to);
  const nothing = { rename: [], remap: [], added: [], beside: [] };
  const allowed = only && namesOf(both).filter((name) => only.from.includes(name) || only.to.includes(name));
  const expand: ColumnChange = {
    column,
    change: { ...nothing, from, to: both, added, beside: rename },
    only: allowed && { from: only.from, to: allowed },
    open: open?.to ? open : undefined,
  };
  const contract: ColumnChange = {
    column,
    change: { ...nothing, from: both, to, remap: [...rename, ...remap] },
    only: allowed && { from: allowed, to: only.to },
    open: open?.to ? undefined : open,
  };
  return { expand: [expand].filter(changesAnything), contract: [contract].filter(changesAnything) };
}

/** The new label that a MariaDB ENUM takes at its end, though it is declared before an old one. */
export function labelInTheMiddle({ column, change: { from, to } }: ColumnChange): string | undefined {
  if (column.storage !== "native") return undefined;
  return to.find(({ name }, place) => place < from.length && name !== from[place]?.name)?.name;
}

/** A column of codes needs no step for a rename. */
function renamedAlready(change: MemberChange): MemberChange {
  const names = new Map<string, string>(change.rename as Pair[]);
  return {
    ...change,
    from: change.from.map(({ name, code }) => ({ name: names.get(name) ?? name, code })),
    rename: [],
  };
}

/** The old list, with each new member as late as its place in the new list allows. */
function merged(from: readonly StoredMember[], to: readonly StoredMember[]): StoredMember[] {
  const old = new Set(namesOf(from));
  const before = new Map<string, StoredMember[]>();
  let waiting: StoredMember[] = [];
  for (const member of to) {
    if (old.has(member.name)) {
      before.set(member.name, waiting);
      waiting = [];
    } else waiting.push(member);
  }
  return [...from.flatMap((member) => [...(before.get(member.name) ?? []), member]), ...waiting];
}

function changesAnything({ change, only, open }: ColumnChange): boolean {
  return change.from.length !== change.to.length || only?.from.length !== only?.to.length || !!open;
}
