import { subset } from "@enumkit/core";
import { databases } from "@enumkit/test-databases";
import { describe, expect, test } from "vitest";
import { type EnumMapping, enumColumn, withEnums } from "../index.js";
import { Job, Status } from "../testing/enums.js";
import { intercept } from "../testing/faulty-drivers.js";
import { scratchFor } from "../testing/scratch.js";

const status = enumColumn(Status, { storage: "integer" });
const invalid = { code: "invalid_mapping" };

describe.each(databases)("$name", (database) => {
  async function open(mapping: EnumMapping, ...statements: string[]) {
    const scratch = await scratchFor(database);
    await scratch.run(...statements);
    const questions: string[] = [];
    const db = scratch.connect({
      wrap: (dialect) =>
        withEnums(
          intercept(dialect, (query, execute) => {
            if (/information_schema|pg_catalog|pragma/.test(query.sql)) questions.push(query.sql);
            return execute(query);
          }),
          mapping,
        ),
    });
    return { db, questions, run: scratch.run };
  }
  const users = ["create table users (id integer, status integer)", "insert into users values (1, 0), (2, 1)"];

  test.each<[string, EnumMapping]>([
    ["users.staus", { users: { staus: status } }],
    ["users.statuses", { users: { statuses: status } }],
    ["user", { user: { status } }],
    ["usres", { usres: { status } }],
  ])("refuses a query when the mapping says %s, and touches no row", async (name, mapping) => {
    const { db, run } = await open(mapping, ...users);
    const error = { ...invalid, message: expect.stringContaining(`has ${name},`) };
    await expect(db.deleteFrom("users").where("status", "=", Status.Paused).execute()).rejects.toMatchObject(error);
    await expect(db.updateTable("users as u").set({ status: Status.Paused }).execute()).rejects.toMatchObject(error);
    expect(await run("select status from users order by id")).toEqual([{ status: 0 }, { status: 1 }]);
  });

  test("asks once when both names exist, and never when no name is near", async () => {
    const { db, questions } = await open(
      { users: { status } },
      "create table users (id integer, status integer, status2 text)",
      "create table users2 (id integer)",
      "create table invoices (id integer)",
    );
    await db.selectFrom("users").select(["id", "status"]).execute();
    await db.selectFrom("invoices").selectAll().execute();
    expect(questions).toEqual([]);
    const compiled = db.selectFrom("users").select("status2").compile();
    for (const _ of [1, 2]) {
      await db.executeQuery(compiled);
      await db.selectFrom("users2").selectAll().execute();
    }
    expect(questions).toHaveLength(2);
  });

  test("lets a table be made, and notices that it has been", async () => {
    const { db } = await open({ users2: { status } }, ...users);
    await expect(db.selectFrom("users").selectAll().execute()).rejects.toMatchObject(invalid);
    await db.schema.alterTable("users").addColumn("name", "text").execute();
    await db.schema.createTable("users2").addColumn("status", "integer").execute();
    expect(await db.selectFrom("users").selectAll().execute()).toHaveLength(2);
  });

  describe.runIf(database.kind === "mysql")("a column of another storage", () => {
    const job = enumColumn(Job, { storage: "integer" });

    test("is not given a code that it would take for a position, and can still be read", async () => {
      const { db, run } = await open(
        { t: { v: job } },
        "create table t (v enum('0','1','2'))",
        "insert into t values ('2')",
      );
      await expect(db.insertInto("t").values({ v: Job.Done }).execute()).rejects.toMatchObject(invalid);
      await expect(db.deleteFrom("t").where("v", "in", [Job.Done]).execute()).rejects.toMatchObject(invalid);
      expect(await db.selectFrom("t").select("v").execute()).toEqual([{ v: Job.Done }]);
      expect(await run("select v from t")).toEqual([{ v: "2" }]);
    });

    test("is given codes that are the positions of their labels", async () => {
      const v = enumColumn(subset(Job, [Job.Active, Job.Done]), { storage: "integer" });
      const { db, run } = await open({ t: { v } }, "create table t (v enum('1','2'))");
      await db.insertInto("t").values({ v: Job.Done }).execute();
      expect(await run("select v from t")).toEqual([{ v: "2" }]);
    });

    test("is not given a name that it would take for 0", async () => {
      const { db, run } = await open({ users: { status: enumColumn(Status) } }, ...users);
      await expect(db.deleteFrom("users").where("status", "=", Status.Paused).execute()).rejects.toMatchObject(invalid);
      expect(await run("select id from users")).toHaveLength(2);
    });
  });
});
