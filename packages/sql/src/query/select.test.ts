import { databases } from "@enumkit/test-databases";
import { sql } from "kysely";
import { describe, expect, test } from "vitest";
import { enumOrder } from "../index.js";
import { Job } from "../testing/enums.js";
import { columnsFor, FORMS, ids, JSON_HELPERS, parsed, type Untyped, useFleet } from "../testing/fleet.js";

describe.each(databases)("$name", (database) => {
  const { kind } = database;
  const { jsonArrayFrom, jsonObjectFrom, jsonBuildObject } = JSON_HELPERS[kind] as Untyped;

  describe.each(FORMS)("$title", (form) => {
    const { Creating, Active, Paused } = form.e;
    const fleet = useFleet(database, form);
    const servers = () => fleet.db.selectFrom("servers");
    const where = (...condition: [Untyped, Untyped, Untyped] | [Untyped]) =>
      ids((servers().select("id") as Untyped).where(...condition));

    test("converts under an alias", async () => {
      const query = fleet.db.selectFrom("servers as s").select("s.status as x").where("s.status", "=", Paused);
      expect(await query.execute()).toEqual([{ x: Paused }]);
      expect(query.compile().parameters).toEqual([form.stored[2]]);
    });

    test("decodes a * and a column in camel case, and keeps NULL", async () => {
      expect(await servers().selectAll().where("id", "in", [1, 3]).orderBy("id").execute()).toEqual([
        { id: 1, status: Active, prevStatus: Creating },
        { id: 3, status: Creating, prevStatus: null },
      ]);
      expect(await where("prevStatus", "=", Active)).toEqual([2, 4]);
      expect(await where("prevStatus", "is", null)).toEqual([3]);
    });

    test("tells apart two enums and a plain column of one name in a join", async () => {
      const rows = await servers()
        .innerJoin("jobs", (join) => join.onRef("jobs.serverId", "=", "servers.id").on("jobs.status", "=", Job.Active))
        .innerJoin("notes", "notes.serverId", "servers.id")
        .selectAll("servers")
        .select(["jobs.status as job", "notes.status as note"])
        .where("servers.status", "=", Active)
        .where("notes.status", "=", "draft")
        .execute();
      expect(rows).toEqual([{ id: 1, status: Active, prevStatus: Creating, job: Job.Active, note: "draft" }]);
    });

    test("leaves a plain column alone that takes the place of a mapped one", async () => {
      const query = servers().innerJoin("notes", "notes.serverId", "servers.id").where("notes.status", "=", "active");
      expect(await query.selectAll("servers").select("notes.status").execute()).toEqual([
        { id: 2, status: "active", prevStatus: Active },
      ]);
    });

    test("follows a column through a derived table, also one built from db", async () => {
      const inner = (from: Untyped) =>
        from.selectFrom("servers").select(["id", "status as st"]).where("status", "!=", Active).as("d");
      for (const source of [inner, inner(fleet.db)]) {
        const query = (fleet.db as Untyped).selectFrom(source).selectAll().where("st", "=", Paused);
        expect(await query.execute()).toEqual([{ id: 2, st: Paused }]);
      }
    });

    test("converts in correlated, in and exists subqueries", async () => {
      const done = fleet.db.selectFrom("jobs").where("status", "=", Job.Done);
      const correlated = done.whereRef("jobs.serverId", "=", "servers.id" as never);
      const query = servers().select(["id", correlated.select("status").as("job")]);
      expect(await query.where("id", "<", 3).orderBy("id").execute()).toEqual([
        { id: 1, job: null },
        { id: 2, job: Job.Done },
      ]);
      expect(await where("id", "in", done.select("serverId"))).toEqual([2]);
      expect(await where((eb: Untyped) => eb.exists(correlated.selectAll()))).toEqual([2]);
      expect(await where("status", "in", servers().select("prevStatus").where("id", "=", 1))).toEqual([3]);
    });

    test("lets a common table expression hide a table", async () => {
      const query = fleet.db
        .with("servers", (db) => db.selectFrom("notes").select("status"))
        .with("jobs", (db) => db.selectFrom("servers").select("status"))
        .selectFrom("jobs")
        .selectAll()
        .where("status", "=", "active");
      expect(await query.execute()).toEqual([{ status: "active" }]);
    });

    test("follows a recursive common table expression with a column list", async () => {
      const rows = await (fleet.db as Untyped)
        .withRecursive("chain(n, st)", (db: Untyped) =>
          db
            .selectFrom("servers")
            .select(["id", "status"])
            .where("id", "=", 1)
            .unionAll(
              db
                .selectFrom("chain")
                .innerJoin("servers", (join: Untyped) => join.on("servers.id", "=", sql`chain.n + 1`))
                .select(["servers.id", "servers.status"])
                .where("chain.st", "!=", Creating),
            ),
        )
        .selectFrom("chain")
        .select("st")
        .orderBy("n")
        .execute();
      expect(rows).toEqual([{ st: Active }, { st: Paused }, { st: Creating }]);
    });

    test("unites columns and members of one enum, in any order", async () => {
      const first = fleet.db.selectNoFrom((eb) => [eb.lit(0).as("id"), eb.val(Paused).as("status")]);
      const rows = await first
        .union(servers().select(["id", "prevStatus as status"]).where("id", "=", 1))
        .unionAll(servers().select(["id", "status"]).where("id", "=", 4))
        .orderBy("id")
        .execute();
      expect(rows.map(({ status }) => status)).toEqual([Paused, Creating, Active]);
    });

    test("converts through case, coalesce and nullif", async () => {
      const rows = await servers()
        .select((eb: Untyped) => [
          eb.fn.coalesce("prevStatus", eb.val(Paused)).as("a"),
          eb.case().when("status", "=", Creating).then(Active).else(eb.ref("status")).end().as("b"),
          eb.case("status").when(Paused).then("active").else("other").end().as("c"),
          eb.fn("nullif", ["status", eb.val(Paused)]).as("d"),
        ])
        .where("id", "in", [2, 3])
        .orderBy("id")
        .execute();
      expect(rows).toEqual([
        { a: Active, b: Paused, c: "active", d: null },
        { a: Paused, b: Active, c: "other", d: Creating },
      ]);
    });

    test("groups, and filters groups", async () => {
      const groups = servers()
        .select(["status", (eb) => eb.fn.min("id").as("first")])
        .groupBy("status");
      expect(await groups.having("status", "!=", Paused).orderBy("first").execute()).toEqual([
        { status: Active, first: 1 },
        { status: Creating, first: 3 },
      ]);
      const having = groups.having((eb) => eb.fn.min("prevStatus"), "=", Active).having("status", "=", Paused);
      expect(await having.execute()).toEqual([{ status: Paused, first: 2 }]);
    });

    test("takes min, max and between in the order of the stored values", async () => {
      const byType = form.storage === "native" && kind === "postgres";
      const [least, middle, most] =
        form.storage === "integer" ? [Active, Paused, Creating] : byType ? form.e.values : [Active, Creating, Paused];
      const extremes = servers().select(({ fn }) => [fn.min("status").as("least"), fn.max("status").as("most")]);
      expect(await extremes.execute()).toEqual([{ least, most }]);
      const rows = await servers()
        .select("status")
        .distinct()
        .where((eb) => eb.between("status", middle, most))
        .execute();
      expect(new Set(rows.map(({ status }) => status))).toEqual(new Set([middle, most]));
    });

    test("compares in a way that knows NULL", async () => {
      const same = kind === "mysql" ? "<=>" : "is not distinct from";
      expect(await where("prevStatus", same, Active)).toEqual([2, 4]);
      expect(await where("prevStatus", same, null)).toEqual([3]);
      if (kind !== "mysql") expect(await where("prevStatus", "is distinct from", Active)).toEqual([1, 3]);
    });

    test("takes a list that is empty, mixed, or longer than a database's limit of parameters", async () => {
      expect(await where("prevStatus", "in", [])).toEqual([]);
      expect(await where("prevStatus", "not in", [])).toEqual([1, 2, 3, 4]);
      expect(await where("status", "in", [Paused, sql.ref("prevStatus")])).toEqual([2, 4]);
      const long = Array.from({ length: 70_000 }, (_, index) => (index % 2 ? Paused : Creating));
      expect(await where("status", "in", long)).toEqual([2, 3]);
      expect(await where("status", "not in", long)).toEqual([1, 4]);
    });

    test("encodes a member on either side, in a tuple, a case, an object filter, sql.val and sql.lit", async () => {
      for (const condition of [
        (eb: Untyped) => eb(eb.val(Paused), "=", eb.ref("status")),
        (eb: Untyped) => eb(eb.refTuple("id", "status"), "in", [eb.tuple(1, Creating), eb.tuple(2, Paused)]),
        (eb: Untyped) => eb.and({ status: Paused, prevStatus: Active }),
        (eb: Untyped) => eb("status", "=", sql.val(Paused)),
        (eb: Untyped) => eb(eb.val(Paused), "in", [eb.ref("status"), Creating]),
        (eb: Untyped) => eb.case(eb.val(Paused)).when(eb.ref("status")).then(true).end(),
        (eb: Untyped) => eb(sql.ref("servers.status"), "=", sql.lit(Paused)),
      ]) {
        expect(await where(condition)).toEqual([2]);
      }
    });

    test("knows a table and a column that are named with sql.id", async () => {
      const query = (fleet.db as Untyped)
        .selectFrom(sql.id("servers").as("s"))
        .select(sql.id("s", "status").as("x"))
        .where(sql.id("status"), "=", Paused);
      expect(await query.execute()).toEqual([{ x: Paused }]);
    });

    test("gives one node that stands in two places the meaning of each", async () => {
      const shared = sql.val(Active);
      const query = servers()
        .select(["id", shared.as("x")])
        .where("status", "=", shared)
        .where("id", "=", 1);
      const [row] = await query.execute();
      // PostgreSQL returns a parameter that meets nothing as text.
      expect([row!.id, String(row!.x)]).toEqual([1, String(Active)]);
    });

    test("converts in window functions", async () => {
      const rows = await servers()
        .select(({ fn }: Untyped) => [
          fn
            .agg("lag", ["status"])
            .over((over: Untyped) => over.orderBy("id"))
            .as("before"),
          fn
            .agg("first_value", ["prevStatus"])
            .over((over: Untyped) => over.partitionBy("status").orderBy("id"))
            .as("first"),
        ])
        .orderBy("id")
        .execute();
      expect(rows).toEqual([
        { before: null, first: Creating },
        { before: Active, first: Active },
        { before: Paused, first: null },
        { before: Creating, first: Creating },
      ]);
    });

    test.runIf(kind !== "mysql")("encodes in an aggregate's filter", async () => {
      const query = servers().select(({ fn }) => fn.max("id").filterWhere("status", "=", Paused).as("id"));
      expect(await query.execute()).toEqual([{ id: 2 }]);
    });

    test.runIf(kind === "postgres")("sees the tables beside a lateral join", async () => {
      const query = servers()
        .innerJoinLateral(
          (eb: Untyped) =>
            eb
              .selectFrom("jobs")
              .select(["jobs.status as job", "servers.prevStatus as was"])
              .whereRef("jobs.serverId", "=", "servers.id")
              .where("servers.status", "=", Paused)
              .as("l"),
          (join: Untyped) => join.onTrue(),
        )
        .selectAll("l" as never);
      expect(await query.execute()).toEqual([{ job: Job.Done, was: Active }]);
    });

    test("orders by declared order with enumOrder", async () => {
      const { status } = columnsFor(form);
      const place = enumOrder(status, "servers.prevStatus");
      const declared = form.e.values;
      const query = servers().select("status").orderBy(enumOrder(status, "status"), "desc");
      expect([...new Set((await query.execute()).map((row) => row.status))]).toEqual(declared.toReversed());
      expect(await servers().select(place.as("place")).orderBy("id").execute()).toEqual(
        [Creating, Active, null, Active].map((member) => ({
          place: member === null ? null : declared.indexOf(member),
        })),
      );
      expect(await where(place, ">=", enumOrder(status, sql.val(Active)))).toEqual(
        declared.indexOf(Creating) > declared.indexOf(Active) ? [1, 2, 4] : [2, 4],
      );
    });

    // Kysely's jsonArrayFrom for MySQL is a syntax error on MariaDB.
    test.runIf(kind !== "mysql")("decodes inside nested JSON helpers", async () => {
      const row = await servers()
        .select((eb: Untyped) =>
          jsonArrayFrom(
            eb
              .selectFrom("jobs")
              .select((inner: Untyped) => [
                "jobs.status",
                jsonObjectFrom(
                  inner.selectFrom("servers as s").select("s.prevStatus").whereRef("s.id", "=", "jobs.serverId"),
                ).as("server"),
              ])
              .whereRef("jobs.serverId", "=", "servers.id")
              .where("jobs.status", "!=", Job.Queued),
          ).as("jobs"),
        )
        .where("id", "=", 1)
        .executeTakeFirstOrThrow();
      const jobs = parsed((row as Untyped).jobs).map((job: Untyped) => ({ ...job, server: parsed(job.server) }));
      expect(jobs).toEqual([{ status: Job.Active, server: { prevStatus: Creating } }]);
    });

    test("decodes inside jsonObjectFrom, jsonBuildObject and a JSON aggregate", async () => {
      const aggregate = { postgres: "json_agg", mysql: "json_arrayagg", sqlite: "json_group_array" }[kind];
      const [row]: Untyped = await servers()
        .select((eb: Untyped) => [
          jsonObjectFrom(eb.selectFrom("jobs").select(["id", "status"]).where("id", "=", 3)).as("job"),
          jsonBuildObject({ now: eb.ref("status"), id: eb.ref("id") }).as("built"),
          eb
            .selectFrom("servers as s")
            .select(eb.fn.agg(aggregate, ["s.status"]).as("x"))
            .where("s.id", "=", 3)
            .as("all"),
        ])
        .where("id", "=", 2)
        .execute();
      expect([row.job, row.built, row.all].map(parsed)).toEqual([
        { id: 3, status: Job.Done },
        { now: Paused, id: 2 },
        [Creating],
      ]);
    });

    test.runIf(kind === "postgres")("decodes jsonAgg of a table or a column, toJson and array_agg", async () => {
      const paused = servers().where("id", "=", 2);
      const whole = { id: 2, status: Paused, prevStatus: Active };
      const query = paused.select(({ fn }: Untyped) => [
        fn.jsonAgg("servers").as("rows"),
        fn.jsonAgg("status").as("bare"),
        fn.jsonAgg("servers.prevStatus").as("qualified"),
        fn.agg("array_agg", ["status"]).as("array"),
      ]);
      expect(await query.execute()).toEqual([{ rows: [whole], bare: [Paused], qualified: [Active], array: [Paused] }]);
      expect(await paused.select(({ fn }) => fn.toJson("servers").as("row")).execute()).toEqual([{ row: whole }]);
    });

    test.runIf(kind === "postgres")("decodes a table's whole row inside a JSON helper", async () => {
      const whole = { id: 2, status: Paused, prevStatus: Active };
      const rows = (eb: Untyped) => eb.selectFrom("servers").whereRef("servers.id", "=", "jobs.serverId");
      const server = (eb: Untyped) => eb.table("servers").as("server");
      const query = fleet.db
        .selectFrom("jobs")
        .where("jobs.id", "=", 3)
        .select((eb: Untyped) => [
          jsonArrayFrom(rows(eb).select(server)).as("list"),
          jsonObjectFrom(rows(eb).select((inner: Untyped) => [server(inner), inner.table("jobs").as("job")])).as("one"),
          jsonObjectFrom(
            rows(eb).select(({ fn, table }: Untyped) => fn.agg("array_agg", [table("servers")]).as("all")),
          ).as("array"),
        ]);
      expect(await query.execute()).toEqual([
        {
          list: [{ server: whole }],
          one: { server: whole, job: { id: 3, serverId: 2, status: Job.Done } },
          array: { all: [whole] },
        },
      ]);
    });

    test.runIf(kind === "postgres")("compares with any(…) of a list of members", async () => {
      expect(await where((eb: Untyped) => eb("status", "=", eb.fn.any(eb.val([Paused, Creating]))))).toEqual([2, 3]);
      expect(await where("status", "!=", sql`all(${[Paused, Creating]})`)).toEqual([1, 4]);
    });

    test.runIf(database.name !== "PGlite")("decodes a stream", async () => {
      const seen = [];
      const query = servers().select("status").where("status", "!=", Creating).orderBy("id");
      for await (const { status } of query.stream(2)) seen.push(status);
      expect(seen).toEqual([Active, Paused, Active]);
    });

    test("keeps queries from one base builder apart when they run at once", async () => {
      const base = servers().where("status", "=", Paused);
      const results = await Promise.all([
        base.select("status as x").execute(),
        base.select("id as x").execute(),
        base.select(({ fn }) => fn.max("id").as("status")).execute(),
        base.select("status").execute(),
      ]);
      expect(results).toEqual([[{ x: Paused }], [{ x: 2 }], [{ status: 2 }], [{ status: Paused }]]);
    });

    test("runs a compiled query, twice, and a copy of it", async () => {
      const compiled = servers().select("status").where("status", "=", Paused).compile();
      for (const query of [compiled, compiled, structuredClone(compiled)]) {
        expect((await fleet.db.executeQuery(query)).rows).toEqual([{ status: Paused }]);
      }
    });

    test("converts after withoutPlugins", async () => {
      const query = fleet.db.withoutPlugins().selectFrom("servers").select("prev_status").where("status", "=", Paused);
      expect(await query.execute()).toEqual([{ prev_status: Active }]);
    });
  });
});
