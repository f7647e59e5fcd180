import { sameSet } from "../../lists.js";
import type { RelationColumn } from "../relation.js";
import type { TableColumn, Trace } from "./trace.js";

/** The columns of tables whose stored values a view's column has, and has not turned into another kind of value. */
export function exposedColumns(column: RelationColumn, { columns }: Trace, isTyped: boolean): readonly TableColumn[] {
  const isAlike = ({ column: { storage } }: TableColumn): boolean =>
    !storage === !column.storage && (storage === "integer") === (column.storage === "integer");
  return isTyped ? columns.filter(isAlike) : columns;
}

/** The column of a table whose list also holds for a view's column, if there is one. */
export function listedOrigin(column: RelationColumn, trace: Trace, isTyped: boolean): TableColumn | undefined {
  const origins = exposedColumns(column, trace, isTyped);
  const [first] = origins;
  const values = first?.column.list?.values;
  if (!values || trace.computed || origins.length < trace.columns.length) return undefined;
  const agrees = ({ column: { list, set } }: TableColumn): boolean =>
    !!list && sameSet(list.values, values) && !set === !first.column.set;
  const isListed = (literal: string): boolean => values.some((value) => String(value) === literal);
  return origins.every(agrees) && trace.literals.every(isListed) ? first : undefined;
}
