import { readFileSync } from "node:fs";
import { byCode, defineEnum } from "@enumkit/core";
import {
  addEnumColumn,
  checkEnums,
  createEnumType,
  enumColumn,
  jsonColumn,
  migrateEnum,
  readEnums,
  withEnums,
} from "@enumkit/sql";
import { Kysely, sql } from "kysely";
import { expect, onTestFinished, test } from "vitest";
import { type Driver, drivers } from "./drivers.js";

const members = [
  { name: "a", code: 1 },
  { name: "b", code: 2 },
  { name: "c", code: 3 },
] as const;
const Letter = defineEnum("Letter", members);
const mapping = {
  t: {
    text: enumColumn(Letter),
    native: enumColumn(Letter, { storage: "native" }),
    code: enumColumn(Letter, { storage: "integer" }),
  },
};
const doc = jsonColumn({ letters: [byCode(Letter)] });
const change = { columns: ["t.text", "t.native", "t.code"], from: members, to: members.slice(0, 2) };

const manual = readFileSync(new URL("../../docs/sql.md", import.meta.url), "utf8");
const rows = [...(/^\| Driver \|.*?\n\n/ms.exec(manual)?.[0] ?? "").matchAll(/^\| (.*) \|$/gm)]
  .slice(1)
  .map(([, row = ""]) => row.replaceAll("`", "").split(" | "));

test("the manual has a row for each driver", () => {
  expect(rows.map(([name]) => name)).toEqual(drivers.map(({ name }) => name));
});

test.each(drivers)("$name does what the manual says", async ({ name, kind, open }) => {
  const db = new Kysely<Record<string, Record<string, unknown>>>({
    dialect: withEnums(await open(), { ...mapping, docs: { doc } }),
  });
  const run = async (...statements: string[]) => {
    for (const statement of statements) await sql.raw(statement).execute(db);
  };
  const dump = async () => ({
    t: await db.selectFrom("t").selectAll().orderBy("id").execute(),
    kid: await db.selectFrom("kid").selectAll().execute(),
    view: await db.selectFrom("w").selectAll().orderBy("id").execute(),
    schema: await schemaOf(db, kind),
  });
  const row = (id: number, member: string) => ({ id, text: member, native: member, code: member });

  const cell = async (work: () => Promise<void>) => {
    const before = await dump();
    try {
      await work();
      return "works";
    } catch (error) {
      if ((error as { code?: string }).code !== "unsupported_driver") throw error;
      expect(await dump()).toEqual(before);
      return "refused";
    }
  };

  try {
    await createEnumType(db, mapping.t.native);
    await db.schema
      .createTable("t")
      .addColumn("id", "integer", (column) => column.primaryKey())
      .$call(addEnumColumn(db, "text", mapping.t.text))
      .$call(addEnumColumn(db, "native", mapping.t.native))
      .$call(addEnumColumn(db, "code", mapping.t.code))
      .addUniqueConstraint("one", ["code"])
      .execute();
    await run(
      "create table kid (id integer, foreign key (id) references t (id) on delete cascade)",
      "create view w as select id, native from t",
      `create table docs (doc ${{ postgres: "jsonb", mysql: "json", sqlite: "text" }[kind]})`,
    );
    await db
      .insertInto("t")
      .values([row(1, Letter.A), row(2, Letter.C)])
      .execute();
    await run("insert into kid values (2)");
    const start = await dump();

    const cells = [
      await cell(async () => {
        const found = await db.selectFrom("t").selectAll().where("code", "=", Letter.C).execute();
        expect(found.map((each) => ({ ...each }))).toEqual([row(2, Letter.C)]);
        await db
          .insertInto("docs")
          .values({ doc: { letters: [Letter.B] } })
          .execute();
        expect((await db.selectFrom("docs").select("doc").execute())[0]?.doc).toEqual({ letters: [Letter.B] });
        // A document that the driver encoded once more would be a JSON string, and still read back.
        const asText = sql`cast(doc as ${sql.raw(kind === "mysql" ? "char" : "text")})`.as("text");
        expect((await db.selectFrom("docs").select(asText).execute())[0]?.text).toMatch(/^\{"letters": ?\[2\]\}$/);
      }),
      await cell(async () => {
        const drift = await checkEnums(db, { t: { ...mapping.t, gone: mapping.t.text } }, { values: true });
        expect(drift.map(({ kind, column }) => [kind, column])).toEqual([["missing_column", "gone"]]);
        const view = (await readEnums(db)).tables.find(({ key }) => key === "w");
        expect(view?.columns).toMatchObject([{ name: "native", values: ["a", "b", "c"] }]);
      }),
      // The unique index forbids this merge.
      await cell(async () => {
        const error = await migrateEnum(db, { ...change, remap: { c: "a" } }).catch((thrown) => thrown);
        if (error.code !== "database_error") throw error;
        expect(error.message).toMatch(kind === "mysql" ? /Duplicate.*No row is lost/ : /unique.*Nothing was changed/i);
        expect(await dump()).toMatchObject(kind === "mysql" ? { ...start, schema: expect.anything() } : start);
      }),
      await cell(async () => {
        await migrateEnum(db, { ...change, remap: { c: "b" } });
        expect(await dump()).toMatchObject({
          t: [row(1, Letter.A), row(2, Letter.B)],
          kid: [{ id: 2 }],
          view: [{ native: "a" }, { native: "b" }],
        });
        // Foreign keys are on again.
        await expect(run("insert into kid values (404)")).rejects.toThrow();
      }),
    ];
    expect([name, ...cells]).toEqual(rows.find(([first]) => first === name));
  } finally {
    await db.destroy();
  }
});

test("a question mark stays text on kysely-knex, for which it is a placeholder", async () => {
  const db = new Kysely({ dialect: await drivers.find(({ name }) => name.includes("knex"))!.open() });
  onTestFinished(() => db.destroy());
  await sql`create type s as enum ('a', 'b')`.execute(db);
  await sql`create view w as select 'a'::s as v, '{"k": 1}'::jsonb ? 'k' as has`.execute(db);
  await migrateEnum(db, { type: "s", to: ["a??"], rename: { a: "a??" } });
  expect((await sql`select * from w`.execute(db)).rows).toEqual([{ v: "a??", has: true }]);
});

/** Through the query builder, since not every driver returns rows for raw SQL. */
function schemaOf(db: Kysely<Record<string, Record<string, unknown>>>, kind: Driver["kind"]) {
  const lines = {
    postgres: `select pg_get_constraintdef(oid) as line from pg_constraint where connamespace = 'public'::regnamespace
      union all select enumlabel::text from pg_enum union all select definition from pg_views where schemaname = 'public'`,
    mysql: `select concat_ws(' ', table_name, column_name, column_type) as line from information_schema.columns
      where table_schema = database()`,
    sqlite: "select sql as line from sqlite_master",
  }[kind];
  return db
    .selectFrom(sql.raw(`(${lines})`).as("found"))
    .selectAll()
    .orderBy("line")
    .execute();
}
