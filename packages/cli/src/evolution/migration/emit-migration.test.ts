import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type AnyEnum, open, subset, withCase } from "@enumkit/core";
import { type AnyEnumColumn, addEnumColumn, checkEnums, createEnumType, enumColumn } from "@enumkit/sql";
import { databases } from "@enumkit/test-databases";
import { describe, expect, onTestFinished, test } from "vitest";
import { createProject } from "../../testing/project.js";
import { planFor } from "../testing/plans.js";
import { E, lockOf } from "../testing/states.js";
import { emitMigration, type Language } from "./emit-migration.js";
import type { Answers } from "./plan-migration.js";

type Columns = Record<string, AnyEnumColumn>;

interface Case extends Partial<Answers> {
  readonly name: string;
  readonly before: Columns;
  readonly after: Columns;
  /** For each row, the member that all its columns hold before `up`, after it, and after `down`. */
  readonly rows: readonly (readonly [string, string | null, string | null])[];
}

const part = (e: AnyEnum, ...names: string[]) => subset(e, names.map(e.parse));
const everyStorage = (e: AnyEnum): Columns => ({
  text: enumColumn(e),
  native: enumColumn(e, { storage: "native" }),
  code: enumColumn(e, { storage: "integer" }),
});
const nativeSubset = (e: AnyEnum, ...names: string[]): Columns => ({
  whole: enumColumn(e, { storage: "native" }),
  part: enumColumn(part(e, ...names), { storage: "native" }),
});
const awkward = (...names: string[]) => everyStorage(E(names.map((name, code) => ({ name, code, key: `K${code}` }))));
const quotes = `it's "\${1}" \`x\` */ \\`;

const cases: Case[] = [
  {
    name: "a member inserted into a numeric enum",
    before: everyStorage(E("a=0 b=1 c=2")),
    after: everyStorage(E("a=0 x=1 b=2 c=3")),
    rows: [
      ["a", "a", "a"],
      ["b", "b", "b"],
      ["c", "c", "c"],
    ],
  },
  {
    name: "a swap of names",
    before: everyStorage(E("a=1 b=2")),
    after: everyStorage(E("b=1 a=2")),
    rename: ["E.a=b", "E.b=a"],
    rows: [
      ["a", "b", "a"],
      ["b", "a", "b"],
    ],
  },
  {
    name: "a swap of codes",
    before: everyStorage(E("a=1 b=2")),
    after: everyStorage(E("a=2 b=1")),
    rename: ["E.a=a"],
    rows: [
      ["a", "a", "a"],
      ["b", "b", "b"],
    ],
  },
  {
    name: "removals, one to NULL and one whose code is taken over",
    before: everyStorage(E("a=1 b=2 c=3")),
    after: everyStorage(E("a=1 x=3")),
    remap: ["E.b=null", "E.c=a"],
    rows: [
      ["a", "a", "a"],
      ["b", null, null],
      ["c", "a", "a"],
    ],
  },
  {
    name: "a member that takes the name of a removed one",
    before: everyStorage(E("a=1 b=2 c=3")),
    after: everyStorage(E("b=1 c=3")),
    rename: ["E.a=b"],
    remap: ["E.b=c"],
    rows: [
      ["a", "b", "a"],
      ["b", "c", "c"],
    ],
  },
  {
    name: "names that are code in JavaScript or SQL",
    before: awkward("__proto__", quotes),
    after: awkward("constructor", "'); drop table t; --", "\u2028throw 1;"),
    rows: [
      ["__proto__", "constructor", "__proto__"],
      [quotes, "'); drop table t; --", quotes],
    ],
  },
  {
    name: "another case style, and a column with a dot in its name that becomes open",
    before: { cased: enumColumn(withCase(E("in_use"), "kebab")), "a.b": enumColumn(E("in_use")) },
    after: { cased: enumColumn(withCase(E("in_use"), "camel")), "a.b": enumColumn(open(E("in_use"))) },
    rows: [["in_use", "in_use", "in_use"]],
  },
  {
    name: "a subset that shares its enum's type",
    before: nativeSubset(E("a b c d"), "a", "b"),
    after: nativeSubset(E("x|a c d y"), "x", "c"),
    remap: ["E.b=c"],
    rows: [["a", "x", "a"]],
  },
  {
    name: "such a subset that grows to the whole enum",
    before: nativeSubset(E("a b"), "a"),
    after: nativeSubset(E("a b"), "a", "b"),
    rows: [["a", "a", "a"]],
  },
];

function sourceOf({ before, after, rename = [], remap = [] }: Case, language: Language): string {
  const { calls, questions } = planFor(lockOf({ t: before }), { t: after }, { rename, remap });
  expect(questions).toEqual([]);
  return emitMigration(calls, language);
}

test("the TypeScript form compiles", () => {
  const files = Object.fromEntries(cases.map((each, index) => [`${index}.ts`, sourceOf(each, "ts")]));
  const compiler = createRequire(import.meta.url).resolve("ts5/bin/tsc");
  const flags = ["--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext", ...Object.keys(files)];
  const { status, stdout } = spawnSync(process.execPath, [compiler, ...flags], {
    cwd: createProject(files),
    encoding: "utf8",
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});

describe.each(databases)("on $name, up and down carry every row through", (database) => {
  test.each(cases)("$name", async (each) => {
    const { before, after, rows } = each;
    const folder = createProject({ "migration.mjs": sourceOf(each, "js") });
    const { up, down } = await import(pathToFileURL(join(folder, "migration.mjs")).href);
    const { db, run, close } = await database.open();
    onTestFinished(close);

    let table = db.schema.createTable("t").addColumn("id", "integer");
    const native = Object.values(before).find(({ storage }) => storage === "native");
    if (native) await createEnumType(db, native);
    for (const [name, column] of Object.entries(before)) table = table.$call(addEnumColumn(db, name, column));
    await table.execute();
    for (const [id, [member]] of rows.entries()) {
      const values = Object.entries(before).map(([name, column]) => [name, column.encode(member as never)]);
      await db
        .insertInto("t")
        .values({ id, ...Object.fromEntries(values) })
        .execute();
    }

    const expectState = async (columns: Columns, stage: 1 | 2) => {
      expect(await checkEnums(db, { t: columns }, { values: true })).toEqual([]);
      const stored = await run("select * from t order by id");
      for (const [name, column] of Object.entries(columns)) {
        const members = stored.map((row) => (row[name] === null ? null : column.decode(row[name])));
        expect(members, name).toEqual(rows.map((row) => row[stage]));
      }
    };
    await up(db);
    await expectState(after, 1);
    await down(db);
    await expectState(before, 2);
  });
});
