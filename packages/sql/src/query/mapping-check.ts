import { type RawBuilder, type RootOperationNode, sql } from "kysely";
import { textOfBytes } from "../column/stored-codecs.js";
import { type QualifiedName, splitName } from "../dialects/names.js";
import type { DialectName } from "../dialects/sql-dialect.js";
import { sameOrder } from "../lists.js";
import type { Conversion } from "./convert/conversion.js";
import type { Ask, Guard } from "./guard.js";
import type { NamedTable, Origin } from "./meaning.js";
import { someNode, tableName } from "./nodes.js";
import { missingName, unresolved, wrongStorage } from "./refusals.js";
import { isNearMiss } from "./spelling.js";
import type { Table, Tables } from "./tables.js";

interface CatalogColumn {
  readonly name: string;
  readonly type: string;
}

const QUERIES = ["SelectQueryNode", "InsertQueryNode", "UpdateQueryNode", "DeleteQueryNode", "MergeQueryNode"];
const MOST_NAMES = 10_000;

/**
 * Holds the mapping to the database where a mistake in it would send a wrong value and raise no error. Each question
 * goes to the catalog until it has once been answered in the mapping's favour.
 */
export class MappingCheck {
  readonly #tables: Tables;
  readonly #converting: readonly Table[];
  readonly #confirmed = new Set<string>();
  readonly #nearMisses = new Map<string, readonly string[]>();

  constructor(tables: Tables) {
    this.#tables = tables;
    this.#converting = tables.converting();
  }

  /** A query that names `users` where the mapping has `user` would go unconverted, so `user` has to exist. */
  spellingGuards(query: RootOperationNode): Guard[] {
    if (this.#converting.length === 0 || !QUERIES.includes(query.kind)) return [];
    const [tables, columns] = [new Map<string, QualifiedName>(), new Set<string>()];
    someNode(query, (node) => {
      if (node.kind === "TableNode")
        tables.set(`${node.table.schema?.name}.${node.table.identifier.name}`, tableName(node));
      if (node.kind === "ColumnNode") columns.add(node.column.name);
      return false;
    });
    return [...tables.values()].flatMap((table) => {
      const mapped = this.#tables.find(table);
      return mapped ? this.#columnGuards(table, mapped, columns) : this.#tableGuards(table);
    });
  }

  #tableGuards({ schema, name }: QualifiedName): Guard[] {
    const keys = this.#near(`table ${name}`, () =>
      this.#converting.filter((each) => isNearMiss(name, each.name)).map(({ key }) => key),
    );
    return keys.flatMap((key) => {
      const { schema: own = schema, name: mapped } = splitName(key);
      // A table of the catalog, which no key without a schema stands for.
      if (own === schema && mapped === name) return [];
      return this.#guard(["table", own, mapped], async (ask) => {
        if ((await this.#columnsOf({ schema: own, name: mapped }, ask)).length === 0) throw missingName(key, name);
      });
    });
  }

  #columnGuards(table: QualifiedName, { key, conversions }: Table, named: ReadonlySet<string>): Guard[] {
    const { fold } = this.#tables;
    const nearTo = (name: string): string[] => {
      const mapped = [...conversions.keys()];
      if (mapped.some((own) => fold(own) === fold(name))) return [];
      return mapped.filter((own) => conversions.get(own)?.converts && isNearMiss(name, own));
    };
    return [...named].flatMap((name) =>
      this.#near(`column ${key} ${name}`, () => nearTo(name)).flatMap((mapped) =>
        this.#guard(["column", table.schema, table.name, mapped], async (ask) => {
          const actual = await this.#columnsOf(table, ask);
          // What the catalog does not list is a common table expression, an alias or a temporary table.
          const isMissing = actual.length > 0 && !actual.some((column) => fold(column.name) === fold(mapped));
          if (isMissing) throw missingName(`${key}.${mapped}`, name);
        }),
      ),
    );
  }

  /** MySQL takes a number for the position of a label, and any name for the number 0. The others refuse or find nothing. */
  storageGuards(named: readonly NamedTable[]): Guard[] {
    if (this.#tables.dialect.kind !== "mysql") return [];
    const encoded = named.flatMap(({ encoded = [] }) => [...encoded]);
    const compared = named.flatMap(({ compared = [] }) => [...compared]);
    return [
      ...this.#typeGuards("storage", encoded, (origin, type) => {
        if (misreads(type, origin.conversion)) throw wrongStorage(origin, type);
      }),
      // A SET is compared as text, with its labels in the order of its type.
      ...this.#typeGuards("order", compared, (origin, type) => {
        const labels: readonly unknown[] = /^set\('(.*)'\)$/s.exec(type)?.[1]?.split("','") ?? [];
        if (sameOrder(labels, [...origin.conversion.members.keys()])) return;
        throw unresolved(
          origin,
          "is compared with a set, but its SET has the labels in another order. Reorder them, or use hasAll",
        );
      }),
    ];
  }

  #typeGuards(question: string, origins: readonly Origin[], check: (origin: Origin, type: string) => void): Guard[] {
    return origins.flatMap((origin) =>
      this.#guard([question, origin.table.schema, origin.table.name, origin.name], async (ask) => {
        const actual = await this.#columnsOf(origin.table, ask);
        check(origin, actual.find(({ name }) => name.toLowerCase() === origin.name.toLowerCase())?.type ?? "");
      }),
    );
  }

  #guard(question: readonly unknown[], guard: Guard): Guard[] {
    const key = JSON.stringify(question);
    if (this.#confirmed.has(key)) return [];
    return [
      async (ask) => {
        // A compiled query keeps its guards, and may run many times.
        if (!this.#confirmed.has(key)) await guard(ask);
        this.#confirmed.add(key);
      },
    ];
  }

  #near(key: string, find: () => readonly string[]): readonly string[] {
    if (this.#nearMisses.size >= MOST_NAMES) this.#nearMisses.clear();
    if (!this.#nearMisses.has(key)) this.#nearMisses.set(key, find());
    return this.#nearMisses.get(key) ?? [];
  }

  async #columnsOf(table: QualifiedName, ask: Ask): Promise<CatalogColumn[]> {
    const rows = await ask(COLUMN_QUERIES[this.#tables.dialect.kind](table));
    return rows.map(({ name, type }) => ({ name: String(textOfBytes(name)), type: String(textOfBytes(type)) }));
  }
}

function misreads(type: string, { storedAs, members }: Conversion): boolean {
  const stored = [...members.keys()];
  if (storedAs === "name")
    return /^(\w*int|decimal|float|double|bit)\b/.test(type) && !stored.every((name) => /^-?\d+$/.test(String(name)));
  const labels = /^enum\('(.*)'\)$/s.exec(type)?.[1]?.split("','");
  return (
    type.startsWith("set(") ||
    (labels !== undefined && stored.some((code) => labels[Number(code) - 1] !== String(code)))
  );
}

/** A key without a schema stands for every schema, so on PostgreSQL any table of the name will do. */
const COLUMN_QUERIES: Readonly<
  Record<DialectName, (table: QualifiedName) => RawBuilder<Record<keyof CatalogColumn, unknown>>>
> = {
  postgres: ({ schema, name }) => sql`select a.attname::text as name, '' as type from pg_catalog.pg_attribute a
    join pg_catalog.pg_class c on c.oid = a.attrelid join pg_catalog.pg_namespace n on n.oid = c.relnamespace
    where c.relname = ${name} and n.nspname = ${schema ?? sql`n.nspname`} and c.relkind in ('r', 'p', 'v', 'm', 'f') and a.attnum > 0`,
  mysql: ({ schema, name }) => sql`select column_name as name, column_type as type from information_schema.columns
    where table_schema = ${schema ?? sql`database()`} and table_name = ${name}`,
  sqlite: ({ schema, name }) =>
    sql`select name, type from pragma_table_xinfo(${sql.join(schema ? [name, schema] : [name])})`,
};
