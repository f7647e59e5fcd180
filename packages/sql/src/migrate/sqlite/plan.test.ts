import { databases, oldSqlite } from "@enumkit/test-databases";
import { type Kysely, sql } from "kysely";
import { Migrator } from "kysely/migration";
import { describe, expect, it } from "vitest";
import { scratchFor } from "../../testing/scratch.js";
import { refusal, Workbench } from "../testing/workbench.js";

const newSqlite = databases.find(({ kind }) => kind === "sqlite")!;
const removeC = ["a b", { remap: { c: "a" } }] as const;
const tableCheck = "constraint ck check (v in ('a', 'b', 'c'))";

it("has an old engine to test, which cannot drop a constraint", async () => {
  const { run } = await scratchFor(oldSqlite);
  expect(await run("select sqlite_version() as version")).toEqual([{ version: "3.41.0" }]);
  await run("create table t (v text constraint ck check (v in ('a')))");
  await expect(run("alter table t drop constraint ck")).rejects.toThrow("syntax error");
});

describe.each([newSqlite, oldSqlite])("$name", (database) => {
  async function open(...statements: string[]) {
    const bench = await Workbench.open(database, "text");
    await bench.run("pragma foreign_keys = on", ...statements);
    return bench;
  }

  type Run = (db: Kysely<unknown>, body: (db: Kysely<unknown>) => Promise<unknown>) => Promise<unknown>;
  const callers: Record<string, Run> = {
    "on its own": (db, body) => body(db),
    "in a transaction": (db, body) => db.transaction().execute(body),
    "in the Migrator": async (db, body) => {
      const provider = { getMigrations: async () => ({ 1: { up: async (own: typeof db) => void (await body(own)) } }) };
      expect((await new Migrator({ db, provider }).migrateToLatest()).error).toBeUndefined();
      for (const table of ["kysely_migration", "kysely_migration_lock"]) await db.schema.dropTable(table).execute();
    },
  };

  describe.each(Object.entries(callers))("%s", (_, run) => {
    it("rebuilds a table whose CHECKs and indexes say table.column", async () => {
      const bench = await open(
        `create table t (id integer primary key autoincrement, v text default 'a', n int,
          constraint ck check ("t"."v" in ('a', 'b', 'c')), check (t.n > 0), check (t.v <> 'a' or n < 5))`,
        "create unique index i on t (n) where t.v = 'a'",
        "create table kid (t int references t on delete cascade)",
        "insert into t values (1, 'a', 1), (2, 'c', 1), (50, 'b', 1)",
        "delete from t where id = 50",
        "insert into kid values (1)",
      );
      await run(bench.scratch.db, (db) => bench.migrate("x b", { rename: { a: "x" }, remap: { c: "b" } }, db));
      expect(await bench.names()).toEqual(["x", "b"]);
      expect(await bench.run("select * from kid")).toEqual([{ t: 1 }]);
      expect(await bench.run("insert into t (n) values (2) returning id, v")).toEqual([{ id: 51, v: "x" }]);
      for (const values of ["'a', 3", "'b', 0", "'x', 5", "'x', 1"]) {
        await expect(bench.run(`insert into t (v, n) values (${values})`)).rejects.toThrow("constraint failed");
      }
    });

    // A new default takes a rebuild on every version.
    it.each(["b", "c"])("keeps children, indexes, triggers, views and the counter, with default %s", async (name) => {
      const bench = await open(
        `create table t (id integer primary key autoincrement, up int references t on delete cascade, v text default {${name}}, ${tableCheck})`,
        "create table kid (id integer primary key autoincrement, t int references t on delete cascade)",
        "create table grandkid (kid int references kid on delete set null, t int references t on delete restrict)",
        "create table log (what text)",
        "insert into t values (1, null, {c}), (2, 1, {b}), (50, null, {a})",
        "insert into kid values (1, 1), (2, 2), (30, 50)",
        "delete from t where id = 50",
        "insert into grandkid values (2, 2)",
        "create index i on t (v) where id > 0",
        "create view w as select id, v from t",
        "create view top as select * from w",
        "create trigger instead instead of delete on w begin delete from t where id = old.id; end",
        ...["insert on t", "update on t", "delete on t", "delete on kid", "update on grandkid"].map(
          (event, at) => `create trigger g${at} after ${event} begin insert into log values ('${event}'); end`,
        ),
      );
      const others = async () => [
        (await bench.schema()).filter((line) => !line.startsWith("table t ")),
        ...(await Promise.all(["kid", "grandkid", "log"].map((table) => bench.run(`select rowid, * from ${table}`)))),
        await bench.run("select * from pragma_foreign_keys, pragma_legacy_alter_table, pragma_busy_timeout"),
        await bench.run("select name from temp.sqlite_master"),
      ];
      const before = await others();
      await run(bench.scratch.db, (db) => bench.migrate(...removeC, db));
      expect(await others()).toEqual(before);
      expect(await bench.names("top")).toEqual(["a", "b"]);
      expect(await bench.run("insert into t default values returning id, v")).toEqual([
        { id: 51, v: name === "c" ? "a" : "b" },
      ]);
      await bench.run("delete from grandkid", "delete from w where id = 1");
      expect(await bench.run("select * from kid")).toEqual([]);
    });

    it("keeps the counter of an empty table", async () => {
      const bench = await open(
        "create table t (id integer primary key autoincrement, v ENUM default {c})",
        "create table kid (t int references t)",
        "insert into t values (50, {a})",
        "delete from t",
      );
      await run(bench.scratch.db, (db) => bench.migrate(...removeC, db));
      expect(await bench.run("insert into t default values returning id")).toEqual([{ id: 51 }]);
    });
  });

  it("rebuilds only where the engine cannot replace a CHECK, and says which", async () => {
    const bench = await open(
      `create table t (id integer, v text, ${tableCheck})`,
      "insert into t values (1, {c}), (2, null)",
    );
    const page = () => bench.run("select rootpage from sqlite_master where name = 't'");
    const before = await page();
    const rewritten = database === oldSqlite;
    expect((await bench.migrate(...removeC)).tables).toEqual([{ table: "t", rewritten, locked: true }]);
    expect(JSON.stringify(await page()) !== JSON.stringify(before)).toBe(rewritten);
    await bench.migrate("x b", { rename: { a: "x" } });
    expect(await bench.names()).toEqual(["x", null]);
    await expect(bench.run("insert into t values (3, 'a')")).rejects.toThrow("ck");
  });

  it("leaves a column's CHECK with the column, which can then still be dropped", async () => {
    const bench = await open("create table t (id integer, v ENUM, bare text)");
    await bench.migrate("a b c d", { columns: ["t.v", { table: "t", column: "bare", open: false }] });
    await bench.run("alter table t drop column v", "alter table t drop column bare");
    expect(await bench.run("select sql from sqlite_master")).toEqual([{ sql: "CREATE TABLE t (id integer)" }]);
  });

  it("keeps the table's text, its rowids and the type of each value", async () => {
    const table = (list: string, fallback: string) => `CREATE TABLE "t" ( -- (a comment, with 'c'
      id int, [v] TEXT /* check (v in ('z')) */ DEFAULT '${fallback}' CHECK (${list}), "odd, ""name""" COLLATE nocase,
      twice AS (id * 2), UNIQUE (id) ON CONFLICT IGNORE)`;
    const bench = await open(
      table("v IN ('a','b','c')", "c"),
      `insert into t (rowid, id, v, "odd, ""name""") values (7, 1, 'c', '007'), (9, 2, 'b', x'00'), (4, 3, 'a', 1.0)`,
    );
    const rest = () => bench.run(`select rowid, id, twice, quote("odd, ""name""") as odd from t`);
    const before = await rest();
    await bench.migrate(...removeC);
    expect(await bench.run("select sql from sqlite_master where name = 't'")).toEqual([
      { sql: table(`"v" in ('a', 'b')`, "a") },
    ]);
    expect([await rest(), await bench.names()]).toEqual([before, ["a", "b", "a"]]);
  });

  it("rebuilds a strict table without rowid, in an attached database", async () => {
    const bench = await open(
      "attach ':memory:' as other",
      "create table t (id integer, v text)",
      "create table other.t (id integer primary key, v ENUM default {c}) strict, without rowid",
      "create index other.i on t (v)",
      "insert into t values (1, {c})",
      "insert into other.t values (1, {c})",
    );
    await bench.migrate("a b", { columns: ["other.t.v"], remap: { c: "a" } });
    expect([await bench.names("other.t indexed by i"), await bench.names()]).toEqual([["a"], ["c"]]);
  });

  it.each(["replace", "ignore"])("drops no row that a merge meets with ON CONFLICT %s", async (action) => {
    const bench = await open(
      `create table t (id integer, v text unique on conflict ${action}, ${tableCheck})`,
      "insert into t values (1, {a}), (2, {c})",
    );
    expect((await refusal(bench.migrate(...removeC))).code).toBe("database_error");
    expect(await bench.names()).toEqual(["a", "c"]);
  });

  it("follows a rename in a CHECK whose condition is NULL for some rows", async () => {
    const bench = await open(
      "create table t (id integer, v ENUM, constraint positive check (v <> {a} or id > 0))",
      "insert into t values (0, null), (1, {a})",
    );
    await bench.migrate("x b c", { rename: { a: "x" } });
    await expect(bench.run("insert into t values (0, {x})")).rejects.toThrow("positive");
  });

  it("keeps a name that looks like a number as text, and refuses a column that would not", async () => {
    const bench = await open("create table t (id integer, v ENUM, s string)", "insert into t values (1, {a}, 'a')");
    expect((await refusal(bench.migrate("a b c", { columns: ["t.s"] }))).code).toBe("unsupported_column");
    await bench.migrate("007 b c", { rename: { a: "007" } });
    expect(await bench.names()).toEqual(["007"]);
  });

  it("keeps a trigger that does a CHECK's work, and makes it follow a rename", async () => {
    const bench = await open(
      "create table t (id integer, v text)",
      "create trigger guard before update of v on t when new.v not in ('a', 'b', 'c') begin select raise(abort, 'bad v'); end",
      "insert into t values (1, 'a')",
    );
    const { warnings } = await bench.migrate("x b c", { rename: { a: "x" } });
    expect(warnings.map(({ code }) => code)).toEqual(["no_check"]);
    await bench.run("update t set v = 'x'");
    await expect(bench.run("update t set v = 'a'")).rejects.toThrow("bad v");
    expect(await bench.names()).toEqual(["x"]);
    await expect(bench.run("update t set v = 'z'")).rejects.toThrow("bad v");
  });

  it("finds text in an integer column", async () => {
    const bench = await open("create table t (id integer, v integer)", "insert into t values (1, 'active'), (2, 1)");
    const columns = [{ table: "t", column: "v", open: false }];
    expect((await refusal(bench.migrate("a b c", { columns }))).message).toContain('"active" in 1 row');
  });

  it.each(["t", "other"])("does not let a deferred key to %s commit a row with no parent", async (parent) => {
    const bench = await open(
      "create table t (id integer primary key, v ENUM default {c})",
      "create table other (id integer primary key)",
      `create table kid (t int references ${parent} deferrable initially deferred)`,
    );
    const transaction = bench.scratch.db.transaction().execute(async (trx) => {
      await sql`insert into kid values (404)`.execute(trx);
      await bench.migrate(...removeC, trx);
    });
    await expect(transaction).rejects.toThrow(/foreign key|kid\.t would refer/i);
  });
});
