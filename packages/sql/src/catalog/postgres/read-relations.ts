import { postgres } from "../../dialects/postgres.js";
import type { Listing, Relation, RelationColumn, Relations } from "../relation.js";
import type { Session } from "../session.js";
import { unreadList } from "../text/unread-list.js";
import { catalog } from "./query-catalog.js";
import { type Check, checksWhere } from "./read-column.js";
import { checkedList, isWanted, type ResolvedType, readTypes } from "./read-types.js";

interface RelationRow extends Pick<Relation, "schema" | "name" | "visible" | "wanted"> {
  readonly comment: string | null;
  readonly query: string | null;
  readonly columns: readonly (readonly [name: string, type: string, comment: string | null])[];
  readonly checks: readonly Check[];
}

// A partition is left out, as queries go through its parent.
const relations = `
  with recursive reached(oid, wanted) as (
    select c.oid, true from pg_class c join pg_namespace n on n.oid = c.relnamespace
    where c.relkind in ('r', 'p', 'v', 'm', 'f') and not c.relispartition and ${isWanted("pg_class", "c.oid")}
    union
    select d.refobjid, false from reached join pg_rewrite r on r.ev_class = reached.oid
    join pg_depend d on d.classid = 'pg_rewrite'::regclass and d.objid = r.oid and d.refclassid = 'pg_class'::regclass
  )
  select n.nspname as schema, c.relname as name, pg_table_is_visible(c.oid) as visible, chosen.wanted,
    obj_description(c.oid, 'pg_class') as comment,
    case when c.relkind in ('v', 'm') then pg_get_viewdef(c.oid) end as query,
    array(
      select json_build_array(a.attname, a.atttypid, d.description) from pg_attribute a
      left join pg_description d on d.objoid = c.oid and d.classoid = 'pg_class'::regclass and d.objsubid = a.attnum
      where a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped order by a.attnum
    ) as columns,
    ${checksWhere("k.conrelid = c.oid and cardinality(k.conkey) = 1")} as checks
  from (select oid, bool_or(wanted) as wanted from reached group by oid) chosen
  join pg_class c on c.oid = chosen.oid join pg_namespace n on n.oid = c.relnamespace`;

/** With no `schemas`, it reads all but the system's. */
export async function readPostgresRelations(session: Session, schemas: readonly string[]): Promise<Relations> {
  const types = await readTypes(session, schemas);
  const rows = await catalog<RelationRow>(session, relations, schemas);
  return {
    types: [...new Set([...types.values()].flatMap(({ list }) => list?.type ?? []))],
    relations: rows.map(({ columns, checks, comment, query, ...relation }) => ({
      ...relation,
      comment: comment ?? undefined,
      query: query ?? undefined,
      columns: columns.map(([name, oid, comment]): RelationColumn => {
        const type = types.get(oid);
        const own = checks.filter(({ condition }) => condition.includes(name.replaceAll('"', '""')));
        const list = type && listOf(type, own, relation.name, name);
        const problem = type?.storage === "text" && !list ? unreadList(own, name, [], postgres) : undefined;
        return { name, comment: comment ?? undefined, storage: type?.storage, array: type?.array, list, problem };
      }),
    })),
  };
}

function listOf(type: ResolvedType, checks: readonly Check[], table: string, column: string): Listing | undefined {
  if (type.storage !== "native") return checkedList(checks, table, column, type) ?? type.list;
  // On an enum type, only the CHECK that `addEnumColumn` writes for a subset is the column's list.
  const subsets = checks.filter(({ name }) => name.endsWith("_enum"));
  const subset = checkedList(subsets, table, column, type);
  return subset ? { ...subset, type: type.list?.type } : type.list;
}
