import { catalog, oids } from "../../catalog/postgres/query-catalog.js";
import { arrayText } from "../../column/array-codec.js";
import { postgres } from "../../dialects/postgres.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import type { Transition } from "../change/transition.js";
import type { Dependent, Surroundings } from "../dependents/dependent.js";
import { generatedColumn } from "../dependents/generated-columns.js";
import { reviewDependents } from "../dependents/review-dependents.js";
import type { Planning } from "../run/engine.js";
import type { Definition } from "./definitions.js";
import { newList, type TargetColumn, type Targets } from "./targets.js";

const generated = `
  select attname as name, pg_get_expr(adbin, adrelid) as sql, adrelid as relation
  from pg_attrdef join pg_attribute on (attrelid, attnum) = (adrelid, adnum)
  where attgenerated <> '' and adrelid in ${oids(1)} order by 1`;

/** The new SQL of the definitions that have to follow the change. It needs an empty search path. */
export async function followDefinitions(
  { session, findings }: Planning,
  { types, checked }: Targets,
  definitions: readonly Definition[],
  staleFunctions: readonly string[],
): Promise<Map<Definition, string>> {
  const withFamily = (target: TargetColumn, transition: Transition): TargetColumn[] =>
    target.family.map((column) => ({ ...target, column, transition }));
  // A subset's labels have their places in the whole type.
  const columns = [
    ...checked.flatMap((target) => withFamily(target, target.transition)),
    ...types.flatMap((type) => type.columns.flatMap((target) => withFamily(target, type.transition))),
  ];
  const dependents = definitions.flatMap((definition) => {
    const dependent = asDependent(definition);
    return dependent ? [{ ...dependent, definition }] : [];
  });
  const surroundings: Surroundings = {
    session,
    columns,
    views: dependents.filter(({ kind }) => kind === "view"),
    sample: (changing, value) => sample(changing as TargetColumn, value),
    literal: (_, value) => postgres.literal(value),
    listCondition: (changing) => newList(changing as TargetColumn),
    staleFunctions,
  };

  const relations = columns.map(({ column }) => column.relation);
  const rows = await catalog<{ name: string; sql: string; relation: string }>(session, generated, relations);
  const computed = rows.map(({ name, sql, relation }) =>
    generatedColumn(name, sql, (columns[relations.indexOf(relation)] as TargetColumn).column),
  );
  await reviewDependents(computed, surroundings, findings);
  const followed = await reviewDependents(dependents, surroundings, findings);
  return new Map([...followed].map(([{ definition }, sql]) => [definition, sql]));
}

function asDependent(definition: Definition): Dependent | undefined {
  const { create, expression, name, ownName = name, schema, relationName } = definition;
  const kind = kindOf(definition);
  if (!kind || create === null) return undefined;
  return { kind, name: ownName, label: name, relation: { schema, name: relationName }, sql: expression ?? create };
}

function kindOf({ kind, unique, drop }: Definition): Dependent["kind"] | undefined {
  // The index of a partition goes with its parent's, which speaks for it.
  if (kind === "index") return unique && drop !== null ? "unique index" : "index";
  if (kind === "rule") return "trigger";
  return kind === "check" || kind === "view" || kind === "trigger" || kind === "policy" ? kind : undefined;
}

function sample({ column, newType, transition }: TargetColumn, value: Stored | null): string {
  const own = transition.conversion ? column.baseType : (newType ?? column.baseType);
  const type = column.enumType ? `text${column.array ? "[]" : ""}` : own;
  const constant = value === null ? "null" : postgres.literal(column.array ? arrayText([value]) : value);
  return `cast(${constant} as ${type})${column.collation ? ` collate ${column.collation}` : ""}`;
}
