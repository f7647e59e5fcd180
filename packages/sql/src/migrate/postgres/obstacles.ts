import { EnumError } from "@enumkit/core";
import { catalog, oids, relationSql, setting } from "../../catalog/postgres/query-catalog.js";
import type { PostgresColumn } from "../../catalog/postgres/read-column.js";
import type { Session } from "../../catalog/session.js";
import { labelOf } from "../../catalog/stored-column.js";
import { cannotCarryOver, unlistedReferrers } from "../change/errors.js";
import type { LookupKey } from "../dependents/lookup-tables.js";
import type { CatalogObject } from "./find-dependents.js";
import type { TargetColumn } from "./targets.js";

/** Each column of a partition key has an internal dependency on its own table. */
const partitionKeys = `
  select objid as relation, objsubid as position from pg_depend
  where classid = 'pg_class'::regclass and refclassid = classid and refobjid = objid and objsubid > 0
    and deptype = 'i' and objid in ${oids(1)}`;

const storedRows = `
  select pg_describe_object('pg_class'::regclass, a.attrelid, a.attnum) as name, a.attrelid as relation
  from pg_class c join pg_type t on t.oid = c.reltype
  join pg_attribute a on a.atttypid in (t.oid, t.typarray) and not a.attisdropped
  join pg_class holder on holder.oid = a.attrelid and holder.relkind in ('r', 'p', 'm')
  where c.oid in ${oids(1)}`;

const keyColumns = `
  select k.oid, k.conrelid as relation, pair.own as position, k.confrelid as "parentRelation", pair.other as "parentPosition",
    k.conrelid::regclass::text || '.' || a.attname as name
  from pg_constraint k cross join unnest(k.conkey, k.confkey) pair(own, other)
  join pg_attribute a on (a.attrelid, a.attnum) = (k.conrelid, pair.own)
  where k.contype = 'f' and k.confrelid in ${oids(1)}`;

interface Place {
  readonly relation: string;
  readonly position: number;
}

function among(columns: readonly Place[], relation: string, position: number | undefined): boolean {
  return columns.some((column) => column.relation === relation && column.position === position);
}

/** Refuses, by name, all that stands in the way of rewriting some columns and updating others. */
export async function refuseObstacles(
  session: Session,
  rewritten: readonly PostgresColumn[],
  updated: readonly PostgresColumn[],
  dependents: readonly CatalogObject[],
): Promise<void> {
  const columns = [...rewritten, ...updated];
  const keys = await catalog<Place>(
    session,
    partitionKeys,
    columns.map(({ relation }) => relation),
  );
  const holders = await catalog<{ name: string; relation: string }>(
    session,
    storedRows,
    rewritten.map(({ relation }) => relation),
  );
  const obstacles = [
    ...columns
      .filter((each) => among(keys, each.relation, each.position))
      .map((each) => `the partition key ${labelOf(each)}`),
    ...columns.filter(({ generated }) => generated).map((each) => `the generated column ${labelOf(each)}`),
    ...holders
      .filter(({ relation }) => !dependents.some(({ oid }) => oid === relation))
      .map(({ name }) => `${name}, which holds whole rows`),
    ...dependents
      .filter(({ kind, oid, position }) => kind === "other" || (kind === "column" && !among(rewritten, oid, position)))
      .map(({ name }) => name.replace(/^default value for column/, "the generated column")),
  ];
  if (obstacles.length > 0)
    throw cannotCarryOver(obstacles, "Drop or change each first, and make it again afterwards.");
}

/**
 * UPDATE and SELECT miss the rows that were written since the snapshot of a REPEATABLE READ transaction. A rewrite and
 * a new CHECK do see them, so it matters only where such a row would pass with its old value.
 */
export async function refuseOldSnapshot(session: Session, targets: readonly TargetColumn[]): Promise<void> {
  const exposed = targets.find(({ newType, transition: { moves, removed, members, closed } }) =>
    [...removed, ...(newType ? [] : moves.keys())].some((value) => !closed || members.includes(value)),
  );
  if (!exposed) return;
  const level = await setting(session, "transaction_isolation");
  if (level.startsWith("read ")) return;
  throw new EnumError(
    "unsupported_isolation",
    `A ${level} transaction would miss the newest rows of ${labelOf(exposed.column)}, and they would keep their old values. Run this change at read committed, or outside a transaction.`,
  );
}

/** The foreign keys whose two ends both move. They have to be out of the way meanwhile. */
export async function movingKeys(session: Session, moved: readonly PostgresColumn[]): Promise<string[]> {
  type Row = Place & { oid: string; name: string; parentRelation: string; parentPosition: number };
  const rows = await catalog<Row>(
    session,
    keyColumns,
    moved.map(({ relation }) => relation),
  );
  const referring = rows.filter((row) => among(moved, row.parentRelation, row.parentPosition));
  const unlisted = referring.filter((row) => !among(moved, row.relation, row.position));
  if (unlisted.length > 0) throw unlistedReferrers(unlisted.map(({ name }) => name));
  return referring.map(({ oid }) => oid);
}

const lookups = `
  select conname as name, pg_describe_object('pg_constraint'::regclass, k.oid, 0) as label, conrelid as relation,
    conkey[1] as position, confrelid as "parentRelation", confkey[1] as "parentPosition",
    ${relationSql("confrelid")} as "parentSql", a.attname as "parentColumn",
    has_column_privilege(confrelid, confkey[1], 'select') and not row_security_active(confrelid) as readable
  from pg_constraint k join pg_attribute a on (a.attrelid, a.attnum) = (confrelid, confkey[1])
  where contype = 'f' and cardinality(conkey) = 1 and conparentid = 0 and conrelid in ${oids(1)}`;

/** The foreign keys from these columns to tables that are not changing, and that the role can read. */
export async function lookupKeys(session: Session, targets: readonly TargetColumn[]): Promise<LookupKey[]> {
  type Row = Place &
    Omit<LookupKey, "changing"> & { parentRelation: string; parentPosition: number; readable: boolean };
  const columns = targets.flatMap(({ family }) => family);
  const rows = await catalog<Row>(
    session,
    lookups,
    columns.map(({ relation }) => relation),
  );
  return rows.flatMap((row) => {
    const changing = targets.find(({ family }) => among(family, row.relation, row.position));
    const isLookup = changing && row.readable && !among(columns, row.parentRelation, row.parentPosition);
    return isLookup ? [{ ...row, changing }] : [];
  });
}
