import { changeCase } from "@enumkit/core";
import { type EnumMapping, readMapping } from "../column/mapping.js";
import { checkArray } from "../dialects/check-spec.js";
import type { QualifiedName } from "../dialects/names.js";
import type { SqlDialect } from "../dialects/sql-dialect.js";
import { type Conversion, conversionOf } from "./convert/conversion.js";
import { type Columns, type Field, type Meaning, rowOf, unreadable } from "./meaning.js";
import { misspeltMapping } from "./refusals.js";

/** Gives equal text for two names that the database takes for the same. */
export type Fold = (name: string) => string;

interface Table extends QualifiedName {
  readonly conversions: readonly (readonly [string, Conversion])[];
}

const DEFAULT_SCHEMA = { postgres: "public", sqlite: "main", mysql: undefined };

/** The mapping, looked up as the database would look up names. */
export class Tables {
  readonly fold: Fold;
  readonly #byName = new Map<string, Table[]>();
  /** The keys in camel case, by what CamelCasePlugin makes of them. */
  readonly #misspelt = new Map<string, string>();

  /** @throws EnumError `invalid_mapping`, `unsupported_array` */
  constructor(
    readonly dialect: SqlDialect,
    mapping: EnumMapping,
  ) {
    this.fold = dialect.kind === "postgres" ? cutTo63Bytes : (name) => name.toLowerCase();
    for (const { key, schema, name, columns } of readMapping(mapping)) {
      for (const [columnName, column] of columns) checkArray(dialect, column, `${key}.${columnName}`);
      const conversions = [...columns].map(([own, column]) => [own, conversionOf(column, dialect)] as const);
      const table = { schema, name, conversions };
      this.#byName.set(this.fold(name), [...this.#named(name), table]);
      if (isCamelCase(name) && unreadable(rowOf(columnsOf(table, table)))) {
        this.#misspelt.set(changeCase(name, "snake"), name);
      }
    }
  }

  /** Whether a table of this name may be mapped, in any schema. */
  mentions(name: string): boolean {
    return this.#named(name).length > 0 || this.#misspelt.has(name);
  }

  /** A key without a schema stands for that table in every schema that has no key of its own. */
  columns(table: QualifiedName): Columns {
    const intended = this.#named(table.name).length ? undefined : this.#misspelt.get(table.name);
    if (intended) throw misspeltMapping(intended, table.name);
    return columnsOf(this.#find(table), table);
  }

  /** The tables that a name without a schema has no key for, but may stand for on some connection. */
  elsewhere({ schema, name }: QualifiedName): { schema: string; columns: Columns }[] {
    if (schema !== undefined || this.#find({ schema, name })) return [];
    return this.#named(name).map((table) => ({ schema: table.schema ?? "", columns: columnsOf(table, table) }));
  }

  #find({ schema, name }: QualifiedName): Table | undefined {
    const inSchema = (wanted: string | undefined): Table | undefined => {
      const found = this.#named(name).filter((table) => this.fold(table.schema ?? "") === this.fold(wanted ?? ""));
      return found.find((table) => table.name === name) ?? found[0];
    };
    return inSchema(schema) ?? inSchema(schema === undefined ? DEFAULT_SCHEMA[this.dialect.kind] : undefined);
  }

  #named(name: string): Table[] {
    return this.#byName.get(this.fold(name)) ?? [];
  }
}

export function isCamelCase(name: string): boolean {
  return /\p{Ll}\p{Lu}/u.test(name);
}

function columnsOf(mapped: Table | undefined, table: QualifiedName): Columns {
  const fields = (mapped?.conversions ?? []).map(([name, conversion]): Field => {
    const member: Meaning = { kind: "enum", origins: [{ table, name, conversion }] };
    return { name, meaning: conversion.column.array ? { kind: "list", of: member, json: false } : member };
  });
  return [{ fields }];
}

/** PostgreSQL cuts a longer name, and returns the cut one as a row's key. */
function cutTo63Bytes(name: string): string {
  if (name.length <= 21) return name;
  return name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(63)).read);
}
