import { type AnyEnum, defineEnum, fromEnum, subset } from "@enumkit/core";
import { type DatabaseKind, databases, type Scratch, type TestDatabase } from "@enumkit/test-databases";
import { type Kysely, sql } from "kysely";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import {
  type AnyEnumColumn,
  addEnumColumn,
  checkEnums,
  createEnumType,
  enumColumn,
  enumOrder,
  migrateEnum,
  withEnums,
} from "../index.js";
import { ids, JSON_HELPERS, parsed, type Untyped } from "../testing/fleet.js";
import { scratchFor } from "../testing/scratch.js";

/** The name, the alias and the place of "running" all sort differently among the others. */
const State = defineEnum("State", ["queued", { name: "running", aliases: ["active", "l'été"] }, "done"]);
const { Queued, Running, Done } = State;
const storedAliases = ["active", "l'été"];
const failing = (code: string, message = "") =>
  expect.objectContaining({ code, message: expect.stringContaining(message) });

type Db = Kysely<Untyped>;
type Rows = readonly (readonly [state: unknown, prev: unknown])[];

const MIXED: Rows = [
  ["active", "running"],
  ["running", "active"],
  ["queued", null],
  ["done", "l'été"],
  [null, "queued"],
  ["l'été", "done"],
  ["running", "running"],
];
const settled = (value: unknown): unknown =>
  Array.isArray(value) ? value.map(settled) : storedAliases.includes(value as string) ? "running" : value;

async function fill(scratch: Scratch, column: AnyEnumColumn, rows: Rows): Promise<void> {
  const { db } = scratch;
  await createEnumType(db, column);
  await db.schema
    .createTable("jobs")
    .addColumn("id", "integer", (id) => id.primaryKey())
    .$call(addEnumColumn(db, "state", column))
    .$call(addEnumColumn(db, "prev", column))
    .execute();
  const text = (value: unknown) => (Array.isArray(value) ? `{${value.map((each) => each ?? "NULL")}}` : value);
  const values = rows.map(([state, prev], index) => ({ id: index + 1, state: text(state), prev: text(prev) }));
  await db.insertInto("jobs").values(values).execute();
}

function connect(scratch: Scratch, column: AnyEnumColumn): Db {
  return scratch.connect({ wrap: (dialect) => withEnums(dialect, { jobs: { state: column, prev: column } }) });
}

type Query = (db: Db, kind: DatabaseKind, column: AnyEnumColumn) => { execute(): Promise<unknown[]> };
const where =
  (filter: (eb: Untyped) => Untyped): Query =>
  (db) =>
    db.selectFrom("jobs").select("id").where(filter).orderBy("id");
const count = (eb: Untyped) => eb.fn.countAll().as("n");
const jobs = (db: Db) => db.selectFrom("jobs");

/** A title may end in the databases that can run its query. */
const QUERIES: Record<string, Query> = {
  select: (db) => jobs(db).selectAll().orderBy("id"),
  "=": where((eb) => eb("state", "=", Running)),
  "= another member": where((eb) => eb("state", "=", Done)),
  "= from the right": where((eb) => eb(eb.val(Running), "=", eb.ref("jobs.state"))),
  "not =": where((eb) => eb.not(eb("state", "=", sql.lit(Running)))),
  "!=": where((eb) => eb("state", "!=", Running)),
  in: where((eb) => eb("state", "in", [Running, Queued])),
  "in nothing": where((eb) => eb("state", "in", [])),
  "not in": where((eb) => eb("state", "not in", [Running, Queued])),
  "not in, with NULL": where((eb) => eb("state", "not in", [Running, null])),
  "in, with a column": where((eb) => eb("state", "in", [Queued, eb.ref("prev")])),
  "is null": where((eb) => eb("state", "is", null)),
  "is distinct from: postgres sqlite": where((eb) => eb("state", "is distinct from", Running)),
  "not is not distinct from: postgres sqlite": where((eb) => eb.not(eb("state", "is not distinct from", Running))),
  "not <=>: mysql": where((eb) => eb.not(eb("state", "<=>", Running))),
  "any: postgres": where((eb) => eb("state", "=", eb.fn.any(eb.val([Running, Done])))),
  "all: postgres": where((eb) => eb("state", "<>", eb.fn("all", [eb.val([Running])]))),
  ">=": where((eb) => eb("state", ">=", Running)),
  between: where((eb) => eb.between("state", Queued, Running)),
  "two columns": where((eb) => eb("state", "=", eb.ref("prev"))),
  tuple: where((eb) => eb(eb.refTuple("state", "prev"), "=", eb.tuple(Running, Running))),
  coalesce: where((eb) => eb(eb.fn.coalesce("state", "prev"), "=", Running)),
  nullif: where((eb) => eb(eb.fn("nullif", ["state", eb.val(Running)]), "is", null)),
  case: where((eb) => eb(eb.case("state").when(Running).then(sql.lit(1)).else(sql.lit(0)).end(), "=", 1)),
  "like: mysql sqlite": where((eb) => eb("state", "like", "run%")),
  "sql.ref in raw SQL": where(() => sql`${sql.ref("state")} = ${"running"}`),
  "sql.id": where((eb) => eb(sql.id("jobs", "state"), "=", Running)),
  "in a subquery": where((eb) => eb("state", "in", eb.selectFrom("jobs as j").select("j.prev").where("j.id", "=", 2))),
  correlated: where((eb) => eb.exists(eb.selectFrom("jobs as j").selectAll().whereRef("j.prev", "=", "jobs.state"))),
  "through a CTE": (db) =>
    db
      .with("c", (q) => q.selectFrom("jobs").select(["id", "state as s"]))
      .selectFrom("c")
      .selectAll()
      .where("s", "=", Running)
      .orderBy("id"),
  join: (db) =>
    jobs(db)
      .innerJoin("jobs as j", "j.prev", "jobs.state")
      .select(["jobs.id", "j.id as o"])
      .orderBy("jobs.id")
      .orderBy("o"),
  "group by": (db) => jobs(db).select(["state", count]).groupBy("state").orderBy("state"),
  "group by an alias": (db) => jobs(db).select(["jobs.state as s", count]).groupBy("s").orderBy("s", "desc"),
  "group by a position": (db) => jobs(db).select(["state", count]).groupBy(sql.lit(1)).orderBy("state"),
  having: (db) => jobs(db).select(["state", count]).groupBy("state").having("state", "=", Running),
  "having, not selected": (db) =>
    jobs(db).select(count).groupBy("jobs.state").having("jobs.state", "!=", Done).orderBy("jobs.state"),
  "having an aggregate": (db) =>
    jobs(db)
      .select("prev")
      .groupBy("prev")
      .having((eb) => eb.fn.max("state"), "=", Running)
      .orderBy("prev"),
  "a filter in an aggregate": (db) =>
    jobs(db)
      .select(["prev", (eb) => eb.fn.count(eb.case().when("state", "=", Running).then(sql.lit(1)).end()).as("n")])
      .groupBy("prev")
      .orderBy("prev"),
  "group by, from a *": (db) =>
    db.selectFrom(jobs(db).selectAll().as("j")).select(["state", count]).groupBy("state").orderBy("state"),
  distinct: (db) => jobs(db).select("state").distinct().orderBy("state"),
  "distinct, of two columns": (db) =>
    jobs(db).select(["state as s", "jobs.prev"]).distinct().orderBy("jobs.prev", "desc").orderBy("s"),
  "distinct on: postgres": (db) => jobs(db).select(["id", "state"]).distinctOn("state").orderBy("state").orderBy("id"),
  "count distinct": (db) => jobs(db).select((eb) => eb.fn.count("state").distinct().as("n")),
  "min and max": (db) => jobs(db).select((eb) => [eb.fn.min("state").as("low"), eb.fn.max("state").as("high")]),
  partition: (db) =>
    jobs(db)
      .select((eb) =>
        eb.fn
          .countAll()
          .over((over) => over.partitionBy("state"))
          .as("n"),
      )
      .orderBy("id"),
  union: (db) => db.selectFrom(jobs(db).select("state").union(jobs(db).select("prev as state")).as("u")).select(count),
  except: (db) =>
    jobs(db)
      .select("state")
      .where("id", "in", [1, 3])
      .except(jobs(db).select("state").where("id", "=", 2))
      .orderBy("state"),
  "union all": (db) =>
    db
      .selectFrom(jobs(db).select("state").unionAll(jobs(db).select("prev as state")).as("u"))
      .select(count)
      .where("state", "=", Running),
  "order by": (db) => jobs(db).select("id").orderBy("state").orderBy("id"),
  "order by an alias that hides the column": (db) =>
    jobs(db).select(["prev as state", "id"]).orderBy("state").orderBy("id"),
  "order by another expression of that name": (db) => jobs(db).select("id as state").orderBy("state", "desc"),
  enumOrder: (db, _, column) => jobs(db).select("id").orderBy(enumOrder(column, "state")).orderBy("id"),
  JSON: (db, kind) => ({
    async execute() {
      const { jsonObjectFrom } = JSON_HELPERS[kind] as Untyped;
      const first = jsonObjectFrom(jobs(db).select("state").where("id", "=", 1));
      return (await db.selectNoFrom(first.as("first")).execute()).map((row) => parsed((row as Untyped).first));
    },
  }),
};

const ARRAY_QUERIES: Record<string, Query> = {
  select: QUERIES.select as Query,
  "@>": where((eb) => eb("state", "@>", [Running, Done])),
  "not &&": where((eb) => eb.not(eb("state", "&&", [Running]))),
  "<@": where((eb) => eb("state", "<@", eb.val([Running, Queued]))),
  "@> nothing": where((eb) => eb("state", "@>", eb.val([]))),
  "=": where((eb) => eb("state", "=", [Running, Done])),
  any: where((eb) => eb(eb.val(Running), "=", eb.fn.any("state"))),
  "two columns": where((eb) => eb("state", "&&", eb.ref("prev"))),
  array_remove: (db) =>
    jobs(db)
      .select((eb) => eb.fn("array_remove", ["state", eb.val(Running)]).as("rest"))
      .orderBy("id"),
  "group by": QUERIES["group by"] as Query,
};
const ARRAYS: Rows = [
  [["active", "done"], ["running"]],
  [["running", "done"], ["queued"]],
  [["queued", "l'été"], null],
  [["done"], []],
  [null, ["active"]],
];

const sites = databases.flatMap((database) =>
  (["text", "native"] as const)
    .filter((storage) => storage === "text" || database.kind !== "sqlite")
    .map((storage) => ({ database, storage, name: database.name })),
);

/** Each query must give what it gives on the same rows in one spelling, mapped with no `storedAliases`. */
function compareWithSettled(database: TestDatabase, options: object, rows: Rows, queries: Record<string, Query>): void {
  const [aliased, plain] = [enumColumn(State, { ...options, storedAliases }), enumColumn(State, options)];
  const opened: Scratch[] = [];
  const runnable = Object.entries(queries).filter(([title]) => !title.includes(": ") || title.includes(database.kind));
  const expected = new Map<string, unknown>();
  const open = async (column: AnyEnumColumn, held: Rows): Promise<Scratch> => {
    // One at a time, so that they share one PGlite.
    await opened.pop()?.close();
    const scratch = await database.open();
    opened.push(scratch);
    await fill(scratch, column, held);
    return scratch;
  };
  afterAll(() => opened.pop()?.close());

  describe.each(["with one spelling left", "with every spelling"])("%s", (phase) => {
    let db: Db;
    beforeAll(async () => {
      const isSettled = phase === "with one spelling left";
      const scratch = await (isSettled ? open(plain, settled(rows) as Rows) : open(aliased, rows));
      db = connect(scratch, aliased);
      if (!isSettled) return;
      const oracle = connect(scratch, plain);
      for (const [title, query] of runnable) expected.set(title, await query(oracle, database.kind, plain).execute());
    });
    test.each(runnable)("%s", async (title, query) => {
      expect(await query(db, database.kind, aliased).execute()).toEqual(expected.get(title));
    });
  });
}

describe.each(sites)("$storage on $name", ({ database, storage }) => {
  const column = enumColumn(State, { storage, storedAliases });
  const mixed = async () => {
    const scratch = await scratchFor(database);
    await fill(scratch, column, MIXED);
    return { scratch, db: connect(scratch, column) };
  };

  describe("queries", () => compareWithSettled(database, { storage }, MIXED, QUERIES));
  if (database.kind === "postgres") {
    describe("arrays", () => compareWithSettled(database, { storage, array: true }, ARRAYS, ARRAY_QUERIES));
  }

  test("writes find every spelling, and store the name", async () => {
    const { scratch, db } = await mixed();
    await db.deleteFrom("jobs").where("prev", "=", Running).execute();
    await db
      .updateTable("jobs")
      .set((eb) => ({ prev: eb.ref("state") }))
      .where("state", "=", Running)
      .execute();
    const copy = jobs(db).select([sql.lit(9).as("id"), "state"]);
    await db
      .insertInto("jobs")
      .columns(["id", "state"])
      .expression(copy.where("id", "=", 6))
      .execute();
    const insert = db.insertInto("jobs").values({ id: 3, state: Running });
    await (database.kind === "mysql"
      ? insert.onDuplicateKeyUpdate((eb) => {
          const inserted = sql`values(${sql.ref("state")})`;
          return { state: eb.case().when(inserted, "=", Running).then(inserted).end() };
        })
      : insert.onConflict((on) => on.column("id").doUpdateSet((eb) => ({ state: eb.ref("excluded.state") })))
    ).execute();
    expect((await scratch.run("select * from jobs order by id")).map(Object.values)).toEqual([
      [3, "running", null],
      [5, null, "queued"],
      [6, "l'été", "running"],
      [9, "running", null],
    ]);
  });

  test("a filter uses the column's index, also for a rare member among few", async () => {
    const { scratch, db } = await mixed();
    const rows = Array.from({ length: 5000 }, (_, index) => `(${index + 10}, '${index % 2 ? "done" : "queued"}')`);
    await scratch.run(
      `insert into jobs (id, state) values ${rows}`,
      "create index by_state on jobs (state)",
      database.kind === "mysql" ? "analyze table jobs" : "analyze jobs",
    );
    const filtered = [
      jobs(db).selectAll().where("state", "=", Running),
      db
        .selectFrom(jobs(db).select(["prev", "state"]).as("j"))
        .selectAll()
        .where("state", "in", [Running]),
    ];
    for (const query of filtered) {
      const plan = await (database.kind === "sqlite" ? query.explain(undefined, sql`query plan`) : query.explain());
      expect(JSON.stringify(plan)).toMatch(/(using|Scan on|USING INDEX|"key":") ?by_state/);
    }
    expect(jobs(db).selectAll().where("state", "=", Done).compile().sql).toMatch(/state. in \('done'\)$/);
  });

  test("a view and a partial index take in every spelling", async () => {
    const { scratch, db } = await mixed();
    const running = jobs(db).select("id").where("state", "=", Done).where("prev", "=", Running);
    await db.schema.createView("finished").as(running).execute();
    expect(await scratch.run("select id from finished")).toEqual([{ id: 4 }]);
    if (database.kind === "mysql") return;
    await scratch.run("delete from jobs where id > 1");
    const index = db.schema.createIndex("one").unique().on("jobs").column("prev");
    await index.where(sql.ref("state"), "=", Running).execute();
    const insert = db.insertInto("jobs").values({ id: 2, state: Running, prev: Running });
    await expect(insert.execute()).rejects.toThrow(/unique/i);
    await insert.onConflict((on) => on.column("prev").where("state", "=", Running).doNothing()).execute();
    expect(await ids(jobs(db).select("id"))).toEqual([1]);
  });

  test("refuses what would tell the spellings apart", async () => {
    const { db } = await mixed();
    const star = db.with("c", (q) => q.selectFrom("jobs").select("prev"));
    const refused = [
      jobs(db).selectAll().distinct(),
      jobs(db).selectAll().union(jobs(db).selectAll()),
      jobs(db).innerJoin("other", "other.id", "jobs.id").selectAll(),
      star
        .selectFrom("jobs")
        .select("id")
        .where("state", "in", (eb: Untyped) => eb.selectFrom("c").selectAll()),
      db
        .selectFrom(db.selectFrom(["jobs", "other"]).selectAll().as("j"))
        .select(count)
        .groupBy("state"),
      jobs(db).select("id").where(sql<boolean>`state = ${Running}`),
      jobs(db).select("id").where(sql`state`, "=", Running),
    ];
    for (const query of refused) expect(() => query.compile()).toThrow(failing("unresolved_query", "jobs."));
    const raw = (filter: Untyped) => ids(jobs(db).select("id").where(filter));
    expect(await raw(sql`state in (${sql.join(["running", ...storedAliases])})`)).toEqual([1, 2, 6, 7]);
    expect(await raw(sql`${sql.ref("state")} = 'active'`)).toEqual([1]);
    await expect(raw((eb: Untyped) => eb("state", "=", "active"))).rejects.toThrow(failing("not_a_member"));
  });

  test("each release works, with no drift, before and after the migration beside it", async () => {
    const release = (name: string, ...aliases: string[]) => {
      const e: AnyEnum = defineEnum("State", ["queued", { name, aliases }, "done"]);
      return { member: name, column: enumColumn(e, { storage, storedAliases: aliases }) };
    };
    const [first, reader, writer] = [release("active"), release("active", "running"), release("running", "active")];
    const scratch = await scratchFor(database);
    await fill(scratch, first.column, [["active", "done"]]);
    let rows = 1;
    const reads = async ({ member, column }: typeof first) => {
      const db = connect(scratch, column);
      const found = await jobs(db).select("state").where("state", "=", member).execute();
      expect(found).toEqual(Array(rows).fill({ state: member }));
      expect(await ids(jobs(db).select("id").where("state", "!=", member))).toEqual([]);
      const groups = await jobs(db).select(["state", count]).groupBy("state").having("state", "=", member).execute();
      expect(groups.map((group: Untyped) => [group.state, Number(group.n)])).toEqual([[member, rows]]);
    };
    const drift = ({ column }: typeof first) => checkEnums(scratch.db, { jobs: { state: column } }, { values: true });
    const serves = async (each: typeof first) => {
      await connect(scratch, each.column).insertInto("jobs").values({ id: ++rows, state: each.member }).execute();
      await reads(each);
      expect(await drift(each)).toEqual([]);
    };
    const migrate = (to: string[], remap = {}) =>
      migrateEnum(scratch.db, { columns: ["jobs.state", "jobs.prev"], to, remap, onWarning() {} });

    await serves(reader);
    await reads(writer);
    expect(await drift(writer)).toMatchObject([{ missing: ["running"] }]);
    await migrate(["queued", "active", "done", "running"]);
    expect(await drift(first)).toMatchObject([{ extra: ["running"] }]);
    for (const each of [reader, writer, reader]) await serves(each);
    await migrate(["queued", "running", "done"], { active: "running" });
    await serves(writer);
    await reads(reader);
    await serves(release("running"));
  });
});

test.each(databases)("a numeric enum that is stored by name, on $name", async (database) => {
  const Level = fromEnum("Level", { Low: 1, High: 2 } as const, { members: { High: { aliases: ["Top"] } } });
  const column = enumColumn(Level, { storedAliases: ["Top"] });
  const scratch = await scratchFor(database);
  await fill(scratch, column, [
    ["Top", null],
    ["Low", null],
    ["High", null],
  ]);
  const db = connect(scratch, column);
  expect(await jobs(db).select("state").distinct().where("state", "=", 2).execute()).toEqual([{ state: 2 }]);
  expect(await ids(jobs(db).select("id").where("state", "=", 2))).toEqual([1, 3]);
});

test("storedAliases are aliases of the column's members", () => {
  const refusal = (message: string) => failing("invalid_option", message);
  for (const alias of ["running", "actve", 1]) {
    expect(() => enumColumn(State, { storedAliases: [alias as string] })).toThrow(refusal("not an alias"));
  }
  expect(() => enumColumn(subset(State, [Done]), { storedAliases })).toThrow(refusal("not an alias"));
  expect(() => enumColumn(State, { storedAliases: "active" as never })).toThrow(refusal("a list"));
  expect(() => enumColumn(State, { storage: "integer", storedAliases })).toThrow(refusal("holds no names"));
});
