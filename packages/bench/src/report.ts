import type { Benchmark, Figures } from "./benchmark.js";

/** What one size of a benchmark gave: its figures, or why it could not run here. */
export type Outcome = Figures | string;

/** One benchmark, at its usual size and perhaps at ten times that. */
export interface Row {
  readonly benchmark: Benchmark;
  readonly usual: Outcome;
  readonly tenfold?: Outcome | undefined;
}

export const TABLE_HEAD =
  "| Work | enumkit | At 10 times the size | Goal | Measured against | Others |\n|---|---|---|---|---|---|";

export function titleOf({ title, size }: Benchmark): string {
  return title.replace("{size}", size?.toLocaleString("en") ?? "");
}

/** Each contender's figure, divided by the baseline's if there is one, best first. */
export function scoresOf({ baseline }: Benchmark, figures: Figures): [name: string, score: number][] {
  const divisor = baseline === undefined ? 1 : (figures[baseline] ?? Number.NaN);
  return Object.entries(figures)
    .map(([name, figure]): [string, number] => [name, figure / divisor])
    .sort((a, b) => a[1] - b[1]);
}

function absolute(figure: number, unit: Benchmark["unit"]): string {
  return `${figure.toLocaleString("en", figure < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 })} ${unit}`;
}

/** A ratio, or for a row without a baseline the figure with its unit. */
export function showScore({ baseline, unit }: Benchmark, score: number): string {
  if (baseline === undefined) return absolute(score, unit);
  return score.toFixed(score < 0.05 ? 3 : score < 10 ? 2 : 0);
}

function ourCell(benchmark: Benchmark, outcome: Outcome, goal: number | undefined): string {
  if (typeof outcome === "string") return `not run: ${outcome}`;
  const ours = scoresOf(benchmark, outcome).find(([name]) => name === "enumkit")?.[1] ?? Number.NaN;
  return `**${showScore(benchmark, ours)}**${goal === undefined || ours <= goal ? "" : ", missed"}`;
}

/** The baseline's own figure and the other contenders are those of the usual size. */
export function tableLine({ benchmark, usual, tenfold }: Row): string {
  const { baseline, goal, unit } = benchmark;
  const figures = typeof usual === "string" ? {} : usual;
  const against = baseline === undefined ? undefined : figures[baseline];
  const others = scoresOf(benchmark, figures).filter(([name]) => name !== "enumkit" && name !== baseline);
  const cells = [
    titleOf(benchmark),
    ourCell(benchmark, usual, goal),
    // A goal in absolute figures is for the usual size alone.
    tenfold === undefined ? "" : ourCell(benchmark, tenfold, baseline === undefined ? undefined : goal),
    goal === undefined ? "" : showScore(benchmark, goal),
    against === undefined ? "" : `${baseline}, ${absolute(against, unit)}`,
    others.map(([name, score]) => `${name} ${showScore(benchmark, score)}`).join(", "),
  ];
  return `| ${cells.join(" | ")} |`;
}
