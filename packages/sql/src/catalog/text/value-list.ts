import { parse } from "postgres-array";
import { bitsOf } from "../../dialects/masks.js";
import { checkName } from "../../dialects/names.js";
import type { SqlDialect, Stored } from "../../dialects/sql-dialect.js";
import { afterCasts, is, isColumn, storedOf, type Token, tokenize } from "./tokens.js";

/** A CHECK that says no more than which values a column takes. */
export interface ValueList<Check> {
  readonly check: Check;
  readonly values: readonly Stored[];
  /** Set if the column is a mask, and the values are its bits. */
  readonly mask?: boolean;
  /** The values of each such CHECK of the column, this one among them. */
  readonly all: readonly (readonly Stored[])[];
}

/**
 * Finds the CHECK that lists a column's values. It goes by what a CHECK says, since tables get renamed and not every
 * column was made by `addEnumColumn`. Of several, it prefers that function's name, and then the longest list.
 */
export function findValueList<Check extends { readonly name: string | undefined; readonly condition: string }>(
  checks: readonly Check[],
  { table, column, integer }: { readonly table: string; readonly column: string; readonly integer: boolean },
  dialect: SqlDialect,
): ValueList<Check> | undefined {
  const lists = checks.flatMap((check) => {
    const bits = integer ? listedBits(check.condition, column, dialect) : undefined;
    const values = bits ?? listedValues(check.condition, column, integer, dialect);
    return values ? [{ check, values, mask: bits !== undefined }] : [];
  });
  const named = lists.find(({ check }) => check.name === checkName(table, column));
  const list = named ?? lists.toSorted((a, b) => b.values.length - a.values.length)[0];
  return list && { ...list, all: lists.map(({ values }) => values) };
}

/** Reads `(column | 7) = 7`. */
function listedBits(condition: string, column: string, dialect: SqlDialect): number[] | undefined {
  const [name, or, left, equals, right, ...rest] = essentials(tokenize(condition, dialect));
  const mask = storedOf(left, true);
  const isMask = isColumn(name, column, dialect) && is(or, "|") && is(equals, "=") && rest.length === 0;
  return isMask && typeof mask === "number" && mask >= 0 && mask === storedOf(right, true) ? bitsOf(mask) : undefined;
}

/** Reads `column in (…)`, in each of the shapes in which the catalogs print it, and `column = … or column = …`. */
export function listedValues(
  condition: string,
  column: string,
  integer: boolean,
  dialect: SqlDialect,
): Stored[] | undefined {
  // SQLite keeps a CHECK as it was written, which may be with `table.column`.
  const tokens = essentials(tokenize(condition, dialect)).filter(
    (token, at, all) => !is(token, ".") && !is(all[at + 1], "."),
  );
  const outline = tokens.map((token) => {
    if (token.kind === "string" || token.kind === "number") return "#";
    // A column that is called like one of these keywords is printed in quotes.
    return isColumn(token, column, dialect) && !is(token, "any", "array", "in", "is", "null", "or")
      ? "@"
      : token.text.toLowerCase();
  });
  const list =
    /^(@ is null or )?(@|cast @ as (char charset )?binary) (in|=|==|= any|<@)( array \[)? #( , #)*( \])?( or @ ==? #)*( or @ is null)?$/;
  const text = outline.join(" ");
  if (!list.test(text)) return undefined;
  const arrayText = /(any|<@) #/.test(text);
  const values = tokens
    .filter((_, index) => outline[index] === "#")
    .flatMap((token, at) =>
      arrayText && at === 0 ? parse(token.text).map((element) => ({ ...token, text: element })) : [token],
    )
    .map((token) => storedOf(token, integer));
  return values.every((value) => value !== undefined) ? values : undefined;
}

/** The tokens less parentheses and casts. */
export function essentials(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  for (let index = 0; index < tokens.length; index = afterCasts(tokens, index + 1)) {
    if (!is(tokens[index], "(", ")")) kept.push(tokens[index] as Token);
  }
  return kept;
}
