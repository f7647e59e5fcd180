import { catalog, oids, relationSql } from "../../catalog/postgres/query-catalog.js";
import type { Session } from "../../catalog/session.js";
import type { CatalogObject, ObjectKind } from "./find-dependents.js";

/** How to drop an object and make it again. */
export interface Definition extends CatalogObject {
  readonly kind: ObjectKind;
  /** The table or view that it belongs to. */
  readonly relation: string;
  readonly schema: string;
  readonly relationName: string;
  /** The bare name of a constraint, an index, a view or a policy. */
  readonly ownName?: string;
  /** For an index: whether it is unique or an exclusion constraint's. */
  readonly unique?: boolean;
  /** Null when it goes with its parent's, as a partition's index does. */
  readonly drop: string | null;
  readonly create: string | null;
  /** What `create` leaves out. It runs once every object exists. */
  readonly finish: readonly string[];
  /** For a default or a CHECK: its expression, and its column if it has just one. */
  readonly expression?: string;
  readonly column?: number;
  readonly materialized?: boolean;
}

const enable = (state: string): string =>
  `case ${state} when 'D' then 'disable' when 'R' then 'enable replica' when 'A' then 'enable always' end`;
const owner = (role: string): string => `nullif(pg_get_userbyid(${role}), current_user)`;
const tablespace = "(select quote_ident(spcname) from pg_tablespace where oid = c.reltablespace)";
const options = "'(' || array_to_string(c.reloptions, ', ') || ')'";
const identity = (table: string, oid: string): string =>
  `(pg_identify_object('${table}'::regclass, ${oid}, 0)).identity`;

/** `pg_attver` is no setting: the server stamps it on a column that is made or changes its type. */
const columnSettings = `
  select string_agg(format('alter column %I set %s', attname, setting), ', ')
  from pg_attribute join pg_type t on t.oid = atttypid, unnest(array[
    'statistics ' || nullif(attstattarget, -1),
    '(' || (select string_agg(each, ', ') from unnest(attoptions) each where each !~ '^pg_attver=') || ')',
    'storage ' || case nullif(attstorage, typstorage)
      when 'p' then 'plain' when 'e' then 'external' when 'm' then 'main' when 'x' then 'extended' end
  ]) setting
  where attrelid = c.oid and c.relkind = 'm' and attnum > 0 and setting is not null`;

/** A concatenation with NULL is NULL, which is how a statement that does not apply is left out. */
const queries: Record<ObjectKind, string> = {
  default: `
    select o.oid, adrelid as relation, adnum as "column", pg_get_expr(adbin, adrelid) as expression,
      format('alter table only %s alter column %I drop default', ${relationSql("adrelid")}, attname) as drop,
      format('alter table only %s alter column %I set default %s', ${relationSql("adrelid")}, attname,
        pg_get_expr(adbin, adrelid)) as create,
      array[]::text[] as finish
    from pg_attrdef o join pg_attribute on (attrelid, attnum) = (adrelid, adnum)`,
  check: `
    select o.oid, conrelid as relation, conname as "ownName", pg_get_expr(conbin, conrelid) as expression,
      case when cardinality(conkey) = 1 then conkey[1] end as "column",
      case when conislocal then format('alter table %s drop constraint %I', ${relationSql("conrelid")}, conname) end as drop,
      case when conislocal then format('alter table %s add constraint %I %s', ${relationSql("conrelid")}, conname,
        pg_get_constraintdef(o.oid)) end as create,
      array[]::text[] as finish
    from pg_constraint o`,
  // A partition's own key is made first, under its own name, and the parent's then adopts it.
  "foreign key": `
    select o.oid, o.conrelid as relation,
      case when p.oid is null then format('alter table %s drop constraint %I', ${relationSql("o.conrelid")}, o.conname) end
        as drop,
      case when p.conrelid is distinct from o.conrelid then format('alter table %s add constraint %I %s',
        ${relationSql("o.conrelid")}, o.conname, pg_get_constraintdef(o.oid)) end as create,
      array[]::text[] as finish
    from pg_constraint o left join pg_constraint p on p.oid = o.conparentid`,
  index: `
    select o.oid, i.indrelid as relation, c.relname as "ownName", i.indisunique or i.indisexclusion as "unique",
      case when h.inhparent is not null then null
        when k.oid is null then 'drop index ' || n.index
        else format('alter table %s drop constraint %I', n.tab, k.conname) end as drop,
      case when k.oid is null then pg_get_indexdef(o.oid)
        else format('alter table only %s add constraint %I %s', n.tab, k.conname, pg_get_constraintdef(k.oid)) end as create,
      array[
        case when k.oid is not null then 'alter index ' || n.index || ' set ' || ${options} end,
        'alter index ' || n.index || ' set tablespace ' || ${tablespace},
        'alter index ' || ${relationSql("h.inhparent")} || ' attach partition ' || n.index,
        case when i.indisclustered then format('alter table %s cluster on %I', n.tab, c.relname) end,
        case when i.indisreplident then format('alter table %s replica identity using index %I', n.tab, c.relname) end,
        'comment on constraint ' || ${identity("pg_constraint", "k.oid")} || ' is '
          || quote_literal(obj_description(k.oid, 'pg_constraint'))
      ] || array(
        select format('alter index %s alter column %s set statistics %s', n.index, attnum, attstattarget)
        from pg_attribute where attrelid = o.oid and attstattarget >= 0
      ) as finish
    from pg_class o join pg_class c on c.oid = o.oid join pg_index i on i.indexrelid = o.oid
    left join pg_constraint k on k.conindid = o.oid and k.contype in ('p', 'u', 'x')
    left join pg_inherits h on h.inhrelid = o.oid
    cross join lateral (select ${relationSql("o.oid")} as index, ${relationSql("i.indrelid")} as tab) n`,
  view: `
    select o.oid, o.oid as relation, c.relname as "ownName", c.relkind = 'm' as materialized, 'drop ' || n.view as drop,
      concat_ws(' ', 'create', n.view, 'using ' || (select quote_ident(amname) from pg_am where oid = c.relam),
        'with ' || ${options}, 'tablespace ' || ${tablespace}, 'as', rtrim(pg_get_viewdef(o.oid), ';'),
        case when c.relkind = 'm' then 'with no data' end) as create,
      array[
        'alter ' || n.view || ' owner to ' || quote_ident(${owner("c.relowner")}),
        'alter ' || n.view || ' ' || (${columnSettings}),
        case when c.relkind = 'm' and c.relispopulated then 'refresh ' || n.view end,
        case when c.relkind = 'm' and c.relispopulated then 'analyze ' || ${relationSql("o.oid")} end
      ] as finish
    from pg_class o join pg_class c on c.oid = o.oid
    cross join lateral (
      select case c.relkind when 'm' then 'materialized view ' else 'view ' end || ${relationSql("o.oid")} as view
    ) n`,
  statistics: `
    select o.oid, stxrelid as relation, 'drop statistics ' || n.name as drop, pg_get_statisticsobjdef(o.oid) as create,
      array[
        'alter statistics ' || n.name || ' owner to ' || quote_ident(${owner("stxowner")}),
        'alter statistics ' || n.name || ' set statistics ' || nullif(stxstattarget, -1)
      ] as finish
    from pg_statistic_ext o cross join lateral (select ${identity("pg_statistic_ext", "o.oid")} as name) n`,
  trigger: `
    select o.oid, tgrelid as relation,
      case when tgparentid = 0 then 'drop trigger ' || ${identity("pg_trigger", "o.oid")} end as drop,
      case when tgparentid = 0 then pg_get_triggerdef(o.oid) end as create,
      array[
        'alter table only ' || ${relationSql("tgrelid")} || ' ' || ${enable("tgenabled")} || ' trigger ' || quote_ident(tgname)
      ] as finish
    from pg_trigger o`,
  rule: `
    select o.oid, ev_class as relation, 'drop rule ' || ${identity("pg_rewrite", "o.oid")} as drop,
      rtrim(pg_get_ruledef(o.oid), ';') as create,
      array[
        'alter table ' || ${relationSql("ev_class")} || ' ' || ${enable("ev_enabled")} || ' rule ' || quote_ident(rulename)
      ] as finish
    from pg_rewrite o`,
  policy: `
    select o.oid, polrelid as relation, polname as "ownName", 'drop policy ' || ${identity("pg_policy", "o.oid")} as drop,
      concat_ws(' ', 'create policy', ${identity("pg_policy", "o.oid")},
        case when not polpermissive then 'as restrictive' end,
        'for ' || case polcmd when 'r' then 'select' when 'a' then 'insert' when 'w' then 'update' when 'd' then 'delete' end,
        'to ' || (
          select string_agg(case role when 0 then 'public' else quote_ident(pg_get_userbyid(role)) end, ', ')
          from unnest(polroles) role
        ),
        'using (' || pg_get_expr(polqual, polrelid) || ')',
        'with check (' || pg_get_expr(polwithcheck, polrelid) || ')') as create,
      array[]::text[] as finish
    from pg_policy o`,
};

/** Reads the definitions of all dependents that can be made again. It needs an empty search path. */
export async function readDefinitions(session: Session, dependents: readonly CatalogObject[]): Promise<Definition[]> {
  type Row = Omit<Definition, "finish"> & { readonly finish: readonly (string | null)[] };
  const rows = new Map<string, Row>();
  for (const [kind, query] of Object.entries(queries)) {
    const wanted = dependents.filter((dependent) => dependent.kind === kind).map(({ oid }) => oid);
    if (wanted.length === 0) continue;
    const located = `select d.*, n.nspname as schema, r.relname as "relationName" from (${query} where o.oid in ${oids(1)}) d
      join pg_class r on r.oid = d.relation join pg_namespace n on n.oid = r.relnamespace`;
    for (const row of await catalog<Row>(session, located, wanted)) {
      rows.set(`${kind} ${row.oid}`, row);
    }
  }
  return dependents.flatMap((dependent) => {
    const row = rows.get(`${dependent.kind} ${dependent.oid}`);
    return row ? [{ ...dependent, ...row, finish: row.finish.filter((sql) => sql !== null) }] : [];
  });
}
