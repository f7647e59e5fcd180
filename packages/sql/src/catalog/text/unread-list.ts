import type { SqlDialect } from "../../dialects/sql-dialect.js";
import { is, isColumn, tokenize } from "./tokens.js";
import { essentials } from "./value-list.js";

/**
 * Why a text column's CHECK is not taken for its list, if it has one that looks like a list, as `lower(kind) in ('a', 'b')`
 * does. A CHECK that also names one of `others`, the table's other columns, is a rule about them both.
 */
export function unreadList(
  checks: readonly { readonly condition: string }[],
  column: string,
  others: readonly string[],
  dialect: SqlDialect,
): string | undefined {
  const looksLikeList = ({ condition }: { readonly condition: string }): boolean => {
    const tokens = essentials(tokenize(condition, dialect));
    const names = (name: string): boolean => tokens.some((token) => isColumn(token, name, dialect));
    const hasList = tokens.some((token, at) => is(token, "in") || (is(token, "any") && is(tokens[at + 1], "array")));
    return (
      hasList &&
      !tokens.some((token, at) => is(token, "not") && !is(tokens[at + 1], "null")) &&
      names(column) &&
      !others.some(names)
    );
  };
  if (!checks.some(looksLikeList)) return undefined;
  return `has a CHECK that is more than a plain list in single quotes, so it is left out. Write it as ${column} in ('a', 'b'), or map the column yourself with check: false`;
}
