// Measures one blocking and one online run on POSTGRES_URL, and draws their requests into docs/online.svg.
import { writeFileSync } from "node:fs";
import { databases } from "@enumkit/test-databases";
import { removals } from "../migrate/removals.js";
import { type Run, runUnderLoad } from "./under-load.js";

const SIZE = 1_000_000;
const PANEL = { width: 380, height: 180, left: 70, top: 50, gap: 70 };
/** The scale of waits is logarithmic, between these powers of ten. */
const [LOWEST, HIGHEST] = [-1, 4];

function drawPanel(title: string, { took, requests }: Run, span: number): string {
  const x = (time: number): number => Math.round(((time + 300) / (span + 600)) * PANEL.width);
  const y = (wait: number): number =>
    Math.round(PANEL.height * (1 - (Math.max(Math.log10(wait), LOWEST) - LOWEST) / (HIGHEST - LOWEST)));
  const lines = [1, 10, 100, 1000].map(
    (wait) =>
      `<path d="M0 ${y(wait)}h${PANEL.width}" stroke="#d1d9e0"/><text x="-6" y="${y(wait) + 4}" text-anchor="end">${wait.toLocaleString("en")} ms</text>`,
  );
  const seconds = Array.from({ length: Math.floor(span / 1000) + 1 }, (_, second) => second).map(
    (second) => `<text x="${x(second * 1000)}" y="${PANEL.height + 16}" text-anchor="middle">${second} s</text>`,
  );
  const dots = new Set(requests.map(({ start, waited }) => `M${x(start + waited)} ${y(waited)}h0`));
  return [
    `<text y="-10" font-weight="bold">${title}</text>`,
    `<rect x="${x(0)}" width="${x(took) - x(0)}" height="${PANEL.height}" fill="#f0f3f6"/>`,
    ...lines,
    ...seconds,
    `<path d="${[...dots].join("")}" stroke="#0969da" stroke-width="3.5" stroke-linecap="round"/>`,
  ].join("\n");
}

const removal = removals.find(({ id }) => id === "postgres-text");
const scratch = await databases.find(({ name }) => name === "PostgreSQL")?.open();
if (!removal || !scratch) throw new Error("Set POSTGRES_URL.");
try {
  const runs = {
    Blocking: await runUnderLoad(scratch, removal, SIZE, false),
    Online: await runUnderLoad(scratch, removal, SIZE, true),
  };
  const span = Math.max(runs.Blocking.took, runs.Online.took);
  const panels = Object.entries(runs).map(
    ([title, run], at) =>
      `<g transform="translate(${PANEL.left + at * (PANEL.width + PANEL.gap)} ${PANEL.top})">\n${drawPanel(title, run, span)}\n</g>`,
  );
  const size = `width="${PANEL.left + 2 * PANEL.width + PANEL.gap + 10}" height="${PANEL.top + PANEL.height + 26}"`;
  const caption = `How long each request took, by when it ended. The migration is shaded. ${removal.title}, ${SIZE.toLocaleString("en")} rows.`;
  writeFileSync(
    new URL("../../../../docs/online.svg", import.meta.url),
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12" fill="#1f2328">
<title>The requests during a blocking and an online run</title>
<rect ${size} fill="#fff"/>
<text x="10" y="18" fill="#59636e">${caption}</text>
${panels.join("\n")}
</svg>
`,
  );
} finally {
  await scratch.close();
}
