import { defineEnum } from "@enumkit/core";
import { addEnumColumn, type EnumChange, enumColumn, migrateEnum } from "@enumkit/sql";
import { Kysely, MysqlDialect, sql } from "kysely";
import { createPool } from "mysql2";
import { expect, inject, onTestFinished, test } from "vitest";
import { newDatabase } from "./drivers.js";

async function open() {
  const pool = createPool(await newDatabase(inject("urls").mysql57));
  const db = new Kysely({ dialect: new MysqlDialect({ pool }) });
  onTestFinished(() => db.destroy());
  const run = async (statement: string) => (await sql.raw<Record<string, unknown>>(statement).execute(db)).rows;
  const migrate = (change: EnumChange) => migrateEnum(db, { columns: ["t.v"], onWarning() {}, ...change });
  return { db, run, migrate };
}

test("text is compared by bytes", async () => {
  const { db, run } = await open();
  const Unit = defineEnum("Unit", [
    { name: "mb", key: "Millibit" },
    { name: "MB", key: "Megabyte" },
  ]);
  await db.schema
    .createTable("t")
    .$call(addEnumColumn(db, "v", enumColumn(Unit)))
    .execute();
  await run("insert into t values ('mb'), ('MB')");
  expect(await run("select v from t where v = 'MB'")).toEqual([{ v: "MB" }]);
});

test("rows are counted before a removal, and a run warns that no CHECK is enforced", async () => {
  const { run, migrate } = await open();
  await run("create table t (v varchar(9), check (v in ('a', 'b')))");
  await run("insert into t values ('a'), ('b'), ('b')");
  await expect(migrate({ to: ["a"] })).rejects.toThrow('"b" in 2 rows of t.v');
  const { warnings } = await migrate({ to: ["a"], remap: { b: "a" } });
  expect(warnings.map(({ code }) => code)).toEqual(["check_not_enforced"]);
  expect(await run("select distinct v from t")).toEqual([{ v: "a" }]);
});

test("a rename under enforced GTIDs keeps the attributes that print as comments, and a view follows", async () => {
  const { run, migrate } = await open();
  await run("create table t (v enum('a', 'b') column_format fixed storage disk)");
  await run("create view w as select v from t where v = 'b'");
  await run("insert into t values ('a'), ('b')");
  const definition = async () => String((await run("show create table t"))[0]?.["Create Table"]);
  const before = await definition();
  expect(before).toMatch(/\/\*!\d+ COLUMN_FORMAT FIXED/);
  await migrate({ to: ["a", "x"], rename: { b: "x" } });
  expect([await definition(), await run("select v from w")]).toEqual([before.replace("'b'", "'x'"), [{ v: "x" }]]);
});

test("a negative code in a view follows, though it prints as -(1)", async () => {
  const { run, migrate } = await open();
  await run("create table t (v tinyint)");
  await run("create view w as select v from t where v = -1");
  await run("insert into t values (-1), (1)");
  const codes = (a: number) => [
    { name: "a", code: a },
    { name: "b", code: 1 },
  ];
  await migrate({ from: codes(-1), to: codes(5) });
  expect(await run("select v from w")).toEqual([{ v: 5 }]);
});
