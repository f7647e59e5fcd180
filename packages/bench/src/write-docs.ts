import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import type { Benchmark } from "./benchmark.js";
import { drawChart } from "./chart.js";
import { LEADING } from "./leading.js";
import { type Row, TABLE_HEAD, tableLine, titleOf } from "./report.js";

const PAGE = new URL("../../../docs/performance.md", import.meta.url);
const MACHINE = `Node ${process.versions.node} on ${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${process.platform} ${process.arch}.`;

/** Whether the page's figures are from a machine like this one, so that some can be replaced and others kept. */
export function isSameMachine(): boolean {
  return readFileSync(PAGE, "utf8").includes(MACHINE);
}

/** Puts a run's rows into docs/performance.md, and its chart beside it. The other benchmarks of `all` keep their lines. */
export function writeDocs(rows: readonly Row[], all: readonly Benchmark[]): void {
  let text = readFileSync(PAGE, "utf8");
  const lines = [...rows.map(tableLine), ...text.split("\n")];
  const table = (benchmarks: readonly Benchmark[]): string =>
    [
      TABLE_HEAD,
      ...benchmarks.flatMap((each) => lines.find((line) => line.startsWith(`| ${titleOf(each)} |`)) ?? []),
    ].join("\n");
  const parts = {
    machine: MACHINE,
    leading: table(LEADING.flatMap((id) => all.filter((each) => each.id === id))),
    others: table(all.filter(({ id }) => !LEADING.includes(id))),
  };
  for (const [name, part] of Object.entries(parts)) {
    const marked = new RegExp(`(?<=<!-- ${name} -->\\n).*(?=<!-- /${name} -->)`, "s");
    if (!marked.test(text)) throw new Error(`docs/performance.md has lost its <!-- ${name} --> markers.`);
    text = text.replace(marked, () => `${part}\n`);
  }
  writeFileSync(PAGE, text);
  const charted = LEADING.flatMap((id) => rows.filter(({ benchmark }) => benchmark.id === id));
  if (charted.length > 0) writeFileSync(new URL("performance.svg", PAGE), drawChart(charted));
}
