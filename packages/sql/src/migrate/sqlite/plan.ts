import { pragma } from "../../catalog/sqlite/pragma.js";
import { readSqliteColumn } from "../../catalog/sqlite/read-column.js";
import { readSchema, type Schema, type SchemaObject, sameName } from "../../catalog/sqlite/read-schema.js";
import { labelOf } from "../../catalog/stored-column.js";
import { groupsOf } from "../../lists.js";
import { convert, storageAfter } from "../change/conversion.js";
import { cannotCarryOver, unlistedReferrers } from "../change/errors.js";
import { transitionOf } from "../change/transition.js";
import type { Draft, Planning, Step } from "../run/engine.js";
import { listedColumns } from "../run/listed-columns.js";
import { alterInPlace, altersConstraints, replaceable } from "./alter-in-place.js";
import { editTable, type SqliteTarget, type TableEdit } from "./edit-table.js";
import { followObjects } from "./follow-objects.js";
import { checkKey, deferKeys } from "./foreign-keys.js";
import { create, drop, rebuild, rebuildWithChildren, withChildren } from "./rebuild.js";

export async function plan(planning: Planning): Promise<Draft> {
  const { session, change } = planning;
  const targets = (await listedColumns(planning, readSqliteColumn)).map(({ column, ...options }) => {
    const [label, storage] = [labelOf(column), storageAfter(change, column, session.dialect)];
    const transition = transitionOf(change, column, label, options);
    return {
      column,
      transition: storage === column.storage ? transition : convert(transition, change, column, storage, label),
    };
  });
  await planning.review(targets);
  const drafts: Omit<Draft, "warnings">[] = [];
  for (const group of groupsOf(targets, ({ column }) => column.schema)) {
    drafts.push(await planSchema(planning, group, await readSchema(session, group[0].column.schema)));
  }
  return {
    phases: drafts.flatMap(({ phases }) => phases),
    tables: drafts.flatMap(({ tables }) => tables),
    warnings: [],
  };
}

async function planSchema(
  planning: Planning,
  targets: readonly SqliteTarget[],
  schema: Schema,
): Promise<Omit<Draft, "warnings">> {
  const { session } = planning;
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
  const followed = await followObjects(planning, targets, schema);
  const all = groupsOf(targets, ({ column }) => column.tableName).map((group) => editTable(group, schema, followed));
  const edits = all.filter(
    (edit) => edit.checks.length > 0 || edit.changesColumn || edit.targets.some((each) => moving.includes(each)),
  );
  // An UPDATE of a referenced column would cascade, and move the children's values twice.
  const cascades = enforced && referring.length > 0;
  const alterable = ({ checks, changesColumn }: TableEdit): boolean =>
    !changesColumn && !cascades && checks.every((check) => modern && replaceable(check));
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
  const views = schema.objects.filter((object) => object.type === "view" && followed.has(object));
  // A member's new spelling is no edit of the row, so triggers must not see it. Dropping a view drops its triggers too.
  const watched = [...written, ...views.map(({ name }) => name)];
  const triggers = schema.objects.filter(
    (object) =>
      object.type === "trigger" && (followed.has(object) || watched.some((name) => sameName(object.table, name))),
  );
  const createFollowed = (object: SchemaObject): Step => create({ ...object, sql: followed.get(object) ?? object.sql });
  const deferral = careful ? await deferKeys(session, schema) : { start: [], end: [] };
  const steps = [...deferral.start, ...triggers.map(drop), ...edits.filter(alterable).flatMap(alterInPlace)];
  if (careful) steps.push(...(await rebuildWithChildren(session, rebuilt, copied, schema)));
  else for (const edit of rebuilt) steps.push(...(await rebuild(session, edit, schema)));
  steps.push(
    ...views.flatMap((view) => [drop(view), createFollowed(view)]),
    ...triggers.map(createFollowed),
    ...schema.keys.filter(({ child, column }) => moves(child, column)).map((key) => checkKey(key, schema)),
    ...deferral.end,
  );

  const label = (name: string): string => targets.find(({ column }) => column.tableName === name)?.column.table ?? name;
  return {
    phases: [{ locks: [], lock: "table", steps }],
    tables: [
      ...all.map((edit) => ({ table: label(edit.table.name), rewritten: false, locked: edits.includes(edit) })),
      ...copied.map(({ name }) => ({ table: label(name), rewritten: true, locked: true })),
    ],
  };
}
