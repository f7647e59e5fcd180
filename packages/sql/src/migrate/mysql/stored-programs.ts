import { printable } from "@enumkit/core/adapter";
import { isMariaDb } from "../../catalog/mysql/server.js";
import { OTHER_SYNTAX, PLAIN_SYNTAX } from "../../catalog/mysql/settings.js";
import { textRows } from "../../catalog/mysql/text-rows.js";
import type { Session } from "../../catalog/session.js";
import { spelled } from "../../catalog/text/spelled.js";
import { is, isColumn, type Token, tokenize } from "../../catalog/text/tokens.js";
import { mysql } from "../../dialects/mysql.js";
import { qualified } from "../../dialects/sql-text.js";
import { groupsOf } from "../../lists.js";
import type { MigrationWarning } from "../change/migration-plan.js";
import { outdated } from "../change/transition.js";
import { triggerWarning } from "../change/trigger-warning.js";
import type { Dependent } from "../dependents/dependent.js";
import { staleLiteral } from "../dependents/findings.js";
import type { Planning, Step } from "../run/engine.js";
import type { MysqlTarget } from "./read-target.js";

/** A view or a trigger. */
export interface StoredProgram extends Dependent {
  /** The steps that give it other SQL. */
  replace(sql: string): Step[];
}

const views = `
  select table_schema as \`schema\`, table_name as name, definer as definer from information_schema.views
  where table_schema not in ('mysql', 'sys')`;

const triggers = `
  select trigger_schema as \`schema\`, trigger_name as name, event_object_table as \`table\`, event_manipulation as event,
    action_timing as timing, definer as definer, sql_mode as mode, concat(trigger_schema <=> database()) as here
  from information_schema.triggers where trigger_schema = ? order by action_order`;

const user = `
  select current_user() as name, concat(exists (
    select 1 from information_schema.user_privileges where replace(grantee, char(39 using ascii), '') = current_user()
      and privilege_type in ('SUPER', 'SET USER', 'SET_USER_ID', 'SET_ANY_DEFINER')
  )) as privileged`;

type ViewRow = Record<"schema" | "name" | "definer", string>;
type TriggerRow = Record<"schema" | "name" | "table" | "event" | "timing" | "definer" | "mode" | "here", string>;

/** The views that read these columns' tables, at any depth and in any schema, and the triggers of their schemas. */
export async function readPrograms(
  { session, findings }: Planning,
  targets: readonly MysqlTarget[],
): Promise<StoredProgram[]> {
  const [me] = await textRows<{ name: string; privileged: string }>(session, user);
  const canDefine = ({ definer }: { definer: string }): boolean => definer === me?.name || me?.privileged === "1";
  const schemas = [...new Set(targets.map(({ column }) => column.schema))];
  const programs: StoredProgram[] = [];

  const reached = new Set(targets.map(({ column }) => column.tableSql));
  for (const relation of reached) {
    const reading = `${views} and instr(cast(view_definition as binary), cast(? as binary)) > 0`;
    for (const view of await textRows<ViewRow>(session, reading, [relation])) {
      if (reached.has(qualified(mysql, view))) continue;
      reached.add(qualified(mysql, view));
      programs.push({ ...(await readView(session, view)), frozen: !canDefine(view) });
    }
  }

  for (const schema of schemas) {
    const hidden = `${views} and table_schema = ? and view_definition = ''`;
    for (const { name } of await textRows<ViewRow>(session, hidden, [schema])) {
      findings.warn(`view ${name}`, "may come out otherwise: this user may not read its text");
    }
    const rows = await textRows<TriggerRow>(session, triggers, [schema]);
    for (const alike of groupsOf(rows, ({ table, event, timing }) => `${event} ${timing} ${table}`)) {
      for (const [at, row] of alike.entries()) {
        // Only MariaDB replaces a trigger in one statement, and the statement may name its table without a schema.
        const replaceable = isMariaDb(session) && canDefine(row) && row.here === "1" && !OTHER_SYNTAX.test(row.mode);
        programs.push({ ...(await readTrigger(session, row, alike[at + 1]?.name)), frozen: !replaceable });
      }
    }
    findings.warnings.push(...targets.flatMap((target) => triggersFire(target, rows)));
  }
  return programs;
}

async function readView(session: Session, { schema, name }: ViewRow): Promise<StoredProgram> {
  const [shown] = await textRows<Record<string, string>>(
    session,
    `show create view ${qualified(mysql, { schema, name })}`,
  );
  const label = `view ${name}`;
  const replace = (sql: string): Step[] => [redefine(label, sql)];
  return { kind: "view", name, label, relation: { schema, name }, sql: shown?.["Create View"] ?? "", replace };
}

/** `next` is the trigger that fires after it. */
async function readTrigger(session: Session, row: TriggerRow, next: string | undefined): Promise<StoredProgram> {
  const { schema, name, table, mode } = row;
  const [shown] = await textRows<Record<string, string>>(
    session,
    `show create trigger ${qualified(mysql, { schema, name })}`,
  );
  const label = `trigger ${name}`;
  const setMode = (value: string): string => `set session sql_mode = ${mysql.literal(value)}`;
  const replace = (sql: string): Step[] => {
    // A new trigger would fire last.
    const tokens = tokenize(sql, mysql);
    const at = tokens.findIndex((token, index) => is(token, "row") && is(tokens[index - 1], "each"));
    const { end } = tokens[at] as Token;
    const order =
      next === undefined || is(tokens[at + 1], "follows", "precedes") ? "" : ` precedes ${mysql.identifier(next)}`;
    const back = setMode(PLAIN_SYNTAX.sql_mode);
    return [
      { description: `Take on the sql_mode of ${printable(label, 200)}`, sql: setMode(mode), undo: [back] },
      redefine(label, sql.slice(0, end) + order + sql.slice(end)),
      { description: "Go back to strict mode", sql: back },
    ];
  };
  return {
    kind: "trigger",
    name,
    label,
    relation: { schema, name: table },
    sql: shown?.["SQL Original Statement"] ?? "",
    replace,
  };
}

function redefine(label: string, sql: string): Step {
  return { description: `Redefine ${printable(label, 200)}`, sql: sql.replace(/^create/i, "create or replace") };
}

function triggersFire({ column, whole }: MysqlTarget, rows: readonly TriggerRow[]): MigrationWarning[] {
  const firing = rows.filter(
    ({ schema, table, event }) => schema === column.schema && table === column.tableName && event.includes("UPDATE"),
  );
  return whole.moves.size > 0 ? triggerWarning(column, firing) : [];
}

const routines = `
  select lower(routine_type) as kind, routine_name as name, routine_definition as body from information_schema.routines
  where routine_schema = ?
  union all select 'event', event_name, event_definition from information_schema.events where event_schema = ?`;

/** Warns of the functions, procedures and events that name the column and spell an outdated value. */
export async function routineWarnings(session: Session, { column, whole }: MysqlTarget): Promise<MigrationWarning[]> {
  type Row = { kind: string; name: string; body: string | null };
  const rows = await textRows<Row>(session, routines, [column.schema, column.schema]);
  return rows.flatMap(({ kind, name, body }) => {
    const tokens = tokenize(body ?? "", mysql);
    const uses = tokens.some((token) => isColumn(token, column.column, mysql));
    return uses ? staleLiteral(`${kind} ${name}`, spelled(tokens, outdated(whole))) : [];
  });
}
