import { storageOfType } from "../../column/storages/storages.js";
import type { QualifiedName } from "../../dialects/names.js";
import { postgres } from "../../dialects/postgres.js";
import { qualified } from "../../dialects/sql-text.js";
import { without } from "../../lists.js";
import { BAR_MARK, type Bar, findBar } from "../barred-labels.js";
import type { Session } from "../session.js";
import { type ColumnName, type StoredColumn, storesCodes } from "../stored-column.js";
import { findValueList, type ValueList } from "../text/value-list.js";
import { catalog } from "./query-catalog.js";

export interface EnumType {
  readonly oid: string;
  readonly schema: string;
  readonly name: string;
  readonly labels: readonly string[];
  /** The conditions of the validated CHECKs that bar some of its labels. */
  readonly bars: readonly string[];
}

/** The labels of a type, less those that an online change has removed. */
export function liveLabels({ labels, bars }: Pick<EnumType, "labels" | "bars">): string[] {
  return without(
    labels,
    bars.flatMap((condition) => findBar([{ condition }], postgres)?.labels ?? []),
  );
}

export interface Check {
  readonly oid: string;
  readonly name: string;
  readonly condition: string;
  readonly valid: boolean;
  readonly enforced: boolean;
  readonly noInherit: boolean;
}

/** A domain that a column's type is, or is built on. */
export interface Domain extends QualifiedName {
  readonly oid: string;
  /** Their conditions name the column VALUE. */
  readonly checks: readonly Check[];
  readonly default: string | null;
}

export interface PostgresColumn extends StoredColumn {
  readonly relation: string;
  /** `relkind` of pg_class. */
  readonly kind: string;
  readonly position: number;
  readonly inherited: boolean;
  readonly generated: boolean;
  /** From the column's own type inwards. */
  readonly domains: readonly Domain[];
  /** The type under any domains, as SQL. */
  readonly baseType: string;
  /** That type, or for an array its elements' type, as pg_type names it. */
  readonly element: string;
  /** The length of a char or a varchar that has one. */
  readonly width: number | null;
  /** As SQL, if it is not its type's. */
  readonly collation: string | null;
  readonly enumType: EnumType | null;
  /** The column's own, or else that of a domain. */
  readonly list: ValueList<Check> | undefined;
  readonly bar: Bar<Check> | undefined;
  /** The outermost domain that lists the values. */
  readonly listingDomain: { readonly domain: Domain; readonly list: ValueList<Check> } | undefined;
}

type Derived =
  "tableSql" | "valueSql" | "view" | "storage" | "values" | "exact" | "list" | "listingDomain" | "set" | "bar";
type ColumnRow = Omit<PostgresColumn, Derived> & {
  readonly checks: readonly Check[];
};

/** Without standard_conforming_strings the catalog doubles each backslash. */
const condition = `case current_setting('standard_conforming_strings') when 'on' then pg_get_expr(k.conbin, k.conrelid)
  else replace(pg_get_expr(k.conbin, k.conrelid), repeat(chr(92), 2), chr(92)) end`;

/** An array of the conditions of the validated CHECKs that bar labels of `t`, a row of pg_type. */
export const bars = `array(
  select ${condition} from pg_depend d join pg_constraint k on k.oid = d.objid and k.convalidated
  where d.classid = 'pg_constraint'::regclass and d.refclassid = 'pg_type'::regclass and d.refobjid = t.oid
    and t.typtype = 'e' and strpos(pg_get_expr(k.conbin, k.conrelid), '${BAR_MARK}') > 0
)`;

const enumTypes = `
  select t.oid, n.nspname as schema, t.typname as name,
    array(select enumlabel from pg_enum where enumtypid = t.oid order by enumsortorder) as labels,
    ${bars} as bars
  from pg_type t join pg_namespace n on n.oid = t.typnamespace where t.typtype = 'e'`;

/** An array of the `Check`s that fit a condition on `k`, their row of pg_constraint. */
export const checksWhere = (filter: string): string => `array(
  select json_build_object('oid', k.oid, 'name', k.conname, 'valid', k.convalidated, 'noInherit', k.connoinherit,
    'enforced', coalesce((to_jsonb(k) ->> 'conenforced')::boolean, true), 'condition', ${condition})
  from pg_constraint k where k.contype = 'c' and ${filter} order by k.conname
)`;

/** Goes from a column's type through arrays and domains to the type of its elements. */
const innermostType = `
  with recursive layer(oid, typmod, in_array, path) as (
    select a.atttypid, a.atttypmod, false, array[a.atttypid]
    union all
    select inner_type, greatest(typmod, t.typtypmod), in_array or t.typtype <> 'd', path || inner_type
    from layer join pg_type t on t.oid = layer.oid
    cross join lateral (select case t.typtype when 'd' then t.typbasetype else t.typelem end as inner_type) x
    where t.typtype = 'd' or (t.typcategory = 'A' and t.typelem <> 0)
  ) select * from layer order by cardinality(path) desc limit 1`;

const columns = `
  select c.oid as relation, c.relname as "tableName", n.nspname as schema, c.relkind as kind,
    case when pg_table_is_visible(c.oid) then '' else n.nspname || '.' end || c.relname as "table",
    a.attname as "column", a.attnum as position, not (a.attnotnull or own.typnotnull) as nullable, a.attinhcount > 0 as inherited,
    a.attgenerated <> '' as generated, format_type(a.atttypid, a.atttypmod) as type, base.in_array as "array",
    case e.typnamespace when 'pg_catalog'::regnamespace then format_type(e.oid, base.typmod)
      else format('%s.%I', e.typnamespace::regnamespace, e.typname) end || repeat('[]', base.in_array::int) as "baseType",
    case when e.typnamespace = 'pg_catalog'::regnamespace or e.typname = 'citext' then e.typname else '' end as element,
    nullif(base.typmod, -1) - 4 as width, row_security_active(c.oid) as "hidesRows",
    case when a.attcollation <> own.typcollation
      then (pg_identify_object('pg_collation'::regclass, a.attcollation, 0)).identity end as "collation",
    (select to_json(x) from (${enumTypes} and t.oid = e.oid) x) as "enumType",
    array(
      select json_build_object('oid', d.oid, 'schema', s.nspname, 'name', d.typname, 'default', pg_get_expr(d.typdefaultbin, 0),
        'checks', ${checksWhere("k.contypid = d.oid")})
      from pg_type d join pg_namespace s on s.oid = d.typnamespace
      where d.oid = any (base.path) and d.typtype = 'd' order by array_position(base.path, d.oid)
    ) as domains,
    ${checksWhere("k.conrelid = c.oid and k.conkey = array[a.attnum]")} as checks
  from pg_attribute a
  join pg_class c on c.oid = a.attrelid and c.relkind in ('r', 'p', 'v', 'm', 'f')
  join pg_namespace n on n.oid = c.relnamespace
  join pg_type own on own.oid = a.atttypid
  cross join lateral (${innermostType}) base
  join pg_type e on e.oid = base.oid
  where a.attnum > 0 and not a.attisdropped`;

export async function readPostgresColumn(session: Session, target: ColumnName): Promise<PostgresColumn | undefined> {
  const table = qualified(postgres, { schema: target.schema ?? session.schema, name: target.table });
  const filter = "c.oid = to_regclass($1::text) and a.attname = $2::text";
  return (await readColumns(session, filter, table, target.column))[0];
}

/**
 * Every column that is built on an enum type or a domain, through arrays and domains, in a table of any schema.
 * Partitions and children are among them.
 */
export function columnsOfType(session: Session, { oid }: { readonly oid: string }): Promise<PostgresColumn[]> {
  const built = `with recursive built(oid) as (
    select $1::text::oid union select t.oid from pg_type t join built on built.oid in (t.typbasetype, t.typelem)
  ) select oid from built`;
  return readColumns(session, `c.relkind in ('r', 'p') and a.atttypid in (${built})`, oid);
}

/** The column in its table, and in each of that table's partitions and children. */
export function familyOf(session: Session, { relation, column }: PostgresColumn): Promise<PostgresColumn[]> {
  const family = `with recursive family(oid) as (
    select $1::text::oid union select inhrelid from pg_inherits join family on inhparent = family.oid
  ) select oid from family`;
  return readColumns(session, `c.oid in (${family}) and a.attname = $2::text`, relation, column);
}

export async function readType(session: Session, { schema, name }: QualifiedName): Promise<EnumType | undefined> {
  const filter = `t.typname = $1::text and case $2::text when '' then pg_type_is_visible(t.oid) else n.nspname = $2::text end`;
  return (await catalog<EnumType>(session, `${enumTypes} and ${filter}`, name, schema ?? ""))[0];
}

const LIKE_TEXT = ["bpchar", "citext"];

async function readColumns(session: Session, filter: string, ...parameters: unknown[]): Promise<PostgresColumn[]> {
  const query = `${columns} and ${filter} order by n.nspname, c.relname, a.attnum`;
  return (await catalog<ColumnRow>(session, query, ...parameters)).map(({ checks, ...row }) => {
    const { schema, tableName, column, enumType, element, array } = row;
    const storage = storageOfType(enumType ? "enum" : LIKE_TEXT.includes(element) ? "text" : element, postgres);
    const integer = storesCodes({ storage });
    const candidates = enumType ? checks.filter(({ name }) => name.endsWith("_enum")) : checks;
    const own = findValueList(candidates, { table: tableName, column, integer }, postgres);
    const listing = (enumType ? [] : row.domains).flatMap((domain) => {
      const list = findValueList(domain.checks, { table: domain.name, column: "VALUE", integer }, postgres);
      return list ? [{ domain, list }] : [];
    });
    const lists = [...(own ? [own] : []), ...listing.map((each) => each.list)];
    const list = lists[0] && { ...lists[0], all: lists.flatMap(({ all }) => all) };
    return {
      ...row,
      tableSql: qualified(postgres, { schema, name: tableName }),
      // As text, since a label that was added in this transaction cannot be written as one yet.
      valueSql:
        postgres.identifier(column) +
        (row.domains.length === 0 && (integer || element === "text")
          ? ""
          : `::${integer ? row.baseType : array ? "text[]" : "text"}`),
      view: row.kind === "v" || row.kind === "m",
      storage,
      values: enumType ? liveLabels(enumType) : list?.values,
      bar: findBar(checks, postgres),
      exact: enumType !== null || (list?.check.valid === true && element !== "citext"),
      set: list?.mask === true,
      list,
      listingDomain: listing[0],
    };
  });
}
