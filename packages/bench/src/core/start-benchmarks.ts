import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { type Benchmark, type Figures, isSmokeRun } from "../benchmark.js";
import { median } from "../race.js";

const run = (script: string, ...words: string[]): number =>
  Number(execFileSync(process.execPath, [fileURLToPath(new URL(script, import.meta.url)), ...words]));

/** What a program pays once, when it starts, is timed in fresh processes: the median of each contender's, in turns. */
async function raceProcesses(contenders: readonly string[], time: (name: string) => number): Promise<Figures> {
  const rounds = Array.from({ length: isSmokeRun ? 1 : 31 }, () => contenders.map(time));
  return Object.fromEntries(contenders.map((name, index) => [name, median(rounds.map((each) => each[index] ?? 0))]));
}

export const startBenchmarks: readonly Benchmark[] = [
  {
    id: "import",
    title: "`import` of the library in a fresh process",
    unit: "ms",
    baseline: "valibot",
    goal: 1,
    run: () =>
      raceProcesses(["enumkit", "valibot", "zod", "enum-plus"], (name) =>
        run("time-import.js", name === "enumkit" ? "@enumkit/core" : name),
      ),
  },
  {
    id: "define",
    title: "Declare {size} enums of 8 members and use each once, in a fresh process",
    size: 2000,
    unit: "ms",
    baseline: "zod",
    goal: 4,
    run: (size) => raceProcesses(["enumkit", "zod", "valibot"], (name) => run("time-definitions.js", name, `${size}`)),
  },
];
