import { fork } from "node:child_process";
import { once } from "node:events";
import { parseArgs } from "node:util";
import { type Benchmark, isSmokeRun } from "./benchmark.js";
import { areas, benchmarksOf } from "./find-benchmarks.js";
import { LEADING } from "./leading.js";
import { type Outcome, type Row, TABLE_HEAD, tableLine } from "./report.js";
import { isSameMachine, writeDocs } from "./write-docs.js";

const { values: flags, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { smoke: { type: "boolean" }, usual: { type: "boolean" }, write: { type: "boolean" } },
});

if (flags.write && (flags.usual || isSmokeRun)) throw new Error("--write needs both sizes, so it takes no other flag.");
if (flags.write && filters.length && !isSameMachine()) {
  throw new Error("The published figures are from another machine, so --write takes no filter here.");
}

async function runAt(area: string, { id }: Benchmark, size = 1): Promise<Outcome> {
  const words = [area, id, String(size), ...(isSmokeRun ? ["--smoke"] : [])];
  const child = fork(new URL("run-one.js", import.meta.url), words, {
    execArgv: ["--expose-gc", "--max-old-space-size=8192"],
  });
  let outcome: Outcome | undefined;
  child.on("message", (message: Outcome) => {
    outcome = message;
  });
  const [status] = await once(child, "close");
  if (status === 0 && outcome && (typeof outcome === "string" || Number.isFinite(outcome.enumkit))) return outcome;
  // The other rows still run, as a whole run takes long.
  process.exitCode = 1;
  return "it FAILED";
}

async function runRow(area: string, declared: Benchmark): Promise<Row> {
  const benchmark = isSmokeRun && declared.size ? { ...declared, size: Math.ceil(declared.size / 100) } : declared;
  const { size } = benchmark;
  const usual = await runAt(area, benchmark, size);
  if (size === undefined || isSmokeRun || flags.usual) return { benchmark, usual };
  return { benchmark, usual, tenfold: await runAt(area, benchmark, size * 10) };
}

const all: { area: string; benchmark: Benchmark }[] = [];
for (const area of areas()) for (const benchmark of await benchmarksOf(area)) all.push({ area, benchmark });
const lost = LEADING.filter((id) => !all.some(({ benchmark }) => benchmark.id === id));
if (lost.length) throw new Error(`No benchmark has the leading id ${lost.join(", ")}.`);

const leading = all.filter(({ benchmark }) => LEADING.includes(benchmark.id));
const matching = all.filter(
  ({ area, benchmark }) =>
    !filters.length || filters.some((filter) => filter === area || benchmark.id.startsWith(filter)),
);
// The chart is drawn from one run of all the leading rows.
const withLeading = filters.includes("leading") || (flags.write && matching.some((each) => leading.includes(each)));
const picked = all.filter((each) => matching.includes(each) || (withLeading && leading.includes(each)));
if (!picked.length) throw new Error(`No benchmark matches ${filters.join(", ")}. The areas are ${areas().join(", ")}.`);

const rows: Row[] = [];
console.log(TABLE_HEAD);
for (const { area, benchmark } of picked) {
  const row = await runRow(area, benchmark);
  rows.push(row);
  console.log(tableLine(row));
}
const benchmarks = all.map(({ benchmark }) => benchmark);
if (flags.write) writeDocs(rows, benchmarks);
