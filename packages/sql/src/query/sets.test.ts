import { defineEnum, enumSet, fromEnum, open, subset } from "@enumkit/core";
import { databases, type TestDatabase } from "@enumkit/test-databases";
import { CamelCasePlugin, ParseJSONResultsPlugin, sql } from "kysely";
import { describe, expect, test } from "vitest";
import {
  type AnySetColumn,
  addEnumColumn,
  checkEnums,
  createEnumType,
  enumColumn,
  enumOrder,
  hasAll,
  hasAny,
  type SetStorage,
  setColumn,
  withEnums,
} from "../index.js";
import { Hard } from "../testing/enums.js";
import { ids, JSON_HELPERS, type Untyped } from "../testing/fleet.js";
import { scratchFor } from "../testing/scratch.js";

const Right = defineEnum("Right", [
  { name: "read", code: 1 },
  { name: "own", code: 2 ** 52 },
  { name: "write", code: 2 },
]);
const { Read, Write, Own } = Right;
const Topic = defineEnum("Topic", [
  { name: "read", code: 1 },
  { name: "own", code: 2 ** 52 },
  { name: "write", code: 2 },
]);
const of = (...members: (typeof Right.values)[number][]) => enumSet(Right, members);
const failing = (code: string, message = "") =>
  expect.objectContaining({ code, message: expect.stringContaining(message) });

async function users(database: TestDatabase, column: AnySetColumn, sets: unknown[], options = {}) {
  const scratch = await scratchFor(database);
  await createEnumType(scratch.db, column);
  await scratch.db.schema
    .createTable("users")
    .addColumn("id", "integer", (id) => id.primaryKey())
    .$call(addEnumColumn(scratch.db, "all_rights", column, options))
    .execute();
  const mapping = { users: { all_rights: column } };
  const db = scratch.connect({ wrap: (dialect) => withEnums(dialect, mapping), plugins: [new CamelCasePlugin()] });
  await db
    .insertInto("users")
    .values(sets.map((allRights, index) => ({ id: index + 1, allRights })))
    .execute();
  const where = (filter: Untyped) => ids(db.selectFrom("users").select("id").where(filter));
  return { scratch, db, mapping, where };
}

const cases = databases.flatMap((database) =>
  (database.kind === "mysql" ? ["mask", "native"] : ["mask"]).map((storage) => ({
    database,
    storage: storage as SetStorage,
  })),
);

describe.each(cases)("$storage on $database.name", ({ database, storage }) => {
  const rights = setColumn(Right, { storage });
  const sets = [of(), of(Read), of(Write, Read), of(Own, Write), null];
  const filled = (options = {}) => users(database, rights, sets, options);

  test("writes and reads sets", async () => {
    const { scratch, db } = await filled({ default: of(Read, Own) });
    await db.insertInto("users").values({ id: 6 }).execute();
    await db.updateTable("users").set("allRights", of(Write)).where("allRights", "=", of(Read)).execute();
    const stored = await scratch.run("select all_rights from users order by id");
    expect(stored.map((row) => String(row.all_rights))).toEqual(
      storage === "mask"
        ? ["0", "2", "3", "4503599627370498", "null", "4503599627370497"]
        : ["", "write", "read,write", "own,write", "null", "read,own"],
    );
    const rows = await db.selectFrom("users").selectAll().orderBy("id").execute();
    expect(rows.map((row) => row.allRights)).toStrictEqual([of(), of(Write), ...sets.slice(2), of(Read, Own)]);
    const filledIn = await db
      .selectFrom("users")
      .select((eb) => eb.fn.coalesce("allRights", eb.val(of(Own))).as("rights"))
      .where("id", "=", 5)
      .execute();
    expect(filledIn).toStrictEqual([{ rights: of(Own) }]);
  });

  test("filters by whole sets, hasAll and hasAny, and NULL passes neither a filter nor its opposite", async () => {
    const { where } = await filled();
    expect(await where((eb: Untyped) => eb("allRights", "in", [of(), of(Read, Write)]))).toEqual([1, 3]);
    for (const members of [[], [Read], [Own], [Write, Read], [Read, Own]]) {
      for (const [has, some] of [
        [hasAll, "every"],
        [hasAny, "some"],
      ] as const) {
        const passing = (wanted: boolean) =>
          sets.flatMap((set, index) => (set && members[some]((each) => set.has(each)) === wanted ? index + 1 : []));
        expect(await where(has(rights, "users.allRights", members.values()))).toEqual(passing(true));
        expect(await where((eb: Untyped) => eb.not(has(rights, eb.ref("allRights"), members)))).toEqual(passing(false));
      }
    }
    const orOwn = (eb: Untyped) => eb.fn.coalesce("allRights", eb.val(of(Own)));
    expect(await where((eb: Untyped) => hasAll(rights, orOwn(eb), of(Own)))).toEqual([4, 5]);
    expect(await where(sql`id > 2 and ${hasAny(rights, "allRights", [Read])}`)).toEqual([3]);
    expect(await where(hasAll(rights, sql.val(of(Read)), [Write]))).toEqual([]);
  });

  test("a set inside JSON is a set, whether the driver parses it or not", async () => {
    const { db } = await filled();
    const { jsonBuildObject, jsonObjectFrom } = JSON_HELPERS[database.kind] as Untyped;
    for (const each of [db, db.withPlugin(new ParseJSONResultsPlugin())]) {
      const row = await each
        .selectFrom("users")
        .select((eb) => [
          jsonBuildObject({ rights: eb.ref("allRights") }).as("built"),
          jsonObjectFrom(eb.selectFrom("users").select("users.allRights").where("id", "=", 1)).as("first"),
        ])
        .where("id", "=", 4)
        .executeTakeFirst();
      expect(row).toStrictEqual({ built: { rights: of(Own, Write) }, first: { allRights: of() } });
    }
  });

  test("refuses what would take a set for something else", async () => {
    const { db, where } = await filled();
    const another = failing("unresolved_query", "another column's");
    await expect(where(hasAll(setColumn(Topic, { storage }), "allRights", [Topic.Read]))).rejects.toThrow(another);
    await expect(where((eb: Untyped) => eb(enumOrder(enumColumn(Right), "allRights"), "=", 0))).rejects.toThrow(
      another,
    );
    await expect(where(sql`all_rights = ${of(Read)}`)).rejects.toThrow(failing("unresolved_query", "encode(set)"));
    await expect(where((eb: Untyped) => eb("allRights", "=", Read))).rejects.toThrow(
      failing("invalid_type", "users.all_rights"),
    );
    const cast = db.selectFrom("users").select((eb) => eb.cast("allRights", "text").as("text"));
    await expect(cast.execute()).rejects.toThrow(failing("unresolved_query", "a set of Right"));
    expect(await where(sql`all_rights = ${rights.encode([Read])}`)).toEqual([2]);
  });

  test("a set and a member of one enum are not compared", async () => {
    const { scratch } = await filled();
    const id = enumColumn(Right, { storage: storage === "mask" ? "integer" : "native" });
    const db = scratch.connect({ wrap: (dialect) => withEnums(dialect, { users: { id, all_rights: rights } }) });
    const query = db.selectFrom("users").selectAll();
    expect(() => query.whereRef("id", "=", "all_rights").compile()).toThrow(failing("enum_mismatch"));
    expect(() => query.where(hasAny(rights, "id", [Read])).compile()).toThrow(failing("unresolved_query"));
  });

  test("the database refuses another bit or label, and checkEnums finds drift", async () => {
    const { scratch, mapping } = await filled();
    await expect(scratch.run(`update users set all_rights = ${storage === "mask" ? 5 : "'run'"}`)).rejects.toThrow();
    expect(await checkEnums(scratch.db, mapping, { values: true })).toEqual([]);
    const drift = (column: Untyped) => checkEnums(scratch.db, { users: { all_rights: column } }, { values: true });
    const write = storage === "mask" ? 2 : "write";
    expect(await drift(setColumn(subset(Right, [Read, Own]), { storage }))).toMatchObject([
      { kind: storage === "mask" ? "stale_check" : "extra_labels", extra: [write] },
      { kind: "unknown_values", values: [{ value: write, count: 2 }] },
    ]);
    const single = enumColumn(Right, { storage: storage === "mask" ? "integer" : "native" });
    const other = setColumn(Right, { storage: storage === "mask" ? "native" : "mask" });
    for (const column of [single, other]) expect(await drift(column)).toMatchObject([{ kind: "storage" }]);
  });
});

describe.each(databases)("$name", (database) => {
  const Mode = fromEnum("Mode", { None: 0, Read: 1, Write: 2, ReadWrite: 3, Run: 4 } as const);

  test("a composite name is written as its bits, and asks for all of them", async () => {
    const mode = setColumn(Mode);
    const sets = [[3], [1], [2, 4]].map((members) => enumSet(Mode, members as 1[]));
    const { scratch, db, where, mapping } = await users(database, mode, sets);
    expect(await where(hasAll(mode, "allRights", [3]))).toEqual([1]);
    expect(await where(hasAny(mode, "allRights", [3, 4]))).toEqual([1, 3]);
    const first = await db.selectFrom("users").selectAll().where("id", "=", 1).executeTakeFirstOrThrow();
    await db.updateTable("users").set("allRights", first.allRights.without(2)).where("id", "=", 1).execute();
    expect(await scratch.run("select all_rights from users where id = 1")).toEqual([{ all_rights: 1 }]);
    expect(await checkEnums(scratch.db, mapping, { values: true })).toEqual([]);
  });

  test("a mask with check: false takes any bit, which then neither reads nor passes checkEnums", async () => {
    const { scratch, db, mapping } = await users(database, setColumn(Mode, { check: false }), [enumSet(Mode)]);
    expect(await checkEnums(scratch.db, mapping)).toEqual([]);
    expect(await checkEnums(scratch.db, { users: { all_rights: setColumn(Mode) } })).toMatchObject([
      { kind: "stale_check" },
    ]);
    await scratch.run("update users set all_rights = 9");
    await expect(db.selectFrom("users").selectAll().execute()).rejects.toThrow(
      "users.all_rights: The mask 9 has bit 3",
    );
    expect(await checkEnums(scratch.db, mapping, { values: true })).toMatchObject([{ values: [{ value: 8 }] }]);
  });

  test("a CHECK that lists values is not that of a mask", async () => {
    const scratch = await scratchFor(database);
    await scratch.run("create table users (mode integer check (mode in (1, 2, 4)))");
    expect(await checkEnums(scratch.db, { users: { mode: setColumn(Mode) } })).toMatchObject([{ kind: "stale_check" }]);
  });

  test.runIf(database.kind !== "mysql")("a SET is refused", async () => {
    const scratch = await scratchFor(database);
    const rights = setColumn(Right, { storage: "native" });
    const refusal = failing("unsupported_dialect", "has no SET");
    expect(() => addEnumColumn(scratch.db, "rights", rights)).toThrow(refusal);
    expect(() => scratch.connect({ wrap: (dialect) => withEnums(dialect, { users: { rights } }) })).toThrow(refusal);
  });

  test.runIf(database.kind === "mysql")("a SET whose labels have another order is not compared as text", async () => {
    const rights = setColumn(Right, { storage: "native" });
    const { scratch, db, where } = await users(database, rights, [of(Read, Write)]);
    await scratch.run("alter table users modify all_rights set('write', 'own', 'read')");
    await db
      .insertInto("users")
      .values({ id: 2, allRights: of(Read, Write) })
      .execute();
    expect(await where(hasAll(rights, "allRights", [Read, Write]))).toEqual([1, 2]);
    await expect(where((eb: Untyped) => eb("allRights", "=", of(Read, Write)))).rejects.toThrow(
      failing("unresolved_query", "another order"),
    );
  });

  test.runIf(database.kind === "mysql")("a SET keeps hard names apart", async () => {
    const Labels = subset(
      Hard,
      Hard.values.filter((name) => name !== "" && !name.includes(",")),
    );
    const column = setColumn(Labels, { storage: "native" });
    const sets = Labels.values.map((member) => enumSet(Labels, [member]));
    const all = enumSet(Labels).complement();
    const { scratch, db, where, mapping } = await users(database, column, sets, { default: all });
    for (const [index, set] of sets.entries())
      expect(await where(hasAny(column, "allRights", set))).toEqual([index + 1]);
    await db.insertInto("users").values({ id: 99 }).execute();
    const rows = await db.selectFrom("users").selectAll().orderBy("id").execute();
    expect(rows.map((row) => row.allRights)).toEqual([...sets, all]);
    expect(await checkEnums(scratch.db, mapping, { values: true })).toEqual([]);
  });
});

test("setColumn refuses what its storage cannot hold", () => {
  const native = { storage: "native" } as const;
  const many = Array.from({ length: 65 }, (_, index) => `m${index}`);
  expect(() => setColumn(defineEnum("Bare", ["a"]))).toThrow(failing("implicit_codes"));
  expect(() => setColumn(fromEnum("Odd", { One: 1, Three: 3 } as const))).toThrow(failing("not_a_flag"));
  expect(() => setColumn(open(Right), native)).toThrow(failing("open_enum"));
  expect(() => setColumn(Hard, native)).toThrow(failing("unsupported_name", "the empty set"));
  expect(() => setColumn(defineEnum("Comma", ["a,b"]), native)).toThrow(failing("unsupported_name", "comma"));
  expect(() => setColumn(defineEnum("Many", many), native)).toThrow(failing("unsupported_name", "64"));
  for (const options of [{ storage: "text" }, { array: true }, { check: 0 }, null]) {
    expect(() => setColumn(Right, options as never)).toThrow(failing("invalid_option"));
  }
  expect(() => hasAll(enumColumn(Right) as never, "rights", [])).toThrow(failing("invalid_type"));
  expect(() => hasAny(setColumn(Right), "rights", Read as never)).toThrow(failing("invalid_type"));
});
