import { printable, quote } from "@enumkit/core/adapter";
import { catalog, oids } from "../../catalog/postgres/query-catalog.js";
import type { Session } from "../../catalog/session.js";
import { tokenize } from "../../catalog/text/tokens.js";
import { postgres } from "../../dialects/postgres.js";
import { standardLiteral } from "../../dialects/sql-text.js";
import { listed } from "../../messages.js";
import type { MigrationWarning } from "../change/migration-plan.js";
import { outdated } from "../change/transition.js";
import { staleLiteral } from "../dependents/follow-renames.js";
import { reviewGenerated } from "../dependents/generated-columns.js";
import type { TargetColumn, Targets } from "./read-targets.js";

/** PostgreSQL does not track what a function's body uses, so the text is all there is to go by. */
const functions = `
  select 'function ' || p.oid::regprocedure::text as name, p.prosrc as body
  from pg_proc p join pg_namespace n on n.oid = p.pronamespace join pg_language l on l.oid = p.prolang
  where n.nspname not in ('pg_catalog', 'information_schema') and l.lanname not in ('c', 'internal')
    and exists (select from json_array_elements_text($1::text::json) needle where strpos(lower(p.prosrc), lower(needle)) > 0)
  order by 1`;

const publications = `
  select distinct pubname as name from pg_publication_tables
  where format('%I.%I', schemaname, tablename)::regclass::oid in ${oids(1)} order by 1`;

const generatedColumns = `
  select attname as name, pg_get_expr(adbin, adrelid) as sql
  from pg_attrdef join pg_attribute on (attrelid, attnum) = (adrelid, adnum)
  where attgenerated <> '' and adrelid in ${oids(1)} order by 1`;

/** What a change means for the connections, functions and replicas around it. */
export async function warningsFor(
  session: Session,
  { types, checked }: Targets,
  rewritten: readonly TargetColumn[],
): Promise<MigrationWarning[]> {
  const warnings: MigrationWarning[] = [];
  const warn = (code: MigrationWarning["code"], message: string): unknown => warnings.push({ code, message });
  for (const { transition, replaced, added } of types) {
    warnings.push(...transition.warnings);
    if (replaced || added.length === 0) continue;
    warn(
      "unusable_until_commit",
      `${listed(added.map(quote))} cannot be used until the transaction commits. Set usableAtOnce if a later statement or migration in it does.`,
    );
  }
  for (const target of checked.filter(({ transition }) => outdated(transition).length > 0)) {
    const relations = target.family.map(({ relation }) => relation);
    const rows = await catalog<{ name: string; sql: string }>(session, generatedColumns, relations);
    const generated = rows.map(({ name, sql }) => ({ name, expression: tokenize(sql, postgres) }));
    warnings.push(...reviewGenerated(generated, target, postgres));
  }

  const names = [...types, ...checked]
    .flatMap(({ transition }) => outdated(transition))
    .filter((value) => typeof value === "string");
  const replacedNames = types.filter(({ replaced }) => replaced).map(({ type }) => type.name);
  const needles = [...names.map(standardLiteral), ...replacedNames];
  for (const { name, body } of await catalog<{ name: string; body: string }>(session, functions, needles)) {
    warnings.push(
      ...staleLiteral(
        name,
        names.filter((value) => body.includes(standardLiteral(value))),
      ),
    );
    const words = body.toLowerCase().split(/[^\p{L}\p{N}_$]+/u);
    const used = replacedNames.find((type) => words.includes(type.toLowerCase()) || body.includes(`"${type}"`));
    if (used === undefined) continue;
    warn(
      "function_body",
      `The body of ${printable(name, 300)} names the type ${printable(used)}. A connection that has called it fails on the next call, until it reconnects.`,
    );
  }

  if (rewritten.length === 0) return warnings;
  const tables = listed([...new Set(rewritten.map(({ column }) => printable(column.table, 200)))]);
  warn(
    "prepared_statements",
    `Named prepared statements that other connections have on ${tables} can fail until they are prepared again.`,
  );
  warn("old_snapshots", `A REPEATABLE READ transaction that began before the migration sees no rows in ${tables}.`);
  const moved = rewritten
    .filter(({ transition }) => transition.moves.size > 0)
    .flatMap(({ family }) => family.map(({ relation }) => relation));
  for (const { name } of await catalog<{ name: string }>(session, publications, moved)) {
    warn(
      "not_replicated",
      `The publication ${printable(name)} does not send a rewrite. Run the change on its subscribers too.`,
    );
  }
  return warnings;
}
