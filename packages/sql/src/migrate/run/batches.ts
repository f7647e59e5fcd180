import type { RowProgress } from "../change/enum-change.js";
import type { Batch } from "./engine.js";

/** How long a batch should hold its rows, in milliseconds. */
const BUDGET = 20;
// The least outweighs a slow network. The most bounds a batch that goes from rows with nothing to move into many.
const [FIRST_SIZE, LEAST_SIZE, MOST_SIZE] = [1000, 200, 20_000];

export interface BatchOptions {
  readonly batchSize: number | undefined;
  readonly pause: number;
  readonly signal?: AbortSignal | undefined;
  /** Runs one batch in its transaction, as often as it takes. */
  run(batch: Batch, size: number): ReturnType<Batch>;
  onMoved(rows: number): unknown;
}

export async function runBatches(
  first: Batch,
  { batchSize, pause, signal, run, onMoved }: BatchOptions,
): Promise<void> {
  let size = batchSize ?? FIRST_SIZE;
  for (let batch: Batch | undefined = first; batch; ) {
    signal?.throwIfAborted();
    const { moved, took, next }: Awaited<ReturnType<Batch>> = await run(batch, size);
    await onMoved(moved);
    const fitted = Math.round(size * Math.min(BUDGET / took, 2));
    size = batchSize ?? Math.min(Math.max(fitted, LEAST_SIZE), MOST_SIZE);
    batch = next;
    if (batch && pause > 0) await rest(pause, signal);
  }
}

function rest(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", wake);
      resolve();
    };
    const timer = setTimeout(wake, signal?.aborted ? 0 : milliseconds);
    signal?.addEventListener("abort", wake);
  });
}

/** Turns the counts of moved rows into progress. Its clock starts with the first count, so the time of planning is not in the pace. */
export function progressOf(expected: number): (moved: number) => RowProgress {
  let done = 0;
  let start: { time: number; done: number } | undefined;
  return (moved) => {
    done += moved;
    start ??= { time: performance.now(), done };
    const total = Math.max(expected, done);
    const pace = done > start.done ? (performance.now() - start.time) / (done - start.done) : undefined;
    return { done, total, millisecondsLeft: done === total ? 0 : pace && Math.round(pace * (total - done)) };
  };
}
