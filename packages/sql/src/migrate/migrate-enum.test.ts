import { CamelCasePlugin, sql } from "kysely";
import { Migrator } from "kysely/migration";
import { describe, expect, it } from "vitest";
import { Hard } from "../testing/enums.js";
import type { MigrationProgress } from "./change/enum-change.js";
import { migrateEnum } from "./migrate-enum.js";
import { planEnumMigration } from "./plan-enum-migration.js";
import { watchRows } from "./testing/watch-rows.js";
import { codes, mainSites, members, refusal, Workbench } from "./testing/workbench.js";

describe.each(mainSites)("$title", ({ database, storage }) => {
  const open = (list?: Parameters<typeof Workbench.open>[2]) => Workbench.open(database, storage, list);
  const removeC = ["a b", { remap: { c: "a" } }] as const;

  it("adds a member that the same transaction then uses", async () => {
    const bench = await open();
    await bench.fill(["a", null]);
    await bench.scratch.db.transaction().execute(async (trx) => {
      await bench.migrate("a d b c", { usableAtOnce: true }, trx);
      await trx
        .insertInto("t")
        .values({ id: 5, v: bench.stored("d") })
        .execute();
    });
    expect(await bench.names()).toEqual(["a", null, "d"]);
    await expect(bench.run(`insert into t values (6, ${storage === "integer" ? 9 : "'z'"})`)).rejects.toThrow();
  });

  it("removes a member that rows hold, and then refuses it", async () => {
    const bench = await open();
    await bench.fill(["a", "b", "c", null, "c"]);
    const removed = bench.literal("c");
    await bench.migrate(...removeC);
    expect(await bench.names()).toEqual(["a", "b", "a", null, "a"]);
    await expect(bench.run(`insert into t values (9, ${removed})`)).rejects.toThrow();
  });

  it("refuses a removal without remap, with value, table and count, and changes nothing", async () => {
    const bench = await open();
    await bench.fill(["a", "c", "c", "b"]);
    const before = await bench.schema();
    const steps: unknown[] = [];
    const error = await refusal(bench.migrate("a", { onStep: (step) => steps.push(step) }));
    expect(error.code).toBe("value_in_use");
    expect(error.message).toMatch(
      /"c"( \(code 3\))? in 2 rows of t\.v; "b"( \(code 2\))? in 1 row of t\.v.*remap: \{ "c"/,
    );
    expect(steps).toEqual([]);
    expect(await bench.schema()).toEqual(before);
    expect((await refusal(planEnumMigration(bench.scratch.db, bench.change("a")))).message).toBe(error.message);
  });

  it("removes a member that no row holds without remap", async () => {
    const bench = await open();
    await bench.fill(["a"]);
    const removed = bench.literal("c");
    await bench.migrate("a b");
    await expect(bench.run(`insert into t values (9, ${removed})`)).rejects.toThrow();
  });

  it("remaps to NULL, unless the column takes none", async () => {
    const bench = await open();
    await bench.fill(["a", "c"], "default {c}");
    await bench.run("create table u (id integer, v ENUM not null)", "insert into u values (1, {c})");
    const error = await refusal(bench.migrate("a b", { columns: ["t.v", "u.v"], remap: { c: null } }));
    expect(error.message).toContain("in 1 row of u.v, which takes no NULL");
    await bench.run("delete from u");
    await bench.migrate("a b", { columns: ["t.v", "u.v"], remap: { c: null } });
    await bench.run("insert into t (id) values (7)");
    expect(await bench.names()).toEqual(["a", null, null]);
  });

  it.each([
    { kind: "rename", to: "x:1 b c", change: { rename: { a: "x" } }, rows: ["x", "b", "c", "x"] },
    { kind: "swap", to: "a b c", change: { rename: { a: "b", b: "a" } }, rows: ["b", "a", "c", "b"] },
    {
      kind: "swap of positions too",
      to: "b:1 a:2 c",
      change: { rename: { a: "b", b: "a" } },
      rows: ["b", "a", "c", "b"],
    },
    { kind: "cycle", to: "a b c", change: { rename: { a: "b", b: "c", c: "a" } }, rows: ["b", "c", "a", "b"] },
    { kind: "chain", to: "b c d", change: { rename: { a: "b", b: "c", c: "d" } }, rows: ["b", "c", "d", "b"] },
    {
      kind: "rename whose old name is new again",
      to: "x:1 b c a:9",
      change: { rename: { a: "x" } },
      rows: ["x", "b", "c", "x"],
    },
  ])("moves rows and the default in a $kind, past a unique index", async ({ to, change, rows }) => {
    const bench = await open();
    await bench.run(
      "create table t (id integer primary key, v ENUM not null default {a}, k integer default 0, unique (k, v))",
      "insert into t (id, v) values (0, {a}), (1, {b}), (2, {c})",
    );
    await bench.migrate(to, change as object);
    await bench.run("insert into t (id, k) values (3, 1)");
    expect(await bench.names()).toEqual(rows);
  });

  it("takes a name that another is renamed onto for a removed member", async () => {
    const bench = await open();
    await bench.fill(["a", "b", "c"]);
    expect((await refusal(bench.migrate("b:1 c", { rename: { a: "b" } }))).code).toBe("value_in_use");
    await bench.migrate("b:1 c", { rename: { a: "b" }, remap: { b: "c" } });
    expect(await bench.names()).toEqual(["b", "c", "c"]);
  });

  it("makes a default follow a remap, and refuses to drop one unasked", async () => {
    const bench = await open();
    await bench.fill(["b"], "not null default {c}");
    expect((await refusal(bench.migrate("a b"))).message).toMatch(/"c": it is the default of t\.v.*remap/);
    await bench.migrate(...removeC);
    await bench.run("insert into t (id) values (7)");
    expect(await bench.names()).toEqual(["b", "a"]);
    await expect(bench.run("insert into t values (8, null)")).rejects.toThrow();
  });

  it("keeps views, partial indexes and other CHECKs", async () => {
    const bench = await open();
    await bench.run(
      "create table t (id integer primary key, v ENUM, k integer, constraint positive check (v <> {b} or id > 0))",
      "insert into t values (1, {b}, 1), (2, {c}, 1)",
      "create view w as select id, v from t where v = {a}",
      `create unique index one on t (k${database.kind === "mysql" ? ", v)" : ") where v = {b}"}`,
    );
    await bench.migrate(...removeC);
    expect(await bench.names("w")).toEqual(["a"]);
    await expect(bench.run("insert into t values (-1, {b}, 2)")).rejects.toThrow(/positive/);
    await expect(bench.run("insert into t values (3, {b}, 1)")).rejects.toThrow(/unique|duplicate/i);
  });

  it("makes other CHECKs and partial indexes follow a rename", async () => {
    const bench = await open();
    await bench.run(
      `create table t (id integer primary key, v ENUM, k integer,
        constraint paired check ((v in ({a}, {c})) = (k is not null)), constraint positive check (v <> {b} or id > 9))`,
      "insert into t values (1, {a}, 1), (10, {b}, null)",
      ...(database.kind === "mysql" ? [] : ["create unique index one on t (k) where v = {a}"]),
    );
    await bench.migrate("b y c", { rename: { a: "b", b: "y" } });
    expect(await bench.names()).toEqual(["b", "y"]);
    await expect(bench.run("insert into t values (11, {b}, null)")).rejects.toThrow(/paired/);
    await expect(bench.run("insert into t values (3, {y}, null)")).rejects.toThrow(/positive/);
    await bench.run("insert into t values (4, {b}, 2)");
    if (database.kind !== "mysql")
      await expect(bench.run("insert into t values (5, {b}, 1)")).rejects.toThrow(/unique/i);
  });

  it("reorders", async () => {
    const bench = await open();
    await bench.fill(["a", "b", "c"]);
    const { steps } = await bench.migrate("c a b");
    expect(await bench.names()).toEqual(["a", "b", "c"]);
    if (storage === "native")
      expect(await bench.run("select id from t order by v")).toEqual([{ id: 2 }, { id: 0 }, { id: 1 }]);
    else expect(steps).toEqual([]);
  });

  it("runs the plan that it shows, and changes nothing the second time", async () => {
    const bench = await open();
    await bench.fill(["a", "b", "b", "c"], "default {a}");
    const change = bench.change("b d", { rename: { a: "b", b: "d" }, remap: { c: "d" } });
    const before = await bench.schema();
    const { rows, ...plan } = await planEnumMigration(bench.scratch.db, change);
    expect(await bench.schema()).toEqual(before);
    const [a, b, c, d] = storage === "integer" ? [1, 2, 3, 4] : ["a", "b", "c", "d"];
    expect(rows).toEqual([
      { table: "t", column: "v", value: b, to: d, count: 2 },
      { table: "t", column: "v", value: a, to: b, count: 1 },
      { table: "t", column: "v", value: c, to: d, count: 1 },
    ]);

    const sent: string[] = [];
    const seen: MigrationProgress[] = [];
    const logged = bench.scratch.connect({ log: ({ query }) => void sent.push(query.sql) });
    expect(await migrateEnum(logged, { ...change, onStep: (step) => seen.push(step) })).toEqual(plan);
    const statements = plan.steps.map((step) => step.sql);
    expect(seen).toEqual(plan.steps.map((step, index) => ({ ...step, number: index + 1, total: statements.length })));
    expect(sent.join("\n")).toContain(statements.join("\n"));

    for (const from of storage === "integer" ? [change.from] : [change.from, undefined]) {
      const again = await migrateEnum(bench.scratch.db, { ...change, from });
      expect([again.steps, codes(again)]).toEqual([[], ["already_applied"]]);
    }
    bench.members = members("b d");
    expect(await bench.names()).toEqual(["b", "d", "d", "d"]);
  });

  it("fetches as much from a table of 2,048 rows as from one of two", async () => {
    const bench = await open();
    await bench.fill(["a", "c"]);
    let fetched = 0;
    const db = bench.scratch.connect({ wrap: (dialect) => watchRows(dialect, (rows) => (fetched += rows.length)) });
    const thereAndBack = async () => {
      fetched = 0;
      await bench.migrate(...removeC, db);
      await bench.migrate("a b c", {}, db);
      return fetched;
    };
    await thereAndBack();
    const few = await thereAndBack();
    for (let rows = 2; rows < 2048; rows *= 2) await bench.run(`insert into t select id + ${rows}, {c} from t`);
    expect(few).toBeGreaterThan(0);
    expect(await thereAndBack()).toBe(few);
  });

  it("warns that a swap leaves no trace", async () => {
    const bench = await open();
    await bench.fill(["a"]);
    expect(codes(await bench.migrate("a b c", { rename: { a: "b", b: "a" } }))).toContain("not_repeatable");
  });

  it("keeps awkward names as text", async () => {
    const list = Hard.entries.map(({ name, code }) => ({ name, code }));
    const names = list.map(({ name }) => name);
    const bench = await open(list);
    await bench.fill(names, `default ${bench.literal("😁")}`);
    const next = (name: string) => names[(names.indexOf(name) + 1) % names.length]!;
    await bench.migrate(list, { rename: Object.fromEntries(names.map((name) => [name, next(name)])) });
    await bench.migrate([...list, { name: "'); drop table t; --\\", code: 99 }]);
    await bench.migrate(
      list.filter(({ name }) => name !== "2"),
      { remap: { 2: "1" } },
    );
    await bench.run("insert into t (id) values (100)");
    expect(await bench.names()).toEqual([...names, "😁"].map(next).map((name) => (name === "2" ? "1" : name)));
  });

  it("runs in the Migrator, with CamelCasePlugin", async () => {
    const bench = await open();
    await bench.run(
      "create table my_servers (id integer, old_status ENUM)",
      "insert into my_servers values (1, {a}), (2, {c})",
    );
    const db = bench.scratch.connect({ plugins: [new CamelCasePlugin()] });
    const columns = ["my_servers.old_status"];
    const step = (to: string, rest: object) => ({
      up: async (trx: typeof db) => void (await bench.migrate(to, { columns, ...rest }, trx)),
    });
    const migrations = { 1: step("a b c inReview", {}), 2: step("a b inReview", { remap: { c: "inReview" } }) };
    const { error } = await new Migrator({ db, provider: { getMigrations: async () => migrations } }).migrateToLatest();
    expect(error).toBeUndefined();
    expect(await bench.names("my_servers", "old_status")).toEqual(["a", "inReview"]);
  });

  it("keeps a column to the subset that `only` gives", async () => {
    const bench = await open();
    await bench.fill(["a", "b"], "default {b}");
    await bench.run("create table u (id integer, v ENUM)", "insert into u values (1, {c})");
    const only = (...names: string[]) => ({ columns: [{ table: "t", column: "v", only: names }, "u.v"] });
    expect((await refusal(bench.migrate("a b c", only("b", "c")))).message).toMatch(/"a".* 1 row of t\.v/);
    await bench.migrate("a b c", only("a", "b"));
    await expect(bench.run("insert into t values (5, {c})")).rejects.toThrow();
    await bench.migrate("x b y d", { ...only("x", "b", "d"), rename: { a: "x", c: "y" } });
    await bench.run("insert into t values (5, {d})");
    await expect(bench.run("insert into t values (6, {y})")).rejects.toThrow();
    expect((await refusal(bench.migrate("x y d", { ...only("x", "d"), remap: { b: "y" } }))).code).toBe("value_in_use");
    expect([await bench.names(), await bench.names("u")]).toEqual([["x", "b", "d"], ["y"]]);
  });

  it("names a column that does not exist, or cannot hold an enum", async () => {
    const bench = await open();
    await bench.run("create table t (id integer, v ENUM, d date)", "create view w as select v from t");
    const outcome = async (...columns: string[]) => (await refusal(bench.migrate("a", { columns }))).code;
    expect([await outcome("t.x"), await outcome("x.v"), await outcome("t.d"), await outcome("w.v")]).toEqual([
      "not_found",
      "not_found",
      "unsupported_column",
      "unsupported_column",
    ]);
    expect((await bench.migrate("a", { columns: ["t.v", "w.v", "t.v"] })).tables.map(({ table }) => table)).toEqual([
      "t",
    ]);
  });

  if (database.kind !== "mysql") {
    it("leaves everything as it was, whichever step fails", async () => {
      const bench = await open();
      await bench.fill(["a", "b", "c"], "default {c}");
      await bench.run("create view w as select v from t", "create index i on t (v)");
      const before = await bench.schema();
      const { steps } = await planEnumMigration(bench.scratch.db, bench.change(...removeC));
      for (let stop = 1; stop <= steps.length; stop++) {
        const onStep = ({ number }: MigrationProgress) =>
          number === stop ? Promise.reject(new Error("stop")) : undefined;
        await expect(bench.migrate("a b", { remap: { c: "a" }, onStep })).rejects.toThrow(/^stop$/);
        expect([await bench.schema(), await bench.names()]).toEqual([before, ["a", "b", "c"]]);
      }
    });

    it("undoes a merge that a unique index forbids, and leaves the caller's transaction usable", async () => {
      const bench = await open();
      await bench.fill(["a", "c"], "unique");
      const before = await bench.schema();
      await bench.scratch.db.transaction().execute(async (trx) => {
        await sql`insert into t values (7, null)`.execute(trx);
        const error = await refusal(bench.migrate(...removeC, trx));
        expect([error.code, String(error.cause)]).toEqual(["database_error", expect.stringMatching(/unique/i)]);
      });
      expect([await bench.schema(), await bench.names()]).toEqual([before, ["a", "c", null]]);
    });

    it("is rolled back with the caller's transaction, also one that Kysely does not know of", async () => {
      const bench = await open();
      await bench.fill(["a", "c"], "default {c}");
      const before = await bench.schema();
      const trx = await bench.scratch.db.startTransaction().execute();
      await migrateEnum(trx, bench.change(...removeC));
      await trx.rollback().execute();
      await bench.run("begin");
      await migrateEnum(bench.scratch.db, bench.change(...removeC));
      await bench.run("rollback");
      expect([await bench.schema(), await bench.names()]).toEqual([before, ["a", "c"]]);
    });
  }

  if (storage !== "native") {
    it("moves both ends of a foreign key, and refuses to move only the referenced one", async () => {
      const bench = await open();
      // MariaDB allows no CHECK on a column that a key updates.
      const actions = database.kind === "mysql" ? "on delete cascade" : "on update cascade on delete cascade";
      await bench.run(
        "create table p (id integer, v ENUM not null, primary key (v))",
        `create table t (id integer, v ENUM, foreign key (v) references p (v) ${actions})`,
        "insert into p values (1, {a}), (2, {b})",
        "insert into t values (1, {a}), (2, {b}), (3, {a})",
      );
      const rename = { a: "b", b: "a" };
      expect((await refusal(bench.migrate("a b c", { columns: ["p.v"], rename }))).message).toMatch(
        /foreign key of (public\.)?t\.v/,
      );
      await bench.migrate("a b c", { columns: ["p.v", "t.v"], rename });
      expect([await bench.names("p"), await bench.names()]).toEqual([
        ["b", "a"],
        ["b", "a", "b"],
      ]);
      await bench.scratch.db
        .transaction()
        .execute((trx) => bench.migrate("a b c", { columns: ["t.v", "p.v"], rename }, trx));
      expect(await bench.names()).toEqual(["a", "b", "a"]);
      await expect(bench.run("insert into t values (4, {c})")).rejects.toThrow(/foreign key/i);
    });

    it("does not move values out from under a lookup table", async () => {
      const bench = await open();
      await bench.run(
        "create table p (id integer, v ENUM not null, primary key (v))",
        "create table t (id integer, v ENUM, foreign key (v) references p (v))",
        "insert into p values (1, {c})",
        "insert into t values (1, {c})",
      );
      expect((await refusal(bench.migrate(...removeC))).code).toBe("database_error");
      await bench.run("insert into p values (2, {a})");
      await bench.migrate(...removeC);
      expect(await bench.names()).toEqual(["a"]);
    });

    it("refuses to rename a value that a generated column is computed from", async () => {
      const bench = await open();
      await bench.run(
        "create table t (id integer, v ENUM, g integer generated always as (case v when {c} then 10 else 20 end) stored)",
        "insert into t (id, v) values (1, {c})",
      );
      const error = await refusal(bench.migrate("a b x", { rename: { c: "x" } }));
      expect([error.code, error.message]).toEqual(["unsupported_dependency", expect.stringContaining("column t.g")]);
      expect(codes(await bench.migrate(...removeC))).toEqual(["stale_literal"]);
      expect(await bench.run("select g from t")).toEqual([{ g: 20 }]);
    });

    it("warns of a view that spells an old value", async () => {
      const bench = await open();
      await bench.fill(["a"]);
      await bench.run(
        "create view w as select id from t where v = {c}",
        "create view fine as select id from t where v = {b}",
      );
      const { warnings } = await bench.migrate(...removeC);
      expect(warnings).toEqual([
        { code: "stale_literal", message: expect.stringMatching(/view (public\.)?w has ("c"|3)/) },
      ]);
    });
  }

  if (storage === "text") {
    it("leaves an open column without a CHECK, and its unknown names alone", async () => {
      const bench = await open();
      await bench.run(
        "create table t (id integer, v varchar(20) default 'a')",
        "insert into t values (1, 'a'), (2, 'A'), (3, 'c')",
      );
      expect((await refusal(bench.migrate("x b", { rename: { a: "x" } }))).code).toBe("value_in_use");
      expect(codes(await bench.migrate("x b", { rename: { a: "x" }, remap: { c: "b" } }))).toEqual(["no_check"]);
      await bench.run("insert into t values (4, 'new'), (5, '~0')", "insert into t (id) values (6)");
      expect(await bench.names()).toEqual(["x", "A", "b", "new", "~0", "x"]);
    });

    it("adds and drops the CHECK as `open` says", async () => {
      const bench = await open();
      await bench.run("create table t (id integer, v varchar(20))", "insert into t values (1, 'a'), (2, 'stray')");
      const as = (open: boolean) => ({ columns: [{ table: "t", column: "v", open }] });
      expect((await refusal(bench.migrate("a b c", as(false)))).message).toContain('"stray" in 1 row');
      await bench.migrate("a b c", { ...as(false), remap: { stray: "b" } });
      await expect(bench.run("insert into t values (3, 'z')")).rejects.toThrow(/t_v_enum/);
      await bench.migrate("x b c", { ...as(true), rename: { a: "x" } });
      await bench.run("insert into t values (3, 'z')");
      expect(await bench.names()).toEqual(["x", "b", "z"]);
    });

    it("finds a CHECK that was written by hand, with one value or on a renamed table", async () => {
      const bench = await open("a");
      await bench.run(
        "create table old (id integer, v varchar(9) not null check (v in ('a')))",
        "insert into old values (1, 'a')",
      );
      await bench.run("alter table old rename to t");
      await bench.migrate("x b", { rename: { a: "x" } });
      await bench.migrate("x b c");
      await bench.run("insert into t values (2, 'c')");
      await expect(bench.run("insert into t values (3, 'a')")).rejects.toThrow();
      expect(await bench.names()).toEqual(["x", "c"]);
    });

    it.each(["v = 'a' or v = 'b' or v = 'c'", "t.v in ('a', 'b', 'c')"])("takes %s for the list", async (condition) => {
      const bench = await open();
      await bench.scratch.run(
        `create table t (id integer, v varchar(9), check (${condition}))`,
        "insert into t values (1, 'a'), (2, 'c')",
      );
      expect((await refusal(bench.migrate("a b", { from: undefined }))).code).toBe("value_in_use");
      await bench.migrate("a b d", { from: undefined, remap: { c: "b" } });
      await bench.run("insert into t values (3, 'd')");
      await expect(bench.run("insert into t values (4, 'c')")).rejects.toThrow();
      expect(await bench.names()).toEqual(["a", "b", "d"]);
    });

    it("refuses a rename of a name that the column does not have", async () => {
      const bench = await open("active b");
      await bench.fill(["b"]);
      const error = await refusal(bench.migrate("running b", { from: undefined, rename: { actve: "running" } }));
      expect([error.code, error.message]).toEqual([
        "invalid_change",
        expect.stringContaining('Did you mean "active"?'),
      ]);
    });
  }

  if (storage === "integer") {
    it("rewrites the codes that a new member pushes along, and back", async () => {
      const bench = await open();
      await bench.fill(["a", "b", "c"], "default {b}");
      await bench.migrate("a x:2 b:3 c:4");
      await bench.run("insert into t (id) values (3)", "insert into t values (4, {x})");
      expect((await bench.run("select v from t order by id")).map(({ v }) => v)).toEqual([1, 3, 4, 3, 2]);
      expect((await refusal(bench.migrate("a b c"))).message).toContain('"x" (code 2) in 1 row');
      await bench.run("delete from t where id = 4");
      await bench.migrate("a b c");
      expect(await bench.names()).toEqual(["a", "b", "c", "b"]);
    });

    it("does not let a new member inherit the rows of a removed one's code", async () => {
      const bench = await open();
      await bench.fill(["a", "c"]);
      expect((await refusal(bench.migrate("a b x:3"))).code).toBe("value_in_use");
      await bench.migrate("a b x:3", { remap: { c: "b" } });
      expect(await bench.names()).toEqual(["a", "b"]);
    });

    it("widens the column for a code that does not fit", async () => {
      const bench = await open();
      await bench.fill(["a", "b"], "not null default {a}");
      await bench.run("create view w as select id, v from t");
      await bench.migrate("a:-70000 b c");
      await bench.run("insert into t (id) values (2)");
      expect((await bench.run("select v from w order by id")).map(({ v }) => v)).toEqual([-70000, 2, -70000]);
    });

    it.each([
      ["x:1 c d", { b: "d" }, ["x", "d", "c", "d", "d"]],
      ["x:1 d e", { b: null, c: null }, ["x", null, null, "d", null]],
      ["x:1 d", { b: "x", 3: "d" }, ["x", "x", "d", "d", "x"]],
    ])("finds the codes of removed names in the CHECK, for %s", async (to, remap, expected) => {
      const bench = await open("a b c d");
      await bench.fill(["a", "b", "c", "d"], "default {b}");
      const change = { from: undefined, rename: { a: "x" }, remap };
      expect(codes(await bench.migrate(to, change))).toEqual(["codes_assumed"]);
      await bench.run("insert into t (id) values (4)");
      expect(await bench.names()).toEqual(expected);
      const again = await bench.migrate(to, change);
      expect([again.steps, codes(again)]).toEqual([[], ["codes_assumed", "already_applied"]]);
    });

    it("asks for codes, and for `from` where a name's old code matters", async () => {
      const bench = await open();
      await bench.fill(["a", "c"]);
      const message = async (change: object) =>
        (await refusal(bench.migrate("a b", { from: undefined, ...change }))).message;
      expect(await message({ to: ["a", "b"] })).toContain("{ name, code }");
      expect(await message({ remap: { c: "a", d: "a" } })).toContain("`from`");
      expect(await message({ to: members("a"), remap: { c: "a" } })).toContain("`from`");
      expect(await message({ to: members("a"), remap: { b: null, c: "a" } })).toContain("`from`");
      expect(await message({ to: members("a b x:3 d"), remap: { c: "a" } })).toContain("`from`");
      expect(await message({ columns: [{ table: "t", column: "v", only: ["a"] }], remap: { c: "a" } })).toContain(
        "`from`",
      );
      expect(await message({ rename: { a: "b", b: "a" } })).toContain("`from`");
      expect(codes(await bench.migrate("x:1 b", { from: undefined, rename: { a: "x" }, remap: { 3: "b" } }))).toEqual([
        "codes_assumed",
      ]);
      expect(await bench.names()).toEqual(["x", "b"]);
    });
  }
});
