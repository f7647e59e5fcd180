import { quote } from "@enumkit/core/adapter";
import { spelled } from "../../catalog/text/spelled.js";
import type { TableDefinition } from "../../catalog/text/table-definition.js";
import { is, isColumn, type Token } from "../../catalog/text/tokens.js";
import type { SqlDialect } from "../../dialects/sql-dialect.js";
import { cannotCarryOver } from "../change/errors.js";
import type { MigrationWarning } from "../change/migration-plan.js";
import { type Changing, outdated } from "../change/transition.js";
import { staleLiteral } from "./follow-renames.js";

export interface GeneratedColumn {
  readonly name: string;
  readonly expression: readonly Token[];
}

export function generatedColumns({ columns }: TableDefinition): GeneratedColumn[] {
  return columns.flatMap(({ name, tokens }) => {
    const start = tokens.findIndex((token, at) => is(token, "as") && is(tokens[at + 1], "("));
    return start < 0 ? [] : [{ name, expression: tokens.slice(start) }];
  });
}

/**
 * A column that is computed from a renamed value would come out differently for the same member, so it is refused.
 * One that spells a removed value only has a branch that is never taken.
 */
export function reviewGenerated(
  generated: readonly GeneratedColumn[],
  { column, transition }: Changing,
  dialect: SqlDialect,
): MigrationWarning[] {
  return generated
    .filter(({ expression }) => expression.some((token) => isColumn(token, column.column, dialect)))
    .flatMap(({ name, expression }) => {
      const label = `the generated column ${column.table}.${name}`;
      const [renamed] = spelled(expression, [...transition.renames.keys()]);
      if (renamed === undefined) return staleLiteral(label, spelled(expression, outdated(transition)));
      throw cannotCarryOver([`${label}, which uses ${quote(renamed)}`], "Drop it first, and add it again afterwards.");
    });
}
