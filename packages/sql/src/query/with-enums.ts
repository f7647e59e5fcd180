import { EnumError } from "@enumkit/core";
import type { CompiledQuery, Dialect, QueryCompiler } from "kysely";
import { returningRows } from "../catalog/returning-rows.js";
import type { ColumnMapping, EnumMapping } from "../column/mapping.js";
import { type DialectOption, detectDialect } from "../dialects/detect-dialect.js";
import { type AskOn, decodingDriver } from "./decoding-driver.js";
import { MappingCheck } from "./mapping-check.js";
import { shallowCopy } from "./nodes.js";
import { Tables } from "./tables.js";
import { type Translation, translate } from "./translate.js";

/** What `withEnums` returns. */
export interface EnumDialect<Mapping = EnumMapping> extends Dialect {
  /** The mapping that it was given, for tools. */
  readonly "~enumkit/mapping": Mapping;
}

/**
 * Wraps a dialect so that members go into queries and come out of them, whatever the columns store. A query whose
 * meaning cannot be told is refused before it is sent.
 *
 * @example
 * const db = new Kysely<DB>({ dialect: withEnums(new PostgresDialect({ pool }), { servers: { status } }) });
 *
 * @throws EnumError `invalid_mapping`, `unsupported_array`, `unsupported_dialect`. Queries throw `unresolved_query`,
 * `enum_mismatch`, `not_a_member`, and `invalid_value` for a stored value outside the enum.
 */
export function withEnums(dialect: Dialect, mapping: EnumMapping, options?: DialectOption): EnumDialect;
/** The same, for a mapping that also has columns of `setColumn` or `jsonColumn`. */
export function withEnums(
  dialect: Dialect,
  mapping: ColumnMapping,
  options?: DialectOption,
): EnumDialect<ColumnMapping>;
export function withEnums(
  dialect: Dialect,
  mapping: ColumnMapping,
  options: DialectOption = {},
): EnumDialect<ColumnMapping> {
  if ("~enumkit/mapping" in dialect) {
    throw new EnumError(
      "invalid_mapping",
      "This dialect comes from withEnums already. Pass one mapping for all tables.",
    );
  }
  const tables = new Tables(detectDialect(dialect, options.dialect), mapping);
  const check = new MappingCheck(tables);
  // A compiled query's root holds its translation under this key, which no copy takes along. A WeakMap costs more.
  const planned = Symbol();
  type Planned = CompiledQuery["query"] & { readonly [planned]?: Translation };

  const createQueryCompiler = (): QueryCompiler => {
    const compiler = dialect.createQueryCompiler();
    return {
      compileQuery(node, queryId) {
        const translation = translate(node, tables, check);
        // Builders share nodes, so each compilation gets a root of its own to be known by. It still holds members.
        const query = Object.freeze(Object.defineProperty(shallowCopy(node), planned, { value: translation }));
        return Object.freeze(shallowCopy(compiler.compileQuery(translation?.query ?? node, queryId), { query }));
      },
    };
  };

  /** A query that was compiled elsewhere, or copied, runs only if it is what this dialect would have sent. */
  const translationOf = (given: CompiledQuery): Translation | undefined => {
    if (Object.hasOwn(given.query, planned)) return (given.query as Planned)[planned];
    const translation = translate(given.query, tables, check);
    if (
      !translation ||
      sameStatement(given, dialect.createQueryCompiler().compileQuery(translation.query, given.queryId))
    ) {
      return translation;
    }
    throw new EnumError(
      "unresolved_query",
      "This query holds members that were not encoded. Compile it with a Kysely whose dialect comes from withEnums.",
    );
  };

  const askOn: AskOn = (connection) => async (question) => {
    const compiled = dialect.createQueryCompiler().compileQuery(question.toOperationNode(), { queryId: "enumkit" });
    return (await connection.executeQuery<never>(returningRows(compiled, tables.dialect))).rows;
  };

  return {
    "~enumkit/mapping": mapping,
    createQueryCompiler,
    createDriver: () => decodingDriver(dialect.createDriver(), translationOf, askOn),
    createAdapter: () => dialect.createAdapter(),
    createIntrospector: (db) => dialect.createIntrospector(db),
  };
}

function sameStatement(a: CompiledQuery, b: CompiledQuery): boolean {
  const same = (x: unknown, y: unknown): boolean =>
    Array.isArray(x) && Array.isArray(y)
      ? x.length === y.length && x.every((item, index) => same(item, y[index]))
      : // Any other object is no member, and a copied query holds a copy of it.
        Object.is(x, y) || (typeof x === "object" && typeof y === "object");
  return a.sql === b.sql && same(a.parameters, b.parameters);
}
