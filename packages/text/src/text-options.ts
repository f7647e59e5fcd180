import type { ShapeOptions } from "@enumkit/core";

export interface TextOptions extends Pick<ShapeOptions, "onDeprecated"> {
  /** Refuse another letter case and space around a name. */
  readonly exact?: boolean;
  /** What is written between the items of a list. Its spaces are optional on input. Default: `", "`. */
  readonly separator?: string;
}
