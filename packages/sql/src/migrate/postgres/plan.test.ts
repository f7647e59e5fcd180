import { databases } from "@enumkit/test-databases";
import { type Kysely, sql } from "kysely";
import { Migrator } from "kysely/migration";
import { describe, expect, it } from "vitest";
import { STORAGES } from "../../testing/enums.js";
import { migrateEnum } from "../migrate-enum.js";
import { planEnumMigration } from "../plan-enum-migration.js";
import { codes, refusal, Workbench } from "../testing/workbench.js";

const removeC = ["a b", { remap: { c: "a" } }] as const;

describe.each(databases.filter(({ kind }) => kind === "postgres"))("$name", (database) => {
  async function filled(storage: (typeof STORAGES)[number] = "native", attributes = "") {
    const bench = await Workbench.open(database, storage);
    await bench.fill(["a", "b", "c"], attributes);
    return bench;
  }
  const file = (bench: Workbench) => bench.run("select pg_relation_filenode('t')");

  it("repairs a stray value under a CHECK that is not valid, when the members stay as they are", async () => {
    const bench = await Workbench.open(database, "integer");
    await bench.run(
      "create table t (id int, v smallint)",
      "insert into t values (1, 9), (2, 2)",
      "alter table t add check (v in (1, 2, 3)) not valid",
    );
    expect(codes(await bench.migrate("a b c", { remap: { 9: "c" } }))).toEqual([]);
    expect(await bench.names()).toEqual(["c", "b"]);
  });

  it("adds and renames labels with no rewrite and no table lock", async () => {
    const bench = await filled("native", "default 'a'");
    await bench.run("create view w as select * from t where v = 'a'");
    const before = await file(bench);
    await bench.scratch.db.transaction().execute(async (trx) => {
      const result = await bench.migrate("first b mid a c last", { rename: { a: "b", b: "a" } }, trx);
      expect(result.tables).toEqual([{ table: "t", rewritten: false, locked: false }]);
      expect(codes(result)).toEqual(["unusable_until_commit"]);
      const locks = sql`select mode from pg_locks where pid = pg_backend_pid() and relation = 't'::regclass`;
      expect((await locks.execute(trx)).rows.filter((row) => !/AccessShare/.test(JSON.stringify(row)))).toEqual([]);
    });
    expect(await file(bench)).toEqual(before);
    await bench.run("insert into t (id) values (3)");
    expect(await bench.names("w")).toEqual(["b", "b"]);
    expect(await bench.run("select enum_range(null::s)::text as r")).toEqual([{ r: "{first,b,mid,a,c,last}" }]);
  });

  it.each(["text", "integer"] as const)("changes %s storage with no rewrite, and fires no trigger", async (storage) => {
    const bench = await filled(storage);
    await bench.run(
      "create function fail() returns trigger language plpgsql as $$begin raise 'fired'; end$$",
      "create trigger g before update on t for each row execute function fail()",
      "create materialized view m as select * from t",
    );
    const before = await file(bench);
    await bench.migrate("a b c d");
    const result = await bench.migrate("x b", { rename: { a: "x" }, remap: { c: "b" } });
    expect(result.tables).toEqual([{ table: "t", rewritten: false, locked: true }]);
    expect(codes(result)).toEqual(["stale_materialized_view"]);
    expect([await file(bench), await bench.names()]).toEqual([before, ["x", "b", "b"]]);
    await expect(bench.run("update t set id = 9 where id = 0")).rejects.toThrow("fired");
  });

  it("says that a removal rewrites, and analyzes the column", async () => {
    const bench = await filled();
    const before = await file(bench);
    const result = await bench.migrate(...removeC);
    expect(result.tables).toEqual([{ table: "t", rewritten: true, locked: true }]);
    expect(codes(result)).toEqual(["prepared_statements", "old_snapshots"]);
    expect(await file(bench)).not.toEqual(before);
    expect(await bench.run("select 1 from pg_stats where tablename = 't' and attname = 'v'")).toHaveLength(1);
  });

  it.each([true, false])("lets a later migration use a new label if usableAtOnce is %s", async (usableAtOnce) => {
    const bench = await filled();
    const migrations = {
      1: { up: async (db: Kysely<unknown>) => void (await bench.migrate("a b c d", { usableAtOnce }, db)) },
      2: { up: async (db: Kysely<unknown>) => void (await sql`insert into t values (3, 'd')`.execute(db)) },
    };
    const provider = { getMigrations: async () => migrations };
    const { error } = await new Migrator({ db: bench.scratch.db, provider }).migrateToLatest();
    expect(String(error)).toMatch(usableAtOnce ? /^undefined$/ : /unsafe use of new value/);
    expect(await bench.names()).toEqual(usableAtOnce ? ["a", "b", "c", "d"] : ["a", "b", "c"]);
  });

  it.each(STORAGES)("moves the elements of %s arrays, and keeps NULLs and dimensions", async (storage) => {
    const bench = await Workbench.open(database, storage, "a b c d");
    const type = { native: "s", text: "text", integer: "smallint" }[storage];
    const arrays = ["[{a}, {c}, {b}, {c}]", "[]", "[[{a}, {c}], [{b}, {b}]]", "[{d}, {a}, {d}]"];
    await bench.run(
      `create table t (id integer, v ENUM[] default array[{a}, {c}, {d}]::${type}[])`,
      ...arrays.map((array, id) => `insert into t values (${id}, array${array}::${type}[])`),
      "insert into t values (4, null)",
      // A CHECK refuses a NULL element.
      ...(storage === "native" ? ["insert into t values (6, '{c,NULL}')"] : []),
    );
    expect((await refusal(bench.migrate("a b d"))).message).toMatch(storage === "native" ? "in 3 rows" : "in 2 rows");
    await bench.migrate("a b", { rename: { a: "b", b: "a" }, remap: { c: "a", d: null } });
    await bench.run("insert into t (id) values (5)");
    expect(await bench.names()).toEqual([
      ["b", "a", "a", "a"],
      [],
      [
        ["b", "a"],
        ["a", "a"],
      ],
      ["b"],
      null,
      ["b", "a"],
      ...(storage === "native" ? [["a", null]] : []),
    ]);
  });

  it("fails rather than drop an element from an array of two dimensions", async () => {
    const bench = await Workbench.open(database, "native");
    await bench.run("create table t (id integer, v s[])", "insert into t values (1, array[[{a}], [{c}]]::s[])");
    expect((await refusal(bench.migrate("a b", { remap: { c: null } }))).message).toContain("multidimensional");
    expect(await bench.names()).toEqual([[["a"], ["c"]]]);
  });

  it("warns of text that a rename does not reach, and of a body that names a replaced type", async () => {
    const bench = await filled();
    await bench.run(
      "create view typed as select * from t where v = 'a'",
      "create view as_text as select * from t where v::text = 'a'",
      "create view glued as select * from t where v::text || id = 'a'",
      "create function f() returns bigint language sql as $$select count(*) from t where v = 'a'$$",
      "create function g() returns text language plpgsql as $$declare x s := 'b'; begin return x; end$$",
    );
    const warnings = async (...change: Parameters<Workbench["change"]>) =>
      (await planEnumMigration(bench.scratch.db, bench.change(...change))).warnings.map(
        ({ code, message }) => `${code}: ${message}`,
      );
    expect(await warnings("z b c", { rename: { a: "z" } })).toEqual([
      expect.stringMatching(/^stale_literal: .*function f\(\) has "a"/),
      expect.stringMatching(/^stale_literal: .*view public.glued has "a"/),
    ]);
    expect(await warnings(...removeC)).toContainEqual(expect.stringMatching(/^function_body: .*function g\(\)/));
  });

  it("warns that a publication does not send a rewrite", async () => {
    const bench = await filled();
    await bench.run("create publication pb for table t");
    const result = await bench.migrate(...removeC).finally(() => bench.run("drop publication pb"));
    expect(codes(result)).toContain("not_replicated");
  });

  it("refuses a label of 64 bytes, and replaces a type whose name has 63", async () => {
    const { scratch } = await filled();
    const type = "n".repeat(63);
    await scratch.run(
      `create type ${type} as enum ('', 'a', 'A', 'a ')`,
      `create table u as select 'a '::${type} as v`,
    );
    expect((await refusal(migrateEnum(scratch.db, { type, to: ["é".repeat(32)] }))).code).toBe("unsupported_name");
    await migrateEnum(scratch.db, { type, to: ["A", "", "x".repeat(63)], remap: { "a ": "" } });
    expect(await scratch.run("select v from u")).toEqual([{ v: "" }]);
  });

  it("names a type that does not exist, and an inherited column", async () => {
    const bench = await filled("text");
    await bench.run("create table kid () inherits (t)", "insert into kid values (3, 'c')");
    expect((await refusal(bench.migrate("a b c", { type: "t" }))).code).toBe("not_found");
    expect((await refusal(bench.migrate("a b c", { columns: ["kid.v"] }))).message).toContain("inherited");
    await bench.migrate(...removeC);
    expect(await bench.names("kid")).toEqual(["a"]);
  });

  it("reads each shape in which the catalog prints a list", async () => {
    const bench = await Workbench.open(database, "text");
    await bench.run(
      `create table t (id int, one text check (one in ('a')), wide varchar(9) check (wide in ('a', 'b')),
        code smallint check (code in (1, -2)), list text[] check (list <@ array['a', 'b']), packed text check (packed = any ('{a,b}')))`,
      "insert into t values (1, 'a', 'a', 1, '{a}', 'a')",
    );
    const names = ["one", "wide", "code", "list", "packed"];
    const columns = names.map((name) => `t.${name}`);
    expect(
      codes(await bench.migrate("x:7 b:-2", { columns, from: [{ name: "a", code: 1 }], rename: { a: "x" } })),
    ).toEqual([]);
    expect(await bench.run(`select ${names} from t`)).toEqual([
      { one: "x", wide: "x", code: 7, list: ["x"], packed: "x" },
    ]);
    expect((await refusal(bench.migrate("x b much_too_long", { columns }))).message).toContain("too long for t.wide");
  });

  it("counts the rows that a CHECK which was never validated let stay", async () => {
    const bench = await Workbench.open(database, "text");
    await bench.run(
      "create table t as select 1 as id, 'stray' as v",
      "alter table t add check (v in ('a', 'b', 'c')) not valid",
    );
    expect((await refusal(bench.migrate("a b c d"))).message).toContain('"stray" in 1 row');
  });

  it("runs with deferred checks pending, and leaves them deferred", async () => {
    const bench = await filled();
    await bench.run("alter table t add parent int references t deferrable initially deferred");
    await bench.scratch.db.transaction().execute(async (trx) => {
      await sql`insert into t values (3, 'c', 0)`.execute(trx);
      await bench.migrate(...removeC, trx);
      await sql`insert into t values (4, 'b', 5)`.execute(trx);
      await sql`insert into t values (5, 'b', null)`.execute(trx);
    });
    expect(await bench.names()).toEqual(["a", "b", "a", "a", "b", "b"]);
  });

  it("works under the caller's settings, and leaves them as they were", async () => {
    const bench = await filled();
    await bench.run("set lock_timeout = '77s'", "set search_path = public, pg_catalog");
    const settings = sql`select name, setting from pg_settings where name in ('lock_timeout', 'search_path', 'row_security') order by 1`;
    await bench.scratch.db.transaction().execute(async (trx) => {
      const before = await settings.execute(trx);
      await bench.migrate("a b\\c", { remap: { b: "b\\c", c: "a" }, lockTimeout: 5000 }, trx);
      expect(await settings.execute(trx)).toEqual(before);
    });
    expect(await bench.names()).toEqual(["a", "b\\c", "a"]);
  });

  it("keeps a backslash while standard_conforming_strings is off", async ({ skip }) => {
    const bench = await Workbench.open(database, "native", "a\\n b c");
    const [version] = await bench.run("show server_version_num");
    skip(Number(version?.server_version_num) >= 190_000, "PostgreSQL 19 cannot turn the setting off");
    await bench.fill(["c"], `default ${bench.literal("a\\n")}`);
    await bench.run("set standard_conforming_strings = off");
    await bench.migrate("a\\n b", { remap: { c: "a\\n" } });
    await bench.run("insert into t (id) values (1)");
    expect(await bench.names()).toEqual(["a\\n", "a\\n"]);
  });

  it("refuses a swap of text in a transaction that cannot see the newest rows", async () => {
    const bench = await filled("text");
    await bench.scratch.db.transaction().execute(async (trx) => {
      await sql`set transaction isolation level repeatable read`.execute(trx);
      const swap = bench.migrate("a b c", { rename: { a: "b", b: "a" } }, trx);
      expect((await refusal(swap)).code).toBe("unsupported_isolation");
      await bench.migrate(...removeC, trx);
    });
    expect(await bench.names()).toEqual(["a", "b", "a"]);
  });
});
