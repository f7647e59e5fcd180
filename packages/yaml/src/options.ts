import type { ShapeOptions, SizeLimit } from "@enumkit/core";

/** The options of `yamlCodec`. */
export interface YamlOptions extends ShapeOptions, SizeLimit {
  /** Read a name only as it is declared. By default another letter case, and space around it, are read too. */
  readonly exact?: boolean;
  /** Decode an integer beyond 2^53 to a `bigint` wherever the shape does not say `Number`, so that no digit is lost. */
  readonly bigint?: boolean;
  /**
   * How much aliases may add to the input. Each value that an alias repeats counts as its length plus 16.
   * Default: 16,777,216, which is up to a million values.
   */
  readonly maxExpansion?: number;
}
