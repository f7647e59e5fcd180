/** What each contender measured, in one unit: milliseconds, or bytes. Lower is better. */
export type Figures = Readonly<Record<string, number>>;

/** One row of the report. Each run of it gets a process of its own, so that no row warms up or pollutes another. */
export interface Benchmark {
  /** Unique and in kebab case. The command line picks rows by it. */
  readonly id: string;
  /** The work, with `{size}` where its size goes: "JSON decode, {size} records". */
  readonly title: string;
  /** The usual size. The row also runs at ten times this, and at a hundredth in a smoke run. Absent if it has none. */
  readonly size?: number;
  readonly unit: "ms" | "bytes";
  /** The contender that the others are divided by. Without one, the figures are reported as they are. */
  readonly baseline?: string;
  /** The most that the contender named `enumkit` may measure: a ratio, or without a baseline a figure. */
  readonly goal?: number;
  /** Measures every contender. It returns a string to say why it cannot run here, such as a server that is not set. */
  run(size: number): Promise<Figures | string>;
}

/** A smoke run only checks that the benchmarks work, so it measures once and briefly. */
export const isSmokeRun: boolean = process.argv.includes("--smoke");
