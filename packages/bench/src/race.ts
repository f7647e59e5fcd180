import { Bench } from "tinybench";
import { type Figures, isSmokeRun } from "./benchmark.js";

/** Work to time. Its result is consumed, so that the engine cannot drop it. `prepare` runs before each call, untimed. */
export type Contender = (() => unknown) | { readonly prepare: () => unknown; readonly run: () => unknown };

export interface RaceOptions {
  /** Whether the contenders return promises. */
  readonly async?: boolean;
  /** For work that takes seconds: one call in each round, and no warm-up. */
  readonly slow?: boolean;
  readonly rounds?: number;
}

/** Exported only so that the engine must assume that somebody reads it. */
export let sink: unknown;

/**
 * The time of one call of each contender, in milliseconds: the median of its rounds' medians. The contenders take
 * turns in each round, so that a slow spell of the machine falls on all of them.
 */
export async function race(
  contenders: Readonly<Record<string, Contender>>,
  { async = false, slow = false, rounds = slow ? 5 : 9 }: RaceOptions = {},
): Promise<Figures> {
  const once = slow || isSmokeRun;
  const samples = new Map(Object.keys(contenders).map((name) => [name, [] as number[]]));
  for (let round = 0; round < (isSmokeRun ? 1 : rounds); round++) {
    const bench = new Bench({
      throws: true,
      time: once ? 0 : 120,
      iterations: once ? 1 : 3,
      warmup: !once && !round,
      warmupIterations: 3,
    });
    const turns = Object.entries(contenders);
    for (const [name, contender] of round % 2 ? turns.reverse() : turns) {
      const { prepare, run } = typeof contender === "function" ? { prepare: undefined, run: contender } : contender;
      const timed = async
        ? async (): Promise<void> => {
            sink = await run();
          }
        : (): void => {
            sink = run();
          };
      bench.add(name, timed, { async, beforeEach: prepare && (async () => void (await prepare())) });
    }
    for (const { name, result } of await bench.run()) {
      if (result.state !== "completed") throw new Error(`${name} ended as ${result.state}`);
      samples.get(name)?.push(result.latency.p50);
    }
  }
  return Object.fromEntries([...samples].map(([name, times]) => [name, median(times)]));
}

export function median(numbers: readonly number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? Number.NaN;
}
