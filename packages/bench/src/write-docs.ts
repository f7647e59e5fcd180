import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { drawChart } from "./chart.js";
import { type Row, TABLE_HEAD, tableLine } from "./report.js";

const DOCS = new URL("../../../docs/", import.meta.url);
const FIGURES = /(?<=<!-- figures -->\n).*(?=<!-- \/figures -->)/s;

/** Puts one run's table into docs/performance.md, and its chart beside it. */
export function writeDocs(rows: readonly Row[]): void {
  const page = new URL("performance.md", DOCS);
  const text = readFileSync(page, "utf8");
  if (!FIGURES.test(text)) throw new Error("docs/performance.md has lost its <!-- figures --> markers.");
  const machine = `Node ${process.versions.node} on ${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${process.platform} ${process.arch}.`;
  const figures = [machine, "", TABLE_HEAD, ...rows.map(tableLine), ""].join("\n");
  writeFileSync(
    page,
    text.replace(FIGURES, () => figures),
  );
  writeFileSync(new URL("performance.svg", DOCS), drawChart(rows));
}
