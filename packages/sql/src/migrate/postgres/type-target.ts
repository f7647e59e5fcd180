import { printable } from "@enumkit/core/adapter";
import { type EnumType, familyOf, liveLabels, type PostgresColumn } from "../../catalog/postgres/read-column.js";
import { checkSpec } from "../../column/check-spec.js";
import { nativeStorage } from "../../column/storages/native.js";
import { columnType } from "../../column/storages/storages.js";
import { postgres } from "../../dialects/postgres.js";
import { sameOrder, sameSet, without } from "../../lists.js";
import { restrictTo, type Transition, transitionOf } from "../change/transition.js";
import type { Planning } from "../run/engine.js";
import type { Listed } from "../run/listed-columns.js";
import type { TargetColumn, TargetType } from "./targets.js";

/** `staying` are the type's columns that keep it. With `gainsColumns`, others are converted to it. */
export async function typeTarget(
  { session, change }: Planning,
  type: EnumType,
  staying: readonly Listed<PostgresColumn>[],
  gainsColumns: boolean,
): Promise<TargetType> {
  const label = `the type ${printable(type.name)}`;
  checkSpec(postgres, { storage: nativeStorage, array: false, values: [...change.to.keys()] }, label);
  const transition = transitionOf(change, { storage: nativeStorage, values: liveLabels(type) }, label);
  const { members, moves, renames, removed } = transition;
  const renamed = type.labels.map((old) => renames.get(old) ?? old);
  const added = without(members, renamed);
  const loses = type.labels.some((old) => removed.includes(old) || (moves.has(old) && !renames.has(old)));
  const merges = new Set(renamed).size < renamed.length;
  // The CHECK of a subset uses a label at once.
  const inSubset = staying.some(({ only }) => only?.some((name) => added.includes(name)));
  // The labels that an online change has barred go with the old type.
  const isBarred = staying.some(({ column }) => column.bar);
  const replaced =
    isBarred ||
    loses ||
    merges ||
    !sameOrder(renamed, members) ||
    inSubset ||
    (added.length > 0 && (change.usableAtOnce || gainsColumns));

  const columns: TargetColumn[] = [];
  for (const { column, only } of staying) {
    const spec = { storage: nativeStorage, array: column.array, values: members, type } as const;
    columns.push({
      column,
      transition: only ? subsetOf(transition, column, only) : transition,
      family: await familyOf(session, column),
      newType: replaced ? columnType(postgres, spec) : undefined,
      ownsList: only !== undefined,
    });
  }
  return { type, transition, replaced, added, columns };
}

/** A subset shares its enum's type, and has a CHECK as long as it lacks a member. */
function subsetOf(transition: Transition, { list, values = [] }: PostgresColumn, only: readonly string[]): Transition {
  const members = transition.members.filter((name) => only.includes(String(name)));
  const closed = members.length < transition.members.length;
  const followed = list?.values.map((old) => transition.renames.get(old) ?? old);
  const changesList = followed ? !closed || !sameSet(followed, members) : closed;
  return { ...restrictTo(members, transition, list?.values ?? values), closed, changesList };
}
