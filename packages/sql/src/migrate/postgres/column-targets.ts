import { EnumError } from "@enumkit/core";
import { printable, quote } from "@enumkit/core/adapter";
import { columnsOfType, familyOf, type PostgresColumn } from "../../catalog/postgres/read-column.js";
import { labelOf, storesCodes } from "../../catalog/stored-column.js";
import { integerStorage } from "../../column/storages/integer.js";
import { columnType } from "../../column/storages/storages.js";
import type { QualifiedName } from "../../dialects/names.js";
import { postgres } from "../../dialects/postgres.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { groupsOf } from "../../lists.js";
import { convert, storageAfter } from "../change/conversion.js";
import { transitionOf } from "../change/transition.js";
import type { Planning } from "../run/engine.js";
import type { Listed } from "../run/listed-columns.js";
import type { TargetColumn, TargetDomain } from "./targets.js";

type ListedColumn = Listed<PostgresColumn>;

/** A column of text or integers whose own CHECK lists its values, if anything does. */
export async function checkedTarget(
  { session, change }: Planning,
  { column, ...options }: ListedColumn,
): Promise<TargetColumn> {
  const transition = transitionOf(change, column, labelOf(column), options);
  const newType = largerType(column, transition.members);
  return { column, transition, family: await familyOf(session, column), newType, ownsList: true };
}

/** A column that gets another storage, or the enum type `type`. */
export async function convertedTarget(
  { session, change }: Planning,
  { column, open, only: named, unlistedValues }: ListedColumn,
  type: QualifiedName | undefined,
): Promise<TargetColumn> {
  const label = labelOf(column);
  if (column.domains.length > 0) {
    const message = `${label} has the domain ${printable(column.type)}, whose rules another storage would lose. Give it the base type first.`;
    throw new EnumError("unsupported_column", message);
  }
  // A subset of an enum type stays one.
  const subset = column.enumType && column.list?.values.map((old) => change.rename.get(String(old)) ?? String(old));
  const only = named ?? subset ?? undefined;
  const storage = storageAfter(change, column, postgres);
  const whole = convert(
    transitionOf(change, column, label, { open, only, unlistedValues }),
    change,
    column,
    storage,
    label,
  );
  return {
    column,
    // An enum type needs a CHECK only to narrow it.
    transition: storage.hasLabels ? { ...whole, closed: whole.members.length < change.to.size } : whole,
    family: await familyOf(session, column),
    newType: columnType(postgres, { storage, array: column.array, values: whole.members, type }),
    ownsList: true,
  };
}

/** `listed` are columns of one domain that lists their values. All of its columns change with it. */
export async function domainTarget(
  { session, change }: Planning,
  listed: readonly [ListedColumn, ...ListedColumn[]],
): Promise<TargetDomain> {
  const [{ column: first }] = listed;
  const { domain, list } = first.listingDomain as NonNullable<PostgresColumn["listingDomain"]>;
  const label = `the domain ${printable(domain.name)}`;
  const special = listed.find(({ open, only }) => open || only);
  if (special) {
    const message = `${labelOf(special.column)} gets its values from ${label}, so it cannot have \`open\` or \`only\`.`;
    throw new EnumError("unsupported_column", message);
  }
  const unlistedValues = listed.flatMap((each) => each.unlistedValues ?? []);
  const transition = transitionOf(change, { ...first, values: list.values }, label, { unlistedValues });
  const columns: TargetColumn[] = [];
  // A CHECK of the table is one of the objects that follow.
  const unlisted = (column: PostgresColumn): PostgresColumn => ({ ...column, values: list.values, list: undefined });
  for (const column of (await columnsOfType(session, domain)).filter(({ inherited }) => !inherited)) {
    const newType = largerType(column, transition.members);
    const family = (await familyOf(session, column)).map(unlisted);
    columns.push({ column: unlisted(column), transition, family, newType, ownsList: false });
  }
  return { domain, check: list.check, transition, columns: columns as [TargetColumn] };
}

/**
 * The integer type that the column needs for these values, if its own is too small.
 * @throws EnumError for values that the column cannot be made to keep.
 */
function largerType(column: PostgresColumn, values: readonly Stored[]): string | undefined {
  const { element, width, array, type } = column;
  const refuse = (value: Stored, problem: string): never => {
    throw new EnumError("unsupported_name", `${quote(value)} ${problem} ${labelOf(column)}, a ${printable(type)}.`);
  };
  for (const name of values.filter((value) => typeof value === "string")) {
    if (width !== null && [...name].length > width) {
      const message = `${quote(name)} is too long for ${labelOf(column)}, a ${printable(type)}. Widen the column first.`;
      throw new EnumError("unsupported_name", message);
    }
    if (element === "bpchar" && name.endsWith(" ")) refuse(name, "would lose the spaces at its end in");
  }
  for (const [name, twin] of element === "citext" ? groupsOf(values, (value) => String(value).toLowerCase()) : []) {
    if (twin !== undefined) refuse(name, `cannot be told from ${quote(twin)} in`);
  }
  const spec = { storage: integerStorage, array: false, values };
  const size = ["smallint", "integer", "bigint"].indexOf(columnType(postgres, spec));
  if (!storesCodes(column) || size <= ["int2", "int4", "int8"].indexOf(element)) return undefined;
  if (column.domains.length > 0)
    refuse(values.toSorted((a, b) => Math.abs(+b) - Math.abs(+a))[0] as Stored, "is too large for");
  return columnType(postgres, { ...spec, array });
}
