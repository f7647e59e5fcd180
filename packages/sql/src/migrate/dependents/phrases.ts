import { isGroup, type SyntaxNode } from "../../catalog/text/syntax-tree.js";
import { is } from "../../catalog/text/tokens.js";
import type { SqlDialect } from "../../dialects/sql-dialect.js";

/** An expression between two commas, keywords or logical operators. */
export interface Phrase {
  /** The last keyword before it that starts a clause, in lower case. */
  readonly clause: string;
  readonly nodes: readonly SyntaxNode[];
  /** Whether it stands beside AND, OR or NOT. */
  isOperand: boolean;
  /** Whether AND or OR joins it to the phrase before. */
  readonly continues: boolean;
}

/** The keywords that start a clause inside an expression: in a CASE, and in an aggregate's FILTER. */
export const EXPRESSION_CLAUSES: readonly string[] = ["where", "when", "then", "else"];

export const STATEMENT_CLAUSES: readonly string[] = [
  ...EXPRESSION_CLAUSES,
  ..."select from join on using group order having limit offset window for with check set values returning".split(" "),
  ..."begin end do execute if elseif while until".split(" "),
];

const CONDITION_CLAUSES = ["where", "when", "having", "on", "using", "check", "if", "elseif", "while", "until"];
const COMPARISONS = [
  ..."= == <> != <=> < <= > >= <@ @> && ~ ~* !~ !~* ~~ ~~* !~~ !~~*".split(" "),
  ..."is in like ilike between glob regexp rlike isnull notnull".split(" "),
];

export function splitPhrases(
  nodes: readonly SyntaxNode[],
  keywords: readonly string[],
  dialect: SqlDialect,
  firstClause = "",
): Phrase[] {
  const connectives = dialect.kind === "mysql" ? ["and", "or", "xor", "&&", "||"] : ["and", "or"];
  const phrases: Phrase[] = [];
  let current = { clause: firstClause, nodes: [] as SyntaxNode[], isOperand: false, continues: false };
  const next = (clause: string, isOperand: boolean): void => {
    current.isOperand ||= isOperand;
    if (current.nodes.length > 0) phrases.push(current);
    current = { clause, nodes: [], isOperand, continues: isOperand };
  };
  for (const [at, node] of nodes.entries()) {
    const isFirst = current.nodes.length === 0;
    const endsBetween =
      is(node, "and") &&
      is(
        current.nodes.findLast((each) => is(each, "between", "and")),
        "between",
      );
    if (isFirst && is(node, "distinct", "by")) continue;
    if (is(node, ",")) next(current.clause, false);
    else if (isFirst && is(node, "not", "!")) current.isOperand = true;
    else if (is(node, ...connectives) && !endsBetween) next(current.clause, true);
    else if (is(node, ...keywords) && !isPartOfExpression(nodes, at)) next(node.text.toLowerCase(), false);
    else current.nodes.push(node);
  }
  next("", false);
  return phrases;
}

/** IS DISTINCT FROM, and MySQL's function `if(a, b, c)`. */
export function isPartOfExpression(nodes: readonly SyntaxNode[], at: number): boolean {
  const next = nodes[at + 1];
  if (is(nodes[at], "from")) return is(nodes[at - 1], "distinct");
  return is(nodes[at], "if") && isGroup(next) && next.items.some((item) => is(item, ","));
}

/** Whether the phrase is true or false, and not a value. */
export function isCondition({ clause, nodes, isOperand }: Phrase): boolean {
  return isOperand || CONDITION_CLAUSES.includes(clause) || nodes.some((node) => is(node, ...COMPARISONS));
}

/** MariaDB prints `(v = 'a') = (k > 0)` without the first parentheses. This is the length of such a first comparison. */
export function leadingComparison(nodes: readonly SyntaxNode[]): number | undefined {
  const [, second] = nodes.flatMap((node, at) => (is(node, ...COMPARISONS) ? at : []));
  if (second === undefined) return undefined;
  return is(nodes[second - 1], "not") ? second - 1 : second;
}
