import { fork } from "node:child_process";
import { once } from "node:events";
import { parseArgs } from "node:util";
import { type Benchmark, isSmokeRun } from "./benchmark.js";
import { areas, benchmarksOf } from "./find-benchmarks.js";
import { type Row, TABLE_HEAD, tableLine } from "./report.js";
import { writeDocs } from "./write-docs.js";

const { values: flags, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { smoke: { type: "boolean" }, usual: { type: "boolean" }, write: { type: "boolean" } },
});

if (flags.write && (filters.length || flags.usual || isSmokeRun)) {
  throw new Error("--write replaces every figure in the docs, so it takes no filter and no other flag.");
}

function sizesOf({ size }: Benchmark): (number | undefined)[] {
  if (size === undefined) return [undefined];
  if (isSmokeRun) return [Math.ceil(size / 100)];
  return flags.usual ? [size] : [size, size * 10];
}

async function runRow(area: string, benchmark: Benchmark, size: number | undefined): Promise<Row> {
  const words = [area, benchmark.id, String(size ?? 1), ...(isSmokeRun ? ["--smoke"] : [])];
  const child = fork(new URL("run-one.js", import.meta.url), words, {
    execArgv: ["--expose-gc", "--max-old-space-size=8192"],
  });
  let figures: Row["figures"] | undefined;
  child.on("message", (message: Row["figures"]) => {
    figures = message;
  });
  const [status] = await once(child, "close");
  if (status !== 0 || !figures || (typeof figures !== "string" && !Number.isFinite(figures.enumkit))) {
    // The other rows still run, as a whole run takes long.
    process.exitCode = 1;
    return { benchmark, size, figures: "it FAILED" };
  }
  return { benchmark, size, figures };
}

const rows: Row[] = [];
console.log(TABLE_HEAD);
const pickedAreas = areas().filter((area) => filters.includes(area));
for (const area of pickedAreas.length === filters.length && filters.length ? pickedAreas : areas()) {
  for (const benchmark of await benchmarksOf(area)) {
    if (filters.length && !filters.some((filter) => filter === area || benchmark.id.startsWith(filter))) continue;
    for (const size of sizesOf(benchmark)) {
      const row = await runRow(area, benchmark, size);
      rows.push(row);
      console.log(tableLine(row));
    }
  }
}
if (!rows.length) throw new Error(`No benchmark matches ${filters.join(", ")}. The areas are ${areas().join(", ")}.`);
if (flags.write) writeDocs(rows);
