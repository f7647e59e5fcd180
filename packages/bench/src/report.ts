import type { Benchmark, Figures } from "./benchmark.js";

/** One benchmark at one size. `figures` is a string when the row could not run here. */
export interface Row {
  readonly benchmark: Benchmark;
  readonly size: number | undefined;
  readonly figures: Figures | string;
}

export const TABLE_HEAD = "| Work | enumkit | Goal | Measured against | Others |\n|---|---|---|---|---|";

export function titleOf({ benchmark, size }: Row): string {
  return benchmark.title.replace("{size}", size?.toLocaleString("en") ?? "");
}

/** Each contender but the baseline, divided by the baseline if there is one, best first. */
export function scoresOf({ baseline }: Benchmark, figures: Figures): [name: string, score: number][] {
  const divisor = baseline === undefined ? 1 : (figures[baseline] ?? Number.NaN);
  return Object.entries(figures)
    .filter(([name]) => name !== baseline)
    .map(([name, figure]): [string, number] => [name, figure / divisor])
    .sort((a, b) => a[1] - b[1]);
}

function absolute(figure: number, unit: Benchmark["unit"]): string {
  return `${figure.toLocaleString("en", figure < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 })} ${unit}`;
}

/** A ratio, or for a row without a baseline the figure with its unit. */
export function showScore({ baseline, unit }: Benchmark, score: number): string {
  return baseline === undefined ? absolute(score, unit) : score.toFixed(score < 10 ? 2 : 0);
}

export function tableLine(row: Row): string {
  const { benchmark, figures } = row;
  if (typeof figures === "string") return `| ${titleOf(row)} | not run: ${figures} | | | |`;
  const { baseline, goal, unit } = benchmark;
  const show = (score: number): string => showScore(benchmark, score);
  const scores = scoresOf(benchmark, figures);
  const ours = scores.find(([name]) => name === "enumkit")?.[1] ?? Number.NaN;
  // A goal in absolute figures is for the usual size alone.
  const hasGoal = goal !== undefined && (baseline !== undefined || row.size === benchmark.size);
  const cells = [
    titleOf(row),
    `**${show(ours)}**`,
    hasGoal ? `${show(goal)}${ours <= goal ? "" : ", missed"}` : "",
    baseline === undefined ? "" : `${baseline}, ${absolute(figures[baseline] ?? Number.NaN, unit)}`,
    scores.flatMap(([name, score]) => (name === "enumkit" ? [] : `${name} ${show(score)}`)).join(", "),
  ];
  return `| ${cells.join(" | ")} |`;
}
