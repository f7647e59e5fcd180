import type { Span, Token } from "../../catalog/text/tokens.js";
import type { Origin } from "./scope.js";

/** A mention of a changing column: its name, or a subquery that yields it. */
export interface Reference extends Span, Origin {}

export interface Literal extends Token {
  /** The dotted name of the type that PostgreSQL casts it to. */
  readonly type?: string;
  /** Whether it is an array's text, as in `'{a,b}'::text[]`. */
  readonly array?: boolean;
}

/** The name of a type after PostgreSQL's `::`. */
export interface Cast extends Span {
  readonly type: string;
  readonly onLiteral: boolean;
}

/** What stands in an expression. */
export interface Contents {
  readonly references: readonly Reference[];
  /** Whether one of the references reaches the expression as a value, and not only through a condition. */
  readonly hasValue: boolean;
  /** The literals that no condition inside it accounts for. */
  readonly literals: readonly Literal[];
  readonly casts: readonly Cast[];
  /** Whether it has another column or a subquery. */
  readonly readsOthers: boolean;
  /** The functions whose result may depend on more than their arguments. */
  readonly calls: readonly string[];
}

/** An expression that reads a changing column. */
export interface Use extends Contents {
  /** The expression, or the two sides of an equality that the text only implies, as `case v when 'a'` does. */
  readonly parts: readonly Span[];
  /** A condition picks rows, a key tells them apart in an index, and an output is handed on. */
  readonly role: "condition" | "key" | "output";
}

export const NOTHING: Contents = {
  references: [],
  hasValue: false,
  literals: [],
  casts: [],
  readsOthers: false,
  calls: [],
};

export function merge(all: readonly Contents[]): Contents {
  return {
    references: [...new Set(all.flatMap(({ references }) => references))],
    hasValue: all.some(({ hasValue }) => hasValue),
    literals: all.flatMap(({ literals }) => literals),
    casts: [...new Set(all.flatMap(({ casts }) => casts))],
    readsOthers: all.some(({ readsOthers }) => readsOthers),
    calls: all.flatMap(({ calls }) => calls),
  };
}

/** Whether the values of the references settle the expression's. */
export function isSelfContained({ readsOthers, calls, references }: Contents): boolean {
  return !readsOthers && calls.length === 0 && !references.some(({ computed }) => computed);
}
