import { printable } from "@enumkit/core/adapter";
import { catalog, setting } from "../../catalog/postgres/query-catalog.js";
import type { Session } from "../../catalog/session.js";
import { postgres } from "../../dialects/postgres.js";
import { groupsOf } from "../../lists.js";
import type { Step } from "../run/engine.js";
import type { Reference } from "./find-dependents.js";

const references = "json_to_recordset($1::text::json) f(catalog text, oid oid)";

const comments = `
  select o.identity as name, format('comment on %s %s is %L', case
      when o.type like '% column' then 'column' when o.type like '% constraint' then 'constraint'
      when o.type = 'statistics object' then 'statistics' else o.type
    end, case o.type when 'domain constraint' then (
      select format('%I on domain %s', conname, contypid::regtype) from pg_constraint where oid = d.objoid
    ) else o.identity end, d.description) as sql
  from ${references}
  join pg_description d on d.classoid = f.catalog::regclass and d.objoid = f.oid
  cross join lateral pg_identify_object(d.classoid, d.objoid, d.objsubid) o
  order by 1`;

/** A new object starts with the creator's default privileges, which the old one may not have had. */
const privileges = `
  with objects as (
    select 'table ' || o.identity as object, c.oid, c.relowner as owner, c.relacl as acl, 'r'::"char" as kind
    from ${references} join pg_class c on f.catalog = 'pg_class' and c.oid = f.oid and c.relkind in ('v', 'm'),
      pg_identify_object('pg_class'::regclass, c.oid, 0) o
    union all
    select 'type ' || o.identity, null, t.typowner, t.typacl, 'T'
    from ${references} join pg_type t on f.catalog = 'pg_type' and t.oid = f.oid,
      pg_identify_object('pg_type'::regclass, t.oid, 0) o
  ), defaults as (
    select defaclobjtype as kind, (aclexplode(defaclacl)).grantee from pg_default_acl
    where pg_get_userbyid(defaclrole) = current_user
  ), reset as (
    select * from objects where acl is not null or kind in (select kind from defaults)
  ), entries as (
    select object, owner, 0 as place, 0::bigint as number, owner as grantor, grantee, null as privilege, false as grantable
    from reset, lateral (
      select 0::oid union select owner union select grantee from defaults where defaults.kind = reset.kind
    ) g(grantee)
    union all
    select object, owner, 1, e.ordinality, e.grantor, e.grantee, e.privilege_type, e.is_grantable
    from reset, aclexplode(coalesce(acl, acldefault(kind, owner))) with ordinality e
    union all
    select object, owner, 1 + attnum, e.ordinality, e.grantor, e.grantee, format('%s (%I)', e.privilege_type, attname),
      e.is_grantable
    from objects join pg_attribute on attrelid = objects.oid, aclexplode(attacl) with ordinality e
  )
  select object, privilege, grantable, pg_get_userbyid(nullif(grantor, owner)) as grantor,
    case grantee when 0 then 'public' else quote_ident(pg_get_userbyid(grantee)) end as grantee
  from entries order by object, place, number`;

interface Privilege {
  readonly object: string;
  /** Null stands for taking all away. */
  readonly privilege: string | null;
  readonly grantable: boolean;
  /** Null for the owner. */
  readonly grantor: string | null;
  readonly grantee: string;
}

/** The steps that give objects which were made again their comments and grants back. */
export async function restoreAnnotations(session: Session, objects: readonly Reference[]): Promise<Step[]> {
  if (objects.length === 0) return [];
  const list = objects.map(({ catalog: table, oid }) => ({ catalog: table, oid }));
  const role = await setting(session, "role");
  const rows = await catalog<Privilege>(session, privileges, list);
  const alike = ({ privilege, ...rest }: Privilege): string =>
    JSON.stringify([rest, privilege === null, privilege?.includes("(")]);
  const grants = groupsOf(rows, alike).flatMap((group) => {
    const [{ object, privilege, grantable, grantor, grantee }] = group;
    const granted = group.map((each) => each.privilege).join(", ");
    const sql =
      privilege === null
        ? `revoke all on ${object} from ${grantee}`
        : `grant ${granted} on ${object} to ${grantee}${grantable ? " with grant option" : ""}`;
    const statements = grantor === null ? [sql] : [setRole(grantor), sql, setRole(role)];
    return statements.map((each) => ({ description: `Restore the grants on ${printable(object, 200)}`, sql: each }));
  });
  const commented = await catalog<{ name: string; sql: string }>(session, comments, list);
  return [
    ...grants,
    ...commented.map(({ name, sql }) => ({ description: `Restore the comment on ${printable(name, 200)}`, sql })),
  ];
}

function setRole(role: string): string {
  return `set local role ${role === "none" ? "none" : postgres.identifier(role)}`;
}
