import type { Session } from "../../../catalog/session.js";
import { hasLabels, labelOf } from "../../../catalog/stored-column.js";
import { sameOrder, without } from "../../../lists.js";
import type { MigrationWarning } from "../../change/migration-plan.js";
import { gradually, notOnline, refuseBlocking } from "../../change/online.js";
import type { ParsedChange } from "../../change/parse-change.js";
import { copies } from "../alter-table.js";
import { clashes, type Stages } from "../stages.js";

/**
 * The stages of a blocking run as ALTER TABLE can make them in an instant: labels are only appended, and the CHECK stands
 * in the column's own definition.
 * @throws EnumError `unsupported_online`
 */
export async function onlineStages(session: Session, change: ParsedChange, blocking: Stages): Promise<Stages> {
  const { column, now, final, transition } = blocking;
  const label = labelOf(column);
  refuseBlocking(blocking);
  if (column.engine !== "InnoDB") throw notOnline(`${column.engine} locks the whole table of ${label} for each batch`);
  const own = column.source?.table.checks.find((check) => check.column === column.column);
  const isTaken = own !== undefined && own !== (column.list ?? column.bar)?.check;

  const { members } = transition;
  const values = now.values && final.values && [...now.values, ...without(members, now.values)];
  const wide = {
    ...now,
    type: final.type,
    values,
    default: final.default,
    inline: now.inline || transition.changesList,
    barred: now.barred && without(now.barred, members),
  };
  const narrow = hasLabels(column) ? { barred: without(values ?? [], members) } : { values: final.values };
  const stages = { ...blocking, wide, final: { ...wide, ...narrow } };

  if (hasLabels(column)) {
    // The column's own order may be one that an earlier online run has left.
    const before = change.from
      ? [...change.from.keys()].map((old) => change.rename.get(old) ?? old)
      : without(column.values ?? [], transition.moves.values());
    if (!sameOrder(before, members))
      throw notOnline(
        `to reorder the labels of ${label} rewrites its table`,
        "If only an earlier online change put them in this order, give `from`. Otherwise leave out `online`",
      );
    if (await clashes(session, column, values ?? [], column.collation))
      throw notOnline(`the collation of ${label} takes an old label and a new one for the same`);
  }
  if (copies({ column, from: now, to: wide })) throw notOnline(`${label} has to be rewritten to get a larger type`);
  if (isTaken && (hasLabels(column) ? (stages.final.barred?.length ?? 0) > 0 : transition.changesList)) {
    throw notOnline(
      `${label} has a CHECK in its own definition, and can have only one`,
      "Make that a constraint of the table, or leave out `online`",
    );
  }
  return { ...stages, transition: gradually(transition), whole: gradually(transition) };
}

export function orderWarning({ column, final, transition }: Stages): MigrationWarning[] {
  if (!hasLabels(column) || sameOrder(final.values ?? [], transition.members)) return [];
  const message = `Online, ${labelOf(column)} takes a new label only at its end, so it sorts in another order than \`to\` until a blocking run.`;
  return [{ code: "label_order", message }];
}
