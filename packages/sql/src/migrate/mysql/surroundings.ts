import { printable } from "@enumkit/core/adapter";
import { textRows } from "../../catalog/mysql/text-rows.js";
import type { Session } from "../../catalog/session.js";
import { hasLabels, labelOf } from "../../catalog/stored-column.js";
import { spelled } from "../../catalog/text/spelled.js";
import type { CheckDefinition } from "../../catalog/text/table-definition.js";
import { isColumn, tokenize } from "../../catalog/text/tokens.js";
import { mysql } from "../../dialects/mysql.js";
import { listed } from "../../messages.js";
import { cannotCarryOver, unlistedReferrers } from "../change/errors.js";
import type { MigrationWarning } from "../change/migration-plan.js";
import { outdated } from "../change/transition.js";
import { followRenames, staleLiteral } from "../dependents/follow-renames.js";
import { generatedColumns, reviewGenerated } from "../dependents/generated-columns.js";
import { copies } from "./alter-table.js";
import { checkLiteralFor } from "./literals.js";
import type { Stages } from "./stages.js";

const keyColumns = `
  select constraint_name as name, table_schema as childSchema, table_name as childTable, column_name as childColumn,
    referenced_table_schema as parentSchema, referenced_table_name as parentTable, referenced_column_name as parentColumn
  from information_schema.key_column_usage where referenced_table_name is not null and ? in (table_name, referenced_table_name)`;

type End = "child" | "parent";
type KeyRow = Record<"name" | `${End}${"Schema" | "Table" | "Column"}`, string>;

/** Refuses what MySQL cannot carry over. It returns whether both ends of a foreign key move, so that it must not be checked. */
export async function refuseObstacles(session: Session, targets: readonly Stages[]): Promise<boolean> {
  const find = (key: KeyRow, end: End): Stages | undefined =>
    targets.find(
      ({ column: { schema, tableName, column } }) =>
        schema === key[`${end}Schema`] &&
        tableName === key[`${end}Table`] &&
        column.toLowerCase() === key[`${end}Column`].toLowerCase(),
    );
  const refuse = (name: string, remedy: string): never => {
    throw cannotCarryOver([name], remedy);
  };
  let within = false;
  let outward: string | undefined;
  for (const target of targets) {
    const { column, transition, whole, now, final } = target;
    const moves = whole.moves.size > 0;
    if (moves && column.generated) refuse(`the generated column ${labelOf(column)}`, "Change its expression instead.");
    if (column.engine !== "InnoDB" && transition.members.some((value) => transition.moves.has(value))) {
      refuse(
        `the ${column.engine} table ${column.table}`,
        "A swap or a chain needs transactions. Convert it to InnoDB first.",
      );
    }
    for (const key of await textRows<KeyRow>(session, keyColumns, [column.tableName])) {
      const [child, parent] = [find(key, "child"), find(key, "parent")];
      if (child !== target && parent !== target) continue;
      const name = `the foreign key ${key.name} of ${key.childTable}`;
      const positions = hasLabels(column) && (moves || copies({ column, from: now, to: final }));
      if (positions)
        refuse(
          name,
          "It compares an ENUM by position, so only appending is safe. Drop it first, and add it again afterwards.",
        );
      if (now.type !== final.type)
        refuse(name, "The column needs a larger type. Drop the key first, and add it again afterwards.");
      if (!moves) continue;
      if (!child) throw unlistedReferrers([`${key.childTable}.${key.childColumn}`]);
      if (parent) within = true;
      else outward = name;
    }
  }
  if (within && outward)
    refuse(outward, "It would go unchecked while other keys move. Add the column that it refers to, to `columns`.");
  return within;
}

/** New conditions for the CHECKs of one table that compare a listed column with a renamed value. */
export function followChecks(
  targets: readonly [Stages, ...Stages[]],
  mariaDb: boolean,
): { conditions: Map<CheckDefinition, string>; warnings: MigrationWarning[] } {
  const [{ column, progress }] = targets;
  const changing = targets.map((target) => ({ column: target.column, transition: target.whole }));
  const conditions = new Map<CheckDefinition, string>();
  const warnings: MigrationWarning[] = [];
  for (const check of column.source?.table.checks ?? []) {
    const isList = targets.some((target) => target.column.list?.check.start === check.start);
    // A condition that the table did not have at first is one that an earlier run has followed.
    if (isList || !progress.original.checks.includes(check.condition)) continue;
    const reachable =
      mariaDb && (check.column === undefined || targets.some((target) => target.column.column === check.column));
    const columns = reachable
      ? changing
      : changing.map((each) => ({ ...each, transition: { ...each.transition, renames: new Map() } }));
    const { sql, stale } = followRenames(check.condition, columns, { ...mysql, literal: checkLiteralFor(column) });
    if (sql !== check.condition) conditions.set(check, sql);
    warnings.push(...staleLiteral(`the CHECK ${check.name ?? check.column} of ${column.table}`, stale));
  }
  return { conditions, warnings };
}

const storedPrograms = `
  select 'view' as kind, table_name as name, view_definition as body, '' as updates from information_schema.views where table_schema = ?
  union all select 'trigger', trigger_name, action_statement, if(event_manipulation = 'UPDATE', event_object_table, '')
    from information_schema.triggers where trigger_schema = ?
  union all select lower(routine_type), routine_name, routine_definition, '' from information_schema.routines where routine_schema = ?`;

/** Warns of views, triggers, routines and generated columns that spell an outdated value, and of triggers that will fire. */
export async function programWarnings(session: Session, { column, whole }: Stages): Promise<MigrationWarning[]> {
  if (outdated(whole).length === 0) return [];
  type Row = { kind: string; name: string; body: string | null; updates: string };
  const rows = await textRows<Row>(session, storedPrograms, Array(3).fill(column.schema));
  const warnings = rows.flatMap(({ kind, name, body }) => {
    const tokens = tokenize(body ?? "", mysql);
    const uses = tokens.some((token) => isColumn(token, column.column, mysql));
    return uses ? staleLiteral(`${kind} ${name}`, spelled(tokens, outdated(whole))) : [];
  });
  if (column.source)
    warnings.push(...reviewGenerated(generatedColumns(column.source.table), { column, transition: whole }, mysql));
  const firing = rows.filter(({ updates }) => updates === column.tableName).map(({ name }) => printable(name));
  if (firing.length > 0 && whole.moves.size > 0) {
    warnings.push({
      code: "triggers_fire",
      message: `Each row of ${labelOf(column)} that moves fires ${listed(firing)}.`,
    });
  }
  return warnings;
}
