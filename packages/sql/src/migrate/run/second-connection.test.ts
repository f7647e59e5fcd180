import { databases } from "@enumkit/test-databases";
import { type Kysely, sql } from "kysely";
import { describe, expect, it } from "vitest";
import { STORAGES } from "../../testing/enums.js";
import type { MigrationProgress } from "../change/enum-change.js";
import { planEnumMigration } from "../plan-enum-migration.js";
import { codes, refusal, Workbench } from "../testing/workbench.js";

const servers = databases.filter(({ server }) => server);
const removeC = ["a b", { remap: { c: "a" } }] as const;

/** A connection, and the moment at which it first gives up on a lock. */
function watchingLocks({ scratch }: Workbench) {
  let failed = () => {};
  const gaveWay = new Promise<void>((resolve) => {
    failed = resolve;
  });
  const db = scratch.connect({
    log: (event) => {
      if (event.level === "error" && /lock|max_statement_time/i.test(String(event.error))) failed();
    },
  });
  return { db, gaveWay };
}

describe.skipIf(servers.length === 0)("with a second connection", () => {
  describe.each(servers)("$name", (database) => {
    it.each(STORAGES)("loses no row that is written during a migration of %s storage", async (storage) => {
      const bench = await Workbench.open(database, storage);
      await bench.fill(["a", "b", "c"]);
      const expected = new Map([...["a", "b", "a"].entries()]);
      const literals = { b: bench.literal("b"), c: bench.literal("c") };
      let [id, running] = [3, true];
      const write = async (db: Kysely<unknown>, name: "b" | "c") => {
        const own = id++;
        const failure = await sql
          .raw(`insert into t values (${own}, ${literals[name]})`)
          .execute(db)
          .then(
            () => void expected.set(own, name === "c" ? "a" : name),
            (error) => error,
          );
        // Only the removed member may be turned away. PostgreSQL can also fail a statement that raced the old type's end.
        if (failure && name === "b") expect(String(failure)).toMatch(/cache lookup failed|is of type/);
      };
      const writers = (["b", "c"] as const).map(async (name) => {
        const db = bench.scratch.connect();
        while (running) await write(db, name);
      });
      // Whatever the timing, each step also has a write of its own that starts before it.
      const pool = bench.scratch.connect({ connections: 4 });
      const onStep = async ({ number }: MigrationProgress) => {
        writers.push(write(pool, "c"), write(pool, "b"));
        if (number === 1) await Promise.all(writers.slice(-2));
      };
      try {
        await bench.migrate("a b", { remap: { c: "a" }, onStep, lockTimeout: 60_000 });
      } finally {
        running = false;
        await Promise.all(writers);
      }
      const ids = (await bench.run<{ id: number }>("select id from t order by id")).map((row) => row.id);
      expect(ids).toEqual([...expected.keys()].sort((a, b) => a - b));
      expect(await bench.names()).toEqual(ids.map((each) => expected.get(each)));
      expect(ids.length).toBeGreaterThan(5);
    });

    it.each(STORAGES)("loses no removed value that is written after the count, in %s storage", async (storage) => {
      const bench = await Workbench.open(database, storage);
      await bench.fill(["a"]);
      const late = sql.raw(`insert into t values (1, ${bench.literal("b")})`);
      const onStep = ({ number }: MigrationProgress) => number === 1 && late.execute(bench.scratch.connect());
      // The name and the code of `b` pass to another member, so no type or CHECK would notice the row.
      const error = await refusal(bench.migrate("b:2 c", { rename: { a: "b" }, onStep }));
      expect([error.code, await bench.names()]).toEqual(["value_in_use", ["a", "b"]]);
    });

    it("gives up on a lock that a reader holds, and succeeds once it is free", async () => {
      const bench = await Workbench.open(database, "native");
      await bench.fill(["a", "c"]);
      const reader = await bench.scratch.connect().startTransaction().execute();
      try {
        await sql`select * from t`.execute(reader);
        if (database.kind === "postgres") await bench.migrate("a x c d", { rename: { b: "x" } });
        const error = await refusal(bench.migrate("a", { remap: { c: "a" }, lockTimeout: 200 }));
        expect([error.code, await bench.names()]).toEqual(["lock_timeout", ["a", "c"]]);
      } finally {
        await reader.rollback().execute();
      }
      await bench.migrate("a", { remap: { c: "a" } });
      expect(await bench.names()).toEqual(["a", "a"]);
    });

    it.each(["native", "text"] as const)(
      "gives way to an application that takes %s tables in the other order",
      async (storage) => {
        const bench = await Workbench.open(database, storage);
        await bench.fill(["a", "c"]);
        await bench.run("create table u (id integer primary key, v ENUM)", "insert into u select * from t");
        const application = await bench.scratch.connect().startTransaction().execute();
        await sql`update u set id = 10 where id = 0`.execute(application);
        const { db, gaveWay } = watchingLocks(bench);
        const migration = bench.migrate("a b", { columns: ["t.v", "u.v"], remap: { c: "b" }, lockTimeout: 60_000 }, db);
        await gaveWay;
        await sql`update t set id = 10 where id = 0`.execute(application);
        await application.commit().execute();
        await migration;
        expect([await bench.names(), await bench.names("u")]).toEqual(Array(2).fill(["b", "a"]));
      },
    );

    it("lets the application by while it waits for a long reader", async () => {
      const bench = await Workbench.open(database, "native");
      await bench.fill(["a", "c"]);
      const reader = await bench.scratch.connect().startTransaction().execute();
      await sql`select * from t`.execute(reader);
      const { db, gaveWay } = watchingLocks(bench);
      const migration = bench.migrate("a b", { remap: { c: "b" }, lockTimeout: 0 }, db);
      await gaveWay;
      // The reader ends only after these, so they would never return from behind the migration.
      for (const id of [2, 3, 4]) await bench.run(`insert into t values (${id}, 'c')`);
      await reader.commit().execute();
      await migration;
      expect(await bench.names()).toEqual(["a", "b", "b", "b", "b"]);
    });

    if (database.kind === "postgres") {
      it("is right to warn of old snapshots and prepared statements", async () => {
        const bench = await Workbench.open(database, "native");
        await bench.fill(["a"]);
        const plan = await planEnumMigration(bench.scratch.db, bench.change(...removeC));
        expect(codes(plan)).toEqual(["prepared_statements", "old_snapshots"]);
        const [prepared, old] = [bench.scratch.connect(), bench.scratch.connect()];
        await sql`prepare q as select v from t`.execute(prepared);
        await sql`begin isolation level repeatable read`.execute(old);
        await sql`select 1`.execute(old);
        await bench.migrate(...removeC);
        expect((await sql`select * from t`.execute(old)).rows).toEqual([]);
        await expect(sql`execute q`.execute(prepared)).rejects.toThrow("cached plan");
      });
    }
  });
});
