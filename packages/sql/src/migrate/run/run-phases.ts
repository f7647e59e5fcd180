import type { EnumError } from "@enumkit/core";
import { type Session, undoOnFailure } from "../../catalog/session.js";
import type { EnumChange } from "../change/enum-change.js";
import type { Engine, Phase } from "./engine.js";
import { RunError } from "./transaction.js";

/** Runs the phases in order. Their steps are numbered through. */
export async function runPhases(
  engine: Engine,
  session: Session,
  phases: readonly Phase[],
  onStep: EnumChange["onStep"],
): Promise<void> {
  const total = phases.flatMap(({ steps }) => steps).length;
  let done = 0;
  for (const phase of phases.filter(({ steps }) => steps.length > 0)) {
    await engine.inPhase(session, phase, (inside) => {
      const undo: string[] = [];
      return undoOnFailure(inside, undo, async () => {
        for (const step of phase.steps) {
          const { description, sql, refuse } = step;
          const number = ++done;
          await onStep?.({ number, total, description, sql });
          const rows = await inside.query<never>(sql).catch(({ code, message, cause }: EnumError) => {
            throw new RunError(code, `Step ${number} of ${total} failed: ${description}. ${message}`, { cause });
          });
          undo.unshift(...(step.undo ?? []));
          if (refuse && rows.length > 0) throw refuse(rows);
        }
      });
    });
  }
}
