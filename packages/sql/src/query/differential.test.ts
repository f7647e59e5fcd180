import { type AnyEnum, EnumError } from "@enumkit/core";
import { databases } from "@enumkit/test-databases";
import { type Kysely, sql } from "kysely";
import { describe, expect, test } from "vitest";
import { enumColumn, withEnums } from "../index.js";
import type { Untyped } from "../testing/fleet.js";
import { FULL_TESTS } from "../testing/full-tests.js";
import { Color, Mood, RandomQuery, TABLES, VALUES } from "../testing/random-query.js";
import { scratchFor } from "../testing/scratch.js";

// A longer hunt: FIRST_SEED=1000 QUERY_COUNT=20000 vitest run differential
const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);

/** Makes the tables under a prefix, and returns their mapping. They have no CHECK, so that a wrong write shows. */
async function createTables(db: Kysely<Untyped>, prefix: string, form: "text" | "integer" | "aliased") {
  const storage = form === "integer" ? form : "text";
  const columnOf = (e: AnyEnum) =>
    enumColumn(e, { storage, storedAliases: form === "aliased" ? e.entries.flatMap(({ aliases }) => aliases) : [] });
  const enums: Untyped = { color: columnOf(Color), mood: columnOf(Mood) };
  const mapping: Untyped = {};
  for (const [table, definition] of Object.entries(TABLES)) {
    const columns = Object.entries(definition);
    const types = columns.map(([name, holds]) => {
      const isInteger = holds === "number" || (storage === "integer" && holds !== "text");
      return `${name} ${isInteger ? "integer" : "varchar(9)"}`;
    });
    await sql.raw(`create table ${prefix}${table} (${types.join(", ")})`).execute(db);
    const rows = [0, 1, 2, 3, 4].map((row) =>
      columns.map(([name, holds], place) => {
        const value = VALUES[holds][(row * (2 * place + 1) + (row >> 2) * place + place) % 4] ?? null;
        if (value === null || !enums[holds]) return [name, value];
        const { aliases } = enums[holds].enum.entries.find((entry: Untyped) => entry.value === value);
        return [name, (form === "aliased" && row < 3 && aliases[0]) || enums[holds].encode(value)];
      }),
    );
    await db
      .insertInto(prefix + table)
      .values(rows.map(Object.fromEntries))
      .execute();
    mapping[prefix + table] = Object.fromEntries(
      columns.flatMap(([name, holds]) => (enums[holds] ? [[name, enums[holds]]] : [])),
    );
  }
  return mapping;
}

/** The rows that a statement returns, and after a write those of every table, in an order that no plan affects. */
async function outcome(db: Kysely<Untyped>, prefix: string, { builder, writes }: Untyped): Promise<string[]> {
  const lines = async (query: Untyped, label: string) =>
    (await db.executeQuery(query)).rows.map((row) => label + JSON.stringify(row));
  if (!writes) return (await lines(builder, "")).sort();
  await sql`begin`.execute(db);
  try {
    const rows = await lines(builder, "");
    for (const table in TABLES) rows.push(...(await lines(db.selectFrom(prefix + table).selectAll(), table)));
    return rows.sort();
  } finally {
    await sql`rollback`.execute(db);
  }
}

describe.each(databases)("$name", (database) => {
  // SQLite answers fastest, and most of the resolver is the same for every database.
  const fullCount = database.kind === "sqlite" ? 1500 : 300;
  const total = Number(process.env.QUERY_COUNT ?? (FULL_TESTS ? fullCount : fullCount / 5));

  test.each([
    ["integer", ["unresolved_query", "enum_mismatch", "not_a_member"], 0.5],
    ["text", ["enum_mismatch", "not_a_member", "invalid_value"], 0.9],
    ["aliased", ["unresolved_query", "enum_mismatch", "not_a_member", "invalid_value"], 0.7],
  ] as const)(
    "random queries on %s columns return what plain Kysely returns on text, or are refused",
    async (storage, refusals, leastAnswered) => {
      const scratch = await scratchFor(database);
      const plain = scratch.db;
      await createTables(plain, "plain_", "text");
      const mapping = await createTables(plain, "enum_", storage);
      // Without statistics, PostgreSQL expects large tables and compiles each query.
      if (database.kind === "postgres") await scratch.run("analyze");
      const db = scratch.connect({ wrap: (dialect) => withEnums(dialect, mapping) });
      const count = { invalid: 0, refused: 0, equal: 0, withRows: 0 };

      for (let seed = FIRST_SEED; seed < FIRST_SEED + total; seed++) {
        const original = new RandomQuery(seed, plain, database.kind, "plain_").statement();
        const expected = await outcome(plain, "plain_", original).catch(() => undefined);
        if (!expected) {
          count.invalid++;
          continue;
        }
        const statement = new RandomQuery(seed, db, database.kind, "enum_").statement();
        const actual = await outcome(db, "enum_", statement).catch((error: Error) => error);
        if (actual instanceof EnumError && refusals.some((code) => code === actual.code)) {
          count.refused++;
          continue;
        }
        const { sql: text, parameters } = original.builder.compile();
        expect.soft(actual, `seed ${seed}: ${text} with ${parameters}`).toEqual(expected);
        count.equal++;
        if (expected.length) count.withRows++;
      }

      if (process.env.QUERY_COUNT) console.log(database.name, storage, count);
      // Refusing everything, or building queries that no database takes, must not pass.
      expect(count.invalid).toBeLessThan(total * 0.4);
      expect(count.equal).toBeGreaterThan((total - count.invalid) * leastAnswered);
      expect(count.withRows).toBeGreaterThan(count.equal * 0.5);
    },
    120_000 + total * 100,
  );
});
