import { EnumError } from "@enumkit/core";
import { type Session, undoOnFailure } from "../../catalog/session.js";
import type { EnumChange } from "../change/enum-change.js";
import type { ParsedChange } from "../change/parse-change.js";
import { progressOf, runBatches } from "./batches.js";
import type { Batch, Engine, Phase, Step } from "./engine.js";
import { type Attempt, retryLocks } from "./retry-locks.js";
import { RunError } from "./transaction.js";

export interface RunOptions
  extends Pick<ParsedChange, "lockTimeout" | "batchSize" | "pause">,
    Pick<EnumChange, "onStep" | "onProgress" | "signal"> {
  /** How many rows the batches are expected to move. */
  readonly rows: number;
}

/** Runs the phases in order. Steps are numbered through, and `onStep` hears of each once, however many tries it takes. */
export async function runPhases(
  engine: Engine,
  session: Session,
  phases: readonly Phase[],
  options: RunOptions,
): Promise<void> {
  const { lockTimeout, onStep, onProgress, signal } = options;
  const all = phases.flatMap(({ steps }) => steps);
  const progress = progressOf(options.rows);
  let announced = 0;
  let canRetry = true;

  const announce = async (step: Step): Promise<void> => {
    const number = all.indexOf(step) + 1;
    if (number <= announced) return;
    announced = number;
    try {
      await onStep?.({ number, total: all.length, description: step.description, sql: step.sql });
      signal?.throwIfAborted();
    } catch (error) {
      canRetry = false;
      throw error;
    }
  };

  const failed = (step: Step, error: unknown): never => {
    if (!(error instanceof EnumError)) throw error;
    const { code, message, cause } = error;
    throw new RunError(code, `Step ${all.indexOf(step) + 1} of ${all.length} failed: ${step.description}. ${message}`, {
      cause,
    });
  };

  const runSteps = (inside: Session, steps: readonly Step[], { patient }: Attempt): Promise<void> => {
    const undo: string[] = [];
    return undoOnFailure(inside, undo, async () => {
      for (const step of steps) {
        await announce(step);
        const { sql, patientSql = sql } = step;
        const rows = await inside.query<never>(patient ? patientSql : sql).catch((error) => failed(step, error));
        undo.unshift(...(step.undo ?? []));
        if (step.commits) canRetry = false;
        if (step.refuse && rows.length > 0) throw step.refuse(rows);
      }
    });
  };

  const working = phases.filter(({ steps }) => steps.length > 0);
  /** Runs `body` in the transaction of the phase at `index`, and again while it fails for a lock. */
  const inPhase = async <T>(index: number, body: (inside: Session, attempt: Attempt) => Promise<T>): Promise<T> => {
    let result: T | undefined;
    const tryPhase = async (attempt: Attempt): Promise<void> => {
      if (!attempt.isFirst) signal?.throwIfAborted();
      if (index === 0 || !attempt.isFirst) {
        const tables = new Set(working.slice(index).flatMap(({ locks }) => locks));
        await engine.awaitTables(session, [...tables], attempt).catch(({ code, message, cause }: EnumError) => {
          throw new RunError(code, `The tables could not be locked. ${message}`, { cause });
        });
      }
      await engine.inPhase(session, { ...attempt, phase: working[index] as Phase, lockTimeout }, async (inside) => {
        result = await body(inside, attempt);
      });
    };
    canRetry = true;
    await retryLocks(lockTimeout, () => canRetry, tryPhase);
    return result as T;
  };

  for (const [index, { steps }] of working.entries()) {
    const [step] = steps as [Step];
    if (!step.batches) {
      await inPhase(index, (inside, attempt) => runSteps(inside, steps, attempt));
      continue;
    }
    await announce(step);
    const run = (batch: Batch, size: number): ReturnType<Batch> => {
      // A smaller batch is less likely to meet a row that the application holds.
      let tries = 0;
      return inPhase(index, (inside) =>
        batch(inside, Math.max(Math.floor(size / 2 ** tries++), 1)).catch((error) => failed(step, error)),
      );
    };
    await runBatches(step.batches, { ...options, run, onMoved: (moved) => onProgress?.(progress(moved)) });
  }
}
