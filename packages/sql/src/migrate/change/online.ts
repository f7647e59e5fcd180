import { EnumError } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import { labelOf } from "../../catalog/stored-column.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { without } from "../../lists.js";
import { listed } from "../../messages.js";
import { type Changing, outdated, type Transition } from "./transition.js";

/** `reason` goes on from "since". */
export function notOnline(reason: string, wayOut = "Leave out `online`"): EnumError {
  return new EnumError("unsupported_online", `This change cannot run online, since ${reason}. ${wayOut}.`);
}

/** For the objects that would have to be made again, which holds their table. */
export function cannotFollowOnline(labels: readonly string[]): EnumError {
  return notOnline(`${listed(labels)} would have to be made again`, "Change or drop that first, or leave out `online`");
}

/** Batches can be stopped and repeated only because a row that has moved never looks like one that has not. */
export function refuseUnrepeatable(transition: Transition, label: string): void {
  const reused = outdated(transition).find((value) => transition.members.includes(value));
  if (reused === undefined) return;
  const wayOut = "Free the value in one change and use it in the next, or leave out `online`";
  throw notOnline(`${quote(reused)} stands for one member before and another after, as in a swap, in ${label}`, wayOut);
}

/** Refuses what no database does online. */
export function refuseBlocking({ column, transition }: Changing): void {
  const label = labelOf(column);
  if (transition.conversion) throw notOnline(`${label} has to be rewritten to get another storage or type`);
  if (column.set) throw notOnline(`${label} holds a set`);
  refuseUnrepeatable(transition, label);
}

/** The transition as batches make it. The labels in `inPlace` are renamed in their type, at once. */
export function gradually(transition: Transition, inPlace: readonly Stored[] = []): Transition {
  const renames = new Map([...transition.renames].filter(([old]) => inPlace.includes(old)));
  return { ...transition, renames, gradual: without([...transition.renames.keys()], inPlace) };
}
