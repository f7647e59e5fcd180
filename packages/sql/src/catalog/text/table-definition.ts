import type { SqlDialect } from "../../dialects/sql-dialect.js";
import { closing, is, type Span, type Token, tokenize } from "./tokens.js";

/** Where the parts of a CREATE TABLE are, so that one can be edited and the rest kept to the letter. */
export interface TableDefinition {
  readonly sql: string;
  readonly columns: readonly ColumnDefinition[];
  readonly checks: readonly CheckDefinition[];
  /** What follows the closing parenthesis. */
  readonly options: readonly Token[];
}

export interface ColumnDefinition extends Span {
  readonly name: string;
  readonly tokens: readonly Token[];
  readonly default: Span | undefined;
}

/** The span is what to cut to remove the CHECK. */
export interface CheckDefinition extends Span {
  readonly name: string | undefined;
  /** The column in whose definition it stands. */
  readonly column: string | undefined;
  readonly condition: string;
  readonly conditionSpan: Span;
  /** False for MySQL's NOT ENFORCED. */
  readonly enforced: boolean;
}

const constraintWords = ["constraint", "primary", "unique", "check", "foreign"];

export function parseTable(sql: string, dialect: SqlDialect): TableDefinition {
  const tokens = tokenize(sql, dialect);
  const open = tokens.findIndex((token) => is(token, "("));
  const close = closing(tokens, open);
  const at = (index: number): Token => tokens[index] as Token;
  const columns: ColumnDefinition[] = [];
  const checks: CheckDefinition[] = [];
  for (let first = open + 1; first < close; ) {
    const outer: number[] = [];
    let next = first;
    for (; next < close && !is(at(next), ","); next = (is(at(next), "(") ? closing(tokens, next) : next) + 1) {
      outer.push(next);
    }
    // MySQL quotes every column's name, and has more kinds of keys.
    const isColumn = dialect.kind === "mysql" ? at(first).kind === "name" : !is(at(first), ...constraintWords);
    const column = isColumn ? at(first).text : undefined;
    for (const index of outer.filter((each) => is(at(each), "check"))) {
      const named = is(tokens[index - 2], "constraint");
      const [from, to] = [named ? index - 2 : index, closing(tokens, index + 1)];
      const conditionSpan = { start: at(index + 2).start, end: at(to - 1).end };
      checks.push({
        name: named ? at(index - 1).text : undefined,
        column,
        condition: sql.slice(conditionSpan.start, conditionSpan.end),
        conditionSpan,
        enforced: !/^\s*\/\*!\d+ NOT ENFORCED/.test(sql.slice(at(to).end)),
        start: at(from === first && to === next - 1 ? from - 1 : from).start,
        end: at(to).end,
      });
    }
    if (column !== undefined) {
      const keyword = outer.find((index) => is(at(index), "default") && !is(at(index - 1), "set"));
      columns.push({
        name: column,
        tokens: tokens.slice(first, next),
        default: keyword === undefined ? undefined : termAt(tokens, keyword + 1),
        start: at(first).start,
        // MySQL prints some attributes, such as INVISIBLE, as comments that it runs.
        end: dialect.kind === "mysql" ? sql.slice(0, at(next).start).trimEnd().length : at(next - 1).end,
      });
    }
    first = next + 1;
  }
  return { sql, columns, checks, options: tokens.slice(close + 1) };
}

/** A literal, a call, or an expression in parentheses. */
function termAt(tokens: readonly Token[], index: number): Span {
  const first = tokens[index] as Token;
  const body = is(first, "+", "-") || (first.kind === "word" && is(tokens[index + 1], "(")) ? index + 1 : index;
  const last = tokens[is(tokens[body], "(") ? closing(tokens, body) : body] as Token;
  return { start: first.start, end: last.end };
}
