import { printable } from "@enumkit/core/adapter";
import { labelOf } from "../../../catalog/stored-column.js";
import type { Stored } from "../../../dialects/sql-dialect.js";
import { sameOrder, without } from "../../../lists.js";
import { gradually, notOnline, refuseBlocking, refuseUnrepeatable } from "../../change/online.js";
import type { Transition } from "../../change/transition.js";
import type { TargetColumn, Targets, TargetType } from "../targets.js";

/**
 * The targets as an online run changes them: no type is replaced, and no column rewritten.
 * @throws EnumError `unsupported_online`
 */
export function onlineTargets(targets: Targets): Targets {
  for (const { domain } of targets.domains) {
    throw notOnline(
      `PostgreSQL tests the new CHECK of the domain ${printable(domain.name)} under a lock that stops writes`,
    );
  }
  const checked = targets.checked.map((target) => {
    refuseBlocking(target);
    if (target.newType) throw notOnline(`${labelOf(target.column)} has to be rewritten to get a larger type`);
    return {
      ...target,
      transition: pending(gradually(target.transition), target.column.exact ? target.column.values : undefined),
    };
  });
  return { ...targets, checked, types: targets.types.map(onlineType) };
}

function onlineType(target: TargetType): TargetType {
  const { type, transition } = target;
  const label = `the type ${printable(type.name)}`;
  refuseUnrepeatable(transition, label);
  const inPlace = type.labels.filter((old) => {
    const renamed = transition.renames.get(old);
    return renamed !== undefined && !type.labels.includes(String(renamed));
  });
  const labels = type.labels.map((old) => (inPlace.includes(old) ? (transition.renames.get(old) as Stored) : old));
  if (!sameOrder(labels, transition.members)) throw notOnline(`to reorder the labels of ${label} rewrites its tables`);
  const columns = target.columns.map((each): TargetColumn => {
    const { bar } = each.column;
    const possible = without(type.labels, bar?.check.valid ? bar.labels : []);
    if (each.column.domains.length > 0 && labels.some((own) => !transition.members.includes(own))) {
      throw notOnline(`${labelOf(each.column)} has a domain over ${label}`);
    }
    return {
      ...each,
      newType: undefined,
      transition: pending(gradually(each.transition, inPlace), possible),
    };
  });
  return {
    ...target,
    replaced: false,
    transition: pending(gradually(transition, inPlace), type.labels),
    columns,
  };
}

/** Leaves out the moves that an earlier run has finished. `possible` are the values that a row can hold, if that is known. */
function pending(transition: Transition, possible: readonly Stored[] | undefined): Transition {
  return { ...transition, moves: new Map([...transition.moves].filter(([old]) => possible?.includes(old) ?? true)) };
}
