import { EnumError } from "@enumkit/core";
import { printable, quote } from "@enumkit/core/adapter";
import {
  columnsOfType,
  type EnumType,
  familyOf,
  type PostgresColumn,
  readPostgresColumn,
  readType,
} from "../../catalog/postgres/read-column.js";
import type { Session } from "../../catalog/session.js";
import { labelOf, storesCodes } from "../../catalog/stored-column.js";
import { checkSpec } from "../../column/check-spec.js";
import { integerStorage } from "../../column/storages/integer.js";
import { nativeStorage } from "../../column/storages/native.js";
import { columnType } from "../../column/storages/storages.js";
import type { QualifiedName } from "../../dialects/names.js";
import { postgres } from "../../dialects/postgres.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { groupsOf, sameOrder, sameSet, without } from "../../lists.js";
import type { ParsedChange } from "../change/parse-change.js";
import { type Changing, restrictTo, type Transition, transitionOf } from "../change/transition.js";
import type { Planning } from "../run/engine.js";
import { type Listed, listedColumns } from "../run/listed-columns.js";

export interface TargetType {
  readonly type: EnumType;
  readonly transition: Transition;
  /** Whether renaming and adding labels will not do, so that a new type has to take the old one's place. */
  readonly replaced: boolean;
  readonly added: readonly Stored[];
  readonly columns: readonly TargetColumn[];
}

/** A column of a table that inherits it from no other. */
export interface TargetColumn extends Changing<PostgresColumn> {
  /** The column, with the matching column of each partition and child table. */
  readonly family: readonly PostgresColumn[];
  /** The type that the column is rewritten to, if it is. */
  readonly newType: string | undefined;
  /** Whether the change says what the column's CHECK lists. Otherwise a CHECK only follows the type. */
  readonly ownsList: boolean;
}

export interface Targets {
  readonly types: readonly TargetType[];
  /** The columns whose values a CHECK lists, or nothing does. */
  readonly checked: readonly TargetColumn[];
}

export async function readTargets(planning: Planning): Promise<Targets> {
  const { session, change } = planning;
  const columns = await listedColumns(planning, readPostgresColumn);
  const checked: TargetColumn[] = [];
  for (const each of columns.filter(({ column }) => !column.enumType && !column.inherited)) {
    checked.push(checkedTarget(change, each, await familyOf(session, each.column)));
  }
  const covered = checked.flatMap(({ family }) => family.map(labelOf));
  const orphan = columns.find(
    ({ column, only }) => column.inherited && (column.enumType ? only : !covered.includes(labelOf(column))),
  );
  if (orphan) {
    const message = `${labelOf(orphan.column)} is inherited. Name the column of the parent table instead.`;
    throw new EnumError("unsupported_column", message);
  }
  const named = change.type ? [await namedType(session, change.type)] : [];
  const types: TargetType[] = [];
  for (const [type] of groupsOf(
    [...named, ...columns.flatMap(({ column }) => column.enumType ?? [])],
    ({ oid }) => oid,
  )) {
    types.push(await typeTarget(planning, type, columns));
  }
  return { types, checked };
}

async function namedType(session: Session, { schema = session.schema, name }: QualifiedName): Promise<EnumType> {
  const type = await readType(session, { schema, name });
  if (type) return type;
  const shown = quote(schema === undefined ? name : `${schema}.${name}`);
  throw new EnumError("not_found", `There is no enum type ${shown}. For text or integer storage, give \`columns\`.`);
}

async function typeTarget(
  { session, change }: Planning,
  type: EnumType,
  listed: readonly Listed<PostgresColumn>[],
): Promise<TargetType> {
  const label = `the type ${printable(type.name)}`;
  checkSpec(postgres, { storage: nativeStorage, array: false, values: [...change.to.keys()] }, label);
  const transition = transitionOf(change, { storage: nativeStorage, values: type.labels }, label);
  const { members, moves, renames, removed } = transition;
  const renamed = type.labels.map((old) => renames.get(old) ?? old);
  const added = without(members, renamed);
  const loses = type.labels.some((old) => removed.includes(old) || (moves.has(old) && !renames.has(old)));
  const merges = new Set(renamed).size < renamed.length;
  // The CHECK of a subset uses a label at once.
  const inSubset = listed.some(
    ({ column, only }) => column.enumType?.oid === type.oid && only?.some((name) => added.includes(name)),
  );
  const replaced =
    loses || merges || !sameOrder(renamed, members) || inSubset || (added.length > 0 && change.usableAtOnce);

  const columns: TargetColumn[] = [];
  for (const column of await columnsOfType(session, type)) {
    if (column.inherited) continue;
    const { only } = listed.find((each) => labelOf(each.column) === labelOf(column)) ?? {};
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

function checkedTarget(
  change: ParsedChange,
  { column, ...options }: Listed<PostgresColumn>,
  family: PostgresColumn[],
): TargetColumn {
  const label = labelOf(column);
  const transition = transitionOf(change, column, label, options);
  const width = column.element === "varchar" ? column.width : null;
  const long = transition.members.find((value) => width !== null && [...String(value)].length > width);
  if (long !== undefined) {
    throw new EnumError(
      "unsupported_name",
      `${quote(long)} is too long for ${label}, a ${column.type}. Widen the column first.`,
    );
  }
  const spec = { storage: integerStorage, array: column.array, values: transition.members } as const;
  const size = ["smallint", "integer", "bigint"].indexOf(columnType(postgres, { ...spec, array: false }));
  const grows = storesCodes(column) && size > ["int2", "int4", "int8"].indexOf(column.element);
  return { column, transition, family, newType: grows ? columnType(postgres, spec) : undefined, ownsList: true };
}

/** The condition of the CHECK that lists the column's values afterwards. */
export function newList({ column, transition, newType = column.type }: TargetColumn): string {
  return postgres.checkCondition(column.column, transition.members, column.array ? newType : undefined);
}
