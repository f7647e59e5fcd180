import { describe, expect, it, onTestFinished, vi } from "vitest";
import { intercept } from "../../testing/faulty-drivers.js";
import type { MigrationWarning } from "../change/migration-plan.js";
import { isMariaDb } from "../testing/mysql-server.js";
import { codes, mainSites, refusal, Workbench } from "../testing/workbench.js";

const renameB = ["a x:7 c", { rename: { b: "x" } }] as const;

describe.each(mainSites)("$title", ({ database, storage }) => {
  const { kind } = database;
  const isType = kind === "postgres" && storage === "native";

  /** `w` is no enum column, and holds the same values as `v`. */
  async function open(...statements: string[]) {
    const bench = await Workbench.open(database, storage);
    const other = storage === "integer" ? "integer" : "varchar(9)";
    await bench.run(
      `create table t (id integer primary key, v ENUM, w ${other}, k integer)`,
      "insert into t values (1, {a}, {b}, 1), (2, {b}, {a}, 1), (3, {c}, {b}, 1), (4, null, null, 1)",
      `create table u (id integer, v ${other})`,
      "insert into u values (1, {b}), (2, {a})",
      ...statements,
    );
    return bench;
  }
  const ids = async (bench: Workbench, view = "x") =>
    (await bench.run<{ id: number }>(`select id from ${view} order by id`)).map(({ id }) => id);

  async function expectRefused(bench: Workbench, name: string, ...change: Parameters<Workbench["change"]>) {
    const before = [await bench.schema(), await bench.names()];
    const { code, message } = await refusal(bench.migrate(...change));
    expect([code, message]).toEqual(["unsupported_dependency", expect.stringContaining(`accept: ["${name}"]`)]);
    expect([await bench.schema(), await bench.names()]).toEqual(before);
  }

  it("makes views follow a rename wherever the column is compared, and leaves other columns' literals", async () => {
    const views = {
      "select id from t where v = {b} or w = {b}": [1, 2, 3],
      "select id from t where {b} <> v and w = {b}": [1, 3],
      "select q.id from t q join u on u.id = q.id and u.v = {a} where q.v in ({b}, {c})": [2],
      "select id from u where v = {b} and exists (select 1 from t where v = {b})": [1],
      "select id from u where (select v from t where t.id = u.id) = {b}": [2],
      "select id from (select id, v as z from t) d where z = {b}": [2],
      "with c (id, z) as (select id, v from t union all select 9, v from t where id = 2) select id from c where z = {b}":
        [2, 9],
      "select id from inner_view where renamed = {b} and v = {a}": [2],
      "select id from t where case v when {b} then 1 else 0 end = 1": [2],
      "select id from t where coalesce(v, {b}) = {b}": [2, 4],
      "select id from (select id, coalesce(v, {b}) as z from t) d where z <> {b}": [1, 3],
      "select id from t where (v, k) in (({b}, 1), ({c}, 2))": [2],
      "select min(id) as id from t group by v having v = {b}": [2],
      "select id from t where v in (select v from t where id = 2)": [2],
    };
    const bench = await open(
      "create view inner_view as select id, v as renamed, w as v from t",
      ...Object.keys(views).map((query, at) => `create view x${at} as ${query}`),
    );
    const all = async () => {
      const found: Record<string, number[]> = {};
      for (const [at, query] of Object.keys(views).entries()) found[query] = await ids(bench, `x${at}`);
      return found;
    };
    expect(await all()).toEqual(views);
    expect((await bench.migrate(...renameB)).warnings).toEqual([]);
    expect(await all()).toEqual(views);
    await bench.migrate("x:1 a:7 c", { rename: { a: "x", x: "a" } });
    expect(await all()).toEqual(views);
  });

  it.runIf(storage !== "integer")("writes any name into a view as text", async () => {
    const bench = await open("create view x as select id from t where v = {b}");
    for (const name of ["it's \\ é😀?", "'); drop table t; --", "b"]) {
      const old = bench.members[1]!.name;
      await bench.migrate(bench.members.with(1, { name, code: 2 }), { rename: { [old]: name } });
      expect(await ids(bench)).toEqual([2]);
    }
  });

  it("makes a trigger's condition follow, or on MySQL 8 warns", async () => {
    const trigger = {
      postgres: [
        "create function note() returns trigger language plpgsql as $$begin insert into log values (new.id); return new; end$$",
        "create trigger g after insert on t for each row when (new.v = {b} and new.w = {b}) execute function note()",
      ],
      mysql: [
        "create trigger g after insert on t for each row if new.v = {b} and new.w = {b} then insert into log values (new.id); end if",
      ],
      sqlite: [
        "create trigger g after insert on t when new.v = {b} and new.w = {b} begin insert into log values (new.id); end",
      ],
    }[kind];
    const bench = await open("create table log (id integer)", ...trigger);
    const b = bench.literal("b");
    const follows = kind !== "mysql" || isMariaDb;
    expect(codes(await bench.migrate(...renameB))).toEqual(follows ? [] : ["stale_literal"]);
    await bench.run(`insert into t values (5, {x}, ${b}, 1), (6, {a}, ${b}, 1), (7, {x}, {x}, 1)`);
    expect(await ids(bench, "log")).toEqual(follows ? [5] : []);
  });

  it("runs while a pattern or a range says the same of each member, and otherwise asks", async () => {
    const test = storage === "integer" ? "v < 5" : `${isType ? "v::text" : "v"} not like 'x%'`;
    const bench = await Workbench.open(database, storage);
    await bench.run(
      `create table t (id integer, v ENUM, constraint ck check (${test} or id > 0))`,
      "insert into t values (1, {b})",
    );
    await expectRefused(bench, "ck", ...renameB);
    expect(codes(await bench.migrate("a d c", { rename: { b: "d" } }))).toEqual([]);
    const { warnings } = await bench.migrate("a x:7 c", { rename: { d: "x" }, accept: ["ck"] });
    expect(warnings).toEqual([
      { code: "changed_meaning", message: expect.stringMatching(/ck.* would admit other rows/) },
    ]);
    expect(await bench.names()).toEqual(["x"]);
  });

  it.runIf(!isType)(
    "refuses a CHECK that compares the column with one that stays behind, and not with one that moves too",
    async () => {
      const bench = await Workbench.open(database, storage);
      await bench.run("create table t (id integer, v ENUM, w ENUM, constraint apart check (v <> w))");
      await expectRefused(bench, "apart", ...renameB);
      expect(codes(await bench.migrate(renameB[0], { ...renameB[1], columns: ["t.v", "t.w"] }))).toEqual([]);
    },
  );

  it("warns of a view that cannot follow, before the first step, and prints that by default", async () => {
    const test = storage === "integer" ? "v + 0 > 5" : `${isType ? "v::text" : "v"} like 'x%'`;
    const bench = await open(`create view x as select id from t where ${test}`);
    const before = await bench.schema();
    const stop = (warning: MigrationWarning) => Promise.reject(new Error(warning.code));
    await expect(bench.migrate(renameB[0], { ...renameB[1], onWarning: stop })).rejects.toThrow(/^changed_meaning$/);
    expect(await bench.schema()).toEqual(before);

    const print = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => print.mockRestore());
    const onStep = () =>
      expect(print.mock.calls).toEqual([[expect.stringMatching(/view (public\.)?x comes out otherwise/)]]);
    expect((await bench.migrate(renameB[0], { ...renameB[1], onWarning: undefined, onStep })).steps).not.toEqual([]);
  });

  it.each([
    "v in ({a}, {b}, {c}) or v is null or v <> v",
    "(v = {a} and k is null) or (v in ({b}, {c}) and k is not null)",
    ...{ integer: ["v between 1 and 3"], text: ["v = '' or v in ({a}, {b}, {c})", "v < 'd'"], native: [] }[storage],
  ])("refuses to add a member that `%s` would keep out", async (condition) => {
    const bench = await Workbench.open(database, storage);
    await bench.run(`create table t (id integer, v ENUM, k integer, constraint ck check (${condition}))`);
    await expectRefused(bench, "ck", "a b c d");
  });

  it("adds a member past a CHECK that some of its rows can meet", async () => {
    const bench = await Workbench.open(database, storage);
    await bench.run(
      `create table t (id integer, v ENUM, k integer, check (v in ({a}, {b}, {c}) or k > 0), check (v <> {c}),
        check (case when k > 0 then v <> {a} else v = {a} end is not false))`,
    );
    await bench.migrate("a b c d");
    await bench.run("insert into t values (1, {d}, 1)");
    expect(await bench.names()).toEqual(["d"]);
  });

  it.runIf(!isType)("changes both of two CHECKs that list the values", async () => {
    const bench = await Workbench.open(database, storage);
    await bench.run(
      "create table t (id integer, v ENUM, constraint twin check (v in ({c}, {b}, {a})))",
      "insert into t values (1, {c})",
    );
    await bench.migrate("a b c d");
    expect(codes(await bench.migrate("a x:7 d e", { rename: { b: "x" }, remap: { c: "e" } }))).toEqual([]);
    await bench.run("insert into t values (2, {d}), (3, {x})");
    expect(await bench.names()).toEqual(["e", "d", "x"]);
  });

  it.runIf(storage !== "native")("adds a member only once its lookup table has it", async () => {
    const bench = await Workbench.open(database, storage);
    const type = storage === "integer" ? "integer" : "varchar(9)";
    await bench.run(
      `create table p (v ${type} primary key)`,
      `create table t (id integer, v ${type}, constraint fk foreign key (v) references p (v))`,
      "insert into p values ({a}), ({b}), ({c})",
    );
    for (const from of [bench.members, undefined])
      await expectRefused(bench, kind === "sqlite" ? "t.v" : "fk", "a b c d", { from });
    await bench.run(`insert into p values (${storage === "integer" ? 4 : "'d'"})`);
    await bench.migrate("a b c d");
    await bench.run("insert into t values (1, {d})");
  });

  it.runIf(kind !== "mysql" && !isType)(
    "does not let a remap take rows out of a unique index that singles them out",
    async () => {
      const bench = await open("create unique index one on t (k) where v = {c}");
      await expectRefused(bench, "one", "a b", { remap: { c: "b" } });
      await bench.run("delete from t where v = {c}");
      expect(codes(await bench.migrate("a b", { remap: { c: "b" } }))).toEqual(["stale_literal"]);
    },
  );

  it("fails when the catalog does not show the members afterwards", async () => {
    const bench = await open();
    const before = await bench.schema();
    const db = bench.scratch.connect({
      wrap: (dialect) =>
        intercept(dialect, async (query, execute) => {
          if (query.sql.includes("add value")) return { rows: [] };
          return execute({ ...query, sql: query.sql.replace(/^((alter|create) table .*), ('d'|4)\)/is, "$1)") });
        }),
    });
    const { code, message } = await refusal(bench.migrate("a b c d", {}, db));
    expect([code, message]).toEqual(["verification_failed", expect.stringMatching(/t\.v was to take .*("d"|4), but/)]);
    expect(message.includes("Nothing was changed")).toBe(kind !== "mysql");
    expect(await bench.schema()).toEqual(before);
  });
});
