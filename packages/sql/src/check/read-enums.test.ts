import { databases } from "@enumkit/test-databases";
import { CamelCasePlugin } from "kysely";
import { describe, expect, it } from "vitest";
import { enumColumn } from "../column/enum-column.js";
import { addEnumColumn } from "../schema/add-enum-column.js";
import { createEnumType } from "../schema/enum-type.js";
import { Hard } from "../testing/enums.js";
import { scratchFor } from "../testing/scratch.js";
import type { DatabaseColumn, DatabaseEnums } from "./database-enums.js";
import { readEnums } from "./read-enums.js";

function columnsOf({ tables }: DatabaseEnums): Record<string, DatabaseColumn> {
  return Object.fromEntries(tables.flatMap(({ key, columns }) => columns.map((each) => [`${key}.${each.name}`, each])));
}

function summaryOf(found: DatabaseEnums): Record<string, string> {
  const describe = ({ storage, array, set, type, values }: DatabaseColumn): string =>
    [storage + (array ? "[]" : ""), set && "set", type, values.join("|")].filter(Boolean).join(" ");
  return Object.fromEntries(Object.entries(columnsOf(found)).map(([place, column]) => [place, describe(column)]));
}

describe.each(databases)("$name", (database) => {
  const { kind } = database;
  const read = async (...statements: string[]) => {
    const scratch = await scratchFor(database);
    await scratch.run(...statements);
    return { ...scratch, found: await readEnums(scratch.db) };
  };

  it("finds the CHECKs that list a column's values, in their order, and no others", async () => {
    const { found } = await read(`create table orders (
      status varchar(9) not null check (status in ('paid', 'new', 'paid')),
      old_status varchar(9),
      size text check (size = 's' or size = 'm'),
      stars integer check (stars in (3, -1, 2)),
      flags integer check ((flags | 5) = 5),
      note text check (note <> ''),
      other text check (other not in ('a', 'b')),
      pair text,
      constraint nullable check (old_status is null or old_status in ('a', 'b')),
      constraint two_columns check (pair in ('x', 'y') or note = 'z')
    )`);
    expect(summaryOf(found)).toEqual({
      "orders.status": "text paid|new",
      "orders.old_status": "text a|b",
      "orders.size": "text s|m",
      "orders.flags": "integer set 1|4",
      "orders.stars": "integer 3|-1|2",
    });
  });

  it("tells of a CHECK that only looks like a list", async () => {
    const { found } = await read(`create table t (a varchar(9) check (lower(a) in ('x', 'y')),
      b varchar(9) check (b is not null and b in ('x', 'y')), c varchar(9) check (c not in ('x', 'y')), d varchar(9),
      check (d in ('x', 'y') or a = 'x'))`);
    expect(summaryOf(found)).toEqual({});
    expect(found.tables.flatMap(({ problems }) => problems.map(({ column }) => column))).toEqual(["a", "b"]);
  });

  it.each(["text", "native"] as const)("gives every name of a %s column as it is", async (storage) => {
    const { db, connect } = await scratchFor(database);
    const column = enumColumn(Hard, { storage });
    await createEnumType(db, column);
    await db.schema
      .createTable("My Table")
      .$call(addEnumColumn(db, 'it"s_`É', column))
      .execute();
    const found = await readEnums(connect({ plugins: [new CamelCasePlugin()] }));
    expect(columnsOf(found)['My Table.it"s_`É']).toMatchObject({ values: Hard.names, ignoreCase: false });
  });

  describe("a view's column", () => {
    const TABLES = [
      "create table orders (id integer, status varchar(9) check (status in ('new', 'paid')), note varchar(9))",
      "create table archive (id integer, state varchar(9) check (state in ('paid', 'new')))",
      "create table users (id integer, status varchar(9) check (status in ('on', 'off')))",
      "create view inner_view as select id, status as shown from orders",
    ];
    const FOLLOWED = [
      "select status as x from orders",
      "select distinct o.status x from users u left join orders o on o.id = u.id where u.status = 'on' order by 1",
      "select shown as x from inner_view",
      "select x from (select status as x, note from orders) as q",
      "with w (x) as (select status from orders) select * from w",
      "with orders2 as (select * from orders), users as (select status from orders2) select status as x from users",
      "with recursive r as (select status, id from orders union select status, id from r) select status as x from r",
      "select status as x from orders union all select state from archive union all select null",
      "select (select status from orders where orders.id = users.id limit 1) as x from users",
      "select coalesce(status, 'new') as x from orders",
      "select case when note = 'a' then status else 'paid' end as x from orders",
      "select max(status) as x from orders group by note",
      "select lag(status) over (order by id) as x from orders",
      "select orders.status as x from (users join orders using (id)) join archive on archive.id = orders.id",
    ];
    const NOT_FOLLOWED = [
      "select upper(status) as x from orders",
      "select note as x from orders",
      "select coalesce(status, 'none') as x from orders",
      "select coalesce(status, note) as x from orders",
      "select status as x from orders union select status from users",
      "select status as x from orders union select 'all'",
      "select case when status = 'new' then 'new' else 'paid' end as x from orders",
      "select status = 'new' as x from orders",
      "select count(status) as x from orders",
      "select status as x from (select note as status from orders) as orders",
    ];

    it("has the list of the column that it shows, unless it may have other values", async () => {
      const queries = [...FOLLOWED, ...NOT_FOLLOWED];
      const { found } = await read(...TABLES, ...queries.map((query, at) => `create view v${at} as ${query}`));
      const columns = columnsOf(found);
      expect(queries.filter((_, at) => columns[`v${at}.x`])).toEqual(FOLLOWED);
      for (const at of FOLLOWED.keys()) {
        const origin = { table: "orders", column: "status" };
        expect(columns[`v${at}.x`]).toMatchObject({ origin, storage: "text", values: ["new", "paid"] });
      }
    });

    it("is found by its place under a * and a list of names", async () => {
      const { found } = await read(
        ...TABLES,
        "create view a (one, two, three, four) as select * from orders join archive using (id)",
        "create view b as select u.*, state from archive natural join users u",
      );
      expect(summaryOf(found)).toMatchObject({ "a.two": "text new|paid", "a.four": "text paid|new" });
      expect(summaryOf(found)).toMatchObject({ "b.status": "text on|off", "b.state": "text paid|new" });
      expect(summaryOf(found)).not.toHaveProperty(["a.three"]);
    });
  });

  it("sends as many queries for 60 tables and views as for 2", async () => {
    const { run, connect } = await scratchFor(database);
    let queries = 0;
    const db = connect({ log: () => void queries++ });
    const countWith = async (...numbers: number[]) => {
      for (const n of numbers) {
        await run(
          `create table t${n} (s varchar(9) check (s in ('a', 'b')))`,
          `create view v${n} as select s from t${n}`,
        );
      }
      queries = 0;
      return [Object.keys(columnsOf(await readEnums(db))).length, queries];
    };
    const [, few] = await countWith(0);
    expect(await countWith(...Array.from({ length: 29 }, (_, index) => index + 1))).toEqual([60, few]);
  });

  it("refuses an option that it does not know", async () => {
    const { db } = await scratchFor(database);
    await expect(readEnums(db, { schema: "a" } as never)).rejects.toMatchObject({ code: "invalid_option" });
  });

  describe.runIf(kind === "postgres")("on PostgreSQL", () => {
    const SCHEMA = [
      "create schema audit",
      "create type mood as enum ('sad', 'happy')",
      "alter type mood add value 'ok' before 'happy'",
      "comment on type mood is 'How it feels.'",
      "create type audit.mood as enum ('x')",
      `create type public."interval" as enum ('day')`,
      "create domain size as varchar(3) check (value in ('s', 'm'))",
      "create domain shirt as size not null",
      "create domain felt as mood",
      "create domain stars as integer check (value in (1, 2))",
      "create domain email as text check (value like '%@%')",
      `create table people (mood mood, moods mood[], other audit.mood, size size, shirt shirt, sizes size[], felt felt,
        stars stars, email email, code char(2) check (code in ('a', 'bb')), tags text[] check (tags <@ array['p', 'q']),
        pair text[] check (pair = '{a,b}'))`,
      "comment on column people.mood is 'Today.'",
      "create materialized view audit.people as select mood, mood::text as label, code, stars::text from people",
      "create table events (mood mood) partition by list (mood)",
      "create table sad_events partition of events for values in ('sad')",
    ];

    it("finds types, domains and their arrays in every schema", async () => {
      const { found } = await read(...SCHEMA);
      expect(summaryOf(found)).toEqual({
        "audit.people.mood": "native mood sad|ok|happy",
        "audit.people.label": "text mood sad|ok|happy",
        "audit.people.code": "text a|bb",
        "events.mood": "native mood sad|ok|happy",
        "people.mood": "native mood sad|ok|happy",
        "people.moods": "native[] mood sad|ok|happy",
        "people.other": "native audit.mood x",
        "people.size": "text size s|m",
        "people.shirt": "text size s|m",
        "people.sizes": "text[] size s|m",
        "people.felt": "native mood sad|ok|happy",
        "people.stars": "integer 1|2",
        "people.code": "text a|bb",
        "people.tags": "text[] p|q",
      });
      expect(found.types.map(({ kind, key, comment }) => [kind, key, comment])).toEqual([
        ["enum", "audit.mood", undefined],
        ["enum", "mood", "How it feels."],
        ["enum", "public.interval", undefined],
        ["domain", "size", undefined],
      ]);
      expect(columnsOf(found)["people.mood"]?.comment).toBe("Today.");
    });

    it("follows a view of one schema to the tables and types of another", async () => {
      const { db } = await read(...SCHEMA);
      const found = await readEnums(db, { schemas: ["audit"] });
      expect(found.tables.map(({ key }) => key)).toEqual(["audit.people"]);
      expect(found.types.map(({ key }) => key)).toEqual(["audit.mood", "mood"]);
      expect(columnsOf(found)["audit.people.code"]?.origin).toEqual({ table: "people", column: "code" });
    });

    it("spells keys by the search path, and marks a CHECK that is not valid", async () => {
      const { found } = await read(
        "create schema app",
        "create table app.t (s text)",
        "create table t (s text check (s in ('a', 'b')))",
        "alter table app.t add check (s in ('c', 'd')) not valid",
        "set search_path = app",
      );
      expect(columnsOf(found)).toMatchObject({ "t.s": { unchecked: true }, "public.t.s": { unchecked: false } });
    });
  });

  describe.runIf(kind === "mysql")("on MariaDB and MySQL", () => {
    it("finds ENUM and SET, with comments", async () => {
      const { found } = await read(
        `create table t (e enum('b', 'a') comment 'One.', s set('r', 'w', 'x?'), c char(1) check (c in ('y', 'n')))
          comment 'The table.'`,
        "create view v as select e, s from t union all select e, s from t",
      );
      expect(summaryOf(found)).toMatchObject({ "t.e": "native b|a", "t.s": "native set r|w|x?", "t.c": "text y|n" });
      expect(columnsOf(found)).toMatchObject({
        "t.e": { comment: "One.", ignoreCase: false },
        "t.c": { ignoreCase: true },
        "v.e": { values: ["b", "a"], origin: { table: "t", column: "e" } },
        "v.s": { set: true, storage: "native" },
      });
      expect(found.tables.map(({ comment }) => comment)).toEqual(["The table.", undefined]);
    });
  });

  describe.runIf(kind === "sqlite")("on SQLite", () => {
    it("goes by a column's type and collation, and reads past a broken view", async () => {
      const { found } = await read(
        `create table t (a check (a in ('x', 'y')), n check (n in (0, 1)), b boolean check (b in (0, 1)),
          c text collate nocase check (t.c in ('p', 'q')), e enum check (e in ('u', 'v')))`,
        "create view broken as select a from gone",
        "create view fine as select a from t",
      );
      expect(summaryOf(found)).toEqual({
        "t.a": "text x|y",
        "t.n": "integer 0|1",
        "t.c": "text p|q",
        "fine.a": "text x|y",
      });
      expect(columnsOf(found)["t.c"]?.ignoreCase).toBe(true);
      expect(found.tables.flatMap(({ problems }) => problems)).toEqual([
        { column: "e", message: expect.stringContaining("has the type enum") },
      ]);
    });
  });
});
