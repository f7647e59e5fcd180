import { DecodeError, defineEnum, open, subset, withCase } from "@enumkit/core";
import { databases, kyselyVersion, type TestDatabase } from "@enumkit/test-databases";
import type { Dialect } from "kysely";
import { CamelCasePlugin, type Kysely, MssqlDialect, ParseJSONResultsPlugin, sql } from "kysely";
import { describe, expect, test } from "vitest";
import { addEnumColumn, createEnumType, type EnumMapping, enumColumn, enumOrder, withEnums } from "../index.js";
import { Hard, Job, Pill, Pills, STORAGES, Status } from "../testing/enums.js";
import { intercept } from "../testing/faulty-drivers.js";
import { ids, JSON_HELPERS, parsed, type Untyped } from "../testing/fleet.js";
import { scratchFor } from "../testing/scratch.js";

const { Creating, Active, Paused } = Status;
const byCode = enumColumn(Status, { storage: "integer" });
const byName = enumColumn(Status);

/** A database that the statements have set up, and a Kysely on it through `withEnums`. */
async function mapped(database: TestDatabase, mapping: EnumMapping, ...statements: string[]) {
  const scratch = await scratchFor(database);
  await scratch.run(...statements);
  const connect = (options = {}, own = mapping): Kysely<Untyped> =>
    scratch.connect({ wrap: (dialect) => withEnums(dialect, own), ...options });
  return { plain: scratch.db, run: scratch.run, db: connect(), connect };
}

const table = (name: string, type: string, ...values: unknown[]): string[] => [
  `create table ${name} (id integer, v ${type})`,
  ...values.map((value, index) => `insert into ${name} values (${index + 1}, ${value})`),
];

const column = async (query: Untyped): Promise<unknown[]> =>
  (await query.select("v").orderBy("id").execute()).map((row: Untyped) => row.v);

test("refuses a dialect for another database", () => {
  const mssql = new MssqlDialect({} as never);
  expect(() => withEnums(mssql, {})).toThrow(expect.objectContaining({ code: "unsupported_dialect" }));
});

describe.each(databases)("$name", (database) => {
  const { kind } = database;
  const { jsonArrayFrom, jsonObjectFrom, jsonBuildObject } = JSON_HELPERS[kind] as Untyped;

  describe("set-up", () => {
    test("shows its mapping to tools, and refuses one of the wrong form", async () => {
      const mapping = { t: { v: byCode } };
      (await scratchFor(database)).connect({
        wrap(dialect) {
          const wrapped = withEnums(dialect, mapping);
          expect(wrapped["~enumkit/mapping"]).toBe(mapping);
          const invalid = expect.objectContaining({ code: "invalid_mapping" });
          expect(() => withEnums(wrapped, mapping)).toThrow(invalid);
          for (const bad of [undefined, [], new Map(), { t: byCode }, { t: { v: Status } }, { t: { v: null } }]) {
            expect(() => withEnums(dialect, bad as never)).toThrow(invalid);
          }
          const arrays = () => withEnums(dialect, { t: { v: enumColumn(Status, { array: true }) } });
          if (kind !== "postgres") expect(arrays).toThrow(expect.objectContaining({ code: "unsupported_array" }));
          return wrapped;
        },
      });
    });

    test("refuses a mapping that is misspelt, or in the spelling of the code", async () => {
      const create = ["create table my_rows (last_status integer)", "insert into my_rows values (0)"];
      const { connect } = await mapped(database, {}, ...create);
      const rows = (mapping: EnumMapping) =>
        connect({ plugins: [new CamelCasePlugin()] }, mapping).selectFrom("myRows");
      for (const query of [
        rows({ myRows: { last_status: byCode } }).select("lastStatus"),
        rows({ my_rows: { lastStatus: byCode } }).select("lastStatus"),
        rows({ my_rows: { lastStatus: byCode } }).selectAll(),
        rows({ my_rows: { last_stauts: byCode } }).selectAll(),
        connect({}, { "auditLog.t": { v: byCode } })
          .selectFrom("audit_log.t")
          .selectAll(),
      ]) {
        await expect(query.execute()).rejects.toMatchObject({ code: "invalid_mapping" });
      }
    });

    test("reads any number of frozen rows whose stored text is the member", async () => {
      const scratch = await scratchFor(database);
      await scratch.run("create table t (v text)", "insert into t values ('active')");
      const freezeMany = (dialect: Dialect) =>
        intercept(dialect, async (query, execute) => {
          const { rows } = await execute(query);
          return { rows: query.sql.includes("information_schema") ? rows : Array(5000).fill(Object.freeze(rows[0])) };
        });
      const db = scratch.connect({
        wrap: (dialect) => withEnums(freezeMany(dialect), { t: { v: enumColumn(Status) } }),
      });
      expect(await db.selectFrom("t").selectAll().execute()).toHaveLength(5000);
    });

    test.runIf(kind !== "postgres")("ignores letter case in a column's name, as the database does", async () => {
      const { db } = await mapped(database, { t: { V: byCode } }, ...table("t", "integer", 1));
      expect(await db.selectFrom("t").selectAll().where("v", "=", Paused).execute()).toEqual([{ id: 1, v: Paused }]);
    });
  });

  describe("stored values", () => {
    test.each([
      ["code", byCode, "integer", 7, /^t\.v: .*7.*ServerStatus/],
      ["code of an invalid member", byCode, "integer", 9, /^t\.v: .*9.*ServerStatus/],
      ["name", byName, "text", "'actve'", /^t\.v: "actve" is not a ServerStatus/],
      ["letter case", byName, "text", "'ACTIVE'", /^t\.v: "ACTIVE"/],
    ])("an unknown %s throws with table, column and value, wherever it is read", async (_, v, type, bad, message) => {
      const { db } = await mapped(database, { t: { v } }, ...table("t", type, "null", bad));
      const rows = db.selectFrom("t as x").select("v as y");
      const nested = (helper: Untyped) => db.selectNoFrom(helper(rows.where("id", "=", 2)).as("j")).execute();
      const reads: (() => Promise<unknown>)[] = [() => rows.execute(), () => nested(jsonObjectFrom)];
      if (kind !== "mysql") reads.push(() => nested(jsonArrayFrom));
      if (database.name !== "PGlite") {
        reads.push(async () => {
          for await (const _row of rows.stream(1));
        });
      }
      for (const read of reads) {
        const error = await read().catch((thrown) => thrown);
        expect(error).toBeInstanceOf(DecodeError);
        expect(error).toMatchObject({
          code: "invalid_value",
          message: expect.stringMatching(message),
          issues: [{ path: ["t", "v"] }],
        });
      }
      // The one connection has gone back to the pool.
      expect(await rows.where("id", "=", 1).execute()).toEqual([{ y: null }]);
    });

    test("an alias decodes and sorts as its member", async () => {
      const { db } = await mapped(
        database,
        { t: { v: byName } },
        ...table("t", "text", "'paused'", "'running'", "'creating'"),
      );
      expect(await column(db.selectFrom("t"))).toEqual([Paused, Active, Creating]);
      expect(await column(db.selectFrom("t").orderBy(enumOrder(byName, "v")))).toEqual([Creating, Active, Paused]);
    });

    test("an open enum keeps an unknown name, writes it back and sorts it last", async () => {
      const v = enumColumn(open(Pills));
      const { db, run } = await mapped(database, { t: { v } }, ...table("t", "text", "'codeine'", "'placebo'"));
      expect(await column(db.selectFrom("t").orderBy(enumOrder(v, "v")))).toEqual([Pill.Placebo, "codeine"]);
      await db.updateTable("t").set({ v: "morphine" }).where("v", "=", Pill.Placebo).execute();
      expect(await run("select v from t order by id")).toEqual([{ v: "codeine" }, { v: "morphine" }]);
    });

    test("integers decode from wide types, and names from bytes", async () => {
      const { connect } = await mapped(
        database,
        { a: { v: byCode }, b: { v: byCode }, c: { v: byName } },
        ...table("a", "bigint", 1),
        ...table("b", "decimal(5, 2)", 1),
        ...(kind === "postgres" ? table("c", "bytea", "'paused'") : table("c", "blob", "x'706175736564'")),
      );
      const db = connect({ pool: kind === "mysql" ? { supportBigNumbers: true, bigNumberStrings: true } : {} });
      for (const name of ["a", "b", "c"]) expect(await column(db.selectFrom(name))).toEqual([Paused]);
    });

    test.each(STORAGES)("hard names go in and out as %s, also in JSON", async (storage) => {
      const v = enumColumn(Hard, { storage });
      const { plain, db } = await mapped(database, { t: { v } });
      await createEnumType(plain, v);
      await plain.schema
        .createTable("t")
        .addColumn("id", "integer")
        .$call(addEnumColumn(plain, "v", v))
        .execute();
      await db
        .insertInto("t")
        .values(Hard.values.map((v, id) => ({ id, v })))
        .execute();
      const rows = db.selectFrom("t");
      expect(await column(rows.orderBy(enumOrder(v, "v"), "desc"))).toEqual(Hard.values.toReversed());
      for (const [id, member] of Hard.values.entries()) {
        const found = await rows
          .select(["id", jsonBuildObject({ v: sql.ref("v") }).as("j")])
          .where("v", "=", member)
          .execute();
        expect(found.map((row: Untyped) => [row.id, parsed(row.j)])).toEqual([[id, { v: member }]]);
      }
    });

    test.runIf(kind === "postgres")("a column with its table's name is not taken for the row in JSON", async () => {
      const create = ["create table note (v integer, note text)", `insert into note values (1, '{"v":1}')`];
      const { db } = await mapped(database, { note: { v: byCode } }, ...create);
      const json = (value: Untyped) => db.selectFrom("note").select(jsonBuildObject({ value }).as("j")).execute();
      await expect(json(sql.ref("note"))).rejects.toThrow(/Use eb\.table, or qualify the name/);
      expect(await json(sql.ref("note.note"))).toEqual([{ j: { value: '{"v":1}' } }]);
    });

    test.runIf(kind === "sqlite")("JSON text keeps all that is no member, and can be parsed by a plugin", async () => {
      const { db, connect } = await mapped(database, { t: { v: byCode } }, ...table("t", "integer", 1));
      const object = jsonBuildObject({ big: sql`9007199254740993`, o: sql`json('{"v":1}')`, v: sql.ref("v") }).as("j");
      expect(await db.selectFrom("t").select(object).execute()).toEqual([
        { j: '{"big":9007199254740993,"o":{"v":1},"v":"paused"}' },
      ]);
      const parsing = connect({ plugins: [new ParseJSONResultsPlugin()] });
      expect(await parsing.selectFrom("t").select(object).execute()).toMatchObject([{ j: { v: Paused } }]);
    });
  });

  describe("views of one enum", () => {
    test("a subset meets its enum, and takes only its own members", async () => {
      const part = enumColumn(subset(Status, [Paused]), { storage: "integer" });
      const tables = [...table("a", "integer", 0, 1), ...table("b", "integer", 1, "null")];
      const { db } = await mapped(database, { a: { v: byCode }, b: { v: part } }, ...tables);
      expect(await ids(db.selectFrom("a").innerJoin("b", "a.v", "b.v").select("a.id"))).toEqual([2]);
      const both = db.selectFrom("b").selectAll().unionAll(db.selectFrom("a").selectAll()).as("u");
      expect(await column(db.selectFrom(both).where("v", "=", Active))).toEqual([Active]);
      await expect(db.updateTable("b").set({ v: Active }).execute()).rejects.toMatchObject({ code: "not_a_member" });
    });

    test("two columns that store it differently do not meet", async () => {
      const upper = enumColumn(withCase(Status, "upper"));
      const { db } = await mapped(database, { t: { byCode, byName, upper } });
      for (const other of ["byCode", "upper"]) {
        expect(() => db.selectFrom("t").selectAll().whereRef("byName", "=", other).compile()).toThrow(
          /store their members differently/,
        );
      }
    });

    test("raw SQL is refused where a member may be taken for a stored value", async () => {
      const Step = defineEnum("Step", ["done", "inReview"]);
      const Side = defineEnum("Side", ["a", "b"]);
      const snake = enumColumn(withCase(Step, "snake"));
      const swapped = enumColumn(withCase(Side, (name) => (name === "a" ? "b" : "a")));
      const rows = (await mapped(database, { t: { snake, swapped } })).db.selectFrom("t").selectAll();
      expect(() => rows.where("snake", "in", sql`(${sql.join(Step.values)})`).compile()).toThrow(/"inReview" in raw/);
      expect(() => rows.where("swapped", "=", sql`${Side.A}`).compile()).toThrow(/eb\.val/);
      expect(rows.where("swapped", "=", (eb) => eb.val(Side.A)).compile().parameters).toEqual(["b"]);
    });
  });

  describe("schemas and views", () => {
    const jobCode = enumColumn(Job, { storage: "integer" });

    test("a view in the mapping converts, and so does its definition", async () => {
      const { db } = await mapped(database, { t: { v: byCode }, w: { v: byCode } }, ...table("t", "integer", 0, 1, 2));
      await db.schema
        .createView("w")
        .as(db.selectFrom("t").selectAll().where("v", "!=", Active))
        .execute();
      expect(await column(db.selectFrom("w"))).toEqual([Paused, Creating]);
      expect(await ids(db.selectFrom("w").select("id").where("v", "=", Creating))).toEqual([3]);
    });

    test.runIf(kind !== "mysql")("a partial index is made of members", async () => {
      const { db, run } = await mapped(database, { t: { v: byCode } }, ...table("t", "integer", 1));
      await db.schema.createIndex("i").unique().on("t").columns(["id", "v"]).where("v", "=", Paused).execute();
      await run("insert into t values (1, 0), (1, 0)");
      await expect(run("insert into t values (1, 1)")).rejects.toThrow(/unique/i);
    });

    describe.runIf(kind !== "mysql")("with several schemas", () => {
      const create = (name: string) => (kind === "sqlite" ? `attach ':memory:' as ${name}` : `create schema ${name}`);
      const schemas = ["tenant", "audit", "other"].flatMap((name) => [
        create(name),
        ...table(`${name}.t`, "integer", 1),
      ]);

      test("a key with a schema wins over one without, under withSchema too", async () => {
        const { db } = await mapped(
          database,
          { t: { v: byCode }, "audit.t": { v: jobCode }, "other.t": {} },
          ...schemas,
        );
        expect(await column(db.withSchema("tenant").selectFrom("t").where("t.v", "=", Paused))).toEqual([Paused]);
        expect(await column(db.withSchema("audit").selectFrom("t").where("t.v", "=", Job.Active))).toEqual([
          Job.Active,
        ]);
        expect(await column(db.selectFrom("other.t"))).toEqual([1]);
        const both = db.selectFrom(["tenant.t", "audit.t"]).select(["tenant.t.v as a", "audit.t.v as b"]);
        expect(await both.where("tenant.t.v", "=", Paused).execute()).toEqual([{ a: Paused, b: Job.Active }]);
      });

      test("a name without a schema is refused where the connection finds a table that is mapped with one", async () => {
        const { connect } = await mapped(database, {}, ...schemas, "drop table tenant.t");
        const findingAudit = async (mapping: EnumMapping) => {
          const db = connect({}, mapping);
          if (kind === "postgres") await sql`set search_path = audit`.execute(db);
          return db;
        };
        for (const bare of [{}, { t: { v: byCode } }] as EnumMapping[]) {
          const db = await findingAudit({ ...bare, "audit.t": { v: jobCode } });
          await expect(column(db.selectFrom("t"))).rejects.toThrow(/Qualify the name/);
          expect(await column(db.selectFrom("audit.t"))).toEqual([Job.Active]);
        }
        const elsewhere = await findingAudit({ "other.t": { v: jobCode } });
        expect(await column(elsewhere.selectFrom("t"))).toEqual([1]);
      });
    });

    test("a table may have the name of one that Kysely reads to describe the database", async () => {
      const { db } = await mapped(
        database,
        { columns: { data_type: byCode } },
        "create table columns (data_type integer)",
      );
      expect(await db.introspection.getTables()).toMatchObject([{ name: "columns", columns: [{ name: "data_type" }] }]);
    });

    test.runIf(kind === "mysql")("a key may name the database", async () => {
      const { run, connect } = await mapped(database, {}, ...table("t", "integer", 1));
      const [{ name }]: Untyped = await run("select database() as name");
      const db = connect({}, { [`${name}.t`]: { v: byCode } });
      expect(await column(db.withSchema(name).selectFrom("t"))).toEqual([Paused]);
      await expect(column(db.selectFrom("t"))).rejects.toThrow(/Qualify the name/);
    });

    test.runIf(kind === "postgres")("a case of members gets the native type of withSchema's table", async () => {
      const v = enumColumn(Status, { storage: "native" });
      const db = (await mapped(database, { t: { v } }, "create schema tenant")).db.withSchema("tenant");
      await createEnumType(db, v);
      await db.schema
        .createTable("t")
        .addColumn("id", "integer")
        .$call(addEnumColumn(db, "v", v))
        .execute();
      await db.insertInto("t").values({ id: 1, v: Active }).execute();
      await db
        .updateTable("t")
        .set((eb) => ({ v: eb.case("v").when(Active).then(Paused).else(Active).end() }))
        .execute();
      expect(await column(db.selectFrom("t"))).toEqual([Paused]);
    });
  });

  describe.runIf(kind === "postgres").each(STORAGES)("%s arrays", (storage) => {
    async function arrays(e: typeof Status | typeof Hard | typeof Pills, ...lists: unknown[]) {
      const v = enumColumn(e, { storage, array: true });
      const one = enumColumn(e, { storage });
      const scratch = await mapped(database, { t: { v, one } });
      const { plain, db } = scratch;
      await createEnumType(plain, v);
      await plain.schema
        .createTable("t")
        .addColumn("id", "integer")
        .$call(addEnumColumn(plain, "v", v))
        .$call(addEnumColumn(plain, "one", one, { default: e.values[0] }))
        .execute();
      await db
        .insertInto("t")
        .values(lists.map((v, index) => ({ id: index + 1, v })))
        .execute();
      return scratch;
    }

    test("keep hard names, empty lists, NULL and further dimensions, also in JSON", async () => {
      const lists = [Hard.values, [], null, [Hard.values, Hard.values], [Hard.parse("")], [Hard.parse("NULL")]];
      const { db } = await arrays(Hard, ...lists);
      expect(await column(db.selectFrom("t"))).toEqual(lists);
      const json = db.selectNoFrom(jsonArrayFrom(db.selectFrom("t").select("v").orderBy("id")).as("j"));
      expect(await json.execute()).toEqual([{ j: lists.map((v) => ({ v })) }]);
    });

    test.each([Status, Pills])("of $name are searched and changed with members", async (e) => {
      const [a, b, c] = e.values;
      const { db } = await arrays(e, [a, b], [b, c], []);
      const where = (condition: (eb: Untyped) => Untyped) => ids(db.selectFrom("t").select("id").where(condition));
      expect(await where((eb) => eb("v", "@>", eb.val([b])))).toEqual([1, 2]);
      expect(await where((eb) => eb("v", "@>", [a]))).toEqual([1]);
      expect(await where((eb) => eb("v", "<@", [b, c]))).toEqual([2, 3]);
      expect(await where((eb) => eb("v", "&&", [c]))).toEqual([2]);
      expect(await where((eb) => eb("v", "=", []))).toEqual([3]);
      expect(await where((eb) => eb("v", "=", sql.lit("{}")))).toEqual([3]);
      expect(await where((eb) => eb(eb.val(c), "=", eb.fn.any("v")))).toEqual([2]);
      expect(await where((eb) => eb("one", "=", eb.fn.any("v")))).toEqual([1]);

      const update = async (id: number, value: (eb: Untyped) => Untyped) =>
        (await db.updateTable("t").set("v", value).where("id", "=", id).returning("v").execute())[0]!.v;
      expect(await update(1, (eb) => eb.fn("array_append", ["v", eb.val(c)]))).toEqual([a, b, c]);
      expect(await update(1, (eb) => eb.fn("array_remove", ["v", eb.val(b)]))).toEqual([a, c]);
      expect(await update(2, (eb) => eb("v", "||", eb.val([a])))).toEqual([b, c, a]);
      expect(
        await update(3, (eb) =>
          eb
            .case("one")
            .when(a)
            .then(eb.val([c]))
            .else(eb.val([]))
            .end(),
        ),
      ).toEqual([c]);

      const unnested = (db as Untyped)
        .selectFrom(["t", (eb: Untyped) => eb.fn("unnest", ["t.v"]).as("item")])
        .select("item")
        .where("id", "=", 1)
        .where("item", "!=", a);
      expect(await unnested.execute()).toEqual([{ item: c }]);
      await expect(update(1, (eb) => eb.val(a))).rejects.toMatchObject({ code: "invalid_type" });
      await expect(update(1, (eb) => eb.val([a, "nope"]))).rejects.toMatchObject({ code: "not_a_member" });
    });

    test("throw for an unknown element, and for a value that is no array", async () => {
      const [type, good, bad] = storage === "integer" ? ["integer", 1, 7] : ["text", "paused", "nope"];
      const v = enumColumn(Status, { storage, array: true });
      const tables = [...table("a", `${type}[]`, `'{${good},NULL}'`, `'{${bad}}'`), ...table("b", type, `'${good}'`)];
      const { db } = await mapped(database, { a: { v }, b: { v } }, ...tables);
      expect(await column(db.selectFrom("a").where("id", "=", 1))).toEqual([[Paused, null]]);
      await expect(column(db.selectFrom("a"))).rejects.toThrow(new RegExp(`^a\\.v: .*${bad}`));
      await expect(column(db.selectFrom("b"))).rejects.toThrow(/^b\.v: Expected an array of ServerStatus/);
    });
  });

  test.each(STORAGES)("EXPLAIN shows that the index of a %s column is used", async (storage) => {
    const v = enumColumn(Pills, { storage });
    const { plain, db, run } = await mapped(database, { t: { v } });
    await createEnumType(plain, v);
    await plain.schema
      .createTable("t")
      .addColumn("id", "integer")
      .$call(addEnumColumn(plain, "v", v))
      .execute();
    const rows = Array.from({ length: 5000 }, (_, id) => ({ id, v: id % 1000 ? Pill.Placebo : Pill.Aspirin }));
    await db.insertInto("t").values(rows).execute();
    await run("create index by_pill on t (v)", kind === "mysql" ? "analyze table t" : "analyze");
    const usesIndex = async (query: Untyped): Promise<boolean> => {
      const plan = await query.explain(undefined, kind === "sqlite" ? sql`query plan` : undefined);
      if (kind === "mysql") return plan[0].key === "by_pill";
      return /(Index Scan (using|on)|SEARCH t USING INDEX) by_pill/.test(JSON.stringify(plan));
    };
    const all = db.selectFrom("t").selectAll();
    expect(await usesIndex(all.where("v", "=", Pill.Aspirin))).toBe(true);
    expect(await usesIndex(all.where("v", "in", [Pill.Aspirin, Pill.Ibuprofen]))).toBe(true);
    expect(await usesIndex(all.where(enumOrder(v, "v"), "=", 1))).toBe(false);
    expect(await all.where("v", "=", Pill.Aspirin).execute()).toHaveLength(5);
    expect(await all.orderBy("id").execute()).toEqual(rows);
  });

  test.runIf(database.server && kyselyVersion === "0.29").each(["cancel query", "kill session"])(
    "an abort signal stops a running query by %s",
    async (strategy) => {
      const { connect, run } = await mapped(database, { t: { v: byCode } }, ...table("t", "integer", 1));
      const db = connect({ connections: 2 });
      const running = async () =>
        (
          await run(
            kind === "postgres"
              ? "select 1 from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'"
              : "select 1 from information_schema.processlist where db = database() and state = 'User sleep'",
          )
        ).length;
      const controller = new AbortController();
      const outcome = db
        .selectFrom("t")
        .select(["v", (kind === "postgres" ? sql`pg_sleep(600)` : sql`sleep(600)`).as("slept")])
        .execute({ signal: controller.signal, inflightQueryAbortStrategy: strategy as never })
        .catch((error) => error);
      await expect.poll(running, { timeout: 60_000 }).toBe(1);
      const reason = new Error("enough");
      controller.abort(reason);
      expect(await outcome).toBe(reason);
      await expect.poll(running, { timeout: 60_000 }).toBe(0);
      // The pool may hand out the killed connection once more.
      await expect.poll(() => column(db.selectFrom("t")), { timeout: 60_000 }).toEqual([Paused]);
    },
  );
});
