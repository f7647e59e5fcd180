import { databases } from "@enumkit/test-databases";
import { describe, expect, it } from "vitest";
import { migrateEnum } from "../migrate-enum.js";
import { refusal, Workbench } from "../testing/workbench.js";

const change = ["a x:7 d", { rename: { b: "x" }, remap: { c: "d" } }] as const;

describe.each(databases.filter(({ kind }) => kind === "postgres"))("$name", (database) => {
  it.each([
    ["text", "text"],
    ["varchar(3)", "text"],
    ["smallint", "integer"],
  ] as const)("changes a domain over %s, with all of its columns and its default", async (base, storage) => {
    const bench = await Workbench.open(database, storage);
    await bench.run(
      `create domain letter as ${base} default {b} constraint own check (value in ({a}, {b}, {c}))`,
      "comment on constraint own on domain letter is 'kept'",
      "create domain required as letter not null",
      "create table t (id int, v letter)",
      "create table u (id int, v required default {c}, check (v <> {b} or id = 1))",
      "insert into t values (0, {a}), (1, {b}), (2, {c})",
      "insert into u select * from t",
      "create view w as select * from u where v = {b}",
    );
    await bench.migrate(...change);
    await bench.run("insert into t (id) values (3)", "insert into u (id) values (3)");
    expect([await bench.names(), await bench.names("u"), await bench.names("w")]).toEqual([
      ["a", "x", "d", "x"],
      ["a", "x", "d", "d"],
      ["x"],
    ]);
    await expect(bench.run("insert into u values (4, {x})")).rejects.toThrow(/u_check/);
    await expect(bench.run(`insert into t values (4, ${storage === "text" ? "'b'" : 2})`)).rejects.toThrow(/"own"/);
    expect((await bench.schema()).filter((line) => line.endsWith(" kept"))).toHaveLength(1);
  });

  it("finds a domain by name, and its arrays", async () => {
    const bench = await Workbench.open(database, "text");
    await bench.run(
      "create domain letter as text check (value in ('a', 'b', 'c'))",
      "create table t (id int, v letter[])",
      "insert into t values (0, '{b,c,a}')",
    );
    const run = (rest: object) =>
      migrateEnum(bench.scratch.db, { type: "letter", to: ["a", "x"], rename: { b: "x" }, ...rest });
    expect((await refusal(run({}))).code).toBe("value_in_use");
    await run({ remap: { c: null } });
    expect(await bench.names()).toEqual([["x", "a"]]);
  });

  it("refuses what a domain's other CHECKs or a composite type would get wrong", async () => {
    const bench = await Workbench.open(database, "text");
    await bench.run(
      "create domain letter as text check (value in ('a', 'b', 'c')) constraint short check (length(value) < 2)",
      "create domain rest as letter constraint not_b check (value <> 'b')",
      "create table t (id int, v letter, w rest)",
    );
    expect((await refusal(bench.migrate(...change))).message).toContain('accept: ["not_b"]');
    expect((await refusal(bench.migrate("a b c long"))).message).toMatch(/"short".*Nothing was changed/);
    await bench.run("create type pair as (v letter)");
    expect((await refusal(bench.migrate("a b"))).message).toContain("composite type pair");
    await bench.migrate("a b c d");
    await bench.run("insert into t values (0, 'd')");
  });

  it("renames a label under a domain over an enum type", async () => {
    const bench = await Workbench.open(database, "native");
    await bench.run("create domain letter as s", "create table t (id int, v letter)", "insert into t values (0, 'b')");
    await bench.migrate("a x c", { rename: { b: "x" } });
    expect(await bench.names()).toEqual(["x"]);
    expect((await refusal(bench.migrate("a x"))).message).toContain("letter");
  });

  // PGlite is started without extensions.
  it.each(["char(3)", ...(database.server ? ["citext"] : [])])("changes a column of %s", async (type) => {
    const bench = await Workbench.open(database, "text");
    await bench.run(
      ...(type === "citext" ? ["create extension citext"] : []),
      `create table t (id int, v ${type} default 'b' check (v in ('a', 'b', 'c')), constraint ck check (v <> 'b' or id <> 9))`,
      "insert into t values (0, 'a'), (1, 'b'), (2, 'c')",
      "create view w as select id, v::text from t where v in ('b', 'a')",
    );
    await bench.migrate(...change);
    await bench.run("insert into t (id) values (3)");
    expect(await bench.names("w")).toEqual(["a", "x", "x"]);
    await expect(bench.run("insert into t values (9, 'x')")).rejects.toThrow(/"ck"/);
    const unkeepable = type === "citext" ? "X" : "long";
    expect((await refusal(bench.migrate(`a x:7 d ${unkeepable}`))).code).toBe("unsupported_name");
    if (type !== "citext") return;
    await bench.run("insert into t values (4, 'X')");
    expect((await refusal(bench.migrate("a y d", { rename: { x: "y" } }))).message).toContain('"X" in 1 row');
  });
});
