import type { MysqlColumn } from "../../catalog/mysql/read-column.js";
import { hasLabels } from "../../catalog/stored-column.js";
import type { CheckDefinition } from "../../catalog/text/table-definition.js";
import { mysql } from "../../dialects/mysql.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { groupsOf, startsWith } from "../../lists.js";
import { outdated } from "../change/transition.js";
import { type Dependent, relationOf, type Surroundings } from "../dependents/dependent.js";
import { generatedColumns } from "../dependents/generated-columns.js";
import { reviewDependents } from "../dependents/review-dependents.js";
import type { Planning } from "../run/engine.js";
import { checkLiteralFor, inCharset, mysqlList, textLiteral } from "./literals.js";
import type { MysqlTarget } from "./read-target.js";
import { readPrograms, routineWarnings, type StoredProgram } from "./stored-programs.js";

/** What follows a change, with its new SQL. */
export interface Followed {
  readonly checks: ReadonlyMap<CheckDefinition, string>;
  readonly programs: ReadonlyMap<StoredProgram, string>;
}

/** Reviews what surrounds the columns. */
export async function followObjects(planning: Planning, targets: readonly MysqlTarget[]): Promise<Followed> {
  const { session, findings } = planning;
  const columns = targets.map(({ first, whole }) => ({ column: first, transition: whole }));
  const onlyAppends = columns.every(
    ({ column, transition }) =>
      outdated(transition).length === 0 &&
      !transition.conversion &&
      (!hasLabels(column) || startsWith(transition.members, transition.previous ?? [])),
  );
  const all = onlyAppends ? [] : await readPrograms(planning, targets);
  const surroundings: Surroundings = {
    session,
    columns,
    views: all.filter(({ kind }) => kind === "view"),
    columnNames: (schema, table) =>
      columns
        .find(({ column }) => column.schema === schema && column.tableName === table)
        ?.column.source?.table.columns.map(({ name }) => name),
    sample: ({ column }, value) => sample(column as MysqlColumn, value),
    literal: ({ column }, value, { kind }) =>
      (kind === "check" ? checkLiteralFor(column as MysqlColumn) : textLiteral)(value),
    listCondition: ({ column, transition: { members, conversion } }, old) =>
      conversion ? mysql.checkCondition(column.column, members) : mysqlList(column as MysqlColumn, members, old),
  };

  const tables = groupsOf(targets, ({ column }) => column.tableSql);
  const candidates = tables.flatMap(otherChecks);
  const checks = await reviewDependents(candidates, surroundings, findings);
  const generated = tables.flatMap(([{ column }]) =>
    column.source ? generatedColumns(column.source.table, column) : [],
  );
  await reviewDependents(generated, surroundings, findings);
  const programs = await reviewDependents(notYetFollowed(all, targets), surroundings, findings);
  for (const target of onlyAppends ? [] : targets) findings.warnings.push(...(await routineWarnings(session, target)));
  return { checks: new Map([...checks].map(([{ check }, sql]) => [check, sql])), programs };
}

function otherChecks(
  targets: readonly [MysqlTarget, ...MysqlTarget[]],
): (Dependent & { readonly check: CheckDefinition })[] {
  const [{ column, progress }] = targets;
  const { sql = "", checks = [], columns = [] } = column.source?.table ?? {};
  const isList = ({ start }: CheckDefinition): boolean =>
    targets.some((each) => (each.column.list ?? each.column.bar)?.check.start === start);
  const others = columns.filter(({ name }) => !targets.some((each) => each.column.column === name));
  // A condition that the table did not have at first is one that an earlier run has followed.
  const pending = checks.filter((check) => !isList(check) && progress.original.checks.includes(check.condition));
  return pending.map((check) => {
    const name = check.name ?? check.column ?? "";
    // The catalog prints an emoji as `?`, so such a column cannot be restated.
    const isGarbled = others.some(
      (other) => other.name === check.column && sql.slice(other.start, check.start).includes("?"),
    );
    const label = `the CHECK ${name} of ${column.table}`;
    return {
      kind: "check",
      name,
      label,
      relation: relationOf(column),
      sql: check.condition,
      frozen: isGarbled,
      check,
    };
  });
}

/** Once the rows have moved, only the record tells which have followed: after a swap their text does not. */
function notYetFollowed(programs: readonly StoredProgram[], targets: readonly MysqlTarget[]): readonly StoredProgram[] {
  const record = targets.find(({ progress }) => progress.moved)?.progress;
  if (!record) return programs;
  const pending = record.original.programs;
  return pending
    ? programs.filter(({ sql }) => pending.includes(sql))
    : programs.map((each) => ({ ...each, frozen: true }));
}

function sample(column: MysqlColumn, value: Stored | null): string {
  if (column.collation === null) return value === null ? "null" : mysql.literal(value);
  return `${inCharset(column, value)} collate ${mysql.identifier(column.collation)}`;
}
