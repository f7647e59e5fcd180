import { sql } from "kysely";
import { describe, expect, it } from "vitest";
import { STORAGES } from "../../testing/enums.js";
import type { EnumChange, MigrationProgress } from "../change/enum-change.js";
import { migrateEnum } from "../migrate-enum.js";
import { mysqlServer as database, isMariaDb } from "../testing/mysql-server.js";
import { members, refusal, Workbench } from "../testing/workbench.js";

const rows = ["a", "b", "c", null, "a"];
const swap = { rename: { a: "b", b: "a" } };

const changes: { kind: string; to: string; change: Partial<EnumChange>; after: (string | null)[] }[] = [
  { kind: "swap", to: "a b c", change: swap, after: ["b", "a", "c", null, "b"] },
  {
    kind: "chain with a removal",
    to: "e b d",
    change: { rename: { a: "b", b: "d" }, remap: { c: "e" } },
    after: ["b", "d", "e", null, "b"],
  },
];

const stopAt =
  (text: RegExp) =>
  ({ description }: MigrationProgress) =>
    text.test(description) && Promise.reject(new Error("stop"));

describe.skipIf(!database)("a run on MySQL that stops", () => {
  describe.each(STORAGES)("in %s storage", (storage) => {
    it.each(changes)("loses nothing after any step of a $kind, and a second run finishes", async (example) => {
      const { to, change, after } = example;
      const bench = await Workbench.open(database, storage);
      const request = bench.change(to, { ...change, columns: ["t.v", "u.v"] });
      const both = async () => [await bench.names(), await bench.names("u")];
      const reset = async () => {
        bench.members = members("a b c");
        await bench.run("drop table if exists t, u");
        await bench.fill(rows, "default {a} comment 'kept'");
        await bench.run(
          "create table u (id int, v ENUM, check (v <> {a} or id <> 1))",
          "insert into u select * from t",
          "create or replace view w as select * from t where v = {a}",
        );
      };
      await reset();
      const { steps } = await migrateEnum(bench.scratch.db, request);
      const finished = await bench.schema();
      const commit = steps.findIndex((step) => step.sql === "commit") + 1;
      expect(commit).toBeGreaterThan(0);

      const admin = bench.scratch.connect();
      for (let done = 0; done < steps.length; done++) {
        for (const how of ["a lost connection", ...(storage === "native" ? ["an error"] : [])]) {
          await reset();
          const own = bench.scratch.connect();
          const id = (await sql<{ id: number }>`select connection_id() as id`.execute(own)).rows[0]!.id;
          const onStep = async ({ number }: MigrationProgress) => {
            if (number <= done) return;
            if (how === "a lost connection") await sql`kill ${sql.lit(id)}`.execute(admin);
            throw new Error("stop");
          };
          await expect(migrateEnum(own, { ...request, onStep })).rejects.toThrow(/^stop$/);
          const where = `${how} after ${done} steps`;
          if (done >= commit) bench.members = members(to);
          expect(await both(), where).toEqual(done >= commit ? [after, after] : [rows, rows]);
          await own.destroy();

          await migrateEnum(bench.scratch.db, request);
          bench.members = members(to);
          expect([await both(), await bench.schema()], where).toEqual([[after, after], finished]);
        }
      }
    });
  });

  it("moves an old value that was written between the two runs", async () => {
    const bench = await Workbench.open(database, "native");
    await bench.fill(["a"]);
    const rename = { a: "x" };
    await expect(bench.migrate("x b c", { rename, onStep: stopAt(/final/) })).rejects.toThrow("stop");
    await bench.run("insert into t values (1, 'a')");
    await bench.migrate("x b c", { rename });
    expect(await bench.names()).toEqual(["x", "x"]);
  });

  it("takes another change instead while no row has moved, and refuses one afterwards", async () => {
    const bench = await Workbench.open(database, "native");
    await bench.fill(["a", "b"]);
    const before = await bench.schema();
    await expect(bench.migrate("a b c", { ...swap, onStep: stopAt(/Commit/) })).rejects.toThrow("stop");
    await bench.migrate("a b c");
    expect(await bench.schema()).toEqual(before);
    await expect(bench.migrate("a b c", { ...swap, onStep: stopAt(/final/) })).rejects.toThrow("stop");
    expect((await refusal(bench.migrate("a b c d"))).code).toBe("migration_unfinished");
  });

  describe("version 1 of the record", () => {
    const record = {
      id: 1,
      original: '{"version":1,"values":["a","b","c"],"default":"a","collation":"utf8mb4_bin","checks":[]}',
      applied: '{"to":[["a",1],["b",2],["c",3]],"rename":[["a","b"],["b","a"]]}',
    };
    async function halfSwapped(original: string) {
      const bench = await Workbench.open(database, "native");
      await bench.run(
        "create table t (id int, v enum('a','b','c','~0') collate utf8mb4_bin default 'a')",
        "insert into t values (1, 'b')",
        "create table enumkit_t_v_1_progress (id int primary key, original longblob, applied longblob)",
      );
      await bench.scratch.db
        .insertInto("enumkit_t_v_1_progress")
        .values({ ...record, original })
        .execute();
      return bench;
    }

    it("is written", async () => {
      const bench = await Workbench.open(database, "native");
      await bench.fill(["a"], "default 'a'");
      await expect(bench.migrate("a b c", { ...swap, onStep: stopAt(/final/) })).rejects.toThrow("stop");
      const text = "convert(original using utf8mb4) original, convert(applied using utf8mb4) applied";
      expect(await bench.run(`select id, ${text} from enumkit_t_v_1_progress`)).toEqual([record]);
    });

    it("is read", async () => {
      const bench = await halfSwapped(record.original);
      await bench.migrate("a b c", swap);
      await bench.run("insert into t (id) values (2)");
      expect(await bench.names()).toEqual(["b", "b"]);
    });

    it("is told apart from one of a later release", async () => {
      const bench = await halfSwapped(record.original.replace("1", "3"));
      expect((await refusal(bench.migrate("a b c", swap))).message).toContain("newer release");
    });
  });

  describe("version 2 of the record", () => {
    async function stopped(...statements: string[]) {
      const bench = await Workbench.open(database, "native");
      await bench.fill(["a", "b"]);
      await bench.run(...statements);
      await expect(bench.migrate("a b c", { ...swap, onStep: stopAt(/final/) })).rejects.toThrow("stop");
      const [row] = await bench.run<{ original: Buffer }>("select original from enumkit_t_v_1_progress");
      return { bench, record: JSON.parse(String(row?.original)) };
    }

    it("holds the views that have yet to follow", async () => {
      const { bench, record } = await stopped("create view w as select * from t where v = 'a'");
      const programs = [expect.stringMatching(/^CREATE .* VIEW .*`w` .* = 'a'/)];
      const first = { values: ["a", "b", "c"], collation: "utf8mb4_bin", checks: [] };
      expect(record).toEqual({ version: 2, ...first, programs, suspended: [] });
      await bench.migrate("a b c", swap);
      expect(await bench.run("select * from w")).toEqual([{ id: 0, v: "b" }]);
    });

    it.runIf(!isMariaDb)("holds the CHECKs that are suspended", async () => {
      const { bench, record } = await stopped("alter table t add constraint ck check (v <> 'a' or id = 0)");
      expect(record).toMatchObject({ version: 2, programs: [], suspended: ["ck"] });
      await bench.migrate("a b c", swap);
      await expect(bench.run("insert into t values (5, 'b')")).rejects.toThrow("'ck'");
    });
  });
});
