import type { NamingOptions } from "./naming-options.js";

/** What the readers of sources need to know of a run. */
export interface SourceOptions {
  readonly naming: NamingOptions;
  /** Commands that stand in for `//go:generate` lines. */
  readonly directives: readonly string[];
  /** The files that the output folder's enums were generated from. */
  readonly earlierFiles: ReadonlySet<string | undefined>;
  isExcluded(path: string): boolean;
  /** Called as the reading of each file begins. */
  onFile(path: string): void;
}
