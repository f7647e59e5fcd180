import { byCode, enumSet, lazy, optional, record, renamed, type Shape, setOf, withCase } from "@enumkit/core";
import { databases } from "@enumkit/test-databases";
import { sql } from "kysely";
import { describe, expect, test } from "vitest";
import { checkEnums, jsonColumn, withEnums } from "../index.js";
import { Job, Pill, Pills, Status } from "../testing/enums.js";
import { JSON_HELPERS, parsed, type Untyped } from "../testing/fleet.js";
import { scratchFor } from "../testing/scratch.js";

const doc = jsonColumn({ pill: Pills, job: byCode(Job), history: [Status] });
const list = jsonColumn([Pills]);
const names = jsonColumn({ status: Status });
const VALUE = { pill: Pill.Aspirin, job: Job.Done, history: [Status.Active], note: 'it\'s "\\" 😀' };
const STORED = { pill: "aspirin", job: 2, history: ["active"], note: 'it\'s "\\" 😀' };
const OTHER = { pill: Pill.Placebo, job: Job.Queued, history: [] };
const TYPES = { postgres: ["json", "jsonb", "text"], mysql: ["json", "text"], sqlite: ["text", "json"] };

describe("jsonColumn as a codec", () => {
  test("reads text, bytes and parsed data, which it leaves as it is", () => {
    const [text, data] = [JSON.stringify(STORED), structuredClone(STORED)];
    expect([text, new TextEncoder().encode(text), data].map(doc.decode)).toEqual([VALUE, VALUE, VALUE]);
    expect([data, doc.encode(VALUE)]).toEqual([STORED, text]);
  });

  test("reads a document that is one member, parsed or not", () => {
    expect(['"aspirin"', "aspirin"].map(jsonColumn(Pills).decode)).toEqual([Pill.Aspirin, Pill.Aspirin]);
    expect(["2", 2].map(jsonColumn(byCode(Job)).decode)).toEqual([Job.Done, Job.Done]);
  });

  test.each([
    [{ ...VALUE, pill: "aspirin" }, "not_a_member"],
    [{ ...VALUE, more: new Map() }, "invalid_type"],
    [{ ...VALUE, more: [Number.NaN] }, "invalid_type"],
    [{ ...VALUE, more: 2n ** 60n }, "unsafe_integer"],
  ])("refuses to write what would not read back: %#", (value, code) => {
    expect(() => doc.encode(value as never)).toThrow(expect.objectContaining({ code }));
  });

  test("refuses text that is no JSON", () => {
    expect(doc.safeDecode('{"pill":')).toMatchObject({ ok: false, error: { code: "syntax" } });
  });

  const tree: Shape = { status: Status, children: optional([lazy(() => tree)]) };
  test.each<[Shape, boolean]>([
    [tree, false],
    [record(Status, [Job]), false],
    [{ deep: [optional(Pills)] }, true],
    [record(withCase(Status, "upper"), String), true],
    [setOf(Status), true],
    [{ oldStatus: renamed("old_status", Status) }, true],
  ])("knows whether a stored document is the value itself: %#", (shape, converts) => {
    expect(jsonColumn(shape)["~enumkit/json-column"].converts).toBe(converts);
  });
});

describe.each(databases)("$name", (database) => {
  const { kind } = database;
  const { jsonBuildObject, jsonObjectFrom } = JSON_HELPERS[kind] as Untyped;

  describe.each(TYPES[kind])("a column of %s", (type) => {
    const mapping = { users: { doc, list, names, flags: jsonColumn(setOf(Job)) } };
    async function create() {
      const scratch = await scratchFor(database);
      await scratch.run(
        `create table users (id integer primary key, doc ${type}, list ${type}, names ${type}, flags ${type})`,
      );
      const db = scratch.connect({ wrap: (dialect) => withEnums(dialect, mapping) });
      const first = { id: 1, doc: VALUE, list: [Pill.Ibuprofen], names: { status: Status.Paused } };
      await db
        .insertInto("users")
        .values([first, { id: 2, doc: null, list: [], names: null }])
        .execute();
      const stored = async (id: number) =>
        parsed((await scratch.run(`select doc from users where id = ${id}`))[0]?.doc);
      return { ...scratch, db, first, stored };
    }

    test("stores names and codes, and gives back members and NULL", async () => {
      const { db, first, stored } = await create();
      expect([await stored(1), await stored(2)]).toEqual([STORED, null]);
      expect(await db.selectFrom("users").selectAll().orderBy("id").execute()).toEqual([
        { ...first, flags: null },
        { id: 2, doc: null, list: [], names: null, flags: null },
      ]);
    });

    test("is updated, also from an expression, stored text or another row", async () => {
      const { db, stored } = await create();
      const set = (value: Untyped) => db.updateTable("users").set(value).where("id", "=", 2).execute();
      const flags = enumSet(Job, [Job.Done]);
      await set({ doc: OTHER, flags });
      expect(await stored(2)).toEqual({ pill: "placebo", job: 0, history: [] });
      expect((await db.selectFrom("users").select("flags").where("id", "=", 2).execute())[0]?.flags.values).toEqual([
        "done",
      ]);
      await set((eb: Untyped) => ({ doc: eb.case().when("id", "=", 2).then(eb.val(VALUE)).else(eb.val(OTHER)).end() }));
      expect(await stored(2)).toEqual(STORED);
      await set({ doc: sql.val(doc.encode(OTHER)) });
      expect(await stored(2)).toMatchObject({ job: 0 });
      const copy = db
        .selectFrom("users")
        .select([sql.lit(3).as("id"), "doc"])
        .where("id", "=", 1);
      await db.insertInto("users").columns(["id", "doc"]).expression(copy).execute();
      expect(await stored(3)).toEqual(STORED);
    });

    test("decodes inside Kysely's JSON helpers", async () => {
      const { db } = await create();
      const built = (eb: Untyped) =>
        jsonBuildObject({ doc: eb.ref("doc"), list: eb.ref("list"), id: eb.ref("id") }).as("user");
      const nested = jsonObjectFrom(db.selectFrom("users").select(["doc", "list", "id"]).where("id", "=", 1)).as(
        "nested",
      );
      const [row] = await db
        .selectFrom("users")
        .select((eb) => [built(eb), nested])
        .where("id", "=", 1)
        .execute();
      const expected = { doc: VALUE, list: [Pill.Ibuprofen], id: 1 };
      expect([parsed((row as Untyped).user), parsed((row as Untyped).nested)]).toEqual([expected, expected]);
    });

    test("names the column and the path of a bad value, both ways", async () => {
      const { db, run } = await create();
      await expect(
        db
          .insertInto("users")
          .values({ id: 3, list: [9] })
          .execute(),
      ).rejects.toThrow(/^users.list: \[0\]: /);
      await run(`update users set list = '["aspirin", "asprin"]'`);
      await expect(db.selectFrom("users").select("list").execute()).rejects.toMatchObject({
        message: 'users.list: [1]: "asprin" is not a Pill. Did you mean "aspirin"?',
        issues: [{ path: ["users", "list", 1] }],
      });
    });

    test("refuses SQL that looks inside a document which needs converting", async () => {
      const { db } = await create();
      const inside = (column: string, key: string) =>
        db.selectFrom("users").select((eb: Untyped) =>
          eb
            .ref(column, kind === "postgres" ? "->>" : "->>$")
            .key(key)
            .as("x"),
        );
      expect(() => inside("doc", "pill").compile()).toThrow("Cannot convert users.doc (a JSON document)");
      expect(() =>
        db
          .updateTable("users")
          .set((eb) => ({ doc: eb.ref("list") }))
          .compile(),
      ).toThrow("users.doc");
      expect(inside("names", "status").compile().sql).toContain("status");
    });

    test.runIf(type === "jsonb")("is compared with a document", async () => {
      const { db } = await create();
      const ids = db.selectFrom("users").select("id");
      expect(await ids.where("doc", "=", VALUE).execute()).toEqual([{ id: 1 }]);
      expect(await ids.where("doc", "in", [OTHER, VALUE]).execute()).toEqual([{ id: 1 }]);
      expect(await ids.where("list", "@>", [Pill.Ibuprofen]).execute()).toEqual([{ id: 1 }]);
      const all = db.selectFrom("users").select(({ fn }) => fn.agg("array_agg", ["list"]).orderBy("id").as("lists"));
      expect(await all.execute()).toEqual([{ lists: [[Pill.Ibuprofen], []] }]);
    });

    test("checkEnums finds a wrong column, documents that do not fit, and a view that shows them", async () => {
      const { db, run } = await create();
      const kinds = async (...given: [Untyped, object?]) => (await checkEnums(db, ...given)).map((each) => each.kind);
      expect(await kinds(mapping, { values: true, unmapped: true })).toEqual([]);
      expect(await kinds({ users: { id: doc, gone: doc } })).toEqual(["storage", "missing_column"]);
      await run(`update users set list = '["asprin"]'`, "create view shown as select doc, names from users");
      expect(await checkEnums(db, mapping, { values: true, unmapped: true })).toMatchObject([
        { kind: "unknown_values", column: "list", values: [{ value: '["asprin"]', count: 2 }] },
        { kind: "unmapped_view", table: "shown", column: "doc" },
      ]);
    });
  });
});
