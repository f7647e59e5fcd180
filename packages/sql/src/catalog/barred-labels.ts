import type { SqlDialect } from "../dialects/sql-dialect.js";
import { tokenize } from "./text/tokens.js";

/**
 * An enum type cannot lose a label without a rewrite, so an online change leaves it there and bars it with a CHECK. This
 * string tells that CHECK from a user's own. It is stored in users' databases, so it never changes.
 */
export const BAR_MARK = "enumkit: removed labels";

/** The CHECK that bars labels of a column's enum type. */
export interface Bar<Check> {
  readonly check: Check;
  readonly labels: readonly string[];
}

export function findBar<Check extends { readonly condition: string }>(
  checks: readonly Check[],
  dialect: SqlDialect,
): Bar<Check> | undefined {
  const check = checks.find(({ condition }) => condition.includes(`'${BAR_MARK}'`));
  const strings = tokenize(check?.condition ?? "", dialect).filter(({ kind }) => kind === "string");
  return check && { check, labels: strings.slice(1).map(({ text }) => text) };
}
