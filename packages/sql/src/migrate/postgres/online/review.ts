import { printable } from "@enumkit/core/adapter";
import { catalog, oids, withSettings } from "../../../catalog/postgres/query-catalog.js";
import { labelOf } from "../../../catalog/stored-column.js";
import type { MigrationWarning } from "../../change/migration-plan.js";
import { cannotFollowOnline, notOnline } from "../../change/online.js";
import { outdated, remapsOf } from "../../change/transition.js";
import { triggerWarning } from "../../change/trigger-warning.js";
import { reviewLookupTables } from "../../dependents/lookup-tables.js";
import type { Planning, Step } from "../../run/engine.js";
import { families, ownChecks, referencesTo, staleRows } from "../carry-over.js";
import { readDefinitions } from "../definitions.js";
import { findDependents } from "../find-dependents.js";
import { followDefinitions } from "../follow-definitions.js";
import { lookupKeys, movingKeys, refuseObstacles } from "../obstacles.js";
import { reviewFunctions } from "../review-functions.js";
import { rewriteDefinition } from "../rewrite-definition.js";
import type { TargetColumn, Targets } from "../targets.js";

const hooks = `
  select distinct 'trigger ' || tgname as name from pg_trigger
  where tgrelid in ${oids(1)} and not tgisinternal and tgenabled in ('O', 'A') and tgtype & 16 <> 0
    and (tgattr = '' or exists (select from pg_attribute where attrelid = tgrelid and attnum = any (tgattr) and attname = $2::text))
  union select 'rule ' || rulename from pg_rewrite where ev_class in ${oids(1)} and ev_type = '2' and ev_enabled in ('O', 'A')
  order by 1`;

/** Holds what surrounds the columns to the proofs of a blocking run. Only their defaults can follow online. */
export async function reviewSurroundings(
  planning: Planning,
  targets: Targets,
  columns: readonly TargetColumn[],
): Promise<{ defaults: Map<TargetColumn, Step[]>; warnings: MigrationWarning[] }> {
  const { session, findings } = planning;
  const updated = columns.filter(({ transition }) => remapsOf(transition).size > 0);
  await reviewLookupTables(await lookupKeys(session, targets.checked), session, findings);
  await refuseObstacles(session, [], families(updated), []);
  if ((await movingKeys(session, families(updated))).length > 0) {
    throw notOnline("the two ends of a foreign key would move at different moments");
  }
  const functions = await reviewFunctions(session, targets);
  const warnings = [...targets.types.flatMap(({ transition }) => transition.warnings), ...functions.warnings];
  for (const target of updated) warnings.push(...(await triggersFire(planning, target)));

  const defaults = new Map<TargetColumn, Step[]>(columns.map((target) => [target, []]));
  await withSettings(session, { search_path: "" }, async () => {
    const onlyAdds = columns.every(({ transition }) => outdated(transition).length === 0);
    const own = ownChecks(columns);
    const related = await findDependents(session, referencesTo(columns));
    const definitions = await readDefinitions(
      session,
      related.filter(({ kind, oid }) => (kind === "check" ? !own.has(oid) : !onlyAdds)),
    );
    const followed = await followDefinitions(planning, targets, definitions, functions.stale);
    if (followed.size > 0) throw cannotFollowOnline([...followed.keys()].map(({ name }) => printable(name, 300)));
    warnings.push(
      ...definitions
        .filter(({ materialized }) => materialized && updated.length > 0)
        .map(({ name }) => staleRows(name)),
    );

    for (const definition of definitions.filter(({ kind }) => kind === "default")) {
      const target = columns.find(({ family }) =>
        family.some(({ relation, position }) => relation === definition.relation && position === definition.column),
      );
      // As a column of text, whose default does not follow by itself.
      const rewritten =
        target && rewriteDefinition(definition, { ...targets, types: [], checked: [target] }, undefined);
      const sql = rewritten?.followed && (rewritten.create ?? definition.drop);
      if (target && sql)
        defaults.get(target)?.push({ description: `Set the default of ${labelOf(target.column)}`, sql });
    }
  });
  return { defaults, warnings };
}

async function triggersFire({ session }: Planning, { column, family }: TargetColumn): Promise<MigrationWarning[]> {
  const relations = family.map(({ relation }) => relation);
  const found = await catalog<{ name: string }>(session, hooks, relations, column.column);
  // The count of a batch's rows comes from RETURNING, which a rule takes away.
  const rule = found.find(({ name }) => name.startsWith("rule "));
  if (rule) throw notOnline(`the ${printable(rule.name)} would rewrite each batch`);
  return triggerWarning(column, found);
}
