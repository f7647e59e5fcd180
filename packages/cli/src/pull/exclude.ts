import { quote } from "@enumkit/core/adapter";
import type { DatabaseEnums } from "@enumkit/sql";
import type { Report } from "../generate/report.js";

/**
 * The database less the tables, columns and types that the patterns fit, and less the columns of those types. A name may
 * be given with its schema or without, and `*` stands for any text without a dot.
 */
export function withoutExcluded(found: DatabaseEnums, patterns: readonly string[], report: Report): DatabaseEnums {
  const unused = new Set(patterns);
  const matchers = patterns.map((pattern) => ({ pattern, expression: toExpression(pattern) }));
  const fits = ({ schema, name }: { schema: string; name: string }, column?: string): boolean => {
    const spellings = [name, `${schema}.${name}`].map((each) => (column === undefined ? each : `${each}.${column}`));
    const fitting = matchers.filter(({ expression }) => spellings.some((each) => expression.test(each)));
    for (const { pattern } of fitting) unused.delete(pattern);
    return fitting.length > 0;
  };

  const types = found.types.filter((type) => !fits(type));
  const kept = new Set(types.map(({ key }) => key));
  const tables = found.tables
    .filter((table) => !fits(table))
    .map((table) => ({
      ...table,
      columns: table.columns.filter(({ name, type }) => !fits(table, name) && (type === undefined || kept.has(type))),
      problems: table.problems.filter(({ column }) => column === undefined || !fits(table, column)),
    }));
  for (const pattern of unused) {
    report.warn({}, "unused_option", `The exclusion ${quote(pattern)} fits no table, enum column or type.`);
  }
  return { types, tables };
}

function toExpression(pattern: string): RegExp {
  const parts = pattern.split(/\*+/).map((part) => part.replace(/[\\^$.+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`^${parts.join("[^.]*")}$`, "s");
}
