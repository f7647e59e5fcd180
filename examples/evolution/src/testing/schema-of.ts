import type { DatabaseKind, Scratch } from "@enumkit/test-databases";

const POSTGRES = `
  select concat_ws(' ', typname, array_agg(enumlabel order by enumsortorder)) as line
  from pg_enum join pg_type t on t.oid = enumtypid group by typname
  union all select concat_ws(' ', table_name, ordinal_position, column_name, udt_name, is_nullable, column_default)
  from information_schema.columns where table_name in ('servers', 'events')
  union all select concat_ws(' ', conname, pg_get_constraintdef(oid))
  from pg_constraint where conrelid in ('servers'::regclass, 'events'::regclass)
  union all select indexdef from pg_indexes where tablename in ('servers', 'events')
  order by 1`;

/** The example's tables with their types, defaults, constraints and indexes, as the database itself describes them. */
export async function schemaOf({ run }: Scratch, kind: DatabaseKind): Promise<unknown[]> {
  if (kind === "postgres") return run(POSTGRES);
  if (kind === "sqlite") return run("select sql from sqlite_master where name not like '%kysely%' order by name");
  return [...(await run("show create table servers")), ...(await run("show create table events"))];
}
