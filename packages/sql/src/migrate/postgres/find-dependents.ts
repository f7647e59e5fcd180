import { catalog } from "../../catalog/postgres/query-catalog.js";
import type { Session } from "../../catalog/session.js";

/** Something that other objects can depend on: an object, or with `position` one column of a table. */
export interface Reference {
  readonly catalog: string;
  readonly oid: string;
  readonly position?: number;
}

export type ObjectKind =
  "default" | "check" | "index" | "foreign key" | "view" | "statistics" | "trigger" | "rule" | "policy";

export interface CatalogObject extends Reference {
  /** `column` is a table's column, and `other` whatever cannot be dropped and made again. */
  readonly kind: ObjectKind | "column" | "other";
  readonly name: string;
  /** The keys of what it was found to depend on. */
  readonly parents: Set<string>;
}

interface Edge extends Reference {
  readonly kind: CatalogObject["kind"] | "part";
  readonly name: string;
  readonly parent: string;
}

/**
 * What depends on the references in $1. A view stands for its rule and its columns, and an index for the constraint
 * that it backs. A `part` comes and goes with its owner, as a view's row type does.
 */
const edges = `
  select x.*, pg_describe_object(x.catalog::regclass, x.oid, coalesce(x.position, 0)) as name from (
    select distinct f.parent,
      case when r.rulename = '_RETURN' or k.contype in ('p', 'u', 'x') then 'pg_class' else d.classid::regclass::text end
        as catalog,
      case when r.rulename = '_RETURN' then r.ev_class when k.contype in ('p', 'u', 'x') then k.conindid else d.objid end
        as oid,
      case when c.relkind not in ('v', 'm', 'i', 'I') then nullif(d.objsubid, 0) end as position,
      case
        when r.rulename = '_RETURN' or c.relkind in ('v', 'm') then 'view'
        when r.oid is not null then 'rule'
        when k.contype in ('p', 'u', 'x') or c.relkind in ('i', 'I') then 'index'
        when k.contype = 'c' and k.conrelid <> 0 then 'check'
        when k.contype = 'f' then 'foreign key'
        when k.contype in ('n', 't') or c.relkind = 'S' or g.tgisinternal then 'part'
        when d.classid = 'pg_type'::regclass and d.deptype = 'i' then 'part'
        when c.relkind in ('r', 'p') and d.objsubid > 0 then 'column'
        when g.oid is not null then 'trigger'
        when a.attgenerated = '' then 'default'
        when d.classid = 'pg_policy'::regclass then 'policy'
        when d.classid = 'pg_statistic_ext'::regclass then 'statistics'
        else 'other'
      end as kind
    from json_to_recordset($1::text::json) f(catalog text, oid oid, position int, parent text)
    cross join lateral (
      select f.catalog::regclass::oid, f.oid
      union all
      select 'pg_constraint'::regclass, oid from pg_constraint
      where f.catalog = 'pg_class' and conindid = f.oid and contype in ('p', 'u', 'x')
    ) ref(classid, objid)
    join pg_depend d on (d.refclassid, d.refobjid) = (ref.classid, ref.objid)
      and d.refobjsubid = coalesce(f.position, d.refobjsubid)
    left join pg_rewrite r on d.classid = 'pg_rewrite'::regclass and r.oid = d.objid
    left join pg_constraint k on d.classid = 'pg_constraint'::regclass and k.oid = d.objid
    left join pg_class c on d.classid = 'pg_class'::regclass and c.oid = d.objid
    left join pg_trigger g on d.classid = 'pg_trigger'::regclass and g.oid = d.objid
    left join pg_attrdef e on d.classid = 'pg_attrdef'::regclass and e.oid = d.objid
    left join pg_attribute a on (a.attrelid, a.attnum) = (e.adrelid, e.adnum)
    where c.relnamespace is distinct from 'pg_toast'::regnamespace
  ) x order by x.oid, x.position`;

export function keyOf({ catalog: table, oid, position }: Reference): string {
  return `${table} ${oid} ${position ?? 0}`;
}

/** Everything that depends on `roots`, directly or not, each after all that it depends on. */
export async function findDependents(session: Session, roots: readonly Reference[]): Promise<CatalogObject[]> {
  const found = new Map<string, CatalogObject>();
  const parts = new Set<string>();
  let frontier = roots.map(({ catalog: table, oid, position }) => {
    return { catalog: table, oid, position, parent: keyOf({ catalog: table, oid, position }) };
  });
  while (frontier.length > 0) {
    const rows = await catalog<Edge>(session, edges, frontier);
    frontier = [];
    for (const { kind, name, parent, ...reference } of rows) {
      const key = keyOf(reference);
      const next = { ...reference, position: reference.position };
      if (kind === "part") {
        if (!parts.has(key)) frontier.push({ ...next, parent });
        parts.add(key);
      } else if (found.has(key)) {
        found.get(key)?.parents.add(parent);
      } else {
        found.set(key, { ...reference, kind, name, parents: new Set([parent]) });
        if (kind !== "other" && kind !== "column") frontier.push({ ...next, parent: key });
      }
    }
  }
  return inOrder(found);
}

function inOrder(found: ReadonlyMap<string, CatalogObject>): CatalogObject[] {
  const ordered: CatalogObject[] = [];
  const seen = new Set<string>();
  const visit = (key: string): void => {
    const dependent = found.get(key);
    if (!dependent || seen.has(key)) return;
    seen.add(key);
    for (const parent of dependent.parents) visit(parent);
    ordered.push(dependent);
  };
  for (const key of found.keys()) visit(key);
  return ordered;
}
