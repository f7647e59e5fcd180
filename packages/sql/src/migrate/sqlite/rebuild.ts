import { printable } from "@enumkit/core/adapter";
import type { Session } from "../../catalog/session.js";
import {
  createSql,
  type Schema,
  type SchemaObject,
  sameName,
  storedColumns,
} from "../../catalog/sqlite/read-schema.js";
import { is, tokenize } from "../../catalog/text/tokens.js";
import { qualified } from "../../dialects/sql-text.js";
import { sqlite } from "../../dialects/sqlite.js";
import { movedBits } from "../change/moved-bits.js";
import { movedSql } from "../change/waves.js";
import type { Step } from "../run/engine.js";
import type { TableEdit } from "./edit-table.js";

const { identifier, literal } = sqlite;

function step(verb: string, { type, name }: SchemaObject, sql: string): Step {
  return { description: `${verb} ${type} ${printable(name, 200)}`, sql };
}

export function drop(object: SchemaObject): Step {
  return step("Drop", object, `drop ${object.type} ${qualified(sqlite, object)}`);
}

export function create(object: SchemaObject): Step {
  return step("Create", object, createSql(object));
}

/**
 * Makes a table anew and copies its rows. The old table is the one that is renamed, so the new one gets its exact
 * text. Foreign keys must be off, or no key may refer to the table.
 */
export async function rebuild(session: Session, edit: TableEdit, schema: Schema): Promise<Step[]> {
  const { table, indexes } = edit;
  if (namesItself(edit)) return rebuildWithChildren(session, [edit], [table], schema);
  const old = { ...table, name: `enumkit_old_${table.name}` };
  const columns = await storedColumns(session, table);
  return [
    ...indexes.map(drop),
    step("Set aside", table, `alter table ${qualified(sqlite, table)} rename to ${identifier(old.name)}`),
    create(table),
    fill(table, columns, edit, qualified(sqlite, old), columns),
    drop(old),
    ...indexes.map(create),
    ...(await restoreCounters(session, table, schema)),
  ];
}

/** A table whose CHECK says `table.column` cannot be renamed, since the CHECK would keep the old name. */
function namesItself({ targets }: TableEdit): boolean {
  const checks = targets.flatMap(({ column }) => column.definition.checks);
  return checks.some(({ condition }) => tokenize(condition, sqlite).some((token) => is(token, ".")));
}

/**
 * The same for a transaction in which foreign keys are on and cannot be turned off. Dropping a table would then
 * delete its children's rows, so every table in `affected` is saved, emptied, and filled again.
 */
export async function rebuildWithChildren(
  session: Session,
  edits: readonly TableEdit[],
  affected: readonly SchemaObject[],
  schema: Schema,
): Promise<Step[]> {
  const save: Step[] = [];
  const refill: Step[] = [];
  for (const [index, table] of affected.entries()) {
    const columns = await storedColumns(session, table);
    // Columns without a type keep each value as it is.
    const saved = columns.map((_, position) => `c${position}`);
    const copy = { ...table, schema: "temp", name: `enumkit_saved_${index}` };
    const copySql = qualified(sqlite, copy);
    save.push(
      step("Make room for", table, `create table ${copySql} (${saved.join(", ")})`),
      step(
        "Save",
        table,
        `insert into ${copySql} select ${columns.map(identifier).join(", ")} from ${qualified(sqlite, table)}`,
      ),
    );
    refill.push(
      fill(
        table,
        columns,
        edits.find((edit) => edit.table.name === table.name),
        copySql,
        saved,
      ),
      drop(copy),
    );
  }
  const counters: Step[] = [];
  for (const { table } of edits) counters.push(...(await restoreCounters(session, table, schema)));
  return [
    ...save,
    ...affected.toReversed().map((table) => step("Empty", table, `delete from ${qualified(sqlite, table)}`)),
    ...edits.flatMap(({ table, indexes }) => [drop(table), create(table), ...indexes.map(create)]),
    ...refill,
    ...counters,
  ];
}

/** `tables`, and every table that refers to one of them, directly or not. */
export function withChildren(tables: readonly SchemaObject[], { objects, keys }: Schema): SchemaObject[] {
  const found = [...tables];
  for (const parent of found) {
    for (const { child } of keys.filter((key) => sameName(key.parent, parent.name))) {
      if (found.some(({ name }) => name === child)) continue;
      found.push(...objects.filter(({ type, name }) => type === "table" && name === child));
    }
  }
  return found;
}

/** OR ABORT overrides a table's ON CONFLICT REPLACE or IGNORE, which would drop a row without a word. */
function fill(
  table: SchemaObject,
  columns: readonly string[],
  edit: TableEdit | undefined,
  source: string,
  sourceColumns: readonly string[],
): Step {
  const values = sourceColumns.map(identifier).map((value, position) => {
    const { moves, set } = edit?.targets.find(({ column }) => column.column === columns[position])?.transition ?? {};
    if (!moves) return value;
    return set ? movedBits(value, moves).moved : movedSql(`${value} collate binary`, moves, literal, value);
  });
  const into = `${qualified(sqlite, table)} (${columns.map(identifier).join(", ")})`;
  return step("Fill", table, `insert or abort into ${into} select ${values.join(", ")} from ${source}`);
}

/** Dropping a table drops its AUTOINCREMENT counter and its statistics. */
async function restoreCounters(session: Session, table: SchemaObject, { objects }: Schema): Promise<Step[]> {
  const read = async (internal: string, value: string, key: string): Promise<{ value: string }[]> => {
    if (!objects.some(({ name }) => name === internal)) return [];
    return session.query(
      `select cast(${value} as text) as value from ${identifier(table.schema)}.${internal} where ${key} = ? limit 1`,
      [table.name],
    );
  };
  const sequence = `${identifier(table.schema)}.sqlite_sequence`;
  const counters = await read("sqlite_sequence", "cast(seq as integer)", "name");
  return [
    ...counters.map(({ value }) =>
      step(
        "Restore the counter of",
        table,
        `update ${sequence} set seq = ${value} where name = ${literal(table.name)}`,
      ),
    ),
    ...(await read("sqlite_stat1", "stat", "tbl")).map(() =>
      step("Analyze", table, `analyze ${qualified(sqlite, table)}`),
    ),
  ];
}
