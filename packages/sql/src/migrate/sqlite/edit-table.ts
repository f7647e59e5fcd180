import type { SqliteColumn } from "../../catalog/sqlite/read-column.js";
import { type Schema, type SchemaObject, sameName } from "../../catalog/sqlite/read-schema.js";
import { type StoredColumn, storesCodes } from "../../catalog/stored-column.js";
import { constantOf } from "../../catalog/text/constant-of.js";
import type { CheckDefinition } from "../../catalog/text/table-definition.js";
import { applyEdits, type Edit, is, type Span } from "../../catalog/text/tokens.js";
import { columnType } from "../../column/storages/storages.js";
import { maskCondition } from "../../dialects/masks.js";
import { checkName } from "../../dialects/names.js";
import type { Stored } from "../../dialects/sql-dialect.js";
import { sqlite } from "../../dialects/sqlite.js";
import { followDefault, refuseComputedDefault } from "../change/defaults.js";
import type { Changing } from "../change/transition.js";

export type SqliteTarget = Changing<SqliteColumn>;

/** The new SQL of the CHECKs, indexes, views and triggers that follow a change. */
export type FollowedObjects = ReadonlyMap<CheckDefinition | SchemaObject, string>;

/** A CHECK that is dropped, added, or both. */
export interface CheckChange {
  readonly old: CheckDefinition | undefined;
  readonly name: string | undefined;
  readonly condition: string | undefined;
  /** The column whose values it lists. */
  readonly lists?: SqliteColumn;
}

/** What is to become of one table. */
export interface TableEdit {
  readonly targets: readonly SqliteTarget[];
  /** The table, with its new CREATE TABLE. */
  readonly table: SchemaObject;
  readonly checks: readonly CheckChange[];
  /** Whether a type or a default changes. */
  readonly changesColumn: boolean;
  /** The table's indexes as they are to be. */
  readonly indexes: readonly (SchemaObject & { readonly followed: boolean })[];
}

export function editTable(
  targets: readonly [SqliteTarget, ...SqliteTarget[]],
  schema: Schema,
  followed: FollowedObjects,
): TableEdit {
  const [{ column: first }] = targets;
  const { definition, tableName } = first;
  const checks = targets.flatMap(listChange);
  for (const old of definition.checks) {
    const condition = followed.get(old);
    if (condition !== undefined) checks.push({ old, name: old.name, condition });
  }
  const columnEdits = [...targets.flatMap(typeEdit), ...targets.flatMap(defaultEdit)];
  const edits = checks.map(({ old, name = "", condition, lists }): Edit => {
    if (old) return condition === undefined ? { ...old, text: "" } : { ...old.conditionSpan, text: condition };
    // In the column's own definition, where it does not stand in the way of DROP COLUMN.
    const { end } = definition.columns.find((each) => sameName(lists?.column ?? null, each.name)) as Span;
    return { start: end, end, text: ` constraint ${sqlite.identifier(name)} check (${condition})` };
  });
  const indexes = schema.objects
    .filter(({ type, table }) => type === "index" && sameName(table, tableName))
    .map((index) => ({ ...index, sql: followed.get(index) ?? index.sql, followed: followed.has(index) }));
  const sql = applyEdits(definition.sql, [...columnEdits, ...edits]);
  const table = { type: "table", schema: schema.name, name: tableName, table: tableName, sql } as const;
  return { targets, table, checks, changesColumn: columnEdits.length > 0, indexes };
}

/** A swap leaves the list as it is, but the CHECK would refuse the spare value on the way. */
function listChange({ column, transition: { closed, members, changesList, moves } }: SqliteTarget): CheckChange[] {
  const { list, tableName } = column;
  if (list ? !changesList && moves.size === 0 : !closed) return [];
  const condition = closed ? listSql(column, members) : undefined;
  return [
    { old: list?.check, name: list ? list.check.name : checkName(tableName, column.column), condition, lists: column },
  ];
}

export function listSql({ column, set }: StoredColumn, values: readonly Stored[]): string {
  return set ? maskCondition(sqlite, column, values) : sqlite.checkCondition(column, values);
}

const AFTER_TYPE = "constraint primary not null unique check default collate references generated as".split(" ");

/** A type is any words up to the first constraint, or none. */
function typeEdit({ column: { definition, column }, transition: { conversion, members } }: SqliteTarget): Edit[] {
  const [name, ...rest] = definition.columns.find((each) => sameName(each.name, column))?.tokens ?? [];
  if (!conversion || !name) return [];
  const end = rest.findIndex((token) => is(token, ...AFTER_TYPE));
  const last = (end < 0 ? rest.at(-1) : rest[end - 1]) ?? name;
  const usual = columnType(sqlite, { storage: conversion.storage, array: false, values: members });
  // A primary key of the type INTEGER becomes the rowid, and INT is the same in all else.
  const type = usual.replace("integer", "int");
  return [{ start: name.end, end: last.end, text: ` ${type}` }];
}

function defaultEdit(target: SqliteTarget): Edit[] {
  const { definition, column } = target.column;
  const own = definition.columns.find(({ name }) => sameName(name, column));
  if (!own?.default) return [];
  const { start, end } = own.default;
  const expression = definition.sql.slice(start, end);
  const constant = constantOf(expression, storesCodes(target.column), sqlite);
  if (constant === undefined) refuseComputedDefault(expression, target, sqlite);
  const value = constant === undefined ? constant : followDefault(constant, target);
  if (value === undefined || value === constant) return [];
  if (value !== null) return [{ start, end, text: sqlite.literal(value) }];
  return [{ start: own.tokens.findLast((token) => token.end <= start)?.start ?? start, end, text: "" }];
}
