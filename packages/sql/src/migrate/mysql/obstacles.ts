import { readSettings } from "../../catalog/mysql/settings.js";
import { textRows } from "../../catalog/mysql/text-rows.js";
import type { Session } from "../../catalog/session.js";
import { hasLabels, labelOf } from "../../catalog/stored-column.js";
import { is } from "../../catalog/text/tokens.js";
import { mysql } from "../../dialects/mysql.js";
import { qualified } from "../../dialects/sql-text.js";
import { groupsOf } from "../../lists.js";
import { cannotCarryOver, unlistedReferrers } from "../change/errors.js";
import { type LookupKey, reviewLookupTables } from "../dependents/lookup-tables.js";
import type { Planning } from "../run/engine.js";
import { copies } from "./alter-table.js";
import type { Stages } from "./stages.js";

const keyColumns = `
  select constraint_name as name, table_schema as childSchema, table_name as childTable, column_name as childColumn,
    referenced_table_schema as parentSchema, referenced_table_name as parentTable, referenced_column_name as parentColumn
  from information_schema.key_column_usage where referenced_table_name is not null and ? in (table_name, referenced_table_name)`;

type End = "child" | "parent";
type KeyRow = Record<"name" | `${End}${"Schema" | "Table" | "Column"}`, string>;

/** Refuses what MySQL cannot carry over. It returns whether both ends of a foreign key move, so that it must not be checked. */
export async function refuseObstacles({ session, findings }: Planning, targets: readonly Stages[]): Promise<boolean> {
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
  const lookups: LookupKey[] = [];
  let within = false;
  let outward: string | undefined;
  for (const target of targets) {
    const { column, transition, whole, now, final } = target;
    const moves = whole.moves.size > 0;
    if ((moves || whole.conversion) && column.generated)
      refuse(`the generated column ${labelOf(column)}`, "Change its expression instead.");
    if (column.engine !== "InnoDB" && transition.members.some((value) => transition.moves.has(value))) {
      refuse(
        `the ${column.engine} table ${column.table}`,
        "A swap or a chain needs transactions. Convert it to InnoDB first.",
      );
    }
    const keys = await textRows<KeyRow>(session, keyColumns, [column.tableName]);
    const single = groupsOf(keys, (key) => JSON.stringify([key.childSchema, key.childTable, key.name]))
      .filter((key) => key.length === 1)
      .flat();
    for (const key of keys) {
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
        refuse(name, "The column needs another type. Drop the key first, and add it again afterwards.");
      if (!parent && single.includes(key) && !target.progress.moved) {
        const parentSql = qualified(mysql, { schema: key.parentSchema, name: key.parentTable });
        const changing = { column, transition: whole };
        lookups.push({ name: key.name, label: name, changing, parentSql, parentColumn: key.parentColumn });
      }
      if (!moves) continue;
      if (!child) throw unlistedReferrers([`${key.childTable}.${key.childColumn}`]);
      if (parent) within = true;
      else outward = name;
    }
  }
  if (within && outward)
    refuse(outward, "It would go unchecked while other keys move. Add the column that it refers to, to `columns`.");
  await reviewLookupTables(lookups, session, findings);
  return within;
}

/**
 * The history of a table with system versioning cannot be updated, so it would keep values that the column has lost.
 * By default the server refuses any ALTER TABLE on one.
 */
export async function refuseVersioning(session: Session, targets: readonly [Stages, ...Stages[]]): Promise<void> {
  const [{ column }] = targets;
  if (!column.source?.table.options.some((token) => is(token, "versioning"))) return;
  const { system_versioning_alter_history: history } = await readSettings(session, {
    system_versioning_alter_history: "",
  });
  const moves = targets.some(({ whole }) => whole.moves.size > 0 || whole.conversion);
  if (history === "KEEP" && !moves) return;
  throw cannotCarryOver(
    [`the system versioning of ${column.table}`],
    moves
      ? "Its history would keep the old values. Keep the member, or drop the versioning first, which deletes the history."
      : "To let the server alter its history, set system_versioning_alter_history to KEEP.",
  );
}
