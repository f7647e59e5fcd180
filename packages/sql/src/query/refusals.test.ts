import { databases } from "@enumkit/test-databases";
import { type Kysely, sql } from "kysely";
import { describe, expect, test } from "vitest";
import { enumColumn, enumOrder } from "../index.js";
import { Job, Status } from "../testing/enums.js";
import { columnsFor, INTEGER, ids, TEXT, type Untyped, useFleet } from "../testing/fleet.js";

type Build = (db: Untyped) => Untyped;
const { Active, Paused } = Status;
const servers: Build = (db) => db.selectFrom("servers");
const joined: Build = (db) => servers(db).innerJoin("notes", "notes.serverId", "servers.id");
const hasNote = (eb: Untyped, table = "notes") => eb.selectFrom(table).select(sql.lit(1).as("one"));

/** Queries that cannot be resolved, each with the way out that its refusal names. */
const UNRESOLVABLE: [string, Build, RegExp][] = [
  ["a bare * over a join", (db) => joined(db).selectAll(), /selectAll\(table\), or list the columns/],
  ["a column before a *", (db) => joined(db).select("servers.status").selectAll("notes"), /Put selectAll first/],
  ["like", (db) => servers(db).select("id").where("status", "like", "act%"), /operator like.*column\.encode/],
  [
    "a bare name in a correlated subquery",
    (db) =>
      servers(db)
        .select("id")
        .where((eb: Untyped) => eb.exists(hasNote(eb).where("status", "=", Active))),
    /Qualify the name/,
  ],
  [
    "sql.ref inside raw SQL",
    (db) => servers(db).select(sql`upper(${sql.ref("status")})`.as("x")),
    /raw SQL.*column\.encode/,
  ],
  [
    "a member beside a name in raw SQL",
    (db) => servers(db).select("id").where(sql`status = ${Active}`),
    /"active" in raw SQL.*column\.encode/,
  ],
  ["a name written out in raw SQL", (db) => servers(db).select("id").where(sql`status in ('active')`), /"active"/],
  ["a raw column beside a member", (db) => servers(db).select("id").where(sql`status`, "=", Active), /"active"/],
  [
    "a raw list of members",
    (db) =>
      servers(db)
        .select("id")
        .where("status", "in", sql`(${sql.join([Active, Paused])})`),
    /column\.encode/,
  ],
  ["a function", (db) => servers(db).select((eb: Untyped) => eb.fn("upper", ["status"]).as("x")), /function upper/],
  ["a cast", (db) => servers(db).select((eb: Untyped) => eb.cast("status", "char").as("x")), /a cast/],
  [
    "a comparison with a plain column",
    (db) => joined(db).select("notes.id").whereRef("notes.status", "=", "servers.status"),
    /Map that column too/,
  ],
  [
    "a union with a plain column",
    (db) => db.selectFrom("notes").select("status").union(servers(db).select("status")),
    /Map that column too/,
  ],
  [
    "a copy into a plain column",
    (db) =>
      db
        .insertInto("notes")
        .columns(["id", "status"])
        .expression(servers(db).select(["id", "status"]).where("id", ">", 2)),
    /Map that column too/,
  ],
  [
    "a * that is renamed by position",
    (db) =>
      db
        .with("c(a, b, c)", (inner: Untyped) => servers(inner).selectAll())
        .selectFrom("c")
        .select("b"),
    /List the columns/,
  ],
];

const MISMATCHED: [string, Build][] = [
  ["join", (db) => servers(db).innerJoin("jobs", "jobs.status", "servers.status").select("jobs.id")],
  [
    "whereRef",
    (db) => db.selectFrom(["servers", "jobs"]).select("jobs.id").whereRef("servers.status", "<", "jobs.status"),
  ],
  ["in", (db) => servers(db).select("id").where("status", "in", db.selectFrom("jobs").select("status"))],
  [
    "insert from select",
    (db) =>
      db
        .insertInto("servers")
        .columns(["id", "status"])
        .expression(db.selectFrom("jobs").select(["id", "status"])),
  ],
  ["update", (db) => db.updateTable("servers").set("status", db.selectFrom("jobs").select("status").limit(1))],
];

const unionOfTwo: Build = (db) => servers(db).select("status").union(db.selectFrom("jobs").select("status"));
const namesBoth = { code: "enum_mismatch", message: expect.stringMatching(/^(?=.*ServerStatus)(?=.*JobStatus)/) };

describe.each(databases)("$name", (database) => {
  describe("integer storage", () => {
    const fleet = useFleet(database, INTEGER);
    const { status, job } = columnsFor(INTEGER);

    test.each(UNRESOLVABLE)("refuses %s before sending it", async (_, build, wayOut) => {
      const refusal = await build(fleet.db)
        .execute()
        .catch((error: unknown) => error);
      expect(refusal).toMatchObject({ code: "unresolved_query", message: expect.stringMatching(wayOut) });
      expect(refusal.message).toContain("servers.status (ServerStatus, stored by code)");
      expect(fleet.sent).toEqual([]);
    });

    test.each([...MISMATCHED, ["union", unionOfTwo] as const])("refuses two enums in %s", async (_, build) => {
      await expect(build(fleet.db).execute()).rejects.toMatchObject(namesBoth);
      expect(fleet.sent).toEqual([]);
    });

    test("takes the way out that refusals name", async () => {
      const query = servers(fleet.db)
        .select(sql`status`.as("stored"))
        .where(sql`status = ${status.encode(Paused)}`)
        .where("status", "in", sql`(${sql.join([Active, Paused].map(status.encode))})`)
        .where("status", "=", sql`${status.encode(Paused)}`);
      expect((await query.execute()).map(({ stored }: Untyped) => [stored, status.decode(stored)])).toEqual([
        [1, Paused],
      ]);
    });

    test("refuses enumOrder with another enum's column, although it has the same codes", async () => {
      expect(() => servers(fleet.db).selectAll().orderBy(enumOrder(job, "status")).compile()).toThrow(/Pass its own/);
      expect(() => enumOrder(enumColumn(Job, { array: true }), "tags")).toThrow(/no declared order/);
    });

    test.runIf(database.kind !== "postgres")("refuses a name that may mean an alias or an outer table", async () => {
      const shadowed = fleet.db
        .selectFrom("servers as t")
        .select("id")
        .where((eb) => eb.exists(hasNote(eb, "notes as t").where("t.prevStatus", "=", Active)));
      await expect(shadowed.execute()).rejects.toThrow(/Give each an alias of its own/);
      const aliased = servers(fleet.db).select("id as status").groupBy("id").having("status", "=", Active);
      await expect(aliased.execute()).rejects.toThrow(/repeat the expression/);
    });

    test("lets a doubt pass that does not matter", async () => {
      const query = servers(fleet.db).select("id");
      const anyJoined = joined(fleet.db).selectAll();
      expect(await ids(query.where((eb: Untyped) => eb.exists(anyJoined)))).toEqual([1, 2, 3, 4]);
      expect(await ids(query.where(sql`${sql.ref("prevStatus")} is null`))).toEqual([3]);
    });

    test("neither refuses nor changes a query that touches no mapped table", () => {
      const plain = fleet.connect() as Kysely<Untyped>;
      const builds: Build[] = [
        (db) =>
          db.selectFrom(["notes", "notes as n"]).selectAll().where("status", "like", "a%").where("status", "in", []),
        (db) =>
          db.selectFrom("notes as servers").selectAll().where("servers.status", "in", [Active, Active, Active, Active]),
        (db) =>
          db
            .with("servers", (inner: Untyped) => inner.selectFrom("notes").selectAll())
            .selectFrom("servers")
            .select((eb: Untyped) => eb.fn("upper", ["status"]).as("x"))
            .having((eb: Untyped) => eb.fn.agg("array_agg", ["status"]), "=", ["a", "b"]),
        (db) => db.updateTable("notes").set({ status: Active, jobs: 1 }),
      ];
      for (const build of builds) {
        const { sql: text, parameters } = build(plain).compile();
        expect(build(fleet.db.withoutPlugins()).compile()).toMatchObject({ sql: text, parameters });
      }
    });

    test("refuses a query that a plain Kysely compiled with a member in it", async () => {
      const plain = fleet.connect().selectFrom("servers").select("status");
      await expect(fleet.db.executeQuery(plain.where("status", "=", Paused).compile())).rejects.toThrow(/not encoded/);
      expect((await fleet.db.executeQuery(plain.where("id", "=", 2).compile())).rows).toEqual([{ status: Paused }]);
    });
  });

  describe("text storage", () => {
    const fleet = useFleet(database, TEXT);
    const other: Build = (db) =>
      servers(db)
        .select((eb: Untyped) => eb.fn.coalesce("prevStatus", eb.val("none")).as("x"))
        .where((eb: Untyped) => eb.fn.coalesce("prevStatus", eb.val("none")), "=", "none");

    test.each([...UNRESOLVABLE, ["a union of two enums", unionOfTwo], ["other text beside a member", other]] as const)(
      "passes %s through untouched",
      async (_, build) => {
        const plain = fleet.connect({ plugins: [...fleet.db.getExecutor().plugins] });
        const { sql: text, parameters } = build(plain).compile();
        expect(build(fleet.db).compile()).toMatchObject({ sql: text, parameters });
        const rows = await build(fleet.db).execute();
        if (text.startsWith("insert")) expect(await fleet.run("select * from notes")).toHaveLength(4);
        else expect(rows).toEqual(await build(plain).execute());
      },
    );

    test.each(MISMATCHED)("refuses two enums in %s", async (_, build) => {
      await expect(build(fleet.db).execute()).rejects.toMatchObject(namesBoth);
    });
  });
});
