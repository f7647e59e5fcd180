import { describe, expect, it } from "vitest";
import type { Storage } from "../column/storages/storage.js";
import { STORAGES } from "../testing/enums.js";
import type { MigrationProgress } from "./change/enum-change.js";
import { migrateEnum } from "./migrate-enum.js";
import { allDatabases, members, refusal, sites, Workbench } from "./testing/workbench.js";

const moves = sites.flatMap((site) =>
  STORAGES.filter((to) => to !== site.storage && (site.database.kind !== "sqlite" || to !== "native")).map((to) => ({
    ...site,
    title: `${site.title} to ${to}`,
    to,
  })),
);

const toStorage = (storage: Storage) => ({ storage, ...(storage === "native" && { typeName: "s" }) });
const ids = async (bench: Workbench, view: string) =>
  (await bench.run<{ id: number }>(`select id from ${view} order by id`)).map(({ id }) => id);

describe.each(moves)("$title", ({ database, storage, to }) => {
  const { kind } = database;
  /** The same database, once its column has moved. */
  const after = (bench: Workbench) =>
    Object.assign(new Workbench(bench.scratch, to, bench.members), { typeExists: true });

  it("keeps the rows, the default and NOT NULL, takes only the members, and does nothing a second time", async () => {
    // The names are each other's codes.
    const bench = await Workbench.open(database, storage, "2:1 1:2 é😀:300");
    await bench.fill(["2", "1", "é😀"], `not null default ${bench.literal("1")}`);
    await bench.run("create unique index one on t (v)");
    await bench.migrate(bench.members, toStorage(to));
    const moved = after(bench);
    await moved.run("delete from t where id = 1", "insert into t (id) values (1)");
    expect(await moved.names()).toEqual(["2", "1", "é😀"]);
    expect(await moved.run("select v from t where id = 0")).toEqual([{ v: to === "integer" ? 1 : "2" }]);
    for (const value of ["null", to === "integer" ? "7" : "'z'", moved.literal("2")])
      await expect(moved.run(`insert into t values (9, ${value})`)).rejects.toThrow();
    expect((await bench.migrate(bench.members, toStorage(to))).steps).toEqual([]);
  });

  it("renames, removes and adds on the way, and takes views and CHECKs along", async () => {
    const views = {
      "v = {b}": [1],
      "v <> {a} and v is not null": [1, 2],
      "v in ({a}, {b})": [0, 1],
      "coalesce(v, {b}) = {b}": [1, 3],
      "case v when {b} then 1 else 0 end = 1": [1],
      "v in (select v from t where id = 0)": [0],
    };
    const bench = await Workbench.open(database, storage, "a b c d");
    await bench.run(
      "create table t (id integer primary key, v ENUM, constraint ck check (v <> {b} or id = 1))",
      "insert into t values (0, {a}), (1, {b}), (2, {c}), (3, null)",
      ...Object.keys(views).map((test, at) => `create view x${at} as select id, v from t where ${test}`),
    );
    await bench.migrate("a x:7 d e", { rename: { b: "x" }, remap: { c: "d" }, ...toStorage(to) });
    const moved = after(bench);
    expect(await moved.names()).toEqual(["a", "x", "d", null]);
    for (const [at, rows] of Object.values(views).entries()) expect(await ids(moved, `x${at}`)).toEqual(rows);
    await expect(moved.run("insert into t values (4, {x})")).rejects.toThrow(/ck/);
    await moved.run("insert into t values (4, {e})");
    expect(await ids(moved, "x1")).toEqual([1, 2, 4]);
  });

  it.runIf(storage !== "native")("moves a column with no CHECK once no row holds a stranger", async () => {
    const bench = await Workbench.open(database, storage);
    const [type, stray] = storage === "integer" ? ["integer", "9"] : ["varchar(9)", "'2'"];
    await bench.run(`create table t (id integer, v ${type})`, `insert into t values (0, {a}), (1, ${stray})`);
    const before = await bench.schema();
    expect((await refusal(bench.migrate("a b c", toStorage(to)))).code).toBe("value_in_use");
    expect(await bench.schema()).toEqual(before);
    await bench.run("delete from t where id = 1");
    await bench.migrate("a b c", toStorage(to));
    expect(await after(bench).names()).toEqual(["a"]);
  });

  it.runIf(storage !== "native" && to !== "native")(
    "moves a primary key, and a foreign key with it or not at all",
    async () => {
      const bench = await Workbench.open(database, storage);
      const type = storage === "integer" ? "int" : "varchar(9)";
      await bench.run(
        ...(kind === "sqlite" ? ["pragma foreign_keys = on"] : []),
        `create table p (v ${type} primary key, id integer)`,
        `create table t (id integer, v ${type}, constraint fk foreign key (v) references p (v) on delete cascade)`,
        "insert into p values ({c}, 0), ({a}, 1)",
        "insert into t values (0, {c})",
      );
      const before = await bench.schema();
      for (const column of ["t.v", "p.v"])
        await refusal(bench.migrate("a b c", { columns: [column], ...toStorage(to) }));
      expect(await bench.schema()).toEqual(before);
      const both = bench.migrate("a b c", { columns: ["p.v", "t.v"], ...toStorage(to) });
      if (kind === "mysql") return expect((await refusal(both)).message).toContain("foreign key fk");
      await both;
      expect([await after(bench).names("p"), await after(bench).names()]).toEqual([["c", "a"], ["c"]]);
      // On SQLite, a key of the type INTEGER would be the rowid, and take the next number for a NULL.
      await bench.run("insert into p (id) values (2)").catch(() => {});
      expect((await after(bench).names("p"))[2] ?? null).toBe(null);
    },
  );

  it.runIf(storage === "integer" || to === "integer")("refuses a view that it cannot take along", async () => {
    const bench = await Workbench.open(database, storage);
    await bench.fill(["a"]);
    await bench.run("create view x as select coalesce(v, {b}) as v from t");
    const before = await bench.schema();
    expect((await refusal(bench.migrate("a b c", toStorage(to)))).message).toContain('accept: ["x"]');
    expect(await bench.schema()).toEqual(before);
  });

  it.runIf(kind === "mysql")("is finished by a second run after a stop at any step", async () => {
    const bench = await Workbench.open(database, storage, "2:1 1:2 c");
    const change = bench.change("2:1 1:2", { remap: { c: "1" }, ...toStorage(to) });
    const reset = async () => {
      await bench.run("drop table if exists t");
      await bench.fill(["2", "1", "c"], `default ${bench.literal("2")}`);
      await bench.run(`create or replace view w as select id from t where v = ${bench.literal("2")}`);
    };
    await reset();
    const { steps } = await migrateEnum(bench.scratch.db, change);
    const finished = await bench.schema();
    for (let done = 1; done < steps.length; done++) {
      await reset();
      const onStep = ({ number }: MigrationProgress) => number > done && Promise.reject(new Error("stop"));
      await expect(migrateEnum(bench.scratch.db, { ...change, onStep })).rejects.toThrow(/^stop$/);
      await migrateEnum(bench.scratch.db, change);
      const found = [await after(bench).names(), await ids(bench, "w"), await bench.schema()];
      expect(found, `after ${done} steps`).toEqual([["2", "1", "1"], [0], finished]);
    }
  });

  it.runIf(kind === "postgres")("moves arrays, partitions and a partial index", async () => {
    const bench = await Workbench.open(database, storage);
    const element = { text: "text", native: "s", integer: "smallint" }[storage];
    await bench.run(
      `create table t (id integer, v ENUM[] default array[{b}]::${element}[], w ENUM) partition by range (id)`,
      "create table part partition of t default",
      "create unique index one on t (id) where w <= {b}",
      `insert into t values (0, array[{c}, {a}]::${element}[], {a})`,
    );
    await bench.migrate("a b c", { columns: ["t.v", "t.w"], ...toStorage(to) });
    const moved = after(bench);
    await moved.run("insert into t (id, w) values (1, {c}), (1, {c})");
    expect(await moved.names()).toEqual([["c", "a"], ["b"], ["b"]]);
    await expect(moved.run("insert into t (id, w) values (0, {b})")).rejects.toThrow(/duplicate/);
    expect((await bench.schema()).some((line) => line.startsWith("type s "))).toBe(to === "native");
  });
});

describe.each(allDatabases.filter(({ kind }) => kind === "postgres"))("typeName on $name", (database) => {
  async function open() {
    const bench = await Workbench.open(database, "native");
    await bench.fill(["a", "c"], "default 'b'");
    await bench.run("create table u (id integer, v ENUM)", "insert into u select * from t", "create schema other");
    const types = async () =>
      (
        await bench.run<{ name: string }>(
          "select pg_typeof(v)::text as name from t where id = 0 union all select pg_typeof(v)::text from u where id = 0",
        )
      ).map(({ name }) => name);
    return { bench, types };
  }

  it("renames a type that is named, with no rewrite, and finds it again", async () => {
    const { bench, types } = await open();
    const change = { type: "s", to: ["a", "b", "c"], typeName: "other.Letter" };
    expect((await migrateEnum(bench.scratch.db, change)).tables.filter(({ locked }) => locked)).toEqual([]);
    expect(await types()).toEqual(['other."Letter"', 'other."Letter"']);
    expect((await migrateEnum(bench.scratch.db, change)).steps).toEqual([]);
  });

  it("gives some of a type's columns another, and drops the old one with its last column", async () => {
    const { bench, types } = await open();
    await bench.migrate("a b c", { typeName: "z" });
    expect(await types()).toEqual(["z", "s"]);
    await bench.migrate("a b d", { columns: ["u.v"], typeName: "z", remap: { c: "d" } });
    expect([await types(), await bench.names(), await bench.names("u")]).toEqual([
      ["z", "z"],
      ["a", "d"],
      ["a", "d"],
    ]);
    await bench.run("create type s as enum ()");
  });

  it("is needed for native storage, and codes are for integer storage", async () => {
    const bench = await Workbench.open(database, "text");
    await bench.fill(["a"]);
    expect((await refusal(bench.migrate(members("a b c"), { storage: "native" }))).message).toContain("`typeName`");
    const change = { columns: ["t.v"], to: ["a", "b", "c"], storage: "integer" } as const;
    expect((await refusal(migrateEnum(bench.scratch.db, change))).message).toContain("{ name, code }");
  });
});
