import { hasLabels } from "../../catalog/stored-column.js";
import { isGroup, nest, type SyntaxNode, spanOf } from "../../catalog/text/syntax-tree.js";
import { type Edit, tokenize } from "../../catalog/text/tokens.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { without } from "../../lists.js";
import { addedMembers, type Changing } from "../change/transition.js";
import { type Contents, isSelfContained, merge, NOTHING, type Use } from "./contents.js";
import type { Surroundings } from "./dependent.js";
import { evaluate, isFalse } from "./evaluate.js";
import { splitPhrases } from "./phrases.js";
import { scanNodes } from "./scan-expression.js";
import { newScan } from "./scan-query.js";
import type { Scope } from "./scope.js";

/**
 * The members that a column gains and that a CHECK refuses whatever the rest of the row holds. `sql` is the CHECK's
 * condition as it is to be.
 */
export async function refusedMembers(
  changing: Changing,
  sql: string,
  scope: Scope,
  surroundings: Surroundings,
): Promise<Stored[]> {
  const { column, transition } = changing;
  const added = addedMembers(transition);
  const { contents, unknown } = splitKnown(nest(tokenize(sql, scope.dialect)), changing, sql, scope);
  if (added.length === 0 || contents.references.length === 0) return [];
  const use: Use = { ...contents, parts: [{ start: 0, end: sql.length }], role: "condition" };
  const staying = without(transition.members, added);
  const values = (): (Stored | null)[] => [...added, ...staying, null];
  const results = await evaluate({ sql, use, edits: unknown, when: "after", values }, surroundings);
  const refused = values().filter((value, at): value is Stored => value !== null && isFalse(results?.[at]));
  // A CHECK that leaves out labels of the column's type is there to make a subset of it.
  const isSubset = hasLabels(column) && refused.some((value) => staying.includes(value));
  return isSubset ? [] : without(refused, staying);
}

/** Each operand of AND, OR and NOT that depends on more than the column is to count as NULL, which SQL takes for unknown. */
function splitKnown(
  nodes: readonly SyntaxNode[],
  changing: Changing,
  sql: string,
  scope: Scope,
): { contents: Contents; unknown: Edit[] } {
  const operands = splitPhrases(nodes, [], scope.dialect, "check").map((phrase) => {
    const [only, ...others] = phrase.nodes;
    if (isGroup(only) && others.length === 0) return splitKnown(only.items, changing, sql, scope);
    const contents = scanNodes(phrase.nodes, scope, newScan(sql));
    const isKnown = isSelfContained(contents) && contents.references.every((each) => each.changing === changing);
    return isKnown
      ? { contents, unknown: [] }
      : { contents: NOTHING, unknown: [{ ...spanOf(phrase.nodes), text: "null" }] };
  });
  return {
    contents: merge(operands.map(({ contents }) => contents)),
    unknown: operands.flatMap(({ unknown }) => unknown),
  };
}
