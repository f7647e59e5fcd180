import { printable, quote } from "@enumkit/core/adapter";
import { storesCodes } from "../../catalog/stored-column.js";
import { spelled } from "../../catalog/text/spelled.js";
import {
  afterCasts,
  applyEdits,
  type Edit,
  is,
  isColumn,
  storedOf,
  type Token,
  tokenize,
} from "../../catalog/text/tokens.js";
import type { SqlDialect, Stored } from "../../dialects/sql-dialect.js";
import { listed } from "../../messages.js";
import type { MigrationWarning } from "../change/migration-plan.js";
import { type Changing, outdated } from "../change/transition.js";

export interface Followed {
  readonly sql: string;
  /** Outdated values that the text still spells. */
  readonly stale: readonly Stored[];
}

/**
 * Makes a CHECK or an index of a table follow the renames of that table's columns. It changes only a literal that is
 * compared with the bare column, as in `status <> 'active'` or `status in ('a', 'b')`: any other may mean something else.
 */
export function followRenames(sql: string, columns: readonly Changing[], dialect: SqlDialect): Followed {
  const tokens = tokenize(sql, dialect);
  const edits = new Map<Token, Edit>();
  const used = columns.filter(({ column }) => tokens.some((token) => isColumn(token, column.column, dialect)));
  for (const { column, transition } of used) {
    const compared = tokens.flatMap((token, at) =>
      isColumn(token, column.column, dialect) ? comparedAt(tokens, at) : [],
    );
    for (const token of compared) {
      const value = transition.renames.get(storedOf(token, storesCodes(column)) as Stored);
      if (value !== undefined) edits.set(token, { ...token, text: dialect.literal(value) });
    }
  }
  const others = tokens.filter((token) => !edits.has(token));
  return {
    sql: applyEdits(sql, [...edits.values()]),
    stale: used.flatMap(({ transition }) => spelled(others, outdated(transition))),
  };
}

/** The literals that the column at `index` is tested for equality with. */
function comparedAt(tokens: readonly Token[], index: number): Token[] {
  let start = index;
  while (is(tokens[start - 1], ".")) start -= 2;
  if (start > 0 && !is(tokens[start - 1], "(", "and", "or", "not", "when", "where")) return [];
  let at = index + 1;
  const take = (...texts: string[]): boolean => is(tokens[at], ...texts) && ++at > 0;
  // PostgreSQL prints a varchar column as `(status)::text`.
  const grouped = index < 2 || is(tokens[index - 2], "(", "and", "or", "not", "when", "where");
  if (grouped && is(tokens[at], ")") && is(tokens[at + 1], "::")) at = afterCasts(tokens, at + 1);
  take("not");
  if (!take("=", "==", "<>", "!=", "in", "is")) return [];
  for (const word of ["not", "distinct", "from"]) take(word);
  take("any", "all");
  while (take("(", "array", "["));
  const literals: Token[] = [];
  do {
    if (storedOf(tokens[at], false) === undefined) return [];
    literals.push(tokens[at] as Token);
    at = afterCasts(tokens, at + 1);
  } while (take(","));
  return at === tokens.length || is(tokens[at], ")", "]", "and", "or", "then") ? literals : [];
}

export function staleLiteral(object: string, values: readonly Stored[]): MigrationWarning[] {
  if (values.length === 0) return [];
  const literals = listed([...new Set(values)].map(quote));
  const message = `The text of ${printable(object, 300)} has ${literals}, which the change does not follow there. If it means the member, change it too.`;
  return [{ code: "stale_literal", message }];
}
