import { printable } from "@enumkit/core/adapter";
import type { Session } from "../../catalog/session.js";
import { pragma } from "../../catalog/sqlite/pragma.js";
import { readSqliteColumn } from "../../catalog/sqlite/read-column.js";
import { readSchema, type Schema, sameName } from "../../catalog/sqlite/read-schema.js";
import { labelOf } from "../../catalog/stored-column.js";
import { spelled } from "../../catalog/text/spelled.js";
import { isColumn, tokenize } from "../../catalog/text/tokens.js";
import { literalList } from "../../dialects/sql-text.js";
import { sqlite } from "../../dialects/sqlite.js";
import { groupsOf } from "../../lists.js";
import { cannotCarryOver, unlistedReferrers } from "../change/errors.js";
import type { MigrationWarning } from "../change/migration-plan.js";
import { outdated, transitionOf } from "../change/transition.js";
import { movedSql, wavesOf } from "../change/waves.js";
import { staleLiteral } from "../dependents/follow-renames.js";
import { generatedColumns, reviewGenerated } from "../dependents/generated-columns.js";
import type { Draft, Planning, Step } from "../run/engine.js";
import { listedColumns } from "../run/listed-columns.js";
import { recount } from "../run/review-rows.js";
import { type CheckChange, editTable, type SqliteTarget, type TableEdit } from "./edit-table.js";
import { checkKey, deferKeys } from "./foreign-keys.js";
import { create, drop, rebuild, rebuildWithChildren, withChildren } from "./rebuild.js";

const { identifier, literal } = sqlite;

export async function plan(planning: Planning): Promise<Draft> {
  const { session, change } = planning;
  const targets = (await listedColumns(planning, readSqliteColumn)).map(({ column, ...options }) => ({
    column,
    transition: transitionOf(change, column, labelOf(column), options),
  }));
  await planning.review(targets);
  const drafts: Draft[] = [];
  for (const group of groupsOf(targets, ({ column }) => column.schema)) {
    drafts.push(await planSchema(session, group, await readSchema(session, group[0].column.schema)));
  }
  return {
    phases: drafts.flatMap(({ phases }) => phases),
    tables: drafts.flatMap(({ tables }) => tables),
    warnings: drafts.flatMap(({ warnings }) => warnings),
  };
}

async function planSchema(session: Session, targets: readonly SqliteTarget[], schema: Schema): Promise<Draft> {
  const moving = targets.filter(({ transition }) => transition.moves.size > 0);
  const generated = moving
    .filter(({ column }) => column.generated)
    .map(({ column }) => `the generated column ${labelOf(column)}`);
  if (generated.length > 0) throw cannotCarryOver(generated, "Change its expression instead.");
  const moves = (table: string, name: string | null): boolean =>
    moving.some(({ column }) => sameName(table, column.tableName) && sameName(name, column.column));
  const referring = schema.keys.filter(({ parent, parentColumn }) => moves(parent, parentColumn));
  const unlisted = referring.filter(({ child, column }) => !moves(child, column));
  if (unlisted.length > 0) throw unlistedReferrers(unlisted.map(({ child, column }) => `${child}.${column}`));

  const enforced = (await pragma(session, "foreign_keys")) === 1;
  const modern = altersConstraints(session);
  const all = groupsOf(targets, ({ column }) => column.tableName).map((group) => editTable(group, schema));
  const edits = all.filter(
    (edit) => edit.checks.length > 0 || edit.changesDefault || edit.targets.some((each) => moving.includes(each)),
  );
  // An UPDATE of a referenced column would cascade, and move the children's values twice.
  const cascades = enforced && referring.length > 0;
  const alterable = ({ checks, changesDefault }: TableEdit): boolean =>
    !changesDefault && !cascades && checks.every((check) => modern && replaceable(check));
  const hasChildren = ({ table }: TableEdit): boolean => schema.keys.some(({ parent }) => sameName(parent, table.name));
  const rebuilt = edits.filter((edit) => !alterable(edit));
  const careful = enforced && rebuilt.some(hasChildren);
  const copied = careful
    ? withChildren(
        rebuilt.map(({ table }) => table),
        schema,
      )
    : rebuilt.map(({ table }) => table);

  const written = [...copied.map(({ name }) => name), ...moving.map(({ column }) => column.tableName)];
  // A member's new spelling is no edit of the row, so triggers must not see it.
  const triggers = schema.objects.filter(
    ({ type, table }) => type === "trigger" && written.some((name) => sameName(table, name)),
  );
  const deferral = careful ? await deferKeys(session, schema) : { start: [], end: [] };
  const steps = [...deferral.start, ...triggers.map(drop), ...edits.filter(alterable).flatMap(alterInPlace)];
  if (careful) steps.push(...(await rebuildWithChildren(session, rebuilt, copied, schema)));
  else for (const edit of rebuilt) steps.push(...(await rebuild(session, edit, schema)));
  steps.push(
    ...triggers.map(create),
    ...schema.keys.filter(({ child, column }) => moves(child, column)).map((key) => checkKey(key, schema)),
    ...deferral.end,
  );

  const label = (name: string): string => targets.find(({ column }) => column.tableName === name)?.column.table ?? name;
  return {
    phases: [{ locks: [], steps }],
    tables: [
      ...all.map((edit) => ({ table: label(edit.table.name), rewritten: false, locked: edits.includes(edit) })),
      ...copied.map(({ name }) => ({ table: label(name), rewritten: true, locked: true })),
    ],
    warnings: [
      ...all.flatMap(({ warnings }) => warnings),
      ...targets.flatMap((target) => staleObjects(target, schema)),
    ],
  };
}

/** ALTER TABLE can drop and add a named CHECK since SQLite 3.53. */
function altersConstraints({ version }: Session): boolean {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return major > 3 || minor >= 53;
}

/**
 * ADD CONSTRAINT makes a constraint of the table, which unlike a column's own stands in the way of DROP COLUMN. It also
 * takes a condition that is NULL for a failure, which only a list of values can be guarded against.
 */
function replaceable({ old, lists, condition }: CheckChange): boolean {
  if (old?.name === undefined || !lists) return false;
  return condition === undefined || old.column === undefined;
}

function alterInPlace({ targets, checks, indexes }: TableEdit): Step[] {
  const { tableSql, table } = (targets[0] as SqliteTarget).column;
  const alter = (verb: string, name: string, clause: string): Step => ({
    description: `${verb} the CHECK ${printable(name, 200)} of ${printable(table, 200)}`,
    sql: `alter table ${tableSql} ${clause}`,
  });
  const followed = indexes.filter((index) => index.followed);
  return [
    ...checks.flatMap(({ old, name = "" }) =>
      old ? [alter("Drop", name, `drop constraint ${identifier(name)}`)] : [],
    ),
    ...followed.map(drop),
    ...targets.flatMap(updateRows),
    ...followed.map(create),
    ...checks.flatMap(({ condition, name = "", lists }) => {
      const orNull = lists?.nullable ? ` or ${identifier(lists.column)} is null` : "";
      return condition ? [alter("Add", name, `add constraint ${identifier(name)} check (${condition}${orNull})`)] : [];
    }),
  ];
}

/** OR ABORT overrides a table's ON CONFLICT REPLACE, which would delete a row that two values merge into. */
function updateRows(target: SqliteTarget): Step[] {
  const { column, transition } = target;
  const { waves, spare } = wavesOf(transition);
  const own = identifier(column.column);
  return [
    ...recount(target, spare === undefined || column.exact ? [] : [spare], sqlite),
    ...waves.map((wave) => ({
      description: `Move the values of ${labelOf(column)}`,
      sql: `update or abort ${column.tableSql} set ${own} = ${movedSql(column.valueSql, wave, literal, own)} where ${own} in (${literalList(sqlite, [...wave.keys()])})`,
    })),
  ];
}

/** Warns of views, triggers and generated columns that spell an outdated value. */
function staleObjects(target: SqliteTarget, { objects }: Schema): MigrationWarning[] {
  const { column, transition } = target;
  return [
    ...objects
      .filter(({ type }) => type === "view" || type === "trigger")
      .map(({ type, name, sql }) => ({ name: `${type} ${name}`, tokens: tokenize(sql, sqlite) }))
      .filter(({ tokens }) => tokens.some((token) => isColumn(token, column.column, sqlite)))
      .flatMap(({ name, tokens }) => staleLiteral(name, spelled(tokens, outdated(transition)))),
    ...reviewGenerated(generatedColumns(column.definition), target, sqlite),
  ];
}
