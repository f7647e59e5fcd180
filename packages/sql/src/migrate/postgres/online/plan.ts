import { printable } from "@enumkit/core/adapter";
import { withSettings } from "../../../catalog/postgres/query-catalog.js";
import { postgres } from "../../../dialects/postgres.js";
import { notOnline } from "../../change/online.js";
import { remapsOf } from "../../change/transition.js";
import type { Draft, Phase, Planning, Step } from "../../run/engine.js";
import type { Loops } from "../../run/loops.js";
import { recount } from "../../run/review-rows.js";
import { restoreAnnotations } from "../annotations.js";
import { readTargets } from "../read-targets.js";
import type { TargetColumn, TargetType } from "../targets.js";
import { alterLabels, moveTypes } from "../type-steps.js";
import { batchesOf } from "./batches.js";
import { checkSteps } from "./checks.js";
import { onlineTargets } from "./online-targets.js";
import { reviewSurroundings } from "./review.js";

/** The phases of one column. Each kind runs for all columns before the next kind does. */
type ColumnPhases = Readonly<Record<(typeof ORDER)[number], readonly Phase[]>>;

const ORDER = ["widen", "move", "narrow", "sweep", "validate"] as const;

/** Every phase commits, and leaves a state in which the catalog shows a second run what is left to do. */
export async function plan(planning: Planning): Promise<Draft> {
  const targets = onlineTargets(await readTargets(planning));
  const columns = [...targets.types.flatMap((type) => type.columns), ...targets.checked];
  const hidden = columns.find(({ column, transition }) => column.hidesRows && remapsOf(transition).size > 0);
  if (hidden) {
    const reason = `row-level security hides rows of ${printable(hidden.column.table, 200)} from this role`;
    throw notOnline(reason, "Run it as a role with BYPASSRLS, or leave out `online`");
  }
  await planning.review(
    columns.map(({ column, transition }) => ({ column, transition: { ...transition, moves: remapsOf(transition) } })),
  );
  const { defaults, warnings } = await reviewSurroundings(planning, targets, columns);

  const each: ColumnPhases[] = [];
  for (const target of columns) {
    const type = targets.types.find((owner) => owner.columns.includes(target));
    each.push(await phasesOf(planning, target, type, defaults.get(target) ?? []));
  }
  return {
    phases: [
      // A label can be used only once it is committed.
      { locks: [], steps: targets.types.flatMap(alterLabels) },
      ...ORDER.flatMap((kind) => each.flatMap((phases) => phases[kind])),
      { locks: [], steps: moveTypes(targets.typeMoves, []).last },
    ],
    tables: columns.map(({ column }) => ({ table: column.table, rewritten: false, locked: false })),
    warnings,
  };
}

async function phasesOf(
  { session }: Planning,
  target: TargetColumn,
  type: TargetType | undefined,
  defaults: readonly Step[],
): Promise<ColumnPhases> {
  const { column, transition, family } = target;
  const labels = type?.type.labels.map((old) => type.transition.renames.get(old) ?? old) ?? [];
  const { widen, narrow, validate, remade } = checkSteps(target, labels, type?.transition.members ?? []);
  const references = remade.map(({ oid }) => ({ catalog: "pg_constraint", oid }));
  const comments = await withSettings(session, { search_path: "" }, () => restoreAnnotations(session, references));
  const briefly = (steps: readonly Step[], more: readonly Step[] = []): Phase[] => [
    { locks: [column.tableSql], lock: "moment", steps: [...steps, ...(steps.length > 0 ? comments : []), ...more] },
  ];

  const moves = remapsOf(transition);
  const loops: Loops[] = [];
  for (const table of moves.size > 0 ? family.filter(({ kind }) => kind !== "p") : []) {
    loops.push(await batchesOf(session, table, moves));
  }
  const analyze = {
    description: `Analyze ${printable(column.table, 200)}`,
    sql: `analyze ${column.tableSql} (${postgres.identifier(column.column)})`,
  };
  const proofs = [
    ...recount(target, transition.removed, postgres),
    ...validate,
    ...(loops.length > 0 ? [analyze] : []),
  ];
  return {
    widen: briefly(widen, defaults),
    move: loops.map(({ move }) => move),
    narrow: briefly(narrow),
    sweep: loops.map(({ sweep }) => sweep),
    validate: [{ locks: [], steps: proofs }],
  };
}
