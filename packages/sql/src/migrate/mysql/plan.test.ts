import { sql } from "kysely";
import { describe, expect, it } from "vitest";
import { STORAGES } from "../../testing/enums.js";
import { migrateEnum } from "../migrate-enum.js";
import { mysqlServer as database, isMariaDb } from "../testing/mysql-server.js";
import { codes, members, refusal, Workbench } from "../testing/workbench.js";

describe.skipIf(!database)("MySQL", () => {
  async function open(...statements: string[]) {
    const bench = await Workbench.open(database, "native");
    await bench.run(...statements);
    return bench;
  }
  const tableId = (bench: Workbench) =>
    bench.run(
      `select table_id from information_schema.innodb_${isMariaDb ? "sys_" : ""}tables where name = concat(database(), '/t')`,
    );

  it("keeps all that a column's definition says", async () => {
    const bench = await open(
      `create table t (id int, v enum('a','b','c') character set latin1 collate latin1_bin not null default 'b'
        comment 'it''s \\\\ enum(''a'')' invisible${isMariaDb ? "" : " column_format fixed,"} check (v <> 'a' or id > 0), last int, key (v)) comment 'table'`,
      "insert into t (id, v) values (1, 'a'), (2, 'b'), (3, 'c')",
    );
    const before = await bench.schema();
    await bench.migrate("a é", { rename: { b: "é" }, remap: { c: "a" } });
    // Any ALTER TABLE makes MySQL 8 print a CHECK's strings in the column's character set.
    expect((await bench.schema()).map((line) => line.replace("_latin1'", "_utf8mb4'"))).toEqual(
      before.map((line) => line.replace("'a','b','c'", "'a','é'").replace("DEFAULT 'b'", "DEFAULT 'é'")),
    );
    expect(await bench.names()).toEqual(["a", "é", "a"]);
  });

  it.each([
    ["enum('a', 'b')", ""],
    ["varchar(9) check (v in ('a', 'b'))", "B"],
  ])("repairs a stray value in %s when the members stay as they are", async (type, stray) => {
    const bench = await open(
      `create table t (id int, v ${type})`,
      `insert ignore into t values (1, '${stray}'), (2, 'b')`,
    );
    const change = { from: undefined, remap: { [stray]: "a" } };
    const before = await bench.schema();
    expect(codes(await bench.migrate("a b", change))).toEqual([]);
    expect(await bench.names()).toEqual(["a", "b"]);
    expect(await bench.schema()).toEqual(before);
    expect((await bench.migrate("a b", change)).steps).toEqual([]);
  });

  it.runIf(isMariaDb)(
    "changes a column's own CHECK with no copy, and still notices a row written since the count",
    async () => {
      const bench = await open("create table t (id int, v varchar(9) check (v in ('a', 'b', 'c')))");
      const before = await tableId(bench);
      expect((await bench.migrate("a b c d")).tables).toEqual([{ table: "t", rewritten: false, locked: false }]);
      expect(await tableId(bench)).toEqual(before);
      const other = bench.scratch.connect();
      const onStep = ({ number }: { number: number }) =>
        number === 1 && sql`insert into t values (1, 'c')`.execute(other);
      expect((await refusal(bench.migrate("a b d", { onStep }))).code).toBe("value_in_use");
      await bench.migrate("a b d", { remap: { c: "d" } });
      expect(await bench.names()).toEqual(["d"]);
    },
  );

  it("copies the table unless a label is appended, and says which", async () => {
    const bench = await open("create table t (id int, v ENUM default 'b')", "insert into t values (1, 'a'), (2, 'c')");
    for (const [to, rewritten] of [
      ["a b c d", false],
      ["z a b c d", true],
      ["d c b a", true],
    ] as const) {
      const before = await tableId(bench);
      const { tables } = await bench.migrate(to);
      expect(tables).toEqual([{ table: "t", rewritten, locked: rewritten }]);
      expect(JSON.stringify(await tableId(bench)) !== JSON.stringify(before)).toBe(rewritten);
      expect(await bench.names()).toEqual(["a", "c"]);
    }
  });

  it("says that a new CHECK copies the table, and keeps it comparing bytes", async () => {
    const bench = await open("create table t (id int, v varchar(3), check (cast(v as binary) in ('a', 'b', 'c')))");
    const before = await tableId(bench);
    expect((await bench.migrate("a b c longer")).tables).toEqual([{ table: "t", rewritten: true, locked: true }]);
    expect(await tableId(bench)).not.toEqual(before);
    await bench.run("insert into t values (1, 'longer')");
    for (const near of ["A", "a "]) await expect(bench.run(`insert into t values (2, '${near}')`)).rejects.toThrow();
  });

  it.each(STORAGES)("leaves ON UPDATE timestamps alone in %s storage", async (storage) => {
    const bench = await Workbench.open(database, storage);
    await bench.run(
      `create table t (id int, v ENUM, ts timestamp default '2020-01-01' on update current_timestamp,
        dt datetime(3) default '2020-01-01' on update now(3))`,
      "insert into t (id, v) values (1, {a}), (2, {c})",
    );
    await bench.migrate("x b", { rename: { a: "x" }, remap: { c: "b" } });
    expect(await bench.run("select distinct year(ts) ts, year(dt) dt from t")).toEqual([{ ts: 2020, dt: 2020 }]);
    expect(await bench.names()).toEqual(["x", "b"]);
  });

  it.each([
    "",
    "ANSI",
    "NO_BACKSLASH_ESCAPES",
    "TRADITIONAL",
    ...(isMariaDb ? ["EMPTY_STRING_IS_NULL", "ORACLE"] : []),
  ])("blanks no row under sql_mode '%s', and restores the session", async (mode) => {
    const bench = await open(
      "create table t (id int, v ENUM not null)",
      "insert into t values (1, 'a'), (2, 'c')",
      `set sql_mode = '${mode}', sql_safe_updates = 1, lock_wait_timeout = 77`,
    );
    const session = () =>
      bench.run(
        `select @@sql_mode, @@sql_safe_updates, @@lock_wait_timeout, @@autocommit${isMariaDb ? ", @@in_transaction" : ""}`,
      );
    const before = await session();
    await bench.migrate("x\\y b c", { rename: { a: "x\\y" } });
    expect((await refusal(bench.migrate("x\\y b"))).code).toBe("value_in_use");
    // A row that arrives after the count is left to the ALTER TABLE.
    const onStep = () => sql`insert into t values (3, 'b')`.execute(bench.scratch.connect());
    expect((await refusal(bench.migrate("x\\y c", { onStep }))).code).toBe("database_error");
    expect([await bench.names(), await session()]).toEqual([["x\\y", "c", "b"], before]);
  });

  it("finds the rows that hold the error value, and remaps them", async () => {
    const bench = await open("create table t (id int, v ENUM)", "insert ignore into t values (1, 'zz'), (2, 'a')");
    expect((await refusal(bench.migrate("c b a"))).message).toContain('"" in 1 row of t.v');
    await bench.migrate("c b a", { remap: { "": "b" } });
    expect(await bench.names()).toEqual(["b", "a"]);
  });

  it("renames by letter case under a collation that ignores it, and refuses names that it takes for one", async () => {
    const bench = await open(
      "create table t (id int, v enum('a','b','c') default 'a')",
      "insert into t values (1, 'a')",
    );
    const before = await bench.schema();
    await bench.migrate("A b c", { rename: { a: "A" } });
    // MySQL 8 prints a character set once it has been spelt out, though it is the table's.
    const after = (await bench.schema()).map((line) => line.replace(" CHARACTER SET utf8mb4 COLLATE", " COLLATE"));
    expect(after).toEqual(before.map((line) => line.replaceAll("'a'", "'A'")));
    expect(await bench.names()).toEqual(["A"]);
    expect((await refusal(bench.migrate("A b c ç"))).message).toContain("binary collation");
    expect((await refusal(migrateEnum(bench.scratch.db, { columns: ["t.v"], to: ["A", "b "] }))).code).toBe(
      "unsupported_name",
    );
  });

  it("finds text that passed its CHECK in another letter case", async () => {
    const bench = await open(
      "create table t (id int, v varchar(9) check (v in ('a', 'b', 'c')))",
      "insert into t values (1, 'A'), (2, 'a')",
    );
    expect((await refusal(bench.migrate("x b c", { rename: { a: "x" } }))).message).toContain('"A" in 1 row');
    await bench.migrate("x b c", { rename: { a: "x" }, remap: { A: "b" } });
    expect(await bench.names()).toEqual(["b", "x"]);
  });

  it("refuses a name that the column's character set lacks", async () => {
    const bench = await open("create table t (id int, v enum('a','b','c') character set latin1)");
    expect((await refusal(bench.migrate("a b c 😀"))).message).toContain("latin1");
  });

  it("does not take a label that looks like a number for a position", async () => {
    const bench = await open("create table t (id int, v enum('2','1','0'))", "insert into t values (1,'2'), (2,'0')");
    bench.members = members("2:1 1:2 0:3");
    const onStep = ({ number }: { number: number }) =>
      number === 1 && sql`insert into t values (3, '1')`.execute(bench.scratch.connect());
    expect((await refusal(bench.migrate("2:1 0:3", { onStep }))).code).toBe("value_in_use");
    await bench.migrate("3:1 2:2", { rename: { 2: "3", 1: "2" }, remap: { 0: "2" } });
    expect(await bench.names()).toEqual(["3", "2", "2"]);
  });

  it("keeps an ENUM an ENUM when its members get other codes", async () => {
    const bench = await open("create table t (id int, v ENUM)", "insert into t values (1, 'b')");
    expect((await bench.migrate("a:2 b:1 c:7")).steps).toEqual([]);
    expect(await bench.run("select v from t")).toEqual([{ v: "b" }]);
  });

  it("only appends to an ENUM that a foreign key compares by position", async () => {
    const bench = await open(
      "create table p (v ENUM primary key)",
      "create table t (id int, v ENUM, constraint fk foreign key (v) references p (v))",
      "insert into p values ('a')",
      "insert into t values (1, 'a')",
    );
    const columns = ["p.v", "t.v"];
    await bench.migrate("a b c d", { columns });
    const error = await refusal(bench.migrate("d a b c", { columns }));
    expect([error.code, error.message]).toEqual(["unsupported_dependency", expect.stringContaining("foreign key fk")]);
  });

  it("moves the ends of a foreign key once, though it cascades", async () => {
    const bench = await Workbench.open(database, "text");
    await bench.run(
      "create table p (id int, v varchar(9) primary key)",
      "create table t (id int, v varchar(9), foreign key (v) references p (v) on update cascade)",
      "insert into p values (1, 'a'), (2, 'b')",
      "insert into t select * from p",
    );
    await bench.migrate("a b c", { columns: ["p.v", "t.v"], rename: { a: "b", b: "a" } });
    expect(await bench.names()).toEqual(["b", "a"]);
    await expect(bench.run("insert into t values (3, 'c')")).rejects.toThrow(/foreign key/);
  });

  it("keeps a table's AUTO_INCREMENT counter, children and triggers, and warns that these fire", async () => {
    const bench = await open(
      "create table t (id int auto_increment primary key, v ENUM)",
      "create table kid (t int, foreign key (t) references t (id) on delete cascade)",
      "create table log (id int)",
      "create trigger audit after update on t for each row insert into log values (new.id)",
      "insert into t values (1, 'c'), (50, 'a')",
      "delete from t where id = 50",
      "insert into kid values (1)",
    );
    const before = await bench.schema();
    expect(codes(await bench.migrate("a b", { remap: { c: "a" } }))).toEqual(["triggers_fire"]);
    expect(await bench.schema()).toEqual(before.map((line) => line.replace(",'c')", ")")));
    expect(await bench.run("select * from kid, log")).toEqual([{ t: 1, id: 1 }]);
  });

  it("warns that it commits the caller's transaction", async () => {
    const bench = await open("create table t (id int, v ENUM)");
    const trx = await bench.scratch.db.startTransaction().execute();
    await sql`insert into t values (1, 'c')`.execute(trx);
    expect(codes(await bench.migrate("a b", { remap: { c: "a" } }, trx))).toEqual(["commits_transaction"]);
    await trx.rollback().execute();
    expect(await bench.names()).toEqual(["a"]);
  });

  it("moves no row when a later column's rows cannot move", async () => {
    const bench = await open(
      "create table t (id int, v ENUM)",
      "create table u (id int, v ENUM unique)",
      "insert into t values (1, 'a'), (2, 'c')",
      "insert into u select * from t",
    );
    const error = await refusal(bench.migrate("a b", { columns: ["t.v", "u.v"], remap: { c: "a" } }));
    expect(error.message).toMatch(/Duplicate.*run the change again/);
    expect(await bench.names()).toEqual(["a", "c"]);
  });

  it("refuses a swap in a table that has no transactions", async () => {
    const bench = await open("create table t (id int, v ENUM) engine = MyISAM", "insert into t values (1, 'a')");
    expect((await refusal(bench.migrate("a b c", { rename: { a: "b", b: "a" } }))).message).toContain("MyISAM");
    await bench.migrate("x b c", { rename: { a: "x" } });
    expect(await bench.names()).toEqual(["x"]);
  });

  it.each([
    ["tinyint unsigned", 300, /^smallint(\(5\))? unsigned$/],
    ["tinyint", 300, /^smallint(\(6\))?$/],
    ["tinyint unsigned", -1, /^tinyint(\(4\))?$/],
  ])("gives %s the least type that holds the code %i", async (type, code, after) => {
    const bench = await Workbench.open(database, "integer");
    await bench.run(`create table t (id int, v ${type}, check (v in (1, 2, 3)))`, "insert into t values (1, 3)");
    await bench.migrate(`a b c d:${code}`);
    await bench.run("insert into t values (2, {d})");
    expect(String((await bench.run("show columns from t like 'v'"))[0]?.Type)).toMatch(after);
    // The CHECK is found again, though MySQL prints -1 as -(1).
    await bench.migrate(`a b c d:${code} e`);
    await bench.run("insert into t values (3, {e})");
    expect(await bench.names()).toEqual(["c", "d", "e"]);
  });

  it.each(["varchar(9) default '😀'", "text default ('😀')"])("moves the default of %s", async (type) => {
    const bench = await Workbench.open(database, "text", "a 😀:2");
    await bench.run(`create table t (id int, v ${type}, check (v in ('a', unhex('f09f9880'))))`);
    await bench.migrate("a é:2 c", { rename: { "😀": "é" } });
    await bench.run("insert into t (id) values (1)", "insert into t values (2, 'c')");
    expect(await bench.names()).toEqual(["é", "c"]);
  });

  it("gives two columns a CHECK each whose usual names are the same", async () => {
    const bench = await open("create table user (role_type varchar(9))", "create table user_role (type varchar(9))");
    const columns = [
      { table: "user", column: "role_type", open: false },
      { table: "user_role", column: "type", open: false },
    ];
    await bench.migrate("a b c", { columns });
    for (const { table } of columns) await expect(bench.run(`insert into ${table} values ('z')`)).rejects.toThrow();
  });

  it.runIf(!isMariaDb)("keeps a CHECK that is not enforced so, and needs no table without a key", async () => {
    const bench = await Workbench.open(database, "text");
    await bench.run(
      "set session sql_require_primary_key = 1",
      `create table t (id int primary key, v varchar(9), constraint own check (v in ('a', 'b', 'c')) not enforced,
        constraint other check (v <> 'b' or id > 5) not enforced)`,
      "insert into t values (1, 'b'), (2, 'z')",
    );
    await bench.migrate("a 😀:2 c", { rename: { b: "😀" } });
    const checks = (await bench.schema()).filter((line) => line.includes("CHECK"));
    expect(checks).toEqual(Array(2).fill(expect.stringMatching(/f09f9880.*NOT ENFORCED/)));
    expect(await bench.names()).toEqual(["😀", "z"]);
  });

  it.runIf(isMariaDb)("refuses a table with system versioning before the first step", async () => {
    const bench = await open("create table t (id int, v ENUM) with system versioning", "insert into t values (1, 'c')");
    const before = await bench.schema();
    for (const [to, remap] of [
      ["a b", { c: "a" }],
      ["a b c d", {}],
    ] as const) {
      const { code, message } = await refusal(bench.migrate(to, { remap }));
      expect([code, message]).toEqual(["unsupported_dependency", expect.stringContaining("system versioning of t")]);
    }
    expect([await bench.schema(), await bench.names()]).toEqual([before, ["c"]]);
    await bench.run("set system_versioning_alter_history = keep");
    await bench.migrate("a b c d");
    await bench.run("insert into t values (2, 'd')");
  });

  it.runIf(isMariaDb)("keeps the order of triggers that follow, and follows another column's own CHECK", async () => {
    const trigger = (name: string) =>
      `create trigger ${name} before insert on t for each row set new.log = concat(new.log, if(new.v = 'b', '${name}', ''))`;
    const bench = await open(
      "create table t (id int, v ENUM, log varchar(9) default '' comment 'kept' check (v <> 'b' or log <> ''))",
      ...["z", "y", "x1"].map(trigger),
    );
    await bench.migrate("a d c", { rename: { b: "d" } });
    await bench.run("insert into t (id, v) values (1, 'd')");
    expect(await bench.names("t", "log")).toEqual(["zyx1"]);
    await expect(bench.run("update t set log = ''")).rejects.toThrow(/CONSTRAINT/);
  });
});
