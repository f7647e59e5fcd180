import type { DatabaseKind, Scratch } from "@enumkit/test-databases";

const ours = (namespace: string) =>
  `${namespace} in (select oid from pg_namespace where nspname !~ '^pg_' and nspname <> 'information_schema')`;
const acl = (list: string) => `array(select each::text from unnest(${list}) each order by 1)`;

// `pg_attver` is left out of the options: the server stamps it on a column that is made or changes its type.
const postgresObjects = `
  select concat_ws(' ', 'type', oid::regtype, pg_get_userbyid(typowner), ${acl("coalesce(typacl, acldefault('T', typowner))")},
    array(select enumlabel from pg_enum where enumtypid = t.oid order by enumsortorder), typarray::regtype,
    (select typname from pg_type where oid = t.typarray)) as line
  from pg_type t where typtype in ('e', 'd') and ${ours("typnamespace")}
  union all select concat_ws(' ', 'relation', oid::regclass, relkind, pg_get_userbyid(relowner), reloptions,
    ${acl("coalesce(relacl, acldefault('r', relowner))")}, relispopulated, relreplident, relrowsecurity, relforcerowsecurity,
    (select inhparent::regclass from pg_inherits where inhrelid = c.oid), pg_get_viewdef(oid))
  from pg_class c where ${ours("relnamespace")}
  union all select concat_ws(' ', 'column', attrelid::regclass, attname, attnum, format_type(atttypid, atttypmod), attnotnull,
    ${acl("attacl")}, attstattarget,
    (select array_agg(each) from unnest(attoptions) each where each !~ '^pg_attver='), attstorage, pg_get_expr(adbin, adrelid))
  from pg_attribute join pg_class c on c.oid = attrelid left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum)
  where attnum > 0 and not attisdropped and ${ours("relnamespace")}
  union all select concat_ws(' ', 'index', pg_get_indexdef(indexrelid), indisvalid, indisclustered, indisreplident)
  from pg_index join pg_class c on c.oid = indexrelid where ${ours("relnamespace")}
  union all select concat_ws(' ', 'constraint', conrelid::regclass, conname, pg_get_constraintdef(oid), conislocal, coninhcount)
  from pg_constraint where ${ours("connamespace")}
  union all select concat_ws(' ', 'trigger', pg_get_triggerdef(oid), tgenabled) from pg_trigger where not tgisinternal
  union all select concat_ws(' ', 'rule', pg_get_ruledef(r.oid), ev_enabled)
  from pg_rewrite r join pg_class c on c.oid = ev_class where rulename <> '_RETURN' and ${ours("relnamespace")}
  union all select 'policy ' || p::text from pg_policies p
  union all select concat_ws(' ', 'statistics', pg_get_statisticsobjdef(oid), stxstattarget, pg_get_userbyid(stxowner))
  from pg_statistic_ext
  union all select concat_ws(' ', 'comment', pg_describe_object(classoid, objoid, objsubid), description)
  from pg_description where objoid >= 16384`;

/** Every object of the database as lines of text, read without the code under test. */
export async function schemaOf({ run }: Scratch, kind: DatabaseKind): Promise<string[]> {
  const lines = async (sql: string) => (await run<{ line: string }>(sql)).map(({ line }) => line);
  if (kind === "postgres") return (await lines(postgresObjects)).sort();
  if (kind === "sqlite") {
    const objects = await lines("select type || ' ' || name || ' ' || coalesce(sql, '') as line from sqlite_master");
    const counted = objects.some((line) => line.startsWith("table sqlite_sequence"));
    return [
      ...objects,
      ...(counted ? await lines("select name || ' ' || seq as line from sqlite_sequence") : []),
    ].sort();
  }
  const found = await lines(
    "select concat(trigger_name, action_statement) as line from information_schema.triggers where trigger_schema = database()",
  );
  for (const table of await lines(
    "select table_name as line from information_schema.tables where table_schema = database()",
  )) {
    const [row] = await run<Record<string, string>>(`show create table \`${table}\``);
    found.push(
      ...Object.values(row!)[1]!
        .split(/,?\n\s*/)
        .map((line) => `${table} ${line}`),
    );
  }
  return found.sort();
}
