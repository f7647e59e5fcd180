import { type BuildQueryConfig, type Column, getTableName, type Query, SQL, sql } from "drizzle-orm";
import type { ColumnPlan } from "./column-builder.js";

/** Where a table keeps the function that gives its indexes and constraints. */
const EXTRA_CONFIG = /* @__PURE__ */ Symbol.for("drizzle:ExtraConfigBuilder");

type ExtraConfig = (columns: unknown) => object;

/** The checks that have been added to each table. */
const checksOf = /* @__PURE__ */ new WeakMap<object, object[]>();

/** Adds the CHECK that lists a column's values to its table, beside the constraints that the table declares. */
export function addCheck(column: Column, { stored, dialect }: ColumnPlan, isArray: boolean): void {
  const list = stored.values.map(dialect.listItem).join(", ");
  const test = isArray && dialect.arrays ? dialect.arrays.test(list, column) : `in (${list})`;
  const condition = unqualified(sql`${column} ${sql.raw(test)}`);
  const checks = checksOf.get(column.table) ?? extendConfig(column.table);
  checks.push(dialect.check(checkName(getTableName(column.table), column.name), condition));
}

/** A table gets its own function only after its columns are built, so this catches the assignment. */
function extendConfig(table: object): object[] {
  const checks: object[] = [];
  let own: ExtraConfig | undefined;
  Object.defineProperty(table, EXTRA_CONFIG, {
    configurable: true,
    // The function returns a list, or in older code an object.
    get: (): ExtraConfig => (columns) => [...Object.values(own?.(columns) ?? []), ...checks],
    set(given: ExtraConfig): void {
      own = given;
    },
  });
  checksOf.set(table, checks);
  return checks;
}

/** Names a column without its table, as an index does, so that the text still holds when the table is renamed. */
function unqualified(condition: SQL): SQL {
  return Object.assign(new SQL(condition.queryChunks), {
    toQuery: (config: BuildQueryConfig): Query => condition.toQuery({ ...config, invokeSource: "indexes" }),
  });
}

/** The name that `@enumkit/sql` gives the CHECK: `servers_status_enum`, or one that is cut to 63 bytes and has a hash. */
function checkName(table: string, column: string): string {
  const utf8 = new TextEncoder();
  const stem = `${table}_${column}`;
  if (utf8.encode(`${stem}_enum`).length <= 63) return `${stem}_enum`;
  const hash = utf8.encode(stem).reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);
  const end = `_${(hash >>> 0).toString(16).padStart(8, "0")}_enum`;
  return stem.slice(0, utf8.encodeInto(stem, new Uint8Array(63 - end.length)).read) + end;
}
