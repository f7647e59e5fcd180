import type { EnumError } from "@enumkit/core";
import { type Session, undoOnFailure } from "../../catalog/session.js";
import type { EnumChange } from "../change/enum-change.js";
import type { ParsedChange } from "../change/parse-change.js";
import type { Engine, Phase, Step } from "./engine.js";
import { type Attempt, retryLocks } from "./retry-locks.js";
import { RunError } from "./transaction.js";

/** Runs the phases in order. Steps are numbered through, and `onStep` hears of each once, however many tries it takes. */
export async function runPhases(
  engine: Engine,
  session: Session,
  phases: readonly Phase[],
  { lockTimeout, onStep }: Pick<ParsedChange, "lockTimeout"> & Pick<EnumChange, "onStep">,
): Promise<void> {
  const all = phases.flatMap(({ steps }) => steps);
  let announced = 0;
  let canRetry = true;

  const runStep = async (inside: Session, step: Step, { patient }: Attempt): Promise<never[]> => {
    const { description, sql, patientSql = sql } = step;
    const [number, total] = [all.indexOf(step) + 1, all.length];
    if (number > announced) {
      announced = number;
      try {
        await onStep?.({ number, total, description, sql });
      } catch (error) {
        canRetry = false;
        throw error;
      }
    }
    return inside.query<never>(patient ? patientSql : sql).catch(({ code, message, cause }: EnumError) => {
      throw new RunError(code, `Step ${number} of ${total} failed: ${description}. ${message}`, { cause });
    });
  };

  const runSteps = (inside: Session, steps: readonly Step[], attempt: Attempt): Promise<void> => {
    const undo: string[] = [];
    return undoOnFailure(inside, undo, async () => {
      for (const step of steps) {
        const rows = await runStep(inside, step, attempt);
        undo.unshift(...(step.undo ?? []));
        if (step.commits) canRetry = false;
        if (step.refuse && rows.length > 0) throw step.refuse(rows);
      }
    });
  };

  const working = phases.filter(({ steps }) => steps.length > 0);
  for (const [index, phase] of working.entries()) {
    const tryPhase = async (attempt: Attempt): Promise<void> => {
      if (index === 0 || !attempt.isFirst) {
        const tables = new Set(working.slice(index).flatMap(({ locks }) => locks));
        await engine.awaitTables(session, [...tables], attempt).catch(({ code, message, cause }: EnumError) => {
          throw new RunError(code, `The tables could not be locked. ${message}`, { cause });
        });
      }
      await engine.inPhase(session, attempt, (inside) => runSteps(inside, phase.steps, attempt));
    };
    canRetry = true;
    await retryLocks(lockTimeout, () => canRetry, tryPhase);
  }
}
