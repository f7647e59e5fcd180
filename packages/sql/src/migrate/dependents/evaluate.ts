import { parse } from "postgres-array";
import { catalogFor } from "../../catalog/catalog.js";
import { hasLabels } from "../../catalog/stored-column.js";
import { type Edit, editedSlice, tokenize } from "../../catalog/text/tokens.js";
import { arrayText } from "../../column/array-codec.js";
import { textOfBytes } from "../../column/stored-codecs.js";
import { postgres } from "../../dialects/postgres.js";
import type { SqlDialect, Stored } from "../../dialects/sql-dialect.js";
import { groupsOf } from "../../lists.js";
import type { Changing } from "../change/transition.js";
import type { Use } from "./contents.js";
import type { Surroundings } from "./dependent.js";
import { mapElements } from "./elements.js";
import { comparesPositions, labelTypeOf } from "./labels.js";

/** An expression of a dependent, and the state of the columns in which to evaluate it. */
export interface Evaluation {
  readonly sql: string;
  readonly use: Use;
  readonly edits: readonly Edit[];
  readonly when: "before" | "after";
  /** The values that each reference is given. */
  values(changing: Changing): readonly (Stored | null)[];
}

const MOST_ROWS = 20_000;
/** SQLite takes 500 parts in a union. */
const UNION_PARTS = 200;

/**
 * Has the database work an expression out for each combination of values, so that its own rules of collation and
 * conversion decide. It returns the results as text, in order, or undefined if the database cannot tell.
 */
export async function evaluate(
  evaluation: Evaluation,
  surroundings: Surroundings,
): Promise<(string | null)[] | undefined> {
  const { sql, use, when } = evaluation;
  const { session } = surroundings;
  const byPosition = comparesPositions(use, sql, session.dialect);
  const distinct = groupsOf(use.references, ({ start, end }) => sql.slice(start, end));
  const columns = distinct.map(([{ changing }]) => changing);
  if (columns.reduce((rows, changing) => rows * evaluation.values(changing).length, 1) > MOST_ROWS) return undefined;

  const tables = columns.map((changing, index) => {
    const rows = evaluation.values(changing).map((value, number) => {
      const positional = byPosition && hasLabels(changing.column);
      const sample = positional
        ? positionSql(changing, value, when, session.dialect)
        : surroundings.sample(changing, value);
      return `select ${number} as n, ${sample} as x`;
    });
    return `(${union(rows)}) r${index}`;
  });
  const edits = [
    ...distinct.flatMap((references, index) => references.map((each) => ({ ...each, text: `(r${index}.x)` }))),
    ...evaluation.edits,
    ...labelEdits(evaluation, byPosition),
  ];
  const expression = use.parts.map((part) => `(${editedSlice(sql, part, edits)})`).join(" = ");
  const result = use.role === "condition" ? `not (${expression})` : expression;
  const query = `select cast((${result}) as ${session.dialect.kind === "mysql" ? "char" : "text"}) as result
    from ${tables.join(", ")} order by ${tables.map((_, index) => `r${index}.n`).join(", ")}`;
  try {
    const rows = await catalogFor(session.dialect).reading(session, () => session.query<{ result: unknown }>(query));
    return rows.map(({ result }) => (result === null ? null : String(textOfBytes(result))));
  } catch {
    return undefined;
  }
}

/** Whether a condition came out false, and not true or NULL. `evaluate` gives a condition's negation. */
export function isFalse(result: string | null | undefined): boolean {
  return result === "true" || result === "1";
}

function union(rows: readonly string[]): string {
  if (rows.length <= UNION_PARTS) return rows.join(" union all ");
  return `select * from (${union(rows.slice(0, UNION_PARTS))}) u union all select * from (${union(rows.slice(UNION_PARTS))}) u`;
}

/** Labels count from 1, in the order of their type. */
function positionOf({ transition }: Changing, label: Stored, when: Evaluation["when"]): number {
  return (when === "before" ? (transition.previous ?? []) : transition.members).indexOf(label) + 1;
}

function positionSql(changing: Changing, label: Stored | null, when: Evaluation["when"], dialect: SqlDialect): string {
  if (label === null) return dialect.kind === "postgres" ? `null::int${changing.column.array ? "[]" : ""}` : "null";
  const position = positionOf(changing, label, when);
  return changing.column.array ? `array[${position}]` : String(position);
}

/** The PostgreSQL type as it is to be does not exist yet, so its constants become text or positions, as the column does. */
function labelEdits({ sql, use, when }: Evaluation, byPosition: boolean): Edit[] {
  const ownerOf = (type: string | undefined): Changing | undefined =>
    use.references.find(({ changing }) => type !== undefined && labelTypeOf(changing) === type)?.changing;
  const casts = use.casts.filter(({ type }) => ownerOf(type));
  const constants = casts.flatMap(({ type, start, end, onLiteral }): Edit[] => {
    const token = onLiteral ? tokenize(sql.slice(0, start), postgres).at(-2) : undefined;
    const changing = ownerOf(type) as Changing;
    const convert = (old: Stored): Stored => {
      const label = when === "after" ? (changing.transition.renames.get(old) ?? old) : old;
      return byPosition ? positionOf(changing, label, when) : label;
    };
    if (!token) return [];
    const value = sql[end] === "[" ? arrayText(mapElements(parse(token.text), convert)) : convert(token.text);
    return [{ ...token, text: postgres.literal(String(value)) }];
  });
  return [...constants, ...casts.map((cast) => ({ ...cast, text: byPosition ? "int" : "text" }))];
}
