import { checkArray } from "../column/check-spec.js";
import type { AnyEnumColumn } from "../column/enum-column.js";
import { type ColumnMapping, readMapping } from "../column/mapping.js";
import { type AnySetColumn, isSetColumn } from "../column/set-column.js";
import type { QualifiedName } from "../dialects/names.js";
import type { SqlDialect } from "../dialects/sql-dialect.js";
import { type Conversion, conversionOf, type DocumentConversion, documentConversionOf } from "./convert/conversion.js";
import { type AnyOrigin, type Columns, type Field, type Meaning, rowOf, unreadable } from "./meaning.js";
import { memoize } from "./memoize.js";
import { misspeltMapping } from "./refusals.js";
import { isCamelCaseOf, lettersOf } from "./spelling.js";

/** Gives equal text for two names that the database takes for the same. */
export type Fold = (name: string) => string;

export interface Table extends QualifiedName {
  readonly key: string;
  readonly conversions: ReadonlyMap<string, Conversion | DocumentConversion>;
}

/** A schema whose table is mapped otherwise than a name without a schema is taken to be, and a column that shows it. */
export interface Rival {
  readonly schema: string;
  readonly origin: AnyOrigin;
}

const DEFAULT_SCHEMA = { postgres: "public", sqlite: "main", mysql: undefined };
/** A user's table may be called `columns` too. */
const SYSTEM_SCHEMA = /^(information_schema|pg_catalog)$/i;

/** The mapping, looked up as the database would look up names. */
export class Tables {
  readonly fold: Fold;
  /** Whether any column has `storedAliases`. Queries pay for them only then. */
  readonly hasAliases: boolean;
  readonly #byLetters = new Map<string, Table[]>();
  /** The tables whose names differ from a name in style at most. */
  readonly #alike = memoize((name: string) => this.#byLetters.get(lettersOf(this.fold(name))) ?? []);
  readonly #named = memoize((name: string) =>
    this.#alike(name).filter((table) => this.fold(table.name) === this.fold(name)),
  );

  /** @throws EnumError `invalid_mapping`, `unsupported_array` */
  constructor(
    readonly dialect: SqlDialect,
    mapping: ColumnMapping,
  ) {
    this.fold = dialect.kind === "postgres" ? cutTo63Bytes : (name) => name.toLowerCase();
    const shared = new Map<AnyEnumColumn | AnySetColumn, Conversion>();
    for (const { key, schema, name, columns, documents } of readMapping(mapping)) {
      const conversions = new Map<string, Conversion | DocumentConversion>();
      for (const [own, column] of columns) {
        if (isSetColumn(column)) column["~enumkit/set-column"].checkDialect(dialect, `${key}.${own}`);
        else checkArray(dialect, column, `${key}.${own}`);
        const conversion = shared.get(column) ?? conversionOf(column, dialect);
        shared.set(column, conversion);
        conversions.set(own, conversion);
      }
      for (const [own, column] of documents) conversions.set(own, documentConversionOf(column, dialect));
      const letters = lettersOf(this.fold(name));
      this.#byLetters.set(letters, [...(this.#byLetters.get(letters) ?? []), { key, schema, name, conversions }]);
    }
    this.hasAliases = [...shared.values()].some(({ aliases }) => aliases);
  }

  /** Whether a table of this name may be mapped, in any schema. */
  mentions(name: string): boolean {
    return this.#alike(name).length > 0;
  }

  /**
   * A key without a schema stands for that table in every schema that has no key of its own.
   * @throws EnumError `invalid_mapping` when its key is in camel case, and so would never be found.
   */
  columns(table: QualifiedName): Columns {
    const mapped = this.find(table);
    const intended = mapped ? undefined : this.#alike(table.name).find((other) => this.#misspells(other, table));
    if (intended) throw misspeltMapping(intended.key, [table.schema ?? [], table.name].flat().join("."));
    return columnsOf(mapped, table);
  }

  /** The schemas in which a connection must not find a table that is named without one. */
  readonly rivals = memoize((name: string): readonly Rival[] => {
    const assumed = this.find({ schema: undefined, name });
    return this.#named(name).flatMap((table) => {
      const origin = differingColumn(table, assumed) ?? (assumed && differingColumn(assumed, table));
      return origin && table.schema !== undefined ? { schema: table.schema, origin } : [];
    });
  });

  /** The tables that have a column which needs converting. */
  converting(): Table[] {
    return [...this.#byLetters.values()]
      .flat()
      .filter(({ conversions }) => [...conversions.values()].some(({ converts }) => converts));
  }

  find({ schema, name }: QualifiedName): Table | undefined {
    const own = this.#inSchema(name, schema);
    if (own || (schema && SYSTEM_SCHEMA.test(schema))) return own;
    return this.#inSchema(name, schema === undefined ? DEFAULT_SCHEMA[this.dialect.kind] : undefined);
  }

  #inSchema(name: string, schema = ""): Table | undefined {
    let similar: Table | undefined;
    for (const table of this.#named(name)) {
      if (this.fold(table.schema ?? "") !== this.fold(schema)) continue;
      if (table.name === name) return table;
      similar ??= table;
    }
    return similar;
  }

  #misspells(mapped: Table, { schema, name }: QualifiedName): boolean {
    const pairs: [string, string][] = [[mapped.name, name]];
    if (mapped.schema !== undefined && schema !== undefined) pairs.push([mapped.schema, schema]);
    const differing = pairs.filter(([own, actual]) => own !== actual);
    const onlyInStyle = differing.length > 0 && differing.every(([own, actual]) => isCamelCaseOf(own, actual));
    return onlyInStyle && !!differingColumn(mapped, undefined);
  }
}

/** A column of `table` that needs converting, and that `other` does not have in the same form. */
function differingColumn(table: Table, other: Table | undefined): AnyOrigin | undefined {
  const own = [...table.conversions].filter(
    ([name, conversion]) => other?.conversions.get(name)?.column !== conversion.column,
  );
  return unreadable(rowOf(columnsOf({ ...table, conversions: new Map(own) }, table)));
}

function columnsOf(mapped: Table | undefined, table: QualifiedName): Columns {
  const fields: Field[] = [];
  mapped?.conversions.forEach((conversion, name) => {
    fields.push({ name, meaning: meaningOf(table, name, conversion) });
  });
  return [{ fields }];
}

function meaningOf(table: QualifiedName, name: string, conversion: Conversion | DocumentConversion): Meaning {
  if ("needsCast" in conversion) return { kind: "document", origin: { table, name, document: conversion } };
  const member: Meaning = { kind: "enum", origins: [{ table, name, conversion }] };
  return conversion.column.array ? { kind: "list", of: member, json: false } : member;
}

/** PostgreSQL cuts a longer name, and returns the cut one as a row's key. */
function cutTo63Bytes(name: string): string {
  if (name.length <= 21) return name;
  return name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(63)).read);
}
