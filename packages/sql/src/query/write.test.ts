import { databases } from "@enumkit/test-databases";
import { sql } from "kysely";
import { describe, expect, test } from "vitest";
import { Job } from "../testing/enums.js";
import { FORMS, type Untyped, useFleet } from "../testing/fleet.js";

describe.each(databases)("$name", (database) => {
  const { kind } = database;
  const returns = kind !== "mysql";

  describe.each(FORMS)("$title", (form) => {
    const { Creating, Active, Paused } = form.e;
    const [creating, active, paused] = form.stored;
    const fleet = useFleet(database, form);

    test("inserts many rows, with defaults and NULL, and returns members", async () => {
      const rows = await fleet.db
        .insertInto("servers")
        .values([
          { id: 5, status: Paused, prevStatus: Active },
          // For a missing value, Kysely writes NULL on SQLite and DEFAULT elsewhere.
          { id: 6, prevStatus: null, status: kind === "sqlite" ? Creating : undefined },
          { prevStatus: sql.val(Paused), status: Active, id: 7 },
        ])
        .$if(returns, (insert) => insert.returningAll())
        .execute();
      expect(await fleet.statuses()).toEqual([active, paused, creating, active, paused, creating, active]);
      if (!returns) return;
      expect(rows).toEqual([
        { id: 5, status: Paused, prevStatus: Active },
        { id: 6, status: Creating, prevStatus: null },
        { id: 7, status: Active, prevStatus: Paused },
      ]);
    });

    test("inserts from a select of columns and members", async () => {
      await fleet.db
        .insertInto("servers")
        .columns(["id", "prevStatus", "status"])
        .expression((eb) =>
          eb
            .selectFrom("servers")
            .select([eb.lit(9).as("id"), "status", eb.val(Creating).as("x")])
            .where("status", "=", Paused),
        )
        .execute();
      expect(await fleet.run("select * from servers where id = 9")).toEqual([
        { id: 9, status: creating, prev_status: paused },
      ]);
    });

    test.runIf(kind !== "mysql")("converts in onConflict and excluded", async () => {
      const rows = await fleet.db
        .insertInto("servers")
        .values([1, 2].map((id) => ({ id, status: Creating })))
        .onConflict((conflict) =>
          conflict
            .column("id")
            .doUpdateSet((eb) => ({ status: eb.ref("excluded.status"), prevStatus: Paused }))
            .where("servers.status", "=", Active)
            .where("excluded.status", "=", Creating),
        )
        .returningAll()
        .execute();
      expect(rows).toEqual([{ id: 1, status: Creating, prevStatus: Paused }]);
    });

    test.runIf(kind === "mysql")("converts in onDuplicateKeyUpdate and replaceInto", async () => {
      await fleet.db
        .insertInto("servers")
        .values({ id: 1, status: Creating })
        .onDuplicateKeyUpdate({ prevStatus: sql`values(${sql.ref("status")})`, status: Paused })
        .execute();
      await fleet.db.replaceInto("servers").values({ id: 2, status: Active }).execute();
      expect(await fleet.run("select * from servers where id < 3 order by id")).toEqual([
        { id: 1, status: paused, prev_status: creating },
        { id: 2, status: active, prev_status: null },
      ]);
    });

    test("updates to a case of members alone, in a transaction", async () => {
      await fleet.db.transaction().execute((transaction) =>
        transaction
          .updateTable("servers")
          .set((eb) => ({ status: eb.case().when("status", "=", Active).then(Paused).else(Active).end() }))
          .where("status", "!=", Creating)
          .execute(),
      );
      expect(await fleet.statuses()).toEqual([paused, active, creating, paused]);
    });

    test("updates from another table", async () => {
      const update: Untyped =
        kind === "mysql"
          ? fleet.db.updateTable(["servers", "jobs"]).set("servers.status", Creating)
          : fleet.db.updateTable("servers").from("jobs").set("status", Creating);
      await update.whereRef("jobs.serverId", "=", "servers.id").where("jobs.status", "=", Job.Done).execute();
      expect(await fleet.statuses()).toEqual([active, creating, creating, active]);
    });

    test("deletes, and returns members", async () => {
      const rows = await fleet.db
        .deleteFrom("servers")
        .where("status", "=", Paused)
        .$if(returns, (query) => query.returning("prevStatus"))
        .execute();
      expect(await fleet.statuses()).toEqual([active, creating, active]);
      if (returns) expect(rows).toEqual([{ prevStatus: Active }]);
    });

    test.runIf(kind !== "sqlite")("deletes using another table", async () => {
      await (fleet.db.deleteFrom("servers") as Untyped)
        .using(kind === "mysql" ? ["servers", "jobs"] : "jobs")
        .whereRef("jobs.serverId", "=", "servers.id")
        .where("jobs.status", "=", Job.Active)
        .where("servers.status", "=", Active)
        .execute();
      expect(await fleet.statuses()).toEqual([paused, creating, active]);
    });

    test.runIf(kind === "postgres")("converts in common table expressions that write", async () => {
      const rows = await fleet.db
        .with("gone", (db) => db.deleteFrom("servers").where("status", "=", Paused).returning("status as was"))
        .with("changed", (db) => db.updateTable("servers").set("status", Paused).where("id", "=", 1).returningAll())
        .with("added", (db) =>
          db
            .insertInto("servers")
            .values((eb) => ({ id: 5, status: Creating, prevStatus: eb.selectFrom("gone").select("was") }))
            .returningAll(),
        )
        .selectFrom("changed")
        .selectAll()
        .unionAll((eb) => eb.selectFrom("added").selectAll().where("prevStatus", "=", Paused))
        .execute();
      expect(rows).toEqual([
        { id: 1, status: Paused, prevStatus: Creating },
        { id: 5, status: Creating, prevStatus: Paused },
      ]);
    });

    test.runIf(kind === "postgres")("merges", async () => {
      await fleet.run("update jobs set server_id = id * id where id > 1", "update jobs set server_id = 2 where id = 1");
      const merge = (fleet.db as Untyped)
        .mergeInto("servers as s")
        .using("jobs", (join: Untyped) => join.onRef("jobs.serverId", "=", "s.id"))
        .whenMatchedAnd("s.status", "=", Paused)
        .thenDelete()
        .whenMatchedAnd("jobs.status", "=", Job.Active)
        .thenUpdateSet((eb: Untyped) => ({ status: Paused, prevStatus: eb.ref("s.status") }))
        .whenNotMatchedAnd("status", "=", Job.Done)
        .thenInsertValues((eb: Untyped) => ({ id: eb.ref("serverId"), status: Active }));
      // MERGE … RETURNING came with PostgreSQL 17.
      const [{ version }]: Untyped = await fleet.run("select current_setting('server_version_num') as version");
      if (Number(version) < 170_000) await merge.execute();
      else {
        const rows = await merge.returning(["s.status", "jobs.status as job"]).execute();
        expect(rows).toHaveLength(3);
        expect(rows).toContainEqual({ status: Active, job: Job.Done });
      }
      expect(await fleet.statuses()).toEqual([active, creating, paused, active]);
    });

    test("rolls back to a savepoint", async () => {
      const transaction = await fleet.db.startTransaction().execute();
      await transaction.updateTable("servers").set("status", Paused).where("id", "=", 1).execute();
      const saved = await transaction.savepoint("before").execute();
      await saved.updateTable("servers").set("status", Creating).execute();
      await saved.rollbackToSavepoint("before").execute();
      await saved.releaseSavepoint("before").execute();
      const rows = await transaction.selectFrom("servers").select("status").where("id", "=", 1).execute();
      await transaction.commit().execute();
      expect(rows).toEqual([{ status: Paused }]);
      expect(await fleet.statuses()).toEqual([paused, paused, creating, active]);
    });

    test("refuses to write what is no member, and sends nothing", async () => {
      for (const status of ["nope", "running", "unknown", 7, true, [Active], ...(form.converts ? [active] : [])]) {
        await expect(fleet.db.insertInto("servers").values({ id: 9, status }).execute()).rejects.toMatchObject({
          code: "not_a_member",
          message: expect.stringMatching(/^servers\.status: .*ServerStatus/),
        });
        await expect(fleet.db.updateTable("servers").set({ status }).execute()).rejects.toThrow(/servers\.status/);
      }
      expect(fleet.sent).toEqual([]);
    });
  });
});
