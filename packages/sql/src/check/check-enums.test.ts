import { type AnyEnum, defineEnum, open, subset } from "@enumkit/core";
import { databases } from "@enumkit/test-databases";
import { CamelCasePlugin, type Kysely, sql } from "kysely";
import { describe, expect, it } from "vitest";
import { type AnyEnumColumn, enumColumn } from "../column/enum-column.js";
import { migrateEnum } from "../migrate/migrate-enum.js";
import { members, refusal } from "../migrate/testing/workbench.js";
import { withEnums } from "../query/with-enums.js";
import { addEnumColumn } from "../schema/add-enum-column.js";
import { createEnumType } from "../schema/enum-type.js";
import { Hard, STORAGES, Status } from "../testing/enums.js";
import { scratchFor } from "../testing/scratch.js";
import { checkEnums } from "./check-enums.js";

const enumOf = (list: string): AnyEnum => defineEnum("Letter", members(list) as never);

describe.each(databases)("$name", (database) => {
  const { kind } = database;

  async function create(column: AnyEnumColumn) {
    const scratch = await scratchFor(database);
    const { db } = scratch;
    await createEnumType(db, column);
    await db.schema
      .createTable("my_table")
      .$call(addEnumColumn(db, "my_column", column))
      .execute();
    return scratch;
  }
  const check = (db: Kysely<object>, column: AnyEnumColumn, values = false) =>
    checkEnums(db, { my_table: { my_column: column } }, { values });
  const kinds = async (...given: Parameters<typeof check>) => (await check(...given)).map((drift) => drift.kind);

  describe.each(STORAGES)("%s", (storage) => {
    const columnOf = (e: AnyEnum) => enumColumn(e, { storage });
    const labelled = storage === "native" && kind !== "sqlite";

    it("finds nothing in a new column, whatever its names", async () => {
      const column = columnOf(Hard);
      const { db } = await create(column);
      await db
        .insertInto("my_table")
        .values([...Hard.values.map((member) => ({ my_column: column.encode(member) })), { my_column: null }])
        .execute();
      expect(await check(db, column, true)).toEqual([]);
    });

    it("finds what is missing, extra and out of order, until it is migrated", async () => {
      const scratch = await create(columnOf(enumOf("a b c")));
      const e = enumOf("b a d");
      const column = columnOf(e);
      const db = scratch.connect({
        wrap: (dialect) => withEnums(dialect, { my_table: { my_column: column } }),
        plugins: [new CamelCasePlugin()],
      });
      const [c, d] = storage === "integer" ? [3, 4] : ["c", "d"];
      await scratch.db
        .insertInto("my_table")
        .values([{ my_column: c }, { my_column: c }])
        .execute();
      const place = { table: "my_table", column: "my_column", message: expect.stringContaining("my_table.my_column") };
      expect(await check(db, column, true)).toEqual([
        ...(labelled
          ? [
              { ...place, kind: "missing_labels", missing: [d] },
              { ...place, kind: "extra_labels", extra: [c] },
              { ...place, kind: "order" },
            ]
          : [{ ...place, kind: "stale_check", missing: [d], extra: [c] }]),
        { ...place, kind: "unknown_values", values: [{ value: c, count: 2 }] },
      ]);
      expect(await kinds(db, column)).not.toContain("unknown_values");

      const change = { columns: ["my_table.my_column"], from: members("a b c"), to: members("b a d") };
      await db.transaction().execute((trx) => migrateEnum(trx, { ...change, remap: { c: "d" } }));
      expect(await check(db, column, true)).toEqual([]);
      expect(await db.selectFrom("myTable").select("myColumn").distinct().execute()).toEqual([{ myColumn: "d" }]);
    });

    it("tells a subset from its enum, and one storage from another", async () => {
      const part = columnOf(subset(Status, [Status.Active, Status.Paused]));
      const { db } = await create(part);
      expect(await check(db, part)).toEqual([]);
      expect(await kinds(db, columnOf(Status))).toEqual([
        kind === "mysql" && labelled ? "missing_labels" : "stale_check",
      ]);
      const other = enumColumn(Status, { storage: storage === "integer" ? "text" : "integer" });
      expect(await kinds(db, other)).toEqual(["storage"]);
    });
  });

  it("finds a CHECK that is absent, or that an open enum should not have", async () => {
    const { db, run } = await create(enumColumn(Status));
    await run("create table bare (v varchar(20))", "create view w as select my_column from my_table");
    expect(await kinds(db, enumColumn(open(Status)))).toEqual(["stale_check"]);
    const drift = await checkEnums(db, {
      bare: { v: enumColumn(Status), gone: enumColumn(Status) },
      w: { my_column: enumColumn(Status) },
      nowhere: { v: enumColumn(Status) },
    });
    expect(drift.map((each) => `${each.table}.${each.column} ${each.kind}`)).toEqual([
      "bare.v stale_check",
      "bare.gone missing_column",
      "nowhere.v missing_column",
    ]);
  });

  it("counts values byte for byte, and takes aliases and an open enum's names for known", async () => {
    const { db, run } = await create(enumColumn(open(Status)));
    await run("insert into my_table values ('running'), ('active'), ('ACTIVE'), ('ACTIVE'), ('active '), ('unknown')");
    expect(await check(db, enumColumn(open(Status)), true)).toEqual([]);
    expect((await check(db, enumColumn(Status), true)).at(-1)?.values).toEqual([
      { value: "ACTIVE", count: 2 },
      { value: "active ", count: 1 },
      { value: "unknown", count: 1 },
    ]);
  });

  it("refuses a wrong mapping or option", async () => {
    const { db } = await scratchFor(database);
    expect((await refusal(checkEnums(db, { t: { v: Status } } as never))).code).toBe("invalid_mapping");
    expect((await refusal(checkEnums(db, {}, { value: true } as never))).code).toBe("invalid_option");
  });

  if (kind === "postgres") {
    it("looks into arrays, and at the type's name", async () => {
      const { db, run } = await create(enumColumn(enumOf("a b c"), { storage: "native", array: true }));
      await run("insert into my_table values ('{a,c,c}'), ('{c,NULL}'), ('{}')");
      const drift = await check(db, enumColumn(enumOf("a b"), { storage: "native", array: true }), true);
      expect(drift.at(-1)?.values).toEqual([{ value: "c", count: 2 }]);
      for (const options of [{}, { array: true, typeName: "other" }, { array: true, typeName: "other.letter" }]) {
        expect(await kinds(db, enumColumn(enumOf("a b c"), { storage: "native", ...options }))).toEqual(["storage"]);
      }
    });

    it("runs in a read-only transaction, on a table in another schema", async () => {
      const { db, run } = await create(enumColumn(Status));
      await run("create schema app", "alter table my_table set schema app");
      await db.transaction().execute(async (trx) => {
        await sql`set transaction read only`.execute(trx);
        expect(await checkEnums(trx, { "app.my_table": { my_column: enumColumn(Status) } })).toEqual([]);
        expect(await check(trx.withSchema("app"), enumColumn(Status), true)).toEqual([]);
      });
    });
  }
});
