import { databases } from "@enumkit/test-databases";
import { type Benchmark, type Figures, isSmokeRun } from "../benchmark.js";
import { type Removal, removals } from "../migrate/removals.js";
import { median } from "../race.js";
import { longestWait, type Run, runUnderLoad } from "./under-load.js";

async function measure(removal: Removal, size: number, figure: (run: Run) => number): Promise<Figures | string> {
  const database = databases.find(({ name }) => name === removal.database);
  if (!database) return `set ${removal.database === "MySQL" ? "MYSQL_URL" : "POSTGRES_URL"}`;
  const scratch = await database.open();
  try {
    const [online, blocking]: [number[], number[]] = [[], []];
    for (let round = 0; round < (isSmokeRun || size > 1_000_000 ? 1 : 3); round++) {
      blocking.push(figure(await runUnderLoad(scratch, removal, size, false)));
      online.push(figure(await runUnderLoad(scratch, removal, size, true)));
    }
    return { enumkit: median(online), "a blocking run": median(blocking) };
  } finally {
    await scratch.close();
  }
}

const MEASURES = [
  { id: "wait", title: "Longest wait during an online removal", goal: 0.05, figure: longestWait },
  { id: "time", title: "Time of an online removal under load", goal: 1.5, figure: ({ took }: Run): number => took },
];

export const benchmarks: readonly Benchmark[] = MEASURES.flatMap(({ id, title, goal, figure }) =>
  removals
    .filter(({ database }) => database !== "SQLite")
    .map((removal) => ({
      id: `online-${id}-${removal.id}`,
      title: `${title}, {size} rows, ${removal.title}`,
      size: 1_000_000,
      unit: "ms",
      baseline: "a blocking run",
      goal,
      run: (size) => measure(removal, size, figure),
    })),
);
