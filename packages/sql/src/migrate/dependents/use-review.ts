import type { Edit } from "../../catalog/text/tokens.js";
import type { Stored } from "../../dialects/sql-dialect.js";

/** What a change does to one expression of a dependent. */
export interface UseReview {
  /** What makes the expression follow the change. */
  readonly edits: readonly Edit[];
  /** Whether, with these edits, it says of each member that stays what it said before. */
  readonly meaning: "kept" | "changed" | "unknown";
  /** The outdated values that it still spells. */
  readonly stale: readonly Stored[];
  /** The removed values that it singles out, and whose rows it takes for something else once they have moved. */
  readonly remapped: readonly Stored[];
}

export const KEPT: UseReview = { edits: [], meaning: "kept", stale: [], remapped: [] };
