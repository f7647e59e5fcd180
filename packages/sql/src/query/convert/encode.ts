import { EnumError, type Value } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import { arrayText } from "../../column/array-codec.js";
import { columnSpec } from "../../column/column-spec.js";
import type { AnySetColumn } from "../../column/set-column.js";
import { columnType } from "../../column/storages/storages.js";
import { postgres } from "../../dialects/postgres.js";
import { isBuiltInType } from "../../dialects/postgres-types.js";
import { qualified } from "../../dialects/sql-text.js";
import {
  type AnyOrigin,
  type EnumMeaning,
  type Meaning,
  membersIn,
  type Origin,
  type Parameter,
  type Undecided,
  unreadable,
} from "../meaning.js";
import { labelOf, USE_RAW_SQL, unresolved } from "../refusals.js";

/** Writes the stored form of parameters that have met `target`. */
export function encodeParameters({ parameters, raw, detached, assigned }: Undecided, target: Meaning): void {
  const members = membersIn(target);
  if (!members) {
    const origin = unreadable(target);
    // An empty document, as in `coalesce(json_agg(…), '[]')`, holds no member.
    if (!origin || parameters.every(({ value }) => value === "[]" || value === "{}")) return;
    throw unresolved(origin, `is inside a row or JSON value that meets a parameter. ${USE_RAW_SQL}`);
  }
  const [origin] = members.origins;
  const array = target.kind === "list";
  for (const each of parameters.length > 0 ? members.origins : []) {
    each.table.encoded?.push(each);
    if (each.conversion.set && !assigned) each.table.compared?.push(each);
  }
  for (const values of raw) refuseMembersInRawSql(origin, values);
  for (const parameter of parameters) {
    if (array && parameter.value === "{}") continue;
    const stored = array
      ? encodeList(members, parameter, parameter.value)
      : encode(members, parameter, parameter.value);
    // Not every driver can write an array of a type that it does not know, but each passes text on.
    const wire = Array.isArray(stored) && origin.conversion.storedAs === "name" ? arrayText(stored) : stored;
    parameter.write(wire, detached ? castFor(origin, array) : undefined);
  }
}

/** Whether nothing but members of `target` can come out of these parameters. */
export function allMembers({ parameters, raw }: Undecided, target: Meaning): boolean {
  const members = membersIn(target);
  const isMember = (value: unknown): boolean => value === null || (!!members && !!ownerOf(members, value));
  return (
    !raw.length && parameters.every(({ value }) => (target.kind === "list" ? [value].flat(6) : [value]).every(isMember))
  );
}

/** Raw SQL speaks in stored values. Values among which is a member, and none that is stored, were not encoded. */
export function refuseMembersInRawSql(origin: Origin, values: readonly unknown[]): void {
  const { converts, column, members, set } = origin.conversion;
  if (set && values.some((value) => typeof value === "object" && value !== null && "complement" in value)) {
    throw unresolved(origin, "meets a set in raw SQL, which is sent as it is. Pass column.encode(set) there");
  }
  const isMember = (value: unknown): boolean => column.enum.values.includes(value as Value);
  // A value that is both shows nothing either way.
  if (!converts || values.some((value) => members.has(value) && !isMember(value))) return;
  const member = values.find((value) => isMember(value) && !members.has(value));
  if (member === undefined) return;
  throw unresolved(
    origin,
    `meets ${quote(member)} in raw SQL, which is sent as it is. Pass column.encode(member) there`,
  );
}

/** Raw SQL that compares a column with a member's name, and names none of its stored aliases, misses their rows. */
export function refuseNameWithoutAlias(origin: Origin, compared: readonly unknown[], all: readonly unknown[]): void {
  for (const name of compared) {
    const missed = origin.conversion.aliases?.get(name as string)?.find((alias) => !all.includes(alias));
    if (missed === undefined) continue;
    const wayOut = "Name the column outside raw SQL, or list both spellings in it";
    throw unresolved(
      origin,
      `meets ${quote(name)} in raw SQL, which misses the rows that hold ${quote(missed)}. ${wayOut}`,
    );
  }
}

function ownerOf({ origins }: EnumMeaning, value: unknown): Origin | undefined {
  return origins.find(({ conversion }) => conversion.column.enum.is(value));
}

function encode(members: EnumMeaning, parameter: Parameter, value: unknown): unknown {
  if (members.origins[0].conversion.set) return encodeSet(members, parameter, value);
  const owner = ownerOf(members, value);
  const origin = owner ?? members.origins[0];
  const asStored = parameter.mayBeStored ? origin.conversion.members.get(value) : undefined;
  if (asStored !== undefined && !owner) return value;
  if (asStored !== undefined && asStored !== value) {
    const wayOut = "Pass the member with eb.val";
    throw unresolved(
      origin,
      `meets ${quote(value)} in raw SQL, a member and also what another is stored as. ${wayOut}`,
    );
  }
  return naming(origin, () => origin.conversion.codec.encode(value as Value));
}

function encodeSet({ origins: [origin] }: EnumMeaning, { mayBeStored }: Parameter, value: unknown): unknown {
  const column = origin.conversion.set as AnySetColumn;
  const isStored = mayBeStored && typeof value !== "object";
  return naming(origin, () => column.encode((isStored ? column.decode(value) : value) as never));
}

/** Puts the column's name into what `encode` throws. */
export function naming(origin: AnyOrigin, encode: () => unknown): unknown {
  try {
    return encode();
  } catch (cause) {
    const { code, message, issues } = cause as EnumError;
    throw new EnumError(code, `${labelOf(origin)}: ${message}`, { cause, issues });
  }
}

function encodeList(members: EnumMeaning, parameter: Parameter, list: unknown): unknown[] {
  if (!Array.isArray(list)) {
    const [origin] = members.origins;
    throw new EnumError("invalid_type", `${labelOf(origin)}: expected a list of members, but got ${quote(list)}.`);
  }
  return Array.from(list, (item) =>
    item === null ? null : (Array.isArray(item) ? encodeList : encode)(members, parameter, item),
  );
}

/** PostgreSQL takes a parameter for text unless it stands right beside a column. */
function castFor({ table, name, conversion }: Origin, array: boolean): Parameters<Parameter["write"]>[1] {
  const { column, native, storedAs } = conversion;
  if (!array && !native) return storedAs === "code" ? "literal" : undefined;
  if (array !== column.array || (table.schema === undefined && isBuiltInType(table.name))) {
    return ["cast(", ` as ${columnType(postgres, { ...columnSpec(column), array })})`];
  }
  // This borrows the column's own type, so it needs neither the type's name nor its schema.
  return ["coalesce(", `, (null::${qualified(postgres, table)}).${postgres.identifier(name)})`];
}
