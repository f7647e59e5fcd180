import { defineEnum, open, subset, withCase } from "@enumkit/core";
import { databases, kyselyVersion } from "@enumkit/test-databases";
import * as kysely from "kysely";
import { CamelCasePlugin, type Kysely, sql } from "kysely";
import { describe, expect, test } from "vitest";
import { isBuiltInType } from "../dialects/postgres-types.js";
import { type AnyEnumColumn, addEnumColumn, createEnumType, dropEnumType, enumColumn } from "../index.js";
import { Hard, STORAGES, Status } from "../testing/enums.js";
import { scratchFor } from "../testing/scratch.js";

async function create<DB>(db: Kysely<DB>, column: AnyEnumColumn, options = {}, table = "t") {
  await createEnumType(db, column);
  await db.schema
    .createTable(table)
    .addColumn("id", "integer")
    .$call(addEnumColumn(db, "v", column, options))
    .addColumn("z", "integer")
    .execute();
}

const named = (...names: string[]) =>
  defineEnum(
    "Named",
    names.map((name, index) => ({ name, key: `K${index}` })),
  );

test("this package and the test databases run on the Kysely that the project names", () => {
  const expected = process.env.EXPECTED_KYSELY ?? "0.29";
  expect([kyselyVersion, "Migrator" in kysely && kysely.Migrator ? "0.28" : "0.29"]).toEqual([expected, expected]);
});

describe.each(databases)("$name", (database) => {
  const { kind } = database;

  describe.each(STORAGES)("%s storage", (storage) => {
    test("keeps hard names apart, whatever the session makes of backslashes", async () => {
      const { db, run } = await scratchFor(database);
      const column = enumColumn(Hard, { storage });
      const modes = {
        postgres: database.server ? ["set standard_conforming_strings = off", "reset all"] : [],
        mysql: ["set sql_mode = 'NO_BACKSLASH_ESCAPES'", "set sql_mode = default"],
        sqlite: [],
      }[kind];
      await run(...modes.slice(0, 1));
      await create(db, column, { default: Hard.parse("end\\") });
      await run(...modes.slice(1));
      const rows = Hard.values.map((member, id) => ({ id, v: column.encode(member) }));
      await db.insertInto("t").values(rows).execute();
      for (const row of rows) {
        expect(await db.selectFrom("t").select(["id", "v"]).where("v", "=", row.v).execute()).toEqual([row]);
      }
      await run("delete from t", "insert into t (id) values (1)");
      expect(column.decode((await run("select v from t"))[0]!.v)).toBe("end\\");
    });

    test("makes the database refuse other values, invalid members and NULL", async () => {
      const { db } = await scratchFor(database);
      await create(db, enumColumn(Status, { storage }), { notNull: true });
      const padded = kind === "mysql" && storage === "native" ? [] : ["active "];
      const bad =
        storage === "integer" ? [3, 9, -1, "active"] : ["nope", "ACTIVE", "unknown", "running", "", ...padded];
      for (const v of [...bad, null])
        await expect(db.insertInto("t").values({ v }).execute(), `${v}`).rejects.toThrow();
      await db
        .insertInto("t")
        .values({ v: storage === "integer" ? 0 : "active" })
        .execute();
    });

    test("adds a column to a filled table, under CamelCasePlugin", async () => {
      const { connect, run } = await scratchFor(database);
      const db = connect({ plugins: [new CamelCasePlugin()] });
      const column = enumColumn(Status, { storage, ...(storage === "native" && { typeName: "MixedCase" }) });
      await run("create table my_servers (id integer)", "insert into my_servers values (1)");
      await createEnumType(db, column);
      await db.schema
        .alterTable("myServers")
        .$call(addEnumColumn(db, "lastStatus", column, { notNull: true, default: Status.Active }))
        .execute();
      expect(await run("select * from my_servers")).toEqual([{ id: 1, last_status: column.encode(Status.Active) }]);
      await expect(run("update my_servers set last_status = '77'")).rejects.toThrow(
        storage === "native" && kind !== "sqlite" ? /MixedCase|truncated/ : /my_servers_last_status_enum/,
      );
      await run("drop table my_servers");
      await dropEnumType(db, column);
      await createEnumType(db, column);
    });

    test("narrows a column to a subset, beside a column of the whole enum", async () => {
      const { db } = await scratchFor(database);
      const whole = enumColumn(Status, { storage });
      const part = enumColumn(subset(Status, [Status.Paused]), { storage });
      await createEnumType(db, part);
      await db.schema
        .createTable("t")
        .$call(addEnumColumn(db, "whole", whole))
        .$call(addEnumColumn(db, "part", part, { build: (column) => column.unique() }))
        .execute();
      const insert = (values: object) => db.insertInto("t").values(values).execute();
      await insert({ whole: whole.encode(Status.Active), part: whole.encode(Status.Paused) });
      await expect(insert({ part: whole.encode(Status.Active) })).rejects.toThrow();
      await expect(insert({ part: whole.encode(Status.Paused) })).rejects.toThrow(/unique|duplicate/i);
    });

    test.runIf(kind === "postgres")("makes an array column", async () => {
      const { db, run } = await scratchFor(database);
      const column = enumColumn(Hard, { storage, array: true });
      await create(db, column, { notNull: true, default: Hard.values });
      await run("insert into t (id) values (1)");
      expect(column.decode((await run("select v from t"))[0]!.v)).toEqual(Hard.values);
      await expect(run("update t set v = '{1000}'")).rejects.toThrow(/t_v_enum|invalid input value for enum/);
    });
  });

  test.runIf(kind === "mysql")("leaves a latin1 table that can be altered, whatever the names hold", async () => {
    const { db, run } = await scratchFor(database);
    await run("create table t (id int) character set latin1");
    await db.schema
      .alterTable("t")
      .$call(addEnumColumn(db, "v", enumColumn(named("日", "😀"))))
      .execute();
    await run("alter table t force", "insert into t (v) values ('日'), ('😀')");
    await expect(run("insert into t (v) values ('?')")).rejects.toThrow(/t_v_enum/);
  });

  test("gives an open enum no CHECK", async () => {
    const { db, run } = await scratchFor(database);
    await create(db, enumColumn(open(Status)));
    expect(await run("insert into t (v) values ('new')", "select v from t")).toEqual([{ v: "new" }]);
  });

  test("tells names apart that differ in a trailing space, and keeps long ones, in text storage", async () => {
    const { db, run } = await scratchFor(database);
    const long = "é".repeat(300);
    await create(db, enumColumn(named("a", "a ", long)));
    await run(`insert into t (id, v) values (1, 'a'), (2, 'a '), (3, '${long}')`);
    expect(await run("select id from t where v = 'a '")).toEqual([{ id: 2 }]);
    expect(await run("select v from t where id = 3")).toEqual([{ v: long }]);
  });

  test.each([
    [[-128, 127], { postgres: "int2", mysql: "tinyint" }],
    [[128], { postgres: "int2", mysql: "smallint" }],
    [[-32769], { postgres: "int4", mysql: "mediumint" }],
    [[2 ** 31 - 1], { postgres: "int4", mysql: "int" }],
    [[2 ** 31, Number.MAX_SAFE_INTEGER], { postgres: "int8", mysql: "bigint" }],
  ])("stores the codes %j in the smallest type", async (codes, types) => {
    const { db, run } = await scratchFor(database);
    const Codes = defineEnum(
      "Codes",
      codes.map((code, index) => ({ name: `c${index}`, code })),
    );
    const column = enumColumn(Codes, { storage: "integer" });
    await create(db, column, { default: Codes.values[0] });
    const table = (await db.introspection.getTables()).find(({ name }) => name === "t");
    expect(table!.columns.find(({ name }) => name === "v")!.dataType.toLowerCase()).toBe(
      { ...types, sqlite: "integer" }[kind],
    );
    await run("insert into t (id) values (0)", `insert into t (id, v) values (1, ${codes.at(-1)})`);
    const rows = await run("select v from t order by id");
    expect(rows.map(({ v }) => column.decode(v))).toEqual(["c0", `c${codes.length - 1}`]);
  });

  test("keeps the CHECKs of long column names apart", async () => {
    const { db, run } = await scratchFor(database);
    const [first, second] = [`${"é".repeat(30)}a`, `${"é".repeat(30)}b`];
    await db.schema
      .createTable("t")
      .$call(addEnumColumn(db, first, enumColumn(Status)))
      .$call(addEnumColumn(db, second, enumColumn(Status)))
      .execute();
    await expect(run("insert into t values ('active', 'x')")).rejects.toThrow(/t_é+_[0-9a-f]{8}_enum/);
  });

  test("refuses what the database cannot keep, before any statement", async () => {
    const statements: string[] = [];
    const db = (await scratchFor(database)).connect({ log: ({ query }) => void statements.push(query.sql) });
    const native = { storage: "native" } as const;
    const columns = {
      postgres: [
        enumColumn(named("é".repeat(32)), native),
        enumColumn(Status, { ...native, typeName: "n".repeat(64) }),
        enumColumn(defineEnum("Interval", ["daily"]), native),
      ],
      mysql: [enumColumn(named("a "), native), enumColumn(named("x".repeat(256)), native)],
      sqlite: [],
    }[kind];
    for (const column of [...columns, enumColumn(named("a\0b")), enumColumn(named("\ud800"))]) {
      await expect(createEnumType(db, column)).rejects.toMatchObject({ code: "unsupported_name" });
      expect(() => addEnumColumn(db, "v", column)).toThrow(/cannot keep the name/);
    }
    expect(() => addEnumColumn(db, "v", enumColumn(Status), { default: Status.Unknown })).toThrow(/not a valid member/);
    if (kind !== "postgres")
      expect(() => addEnumColumn(db, "v", enumColumn(Status, { array: true }))).toThrow(/arrays/);
    expect(statements).toEqual([]);
  });

  describe.runIf(kind === "postgres")("types", () => {
    const labels = (type: string) => sql<{ l: string[] }>`select enum_range(null::${sql.raw(type)})::text[] as l`;

    test("go in the schema of typeName, or else in that of withSchema", async () => {
      const { db, run } = await scratchFor(database);
      await run('create schema "App"', "create schema tenant");
      await create(db.withSchema("tenant"), enumColumn(Status, { storage: "native", typeName: 'App.Odd"Name' }));
      await create(db.withSchema("tenant"), enumColumn(Status, { storage: "native" }), {}, "u");
      const types = "select atttypid::regtype::text as type from pg_attribute where attname = 'v' order by attrelid";
      expect(await run(types)).toEqual([{ type: '"App"."Odd""Name"' }, { type: "tenant.server_status" }]);
    });

    test("hold the whole enum for a subset, unless it has a typeName of its own", async () => {
      const { db } = await scratchFor(database);
      const part = withCase(subset(Status, [Status.Paused]), "upper");
      await createEnumType(db, enumColumn(part, { storage: "native" }));
      await createEnumType(db, enumColumn(part, { storage: "native", typeName: "own" }));
      expect((await labels("server_status").execute(db)).rows).toEqual([{ l: ["CREATING", "ACTIVE", "PAUSED"] }]);
      expect((await labels("own").execute(db)).rows).toEqual([{ l: ["PAUSED"] }]);
    });

    test("of pg_catalog are all known as built in", async () => {
      const { run } = await scratchFor(database);
      const rows = await run<{ name: string }>(
        "select typname::text as name from pg_type where typnamespace = 'pg_catalog'::regnamespace",
      );
      expect(rows.length).toBeGreaterThan(100);
      expect(rows.filter(({ name }) => !isBuiltInType(name))).toEqual([]);
    });
  });
});
