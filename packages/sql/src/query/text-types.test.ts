import { defineEnum, fromEnum, open } from "@enumkit/core";
import { databases } from "@enumkit/test-databases";
import { jsonArrayFrom } from "kysely/helpers/postgres";
import { describe, expect, test } from "vitest";
import { addEnumColumn, checkEnums, enumColumn, enumOrder, withEnums } from "../index.js";
import { ids, type Untyped } from "../testing/fleet.js";
import { scratchFor } from "../testing/scratch.js";

const Size = defineEnum("Size", ["s", { name: "large", aliases: ["big"] }, "x l"]);
const { S, Large, XL } = Size;
const LIST = "'s', 'large', 'x l'";

/** Each way to declare the column `one`, and the array `many`. */
const TYPES = [
  {
    title: "char(n)",
    one: `char(8) check (one in (${LIST}))`,
    many: `char(8)[] check (many <@ array[${LIST}]::char(8)[])`,
  },
  { title: "a domain", domain: `size as text check (value in (${LIST}))`, one: "size", many: "size[]" },
  { title: "a domain of char(n)", domain: `size as char(8) check (value in (${LIST}))`, one: "size", many: "size[]" },
  {
    title: "a domain of an array",
    domain: `sizes as varchar(8)[] check (value <@ array[${LIST}]::varchar[])`,
    one: `varchar(8) check (one in (${LIST}))`,
    many: "sizes",
  },
  {
    title: "citext",
    one: `citext check (one in (${LIST}))`,
    many: `citext[] check (many <@ array[${LIST}]::citext[])`,
  },
];

describe.each(databases.filter(({ kind }) => kind === "postgres"))("$name", (database) => {
  // PGlite is started without extensions.
  describe.each(TYPES.filter(({ title }) => database.server || title !== "citext"))("$title", (type) => {
    const mapping = { shirts: { one: enumColumn(Size), many: enumColumn(Size, { array: true }) } };
    const shirts = [
      { id: 1, one: Large, many: [S, XL] },
      { id: 2, one: XL, many: [] },
      { id: 3, one: null, many: [Large] },
    ];
    const filled = async () => {
      const scratch = await scratchFor(database);
      if (type.title === "citext") await scratch.run("create extension citext");
      if (type.domain) await scratch.run(`create domain ${type.domain}`);
      await scratch.run(`create table shirts (id int, one ${type.one}, many ${type.many})`);
      const db = scratch.connect({ wrap: (dialect) => withEnums(dialect, mapping) });
      await db.insertInto("shirts").values(shirts).execute();
      return { scratch, db };
    };

    test("reads, filters and writes members", async () => {
      const { db } = await filled();
      const all = db.selectFrom("shirts").selectAll().orderBy("id");
      expect(await all.execute()).toEqual(shirts);
      expect(await db.selectNoFrom(jsonArrayFrom(all).as("all")).execute()).toEqual([{ all: shirts }]);
      const where = (filter: (eb: Untyped) => Untyped) => ids(db.selectFrom("shirts").select("id").where(filter));
      expect(await where((eb) => eb("one", "=", Large))).toEqual([1]);
      expect(await where((eb) => eb("one", "not in", [S, Large]))).toEqual([2]);
      expect(await where((eb) => eb("one", "=", eb.fn.any(eb.val([S, XL]))))).toEqual([2]);
      expect(await where((eb) => eb(eb.fn.coalesce("one", eb.val(XL)), "=", XL))).toEqual([2, 3]);
      expect(await where((eb) => eb("many", "@>", [XL]))).toEqual([1]);
      expect(await where((eb) => eb("many", "&&", [S, Large]))).toEqual([1, 3]);
      expect(await where((eb) => eb(eb.val(Large), "=", eb.fn.any("many")))).toEqual([3]);
      expect(await where((eb) => eb(enumOrder(mapping.shirts.one, "one"), "=", 1))).toEqual([1]);
      const changed = await db
        .updateTable("shirts")
        .set((eb) => ({
          one: eb.case().when("id", "=", 2).then(S).else(Large).end(),
          many: eb.fn("array_append", ["many", eb.val(S)]),
        }))
        .where("id", "=", 2)
        .returning(["one", "many"])
        .execute();
      expect(changed).toEqual([{ one: S, many: [S] }]);
      const gathered = db.selectFrom("shirts").select((eb) => eb.fn.agg("array_agg", ["one"]).orderBy("id").as("all"));
      expect(await gathered.execute()).toEqual([{ all: [Large, S, null] }]);
    });

    test("a * over several tables gives members or is refused", async () => {
      const { scratch, db } = await filled();
      await scratch.run("create table shops as select 1 as shop");
      const query = db.selectFrom(["shirts", "shops"]).selectAll().where("id", "=", 1);
      const outcome = await query.execute().catch((error) => error.code);
      expect(outcome).toEqual(type.many === "sizes" ? [{ ...shirts[0], shop: 1 }] : "unresolved_query");
    });

    test("checkEnums compares the CHECK and the rows", async () => {
      const { scratch } = await filled();
      expect(await checkEnums(scratch.db, mapping, { values: true })).toEqual([]);
      const Other = defineEnum("Size", ["s", "large", "m"]);
      const other = { shirts: { one: enumColumn(Other), many: enumColumn(Other, { array: true }) } };
      const drift = [
        { kind: "stale_check", missing: ["m"], extra: ["x l"] },
        { kind: "unknown_values", values: [{ value: "x l", count: 1 }] },
      ];
      expect(await checkEnums(scratch.db, other, { values: true })).toMatchObject([...drift, ...drift]);
    });
  });

  test("padding is taken off an alias, a numeric enum's name and a name of an open enum", async () => {
    const scratch = await scratchFor(database);
    await scratch.run(
      "create table t (a char(6), b char(6), c char(6), d char(6), e char(6))",
      "insert into t values ('big', 'Low', 'large', 'huge', 'lrage')",
    );
    const [size, any] = [enumColumn(Size, { storedAliases: ["big"] }), enumColumn(open(Size))];
    const t = { a: size, b: enumColumn(fromEnum("Level", { Low: 0 } as const)), c: any, d: any, e: size };
    const db = scratch.connect({ wrap: (dialect) => withEnums(dialect, { t }) });
    expect(await db.selectFrom("t").select(["a", "b", "c", "d"]).where("a", "=", Large).execute()).toEqual([
      { a: Large, b: 0, c: Large, d: "huge  " },
    ]);
    await expect(db.selectFrom("t").select("e").execute()).rejects.toThrow('t.e: "lrage " is not a Size');
  });
});

test.each(databases)("check: false makes no CHECK and misses none, on $name", async (database) => {
  const scratch = await scratchFor(database);
  const size = enumColumn(Size, { check: false });
  const { db } = scratch;
  await db.schema
    .createTable("sizes")
    .$call(addEnumColumn(db, "name", size, { build: (column) => column.primaryKey() }))
    .execute();
  await db.schema
    .createTable("shirts")
    .$call(addEnumColumn(db, "size", size))
    .addForeignKeyConstraint("known", ["size"], "sizes", ["name"])
    .$call(addEnumColumn(db, "checked", enumColumn(defineEnum("Size", ["s"]))))
    .execute();
  await scratch.run("insert into sizes values ('tiny')", "insert into shirts (size) values ('tiny')");
  expect(await checkEnums(db, { shirts: { size } })).toEqual([]);
  expect(await checkEnums(db, { shirts: { size } }, { values: true })).toMatchObject([{ kind: "unknown_values" }]);
  expect(await checkEnums(db, { shirts: { size: enumColumn(Size) } })).toMatchObject([{ kind: "stale_check" }]);
  // A CHECK that is there all the same still refuses members.
  expect(await checkEnums(db, { shirts: { checked: size } })).toMatchObject([{ missing: ["large", "x l"] }]);
});
