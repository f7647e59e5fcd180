import { defineEnum } from "@enumkit/core";
import { databases } from "@enumkit/test-databases";
import { sql } from "kysely";
import { describe, expect, it } from "vitest";
import { checkEnums } from "../check/check-enums.js";
import { enumColumn } from "../column/enum-column.js";
import { readEnums } from "../index.js";
import { STORAGES } from "../testing/enums.js";
import { dropTransactions, intercept } from "../testing/faulty-drivers.js";
import type { EnumChange, MigrationProgress, RowProgress } from "./change/enum-change.js";
import { migrateEnum } from "./migrate-enum.js";
import { planEnumMigration } from "./plan-enum-migration.js";
import { isMariaDb } from "./testing/mysql-server.js";
import { codes, members, refusal, Workbench } from "./testing/workbench.js";

const online = { online: true, batchSize: 3 };
const rows = ["a", "b", "c", null, "c", "b", "c"];
const all = ["a x:7 d e", { ...online, rename: { b: "x" }, remap: { c: "d" } }] as const;
const moved = ["a", "x", "d", null, "d", "x", "d"];
const removeC = ["a b", { ...online, remap: { c: "a" } }] as const;

const able = databases.filter(({ kind }) => kind === "postgres" || (kind === "mysql" && isMariaDb));

describe.each(able)("$name", (database) => {
  const { kind, server } = database;

  async function expectRefused(bench: Workbench, reason: RegExp, to: string, rest: Partial<EnumChange> = {}) {
    const before = [await bench.schema(), await bench.names()];
    expect((await refusal(bench.migrate(to, { ...online, ...rest }))).message).toMatch(reason);
    expect([await bench.schema(), await bench.names()]).toEqual(before);
  }

  describe.each(STORAGES)("%s storage", (storage) => {
    const drift = (bench: Workbench) => {
      const column = enumColumn(defineEnum("S", bench.members as [never]), { storage });
      return checkEnums(bench.scratch.db, { t: { v: column } }, { values: true });
    };

    it("adds, renames and removes with no lock on the table for longer than a moment", async () => {
      const bench = await Workbench.open(database, storage);
      await bench.fill(rows, "default {c}");
      const gone = [bench.literal("b"), bench.literal("c")];
      const { phases, tables } = await bench.migrate(...all);
      expect(phases.map(({ lock }) => lock).join()).toMatch(/^(none,)?moment,rows,moment,rows,none$/);
      expect(tables).toEqual([{ table: "t", rewritten: false, locked: false }]);
      await bench.run("insert into t (id) values (7)", "insert into t values (8, {e})");
      expect(await bench.names()).toEqual([...moved, "d", "e"]);
      for (const value of gone) await expect(bench.run(`insert into t values (9, ${value})`)).rejects.toThrow();
      expect(await drift(bench)).toEqual([]);
      if (storage === "native") expect(JSON.stringify(await readEnums(bench.scratch.db))).toMatch(/^(?!.*"[bc]").*"x"/);
    });

    it("takes a removed member back, and leaves a blocking run nothing but a label to drop", async () => {
      const bench = await Workbench.open(database, storage);
      await bench.fill(rows);
      await bench.migrate("a", { ...online, remap: { b: "a", c: null } });
      await bench.migrate("a b", online);
      await bench.run("insert into t values (7, {b})");
      expect(await drift(bench)).toEqual([]);
      expect((await bench.migrate("a b")).steps.length > 0).toBe(storage === "native");
      expect((await bench.schema()).join()).not.toMatch(/enumkit|'c'|,c\}/);
      expect([await bench.names(), await drift(bench)]).toEqual([["a", "a", null, null, null, "a", null, "b"], []]);
    });

    it("is finished by a second run, whichever statement the first one ended at", async () => {
      const bench = await Workbench.open(database, storage);
      const change = bench.change(...all);
      const reset = async () => {
        bench.members = members("a b c");
        await bench.run("drop table if exists t");
        if (kind === "postgres" && storage === "native")
          await bench.run("drop type s", "create type s as enum ('a', 'b', 'c')");
        await bench.fill(rows, "default {b}");
        bench.members = members(all[0]);
      };
      /** Counts the statements that write, and fails in the place of the one at `stop`. */
      let [sent, stop] = [0, Number.POSITIVE_INFINITY];
      const killer = bench.scratch.connect();
      const connect = () =>
        bench.scratch.connect({
          wrap: (dialect) =>
            intercept(dialect, async (query, execute) => {
              if (!/^(alter|with moved|set statement|commit)/.test(query.sql) || sent++ < stop) return execute(query);
              if (!server || sent > stop + 1) throw new Error("gone");
              const own = kind === "mysql" ? "connection_id()" : "pg_backend_pid()";
              const [{ id }] = (await execute({ ...query, sql: `select ${own} as id`, parameters: [] })).rows as [
                { id: number },
              ];
              await sql.raw(kind === "mysql" ? `kill ${id}` : `select pg_terminate_backend(${id})`).execute(killer);
              throw new Error("gone");
            }),
        });
      await reset();
      await migrateEnum(connect(), change);
      const [total, finished] = [sent, await bench.schema()];
      expect(total).toBeGreaterThan(4);
      for (stop = 0; stop < total; stop++) {
        await reset();
        sent = 0;
        await expect(migrateEnum(connect(), change)).rejects.toThrow();
        await migrateEnum(bench.scratch.db, change);
        expect([await bench.names(), await bench.schema()], `at ${stop}`).toEqual([moved, finished]);
      }
    });

    it("stops at a signal before any step or batch, and sweeps up what is written before the list narrows", async () => {
      const bench = await Workbench.open(database, storage);
      await bench.fill(rows);
      const c = bench.literal("c");
      const controller = new AbortController();
      const stopped = bench.migrate(removeC[0], {
        ...removeC[1],
        signal: controller.signal,
        pause: 60_000,
        onProgress: () => controller.abort(new Error("enough")),
      });
      await expect(stopped).rejects.toThrow(/^enough$/);
      expect(await bench.names()).toEqual(["a", "b", "a", null, "c", "b", "c"]);

      const seen: RowProgress[] = [];
      // An embedded database has one session, in which a step's transaction is open by now.
      const onStep = ({ description }: MigrationProgress) =>
        server &&
        /final/.test(description) &&
        sql.raw(`update t set v = ${c} where id = 0`).execute(bench.scratch.connect());
      await bench.migrate(removeC[0], { ...removeC[1], onStep, onProgress: (progress) => seen.push(progress) });
      expect(await bench.names()).toEqual(["a", "b", "a", null, "a", "b", "a"]);
      expect(seen[0]).toEqual({ done: 0, total: 2, millisecondsLeft: undefined });
      expect(seen[1]).toEqual({ done: 1, total: 2, millisecondsLeft: expect.any(Number) });
      expect(seen.at(-1)).toEqual({ done: server ? 3 : 2, total: server ? 3 : 2, millisecondsLeft: 0 });
    });

    it.runIf(server)("comes to no harm from two runs at once", async () => {
      const bench = await Workbench.open(database, storage);
      await bench.fill(rows);
      const change = bench.change(all[0], { ...all[1], lockTimeout: 60_000 });
      await Promise.all([0, 1].map(() => migrateEnum(bench.scratch.connect(), change)));
      bench.members = members(all[0]);
      expect([await bench.names(), await drift(bench)]).toEqual([moved, []]);
    });

    it("refuses what it cannot do, before any change", async () => {
      const bench = await Workbench.open(database, storage);
      await bench.fill(rows);
      await expectRefused(bench, /as in a swap/, "a b c", { rename: { a: "b", b: "a" } });
      await bench.run("update t set v = {a} where v = {b}");
      await expectRefused(bench, /as in a swap/, "b c", { rename: { a: "b" } });
      await expectRefused(bench, /another storage/, "a b c", { storage: storage === "text" ? "integer" : "text" });
      await expectRefused(bench, /"c".* in 3 rows/, "a b");
      if (storage === "native") await expectRefused(bench, /reorder/, "b a c");
      if (storage === "integer") await expectRefused(bench, /larger type/, "a b c d:100000");
      const inside = await refusal(bench.scratch.db.transaction().execute((trx) => bench.migrate(...removeC, trx)));
      expect([inside.code, inside.message]).toEqual([
        "unsupported_online",
        expect.stringContaining("disableTransactions"),
      ]);
      await bench.run("begin", "update t set id = id");
      await expectRefused(bench, /a transaction is open/, ...removeC);
      await bench.run("rollback");
      const faulty = bench.scratch.connect({ wrap: dropTransactions });
      expect((await refusal(bench.migrate(...removeC, faulty))).code).toBe("unsupported_driver");
    });

    it("refuses a rename that a view would notice halfway, until the view knows both names", async () => {
      const bench = await Workbench.open(database, storage, "a b x:7");
      await bench.fill(["a", "b"]);
      await bench.run("create view w as select * from t where v = {b}");
      const change = { from: members("a b"), rename: { b: "x" } };
      await expectRefused(bench, /view .*w would tell ("b" and "x"|2 and 7) apart/, "a x:7", change);
      await bench.run("create or replace view w as select * from t where v in ({b}, {x})");
      await bench.migrate("a x:7", { ...online, ...change });
      expect(await bench.names("w")).toEqual(["x"]);
    });
  });

  it.each([
    ["a composite key", "k varchar(9), id int, v ENUM, primary key (k, id)", ""],
    ["a UUID", "k uuid primary key, id int, v ENUM", ""],
    ["a unique key without NULLs", "k varchar(9) not null, id int not null, v ENUM, unique (id, k)", ""],
    ["partitions", "k varchar(9), id int primary key, v ENUM", "partition by hash (id)"],
  ])("goes through a table with %s", async (_, columns, partitions) => {
    const bench = await Workbench.open(database, "native");
    const parts = [0, 1].map((n) => `create table t${n} partition of t for values with (modulus 2, remainder ${n})`);
    await bench.run(
      `create table t (${columns}) ${partitions}${partitions && kind === "mysql" ? " partitions 2" : ""}`,
      ...(partitions && kind === "postgres" ? parts : []),
    );
    const key = (id: number) => (columns.includes("uuid") ? crypto.randomUUID() : ["é", "it''s", "B"][id % 3]);
    await bench.run(`insert into t values ${Array.from({ length: 20 }, (_, id) => `('${key(id)}', ${id}, 'c')`)}`);
    const done: number[] = [];
    await bench.migrate(removeC[0], { ...removeC[1], onProgress: (progress) => done.push(progress.done) });
    expect(await bench.names()).toEqual(Array(20).fill("a"));
    expect(Math.max(...done.map((count, at) => count - (done[at - 1] ?? 0)))).toBe(3);
  });

  it("refuses a table with no key, unless no row moves", async () => {
    const bench = await Workbench.open(database, "text");
    await bench.run("create table t (id int unique, v ENUM)", "insert into t values (1, 'c')");
    await expectRefused(bench, /no primary key/, ...removeC);
    await bench.migrate("a b c d", online);
    await bench.run("insert into t values (2, 'd')");
  });

  it("fires update triggers, and says so", async () => {
    const bench = await Workbench.open(database, "text");
    await bench.fill(rows);
    const body = "insert into log values (new.id)";
    await bench.run(
      "create table log (id int)",
      ...(kind === "mysql"
        ? []
        : [`create function note() returns trigger language plpgsql as $$begin ${body}; return new; end$$`]),
      `create trigger g after update on t for each row ${kind === "mysql" ? body : "execute function note()"}`,
    );
    expect(codes(await bench.migrate(...removeC))).toEqual(["triggers_fire"]);
    expect(await bench.run("select id from log order by id")).toEqual([{ id: 2 }, { id: 4 }, { id: 6 }]);
  });

  it.runIf(server)("gives way to a transaction that holds a row, and to one that holds the table", async () => {
    const bench = await Workbench.open(database, "text");
    await bench.fill(rows);
    const application = await bench.scratch.connect().startTransaction().execute();
    await sql`select * from t where id = 4 for update`.execute(application);
    const error = await refusal(bench.migrate(removeC[0], { ...removeC[1], lockTimeout: 300 }));
    expect([error.code, error.message]).toEqual(["lock_timeout", expect.stringContaining("run the change again")]);
    await sql`update t set v = 'b' where id in (2, 4)`.execute(application);
    await application.commit().execute();
    await bench.migrate(...removeC);
    expect(await bench.names()).toEqual(["a", "b", "b", null, "b", "b", "a"]);
  });

  it("is advised for a large table, if it can run", async () => {
    const bench = await Workbench.open(database, "text");
    const advises = async (to: string, rest: Partial<EnumChange>) =>
      codes(await planEnumMigration(bench.scratch.db, bench.change(to, rest))).includes("better_online");
    await bench.fill(["a"]);
    expect(await advises("a b", {})).toBe(false);
    await bench.run(
      `insert into t select seq, 'a' from ${kind === "mysql" ? "seq_1_to_99999" : "generate_series(1, 99999) seq"}`,
    );
    const swap = { rename: { a: "b", b: "a" } };
    expect([await advises("a b", {}), await advises("a b", online), await advises("a b c", swap)]).toEqual([
      true,
      false,
      false,
    ]);
  });

  it.runIf(kind === "postgres")("moves arrays, keeps a comment, and keeps a policy's rows hidden", async () => {
    const bench = await Workbench.open(database, "native");
    await bench.run(
      "create table t (id int primary key, v ENUM[], w text constraint ck check (w in ('a', 'b', 'c')))",
      "comment on constraint ck on t is 'kept'",
      "insert into t values (0, '{c,b}', 'c')",
      "create policy p on t using ('c' <> all (v))",
    );
    const change = { ...removeC[1], columns: ["t.v", "t.w"] };
    await expectRefused(bench, /policy p .* accept: \["p"\]/, "a b", change);
    await bench.migrate("a b", { ...change, accept: ["p"] });
    expect([await bench.names(), await bench.names("t", "w")]).toEqual([[["a", "b"]], ["a"]]);
    await expect(bench.run("insert into t values (1, '{a,c}', 'a')")).rejects.toThrow(/barred/);
    expect(await bench.schema()).toContain("comment constraint ck on table t kept");
  });

  it.runIf(kind === "mysql")("appends a label that `to` has in the middle, and says so", async () => {
    const bench = await Workbench.open(database, "native");
    await bench.fill(["a"]);
    expect(codes(await bench.migrate("x b c", { ...online, rename: { a: "x" } }))).toEqual(["label_order"]);
    await bench.migrate("x b c d", online);
    await bench.migrate("x b c d");
    expect((await bench.schema()).join()).toContain("enum('x','b','c','d')");
    expect(await bench.names()).toEqual(["x"]);
  });
});

it.each(databases.filter((database) => !able.includes(database)))(
  "on $name it blocks, or is refused",
  async (database) => {
    const bench = await Workbench.open(database, "text");
    await bench.fill(rows);
    const outcome = await bench.migrate(...all).then(
      () => bench.names(),
      ({ code }) => code,
    );
    expect(outcome).toEqual(database.kind === "sqlite" ? moved : "unsupported_online");
  },
);
