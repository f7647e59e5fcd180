import { EnumError } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import { catalog } from "../../catalog/postgres/query-catalog.js";
import {
  columnsOfType,
  type EnumType,
  type PostgresColumn,
  readPostgresColumn,
  readType,
} from "../../catalog/postgres/read-column.js";
import type { Session } from "../../catalog/session.js";
import { labelOf } from "../../catalog/stored-column.js";
import { checkSpec } from "../../column/check-spec.js";
import { nativeStorage } from "../../column/storages/native.js";
import type { QualifiedName } from "../../dialects/names.js";
import { postgres } from "../../dialects/postgres.js";
import { qualified } from "../../dialects/sql-text.js";
import { groupsOf } from "../../lists.js";
import { storageAfter } from "../change/conversion.js";
import { invalidChange } from "../change/errors.js";
import type { Planning } from "../run/engine.js";
import { type Listed, listedColumns } from "../run/listed-columns.js";
import { checkedTarget, convertedTarget, domainTarget } from "./column-targets.js";
import type { TargetColumn, TargetDomain, Targets, TargetType } from "./targets.js";
import { typeTarget } from "./type-target.js";

type ListedColumn = Listed<PostgresColumn>;

/** An enum type, with all of its columns. */
interface TypeInUse {
  readonly type: EnumType;
  readonly columns: readonly ListedColumn[];
}

export async function readTargets(planning: Planning): Promise<Targets> {
  const { session, change } = planning;
  const given = await listedColumns(planning, readPostgresColumn);
  const wanted = change.typeName && { ...change.typeName, schema: change.typeName.schema ?? session.schema };
  const existing = wanted && (await readType(session, wanted));
  const named = await readNamed(planning, existing);
  const listed = groupsOf([...given, ...named.columns], ({ column }) => labelOf(column)).map(([first]) => first);
  const roots = listed.filter(({ column }) => !column.inherited);

  const inUse: TypeInUse[] = [];
  const found = [named.type ?? [], ...listed.map(({ column }) => column.enumType ?? []), existing ?? []].flat();
  for (const [type] of groupsOf(found, ({ oid }) => oid)) {
    const columns = (await columnsOfType(session, type)).filter(({ inherited }) => !inherited);
    const asListed = (column: PostgresColumn): ListedColumn =>
      roots.find((each) => labelOf(each.column) === labelOf(column)) ?? { column };
    inUse.push({ type, columns: columns.map(asListed) });
  }
  const renamed =
    wanted && !existing ? inUse.find(({ columns }) => columns.every((each) => roots.includes(each))) : undefined;
  const kept = existing ?? renamed?.type ?? (wanted ? undefined : named.type);
  const destination = kept ?? wanted;
  const converted = roots.filter(({ column }) => {
    const storage = storageAfter(change, column, postgres);
    return storage !== column.storage || (storage.hasLabels && wanted && column.enumType?.oid !== kept?.oid);
  });
  const arriving = converted.some(({ column }) => storageAfter(change, column, postgres).hasLabels);
  if (arriving && !destination) throw invalidChange('On PostgreSQL, storage: "native" needs `typeName`.');
  if (wanted) checkSpec(postgres, { storage: nativeStorage, array: false, values: [], type: wanted }, "`typeName`");

  const checked: TargetColumn[] = [];
  const domains: TargetDomain[] = [];
  const others = roots.filter((each) => !converted.includes(each) && !each.column.enumType);
  for (const each of converted) checked.push(await convertedTarget(planning, each, destination));
  for (const group of groupsOf(others, ({ column }) => column.listingDomain?.domain.oid ?? labelOf(column))) {
    if (group[0].column.listingDomain) domains.push(await domainTarget(planning, group));
    else checked.push(await checkedTarget(planning, group[0]));
  }
  checked.push(...domains.flatMap(({ columns }) => columns));
  refuseOrphans(listed, checked, change.storage?.hasLabels === false);

  const types: TargetType[] = [];
  const abandoned: EnumType[] = [];
  for (const { type, columns } of inUse) {
    const staying = columns.filter((each) => !converted.includes(each));
    const gains = arriving && type.oid === kept?.oid;
    if (staying.length === 0 && columns.length > 0 && !gains) abandoned.push(type);
    else types.push(await typeTarget(planning, type, staying, gains));
  }
  const created = arriving && !kept ? wanted : undefined;
  const typeMoves = { created, renamed: renamed && wanted && { from: renamed.type, to: wanted }, abandoned };
  return { types, domains, checked, typeMoves };
}

/** What `type` names, and the columns that it stands for. `renamed` is the type that it may be by now. */
async function readNamed(
  { session, change }: Planning,
  renamed: EnumType | undefined,
): Promise<{ type?: EnumType; columns: ListedColumn[] }> {
  if (!change.type) return { columns: [] };
  const name = { ...change.type, schema: change.type.schema ?? session.schema };
  const type = (await readType(session, name)) ?? renamed;
  const oid = type?.oid ?? (await domainNamed(session, name));
  const all = oid === undefined ? [] : (await columnsOfType(session, { oid })).filter(({ inherited }) => !inherited);
  const columns = all
    .filter((column) => type || column.listingDomain?.domain.oid === oid)
    .map((column) => ({ column }));
  // An earlier run that moved the columns has dropped their type.
  if (type || columns.length > 0 || (change.storage && change.columns.length > 0)) return { type, columns };
  const shown = quote(name.schema === undefined ? name.name : `${name.schema}.${name.name}`);
  throw new EnumError("not_found", `There is no enum type ${shown}. For text or integer storage, give \`columns\`.`);
}

async function domainNamed(session: Session, name: QualifiedName): Promise<string | undefined> {
  const query = "select oid from pg_type where oid = to_regtype($1::text) and typtype = 'd'";
  return (await catalog<{ oid: string }>(session, query, qualified(postgres, name)))[0]?.oid;
}

/** A partition or a child table changes with its parent. To name one is enough only for a change of its enum type's labels. */
function refuseOrphans(listed: readonly ListedColumn[], checked: readonly TargetColumn[], moves: boolean): void {
  const covered = checked.flatMap(({ family }) => family.map(labelOf));
  const orphan = listed.find(
    ({ column, only }) => column.inherited && (column.enumType && !moves ? only : !covered.includes(labelOf(column))),
  );
  if (!orphan) return;
  const message = `${labelOf(orphan.column)} is inherited. Name the column of the parent table instead.`;
  throw new EnumError("unsupported_column", message);
}
