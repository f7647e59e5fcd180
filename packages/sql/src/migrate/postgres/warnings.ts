import { printable, quote } from "@enumkit/core/adapter";
import { catalog, oids } from "../../catalog/postgres/query-catalog.js";
import type { Session } from "../../catalog/session.js";
import { listed } from "../../messages.js";
import type { MigrationWarning } from "../change/migration-plan.js";
import type { TargetColumn, Targets } from "./targets.js";

// By name and not by a cast, which fails on a table that the role may not look up, before any filter has run.
const publications = `
  select distinct pubname as name from pg_publication_tables
  join pg_namespace n on n.nspname = schemaname join pg_class c on c.relnamespace = n.oid and c.relname = tablename
  where c.oid in ${oids(1)} order by 1`;

/** What a change means for the connections and replicas around it. */
export async function warningsFor(
  session: Session,
  { types }: Targets,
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
