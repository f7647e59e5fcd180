import type { SqlDialect } from "../../dialects/sql-dialect.js";
import { groupsOf } from "../../lists.js";
import type { Relation } from "../relation.js";
import { nest } from "../text/syntax-tree.js";
import { tokenize } from "../text/tokens.js";
import { COMPUTED, folded, type Output, type Outputs } from "./trace.js";
import { traceQuery } from "./trace-query.js";

/** Makes a function that gives the columns of a view, each with the columns of tables that its values come from. */
export function viewTracer(relations: readonly Relation[], dialect: SqlDialect): (view: Relation) => readonly Output[] {
  const nameOf = ({ name }: Relation): string => folded(name, dialect);
  const byName = new Map(groupsOf(relations, nameOf).map((group) => [nameOf(group[0]), group]));
  const known = new Map<Relation, readonly Output[]>();

  const find = (parts: readonly string[], view: Relation): Outputs => {
    const [name = "", schema] = parts.toReversed();
    const found = (byName.get(folded(name, dialect)) ?? []).filter((relation) => {
      if (schema !== undefined) return folded(relation.schema, dialect) === folded(schema, dialect);
      return dialect.kind === "postgres" ? relation.visible : relation.schema === view.schema;
    });
    const relation = found.find((each) => each.name === name) ?? found[0];
    return relation && outputsOf(relation);
  };

  const trace = (relation: Relation): readonly Output[] => {
    const { query, columns } = relation;
    if (query === undefined) {
      return columns.map((column) => ({
        name: column.name,
        trace: { columns: [{ relation, column }], literals: [], computed: false },
      }));
    }
    // SQLite lets a view name itself.
    known.set(relation, []);
    const outputs = traceQuery(nest(tokenize(query, dialect)), {
      dialect,
      from: [],
      table: (name) => find(name, relation),
    });
    const fitting = outputs?.length === columns.length ? outputs : [];
    return columns.map(({ name }, at) => ({ name, trace: fitting[at]?.trace ?? COMPUTED }));
  };

  const outputsOf = (relation: Relation): readonly Output[] => {
    const outputs = known.get(relation) ?? trace(relation);
    known.set(relation, outputs);
    return outputs;
  };
  return outputsOf;
}
