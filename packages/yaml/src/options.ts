import type { ShapeOptions, SizeLimit } from "@enumkit/core";

/** The options of `yamlCodec`. */
export interface YamlOptions extends ShapeOptions, SizeLimit {
  /** Read a name only as it is declared. By default another letter case, and space around it, are read too. */
  readonly exact?: boolean;
  /** Decode an integer beyond 2^53 to a `bigint` wherever the shape does not say `Number`, so that no digit is lost. */
  readonly bigint?: boolean;
  /**
   * How to read a document that has no `%YAML` line. In 1.1, as for Ansible and Kubernetes, `0400` is 256, and `yes`
   * is true wherever text is not expected. Default: `"1.2"`.
   */
  readonly version?: "1.1" | "1.2";
  /**
   * Expand `$NAME`, `${NAME:-default}` and Compose's other forms with these, in the fields that the shape names.
   * @example { variables: process.env }
   */
  readonly variables?: Readonly<Record<string, string | undefined>>;
  /**
   * How much aliases may add to the input. Each value that an alias repeats counts as its length plus 16.
   * Default: 16,777,216, which is up to a million values.
   */
  readonly maxExpansion?: number;
}
