import { readMysqlColumn } from "../../../catalog/mysql/read-column.js";
import { mysql } from "../../../dialects/mysql.js";
import { groupsOf } from "../../../lists.js";
import { cannotFollowOnline, notOnline } from "../../change/online.js";
import { outdated } from "../../change/transition.js";
import type { Draft, Phase, Planning } from "../../run/engine.js";
import { listedColumns } from "../../run/listed-columns.js";
import type { Loops } from "../../run/loops.js";
import { recount } from "../../run/review-rows.js";
import { type Alteration, alterTable } from "../alter-table.js";
import { followObjects } from "../follow-objects.js";
import { cutOff } from "../locks.js";
import { refuseObstacles, refuseVersioning } from "../obstacles.js";
import { unfinished } from "../progress.js";
import { readTarget } from "../read-target.js";
import { type Stages, stagesOf } from "../stages.js";
import { batchesOf } from "./batches.js";
import { onlineStages, orderWarning } from "./stages.js";

/** No step needs a record: each can be repeated, and the catalog shows a second run which are left. */
export async function plan(planning: Planning): Promise<Draft> {
  const { session, change } = planning;
  const targets: Stages[] = [];
  for (const listed of await listedColumns(planning, readMysqlColumn)) {
    const target = await readTarget(planning, listed);
    if (target.progress.exists) throw unfinished(target.column, target.progress);
    targets.push(await onlineStages(session, change, await stagesOf(session, target, targets)));
  }
  await planning.review(targets);
  if (await refuseObstacles(planning, targets))
    throw notOnline("the two ends of a foreign key would move at different moments");
  const { checks, programs } = await followObjects(planning, targets);
  const following = [
    ...[...checks.keys()].map(({ name, column }) => `the CHECK ${name ?? column}`),
    ...[...programs.keys()].map(({ label }) => label),
  ];
  if (following.length > 0) throw cannotFollowOnline(following);

  const tables = groupsOf(targets, ({ column }) => column.tableSql);
  const alter = (verb: string, from: "now" | "wide", to: "wide" | "final"): Phase[] =>
    tables.map((group) => {
      const alterations = group.map((each) => ({ column: each.column, from: each[from], to: each[to] }));
      const steps = alterTable(session, verb, alterations as [Alteration]).map(({ description, sql }) => {
        const instant = `${sql}, algorithm = instant`;
        return { description, sql: cutOff(instant, 50), patientSql: cutOff(instant, 200) };
      });
      return { locks: [group[0].column.tableSql], lock: "moment", steps };
    });
  const [widen, narrow] = [
    alter("Let in the new values of", "now", "wide"),
    alter("Set the final values of", "wide", "final"),
  ];
  for (const group of tables) await refuseVersioning(session, group);

  const loops: Loops[] = [];
  for (const { column, transition } of targets) {
    if (transition.moves.size > 0) loops.push(await batchesOf(session, column, transition.moves));
  }
  // The server tests no row against a CHECK in a column's own definition.
  const proofs = targets.flatMap((target) => {
    const { column, transition } = target;
    const isNarrowed = transition.closed && (outdated(transition).length > 0 || !column.values);
    return recount(target, transition.removed, mysql, isNarrowed ? transition.members : undefined);
  });
  return {
    phases: [
      ...widen,
      ...loops.map(({ move }) => move),
      ...narrow,
      ...loops.map(({ sweep }) => sweep),
      { locks: [], steps: proofs },
    ],
    tables: tables.map(([{ column }]) => ({ table: column.table, rewritten: false, locked: false })),
    warnings: targets.flatMap(orderWarning),
  };
}
