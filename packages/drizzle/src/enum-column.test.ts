import { DecodeError, defineEnum, fromEnum, open, subset } from "@enumkit/core";
import { addEnumColumn, checkEnums, enumColumn as kyselyColumn, migrateEnum } from "@enumkit/sql";
import { eq, inArray, max, ne, relations, sql } from "drizzle-orm";
import { pgSchema } from "drizzle-orm/pg-core";
import { describe, expect, test } from "vitest";
import { databases } from "./testing/databases.js";

// The value, the name and the code of a member all differ, so that a missed conversion shows.
const Status = fromEnum("ServerStatus", { Creating: "c", Active: "a", Deleting: "d" } as const, {
  case: "lower",
  members: { Creating: { code: 0 }, Active: { code: 5, aliases: ["up"] }, Deleting: { code: -300 } },
});
const STORAGES = ["text", "native", "integer"] as const;
const HARD = ["it's", "a;b", "a\\b", 'a"b', "a,b)", "?", "$1", "été", "😀", "NULL", "", "007", "mb", "MB"];
const Hard = defineEnum(
  "Hard",
  HARD.map((name, index) => ({ name, key: `K${index}`, code: 2 ** 53 - 1 - index })),
);

const withCode = (code: string) => expect.objectContaining({ code });

describe.each(databases)("$name", ({ kind, name, enumColumn, table, integer, index, alias, create, generate }) => {
  describe.each(STORAGES)("%s storage", (storage) => {
    const stored = storage === "integer" ? [0, 5, -300] : ["creating", "active", "deleting"];
    const status = enumColumn(Status, { storage });
    const zones = table("zones", { id: integer("id").primaryKey(), status: status() });
    const servers = table(
      "servers",
      {
        id: integer("id").primaryKey(),
        zone: integer("zone"),
        status: status("status").notNull().default(Status.Active),
        previous: status("prev_status"),
      },
      (columns) => [index("by_status").on(columns.status)],
    );
    const schema = {
      status,
      zones,
      servers,
      zoneLinks: relations(zones, ({ many }) => ({ servers: many(servers) })),
      serverLinks: relations(servers, ({ one }) => ({
        in: one(zones, { fields: [servers.zone], references: [zones.id] }),
      })),
    };
    const filled = async () => {
      const made = await create(schema);
      await made.db.insert(zones).values({ id: 1, status: Status.Deleting });
      await made.db.insert(servers).values([
        { id: 1, zone: 1, status: Status.Creating, previous: null },
        { id: 2, zone: 1, previous: Status.Creating },
        { id: 3, zone: 1, status: Status.Deleting },
      ]);
      return made;
    };

    test("stores what @enumkit/sql stores, in the columns that it expects", async () => {
      const { run, kysely } = await filled();
      expect((await run("select status from servers order by id")).map((row) => row.status)).toEqual(stored);
      const column = kyselyColumn(Status, { storage });
      const mapping = { servers: { status: column, prev_status: column }, zones: { status: column } };
      expect(await checkEnums(kysely, mapping, { values: true })).toEqual([]);
    });

    test("the database has the stored default, and refuses any other value", async () => {
      const { run } = await create(schema);
      await run("insert into servers (id) values (1)");
      expect(await run("select status from servers")).toEqual([{ status: stored[1] }]);
      // On MySQL the table's collation says which texts are equal.
      const texts = kind === "mysql" ? ["'a'"] : ["'a'", "'ACTIVE'", "'active '"];
      for (const value of storage === "integer" ? ["1"] : texts) {
        await expect(run(`update servers set status = ${value}`)).rejects.toThrow(/constraint|enum|truncated/i);
      }
    });

    test("the table keeps its own indexes", async () => {
      expect((await generate({}, schema)).join("\n")).toMatch(/CREATE INDEX .by_status./);
      expect(await generate(schema, schema)).toEqual([]);
    });

    test("filters, updates, joins and aggregates take and give members", async () => {
      const { db } = await filled();
      const ids = async (where: ReturnType<typeof eq>) =>
        (await db.select().from(servers).where(where).orderBy(servers.id)).map(({ id }) => id);
      expect(await ids(eq(servers.status, Status.Creating))).toEqual([1]);
      expect(await ids(ne(servers.status, Status.Creating))).toEqual([2, 3]);
      expect(await ids(inArray(servers.status, [Status.Active, Status.Deleting]))).toEqual([2, 3]);
      expect(await ids(sql`${servers.status} = ${status.encode(Status.Active)}`)).toEqual([2]);

      await db.update(servers).set({ previous: Status.Active }).where(eq(servers.status, Status.Deleting));
      const home = alias(zones, "home");
      const joined = db
        .select({ previous: servers.previous, zone: home.status })
        .from(servers)
        .innerJoin(home, eq(home.status, servers.status));
      expect(await joined).toEqual([{ previous: Status.Active, zone: Status.Deleting }]);
      expect(await db.select({ last: max(zones.status) }).from(zones)).toEqual([{ last: Status.Deleting }]);
    });

    test("a prepared statement takes members", async () => {
      const { db } = await create(schema);
      const values = { id: 1, status: sql.placeholder("status"), previous: sql.placeholder("previous") };
      await db.insert(servers).values(values).prepare("add").execute({ status: Status.Deleting, previous: null });
      const where = eq(servers.status, sql.param(sql.placeholder("status"), servers.status) as never);
      const find = db.select({ id: servers.id }).from(servers).where(where).prepare("find");
      expect(await find.execute({ status: Status.Deleting })).toEqual([{ id: 1 }]);
    });

    test("relational queries filter by members and give them", async () => {
      const { db } = await filled();
      expect(await db.query.servers.findFirst({ where: (row) => eq(row.status, Status.Creating) })).toMatchObject({
        id: 1,
        status: Status.Creating,
      });
      // MariaDB runs neither form of Drizzle's SQL for `with`, whatever the columns.
      if (name === "MySQL") return;
      const found = await db.query.zones.findMany({
        with: { servers: { where: (row) => eq(row.status, Status.Active), with: { in: true } } },
      });
      const zone = { id: 1, status: Status.Deleting };
      const server = { id: 2, zone: 1, status: Status.Active, previous: Status.Creating, in: zone };
      expect(found).toEqual([{ ...zone, servers: [server] }]);
    });

    test("a non-member is refused before the database sees it", async () => {
      const { db } = await create(schema);
      const message = 'servers.status: "active" is not a valid member of ServerStatus.';
      await expect(async () => db.insert(servers).values({ id: 1, status: "active" as never })).rejects.toMatchObject({
        code: "not_a_member",
        message,
      });
      expect(() => table("t", { s: status().default(5 as never) })).toThrow(withCode("not_a_member"));
    });

    test("a bad stored value throws, with the table and the column", async () => {
      const { db } = await filled();
      const Live = subset(Status, [Status.Creating, Status.Active]);
      const narrow = table("servers", { status: enumColumn(Live, { storage })() });
      const error = await db
        .select()
        .from(narrow)
        .catch((thrown) => thrown);
      expect(error).toBeInstanceOf(DecodeError);
      expect(error).toMatchObject({ code: "invalid_value", issues: [{ input: stored[2] }] });
      expect(error.message).toMatch(/^servers\.status: .* is not a ServerStatus/);
    });

    test("any name and any code survive drizzle-kit, as values and as defaults", async () => {
      const hard = enumColumn(Hard, { storage });
      const columns = Object.fromEntries(Hard.values.map((member, at) => [`c${at}`, hard().default(member)]));
      const things = table("things", { id: integer("id"), ...columns });
      const { db, run } = await create({ hard, things });
      await run("insert into things (id) values (1)");
      await db.insert(things).values({ id: 2, ...Object.fromEntries(Hard.values.map((each, at) => [`c${at}`, each])) });
      const rows = await db.select().from(things).orderBy(things.id);
      expect(rows.map(Object.values)).toEqual([
        [1, ...HARD],
        [2, ...HARD],
      ]);
    });

    test("a subset is narrowed by the database", async () => {
      const live = enumColumn(subset(Status, [Status.Active, Status.Deleting]), { storage });
      const { run } = await create({ status, live, jobs: table("jobs", { status: live() }) });
      const literal = (at: number) => JSON.stringify(stored[at]).replaceAll('"', "'");
      await run(`insert into jobs values (${literal(1)})`);
      await expect(run(`insert into jobs values (${literal(0)})`)).rejects.toThrow(/constraint|truncated/i);
    });

    test("migrateEnum changes the columns that drizzle-kit made", async () => {
      const { db, kysely } = await filled();
      const to = [
        { name: "creating", code: 0 },
        { name: "running", code: 5 },
      ];
      await migrateEnum(kysely, {
        columns: ["servers.status", "servers.prev_status", "zones.status"],
        to,
        rename: { active: "running" },
        remap: { deleting: "creating" },
      });
      const Next = defineEnum("ServerStatus", to);
      const next = table("servers", { id: integer("id"), status: enumColumn(Next, { storage })() });
      const rows = await db.select().from(next).orderBy(next.id);
      expect(rows.map((row) => row.status)).toEqual(["creating", "running", "creating"]);
      expect(await checkEnums(kysely, { servers: { status: kyselyColumn(Next, { storage }) } })).toEqual([]);
    });

    test("drizzle-kit's own migration adds a member", async () => {
      const version = (names: string[]) => {
        const E = defineEnum(
          "Size",
          names.map((each, code) => ({ name: each, code })),
        );
        const size = enumColumn(E, { storage });
        return { size, shirts: table("shirts", { size: size().default(E.parse("s")) }) };
      };
      const [before, after] = [version(["s", "m"]), version(["s", "m", "l"])];
      const { db, run } = await create(before);
      await db.insert(before.shirts).values({ size: "m" as never });
      for (const statement of await generate(before, after)) await run(statement);
      await db.insert(after.shirts).values({ size: "l" as never });
      expect(await db.select().from(after.shirts)).toEqual([{ size: "m" }, { size: "l" }]);
    });

    if (kind !== "postgres") return;

    test("an array holds members, nulls and a default, and refuses any other element", async () => {
      const hard = enumColumn(Hard, { storage });
      const live = enumColumn(subset(Status, [Status.Active]), { storage });
      const lists = table("lists", {
        names: hard()
          .array()
          .default([...Hard.values]),
        states: live().array(),
        grid: status().array().array(),
      });
      const { db, run } = await create({ hard, status, lists });
      const row = { states: [Status.Active], grid: [[Status.Deleting], [Status.Creating]] };
      await db.insert(lists).values(row);
      expect(await db.select().from(lists)).toEqual([{ names: HARD, ...row }]);
      await expect(run(`update lists set states = '{${stored[0]}}'`)).rejects.toThrow(/lists_states_enum/);
    });
  });

  test("an open enum has no CHECK, and keeps unknown names", async () => {
    const jobs = table("jobs", { id: integer("id"), status: enumColumn(open(Status))() });
    const { db, run } = await create({ jobs });
    await run("insert into jobs values (1, 'paused'), (2, 'up')");
    expect((await db.select().from(jobs).orderBy(jobs.id)).map(({ status }) => status)).toEqual(["paused", "a"]);
  });

  test("a column without a name follows the option casing", async () => {
    const jobs = table("jobs", { lastStatus: enumColumn(Status)() });
    const { db, run } = await create({ jobs }, "snake_case");
    await db.insert(jobs).values({ lastStatus: Status.Active });
    expect(await run("select * from jobs")).toEqual([{ last_status: "active" }]);
    await expect(run("insert into jobs values ('a')")).rejects.toThrow(/constraint/i);
  });

  test("a long name of a CHECK is cut as @enumkit/sql cuts it", async () => {
    const [tableName, columnName] = ["t".repeat(40), "é".repeat(15)];
    const { kysely } = await create({ long: table(tableName, { status: enumColumn(Status)(columnName) }) });
    const theirs = kysely.schema.createTable(tableName).$call(addEnumColumn(kysely, columnName, kyselyColumn(Status)));
    const [checkName] = /t{40}_\S+_enum/.exec(theirs.compile().sql)!;
    const ours = await generate({}, { long: table(tableName, { status: enumColumn(Status)(columnName) }) });
    expect(ours.join()).toContain(checkName);
  });

  test.each([
    [{ storage: "enum" }, "not a storage"],
    [{ array: true }, ".array()"],
    [{ typeName: "t" }, "needs storage"],
    [{ storage: "native", typeName: "a.b.c" }, "schema.name"],
    ["status", "The name comes last"],
  ])("the options %j are refused", (options, text) => {
    const refusal = expect.objectContaining({ code: "invalid_option", message: expect.stringContaining(text) });
    expect(() => enumColumn(Status, options as never)).toThrow(refusal);
  });

  test("a name that the database would change is refused", () => {
    const names = { postgres: ["x".repeat(64)], mysql: ["a ", "x".repeat(256)], sqlite: [] }[kind];
    for (const each of ["a\0", "\ud800", ...names]) {
      expect(() => enumColumn(defineEnum("E", [each]), { storage: "native" })).toThrow(withCode("unsupported_name"));
    }
  });

  if (kind === "mysql") {
    test.each(STORAGES)(
      "%s storage has the type that the catalog prints, so that push sees no change",
      async (storage) => {
        const status = enumColumn(Status, { storage });
        const jobs = table("jobs", { status: status() });
        const [column] = await (await create({ jobs })).run("show columns from jobs");
        expect(String(column?.Type).replace(/int\(\d+\)/, "int")).toBe(jobs.status.getSQLType());
      },
    );
  }

  if (kind !== "postgres") return;

  test("a type may be in another schema", async () => {
    const audit = pgSchema("audit");
    const status = enumColumn(Status, { storage: "native", typeName: "audit.State" });
    const events = audit.table("events", { status: status(), past: status().array() });
    const { db, run } = await create({ audit, status, events });
    await db.insert(events).values({ status: Status.Active, past: [Status.Creating, null as never] });
    expect(await run("select pg_typeof(status)::text as type from audit.events")).toEqual([{ type: 'audit."State"' }]);
    expect(await db.select().from(events)).toEqual([{ status: Status.Active, past: [Status.Creating, null] }]);
  });

  test.each(["Interval", "Character", "Name"])("the type of %s is refused, as a built-in one would be used", (each) => {
    expect(() => enumColumn(defineEnum(each, ["a"]), { storage: "native" })).toThrow(withCode("unsupported_name"));
  });
});
