import { hasLabels } from "../../catalog/stored-column.js";
import type { SqlDialect } from "../../dialects/sql-dialect.js";
import type { Changing } from "../change/transition.js";
import type { Use } from "./contents.js";
import { outlineOf } from "./outline.js";

/** The dotted name of the column's PostgreSQL enum type, if it has one. */
export function labelTypeOf({ column: { enumType } }: Changing): string | undefined {
  return enumType ? `${enumType.schema}.${enumType.name}` : undefined;
}

/** Whether an expression has only values of a PostgreSQL enum type, which keep their meaning when a label is renamed. */
export function staysTyped({ references, casts }: Use, outline: string): boolean {
  const types = references.map(({ changing }) => labelTypeOf(changing));
  const becomesText =
    casts.some(({ type, onLiteral }) => !onLiteral && !types.includes(type)) || /\bconcat/.test(outline);
  return !becomesText && !types.includes(undefined);
}

/** Whether an expression goes by the places of labels in their type: PostgreSQL's `<`, or a number beside MySQL's ENUM. */
export function comparesPositions(use: Use, sql: string, dialect: SqlDialect): boolean {
  if (!use.references.some(({ changing }) => hasLabels(changing.column))) return false;
  const outline = outlineOf(use, sql, dialect);
  if (dialect.kind === "postgres") {
    return staysTyped(use, outline) && /(^| )([<>]=?|greatest|least|min|max|enum_\w+)( |$)/.test(outline);
  }
  const onlyNumbers = use.literals.length > 0 && use.literals.every(({ kind }) => kind === "number");
  return onlyNumbers && !/[a-z]/.test(outline.replace(/\b(not|in|between|and|div|mod)\b/g, ""));
}
