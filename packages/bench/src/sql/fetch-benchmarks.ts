import assert from "node:assert/strict";
import { addEnumColumn, createEnumType, type Storage, withEnums } from "@enumkit/sql";
import { databases, type TestDatabase } from "@enumkit/test-databases";
import type { Benchmark, Figures } from "../benchmark.js";
import { type Contender, race } from "../race.js";
import { columnsIn, type Server, serverAt } from "./server-table.js";

async function raceFetch(database: TestDatabase, storage: Storage, size: number): Promise<Figures> {
  const scratch = await database.open();
  try {
    const columns = columnsIn(storage);
    const plain = scratch.db;
    let table = plain.schema.createTable("servers").addColumn<string>("id", "integer").addColumn("name", "varchar(20)");
    for (const [name, column] of Object.entries(columns)) {
      await createEnumType(plain, column);
      table = table.$call(addEnumColumn(plain, name, column, { notNull: true }));
    }
    await table.execute();
    const db = scratch.connect<{ servers: Server }>({ wrap: (dialect) => withEnums(dialect, { servers: columns }) });
    const servers = Array.from({ length: size }, (_, id) => serverAt(id));
    for (let start = 0; start < size; start += 5000) {
      await db
        .insertInto("servers")
        .values(servers.slice(start, start + 5000))
        .execute();
    }
    assert.deepEqual(await db.selectFrom("servers").selectAll().orderBy("id").execute(), servers.splice(0));
    // The difference is a few milliseconds, so single calls take turns, each on a heap that holds no earlier rows.
    const fetchWith = (kysely: typeof db): Contender => ({
      prepare: () => globalThis.gc?.(),
      run: async () => (await kysely.selectFrom("servers").selectAll().execute()).at(-1),
    });
    return await race(
      { enumkit: fetchWith(db), "plain Kysely": fetchWith(plain) },
      { async: true, slow: true, rounds: size > 200_000 ? 7 : 41 },
    );
  } finally {
    await scratch.close();
  }
}

function fetchRow(name: TestDatabase["name"], storage: Storage, variable?: string): Benchmark {
  return {
    id: `sql-fetch-${name.toLowerCase()}-${storage}`,
    title: `Fetch {size} rows of 5 columns, 3 of them ${storage} enums, from ${name === "MySQL" ? "MySQL/MariaDB" : name}`,
    size: 100_000,
    unit: "ms",
    baseline: "plain Kysely",
    goal: 1.1,
    async run(size) {
      const database = databases.find((each) => each.name === name);
      return database ? raceFetch(database, storage, size) : `set ${variable}`;
    },
  };
}

export const fetchBenchmarks: readonly Benchmark[] = [
  fetchRow("PostgreSQL", "text", "POSTGRES_URL"),
  fetchRow("PostgreSQL", "native", "POSTGRES_URL"),
  fetchRow("PostgreSQL", "integer", "POSTGRES_URL"),
  fetchRow("MySQL", "text", "MYSQL_URL"),
  fetchRow("MySQL", "integer", "MYSQL_URL"),
  fetchRow("SQLite", "text"),
  fetchRow("SQLite", "integer"),
];
