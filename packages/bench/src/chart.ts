import type { Benchmark } from "./benchmark.js";
import { type Row, scoresOf, showScore, titleOf } from "./report.js";

const PANEL = { width: 560, label: 180, bar: 270, line: 17, head: 40 };

/** A bar longer than the baseline stops at this many times ours, so that one slow contender does not flatten the rest. */
const MOST = 6;

const escapeXml = (text: string): string =>
  text.replaceAll("`", "").replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);

/** The rows at their usual size, as an SVG with a panel of bars for each. */
export function drawChart(rows: readonly Row[]): string {
  const heights = [10, 10];
  const panels = rows.flatMap(({ benchmark, usual }) => {
    if (typeof usual === "string") return [];
    const scores = scoresOf(benchmark, usual);
    const top = Math.min(...heights);
    const column = heights.indexOf(top);
    heights[column] = top + PANEL.head + scores.length * PANEL.line + 14;
    return `<g transform="translate(${10 + column * PANEL.width} ${top})">\n${drawPanel(benchmark, scores)}\n</g>`;
  });
  const size = `width="${2 * PANEL.width + 20}" height="${Math.max(...heights)}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12" fill="#1f2328">
<title>enumkit and other libraries. Shorter bars are better.</title>
<rect ${size} fill="#fff"/>
${panels.join("\n")}
</svg>
`;
}

function drawPanel(benchmark: Benchmark, scores: readonly [string, number][]): string {
  const { baseline } = benchmark;
  const ours = scores.find(([name]) => name === "enumkit")?.[1] ?? 0;
  const full = Math.min(Math.max(...scores.map(([, score]) => score)), Math.max(ours * MOST, 1));
  const bars = scores.map(([name, score], index) => {
    const y = PANEL.head + index * PANEL.line;
    const width = Math.round(Math.min(score / full, 1) * PANEL.bar);
    return [
      `<text x="${PANEL.label - 6}" y="${y + 10}" text-anchor="end">${escapeXml(name)}</text>`,
      `<rect x="${PANEL.label}" y="${y}" width="${width}" height="12" fill="${name === "enumkit" ? "#0969da" : "#afb8c1"}"/>`,
      `<text x="${PANEL.label + width + 5}" y="${y + 10}">${score > full ? "… " : ""}${showScore(benchmark, score)}</text>`,
    ].join("");
  });
  const scale = baseline === undefined ? "less is better" : `times ${baseline}; less is better`;
  return [
    `<text y="14" font-weight="bold">${escapeXml(titleOf(benchmark))}</text>`,
    `<text y="30" fill="#59636e">${escapeXml(scale)}</text>`,
    ...bars,
  ].join("\n");
}
