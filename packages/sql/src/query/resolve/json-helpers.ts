import type { OperationNode, RawNode } from "kysely";
import { type Meaning, rowOf } from "../meaning.js";
import { known, outline } from "../nodes.js";
import { asJson, resolveJsonObject } from "./functions.js";
import { innerScope, type Scope } from "./scope.js";
import { asNested, resolveRows } from "./sources.js";

/** Kysely's JSON helpers are raw SQL, known here by their text. Each selects from a subquery with a fixed alias. */
const FROM_SUBQUERY = new Set([
  "(select coalesce(json_agg(agg), '[]') from ? as agg)",
  "(select cast(coalesce(json_arrayagg(json_object(?)), '[]') as json) from ? as agg)",
  "(select coalesce(json_group_array(json_object(?)), '[]') from ? as agg)",
  "(select to_json(obj) from ? as obj)",
  "(select json_object(?) from ? as obj)",
]);

/** The meaning of `jsonArrayFrom`, `jsonObjectFrom` or `jsonBuildObject`; `undefined` for other raw SQL. */
export function resolveJsonHelper(node: RawNode, scope: Scope): Meaning | undefined {
  const text = outline(node);
  const [first, second] = node.parameters;
  if (!first) return undefined;
  const pairs = joined(first);
  if (/^(json_build_object|json_object)\(\?\)$/.test(text)) return pairs && resolveJsonObject(pairs, scope);
  if (!FROM_SUBQUERY.has(text) || (second && !pairs)) return undefined;

  const name = text.endsWith("agg)") ? "agg" : "obj";
  const columns = resolveRows(second ?? first, scope);
  const object =
    second && pairs
      ? resolveJsonObject(pairs, innerScope(scope, [{ schema: undefined, name, columns: asNested(columns, scope) }]))
      : asJson(rowOf(columns), scope);
  return name === "agg" ? { kind: "list", of: object, json: true } : object;
}

/** The items of a `sql.join`, which puts a separator between each two. */
function joined(list: OperationNode): OperationNode[] | undefined {
  const node = known(list);
  if (node.kind !== "RawNode" || node.sqlFragments.some(Boolean)) return undefined;
  return node.parameters.filter((_, index) => index % 2 === 0);
}
