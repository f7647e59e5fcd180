import { type RawBuilder, sql } from "kysely";
import { textOfBytes } from "../column/stored-codecs.js";
import type { QualifiedName } from "../dialects/names.js";
import type { DialectName } from "../dialects/sql-dialect.js";
import { flatMap, sameOrder } from "../lists.js";
import type { Conversion } from "./convert/conversion.js";
import type { Ask, Guard } from "./guard.js";
import type { NamedTable, Origin } from "./meaning.js";
import { memoize } from "./memoize.js";
import { missingName, unresolved, wrongStorage } from "./refusals.js";
import type { Scan } from "./scan.js";
import { isNearMiss } from "./spelling.js";
import type { Fold, Table, Tables } from "./tables.js";

interface CatalogColumn {
  readonly name: string;
  readonly type: string;
}

/**
 * Holds the mapping to the database where a mistake in it would send a wrong value and raise no error. Each question
 * goes to the catalog until it has once been answered in the mapping's favour.
 */
export class MappingCheck {
  readonly #tables: Tables;
  readonly #confirmed = new Set<string>();
  /** The tables that need converting, and for which a name may be a slip. */
  readonly #nearTables = memoize((name: string) =>
    this.#tables.converting().filter((table) => isNearMiss(name, table.name)),
  );
  /** The same for the columns of a table. */
  readonly #nearColumns = memoize((table: Table) =>
    memoize((name: string) => nearColumns(table, name, this.#tables.fold)),
  );

  constructor(tables: Tables) {
    this.#tables = tables;
  }

  /** A query that names `users` where the mapping has `user` would go unconverted, so `user` has to exist. */
  spellingGuards({ tables, columns }: Scan): Guard[] {
    const guards: Guard[] = [];
    for (const table of tables) {
      const mapped = this.#tables.find(table);
      if (!mapped) {
        for (const near of this.#nearTables(table.name)) guards.push(...this.#tableGuard(table, near));
        continue;
      }
      const nearTo = this.#nearColumns(mapped);
      for (const name of columns) {
        for (const near of nearTo(name)) guards.push(...this.#columnGuard(table, mapped, name, near));
      }
    }
    return guards;
  }

  #tableGuard(named: QualifiedName, { key, schema = named.schema, name }: Table): Guard[] {
    // A table of the catalog, which no key without a schema stands for.
    if (schema === named.schema && name === named.name) return [];
    return this.#guard(["table", schema, name], async (ask) => {
      if ((await this.#columnsOf({ schema, name }, ask)).length === 0) throw missingName(key, named.name);
    });
  }

  #columnGuard(table: QualifiedName, { key }: Table, named: string, mapped: string): Guard[] {
    const { fold } = this.#tables;
    return this.#guard(["column", table.schema, table.name, mapped], async (ask) => {
      const actual = await this.#columnsOf(table, ask);
      // What the catalog does not list is a common table expression, an alias or a temporary table.
      const isMissing = actual.length > 0 && !actual.some((column) => fold(column.name) === fold(mapped));
      if (isMissing) throw missingName(`${key}.${mapped}`, named);
    });
  }

  /** MySQL takes a number for the position of a label, and any name for the number 0. The others refuse or find nothing. */
  storageGuards(named: readonly NamedTable[]): Guard[] {
    if (this.#tables.dialect.kind !== "mysql") return [];
    return [...this.#typeGuards(named, "encoded", checkStorage), ...this.#typeGuards(named, "compared", checkOrder)];
  }

  #typeGuards(named: readonly NamedTable[], use: "encoded" | "compared", check: typeof checkStorage): Guard[] {
    const origins = new Set(flatMap(named, (table) => table[use] ?? []));
    return flatMap([...origins], (origin) =>
      this.#guard([use, origin.table.schema, origin.table.name, origin.name], async (ask) => {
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

  async #columnsOf(table: QualifiedName, ask: Ask): Promise<CatalogColumn[]> {
    const rows = await ask(COLUMN_QUERIES[this.#tables.dialect.kind](table));
    return rows.map(({ name, type }) => ({ name: String(textOfBytes(name)), type: String(textOfBytes(type)) }));
  }
}

function nearColumns({ conversions }: Table, name: string, fold: Fold): string[] {
  const mapped = [...conversions.keys()];
  if (mapped.some((own) => fold(own) === fold(name))) return [];
  return mapped.filter((own) => conversions.get(own)?.converts && isNearMiss(name, own));
}

function checkStorage(origin: Origin, type: string): void {
  if (misreads(type, origin.conversion)) throw wrongStorage(origin, type);
}

/** A SET is compared as text, with its labels in the order of its type. */
function checkOrder(origin: Origin, type: string): void {
  const labels: readonly unknown[] = /^set\('(.*)'\)$/s.exec(type)?.[1]?.split("','") ?? [];
  if (sameOrder(labels, [...origin.conversion.members.keys()])) return;
  throw unresolved(
    origin,
    "is compared with a set, but its SET has the labels in another order. Reorder them, or use hasAll",
  );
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
