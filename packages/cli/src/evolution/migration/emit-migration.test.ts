import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type AnyEnum, enumSet, open, subset, withCase } from "@enumkit/core";
import {
  type AnyEnumColumn,
  type AnySetColumn,
  addEnumColumn,
  checkEnums,
  createEnumType,
  enumColumn,
  setColumn,
} from "@enumkit/sql";
import { type DatabaseKind, databases } from "@enumkit/test-databases";
import { describe, expect, onTestFinished, test } from "vitest";
import { createProject } from "../../testing/project.js";
import { planFor } from "../testing/plans.js";
import { E, lockOf } from "../testing/states.js";
import { emitMigration, type Language } from "./emit-migration.js";
import type { Answers } from "./plan-migration.js";

type Columns = Record<string, AnyEnumColumn | AnySetColumn>;

interface Case extends Partial<Answers> {
  readonly name: string;
  readonly before: Columns;
  readonly after: Columns;
  /** For each row, the member that all its columns hold (for a set, the members, with spaces) before `up`, after it, and after `down`. */
  readonly rows: readonly (readonly [string, string | null, string | null])[];
  /** The databases that cannot run it. */
  readonly except?: readonly DatabaseKind[];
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
const STORAGES = ["text", "native", "integer"] as const;
const native = (e: AnyEnum, typeName?: string) => enumColumn(e, { storage: "native", typeName });
const aliased = (e: AnyEnum, ...storedAliases: string[]): Columns => ({
  text: enumColumn(e, { storedAliases }),
  native: enumColumn(e, { storage: "native", storedAliases }),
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
  ...STORAGES.flatMap((from) =>
    STORAGES.filter((to) => to !== from).map(
      (to): Case => ({
        name: `a move from ${from} to ${to}, with other changes, beside a column that stays native`,
        before: { moved: enumColumn(E("a=5 b=1 c=2"), { storage: from }), stays: native(E("a=5 b=1 c=2")) },
        after: { moved: enumColumn(E("x|a=5 n=0 c=7"), { storage: to }), stays: native(E("x|a=5 n=0 c=7")) },
        remap: ["E.b=c"],
        rows: [
          ["a", "x", "a"],
          ["b", "c", "c"],
          ["c", "c", "c"],
        ],
      }),
    ),
  ),
  {
    name: "a swap of names while columns leave, join and keep one type",
    before: {
      text: native(E("a=1 b=2")),
      code: native(E("a=1 b=2")),
      own: native(E("a=1 b=2")),
      joins: enumColumn(E("a=1 b=2"), { storage: "integer" }),
      stays: native(E("a=1 b=2")),
    },
    after: {
      text: enumColumn(E("b=1 a=2")),
      code: enumColumn(E("b=1 a=2"), { storage: "integer" }),
      own: native(E("b=1 a=2"), "other"),
      joins: native(E("b=1 a=2")),
      stays: native(E("b=1 a=2")),
    },
    rename: ["E.a=b", "E.b=a"],
    rows: [
      ["a", "b", "a"],
      ["b", "a", "b"],
    ],
  },
  {
    name: "a column that leaves a type and changes its case style, beside one that does neither",
    before: { moved: native(E("in_use")), stays: native(E("in_use")) },
    after: { moved: enumColumn(withCase(E("in_use"), "camel")), stays: native(E("in_use")) },
    rows: [["in_use", "in_use", "in_use"]],
  },
  ...STORAGES.filter((storage) => storage !== "native").flatMap((storage): Case[] => {
    const rows = [
      ["a", "x", "a"],
      ["b", "c", "c"],
    ] as const;
    const [before, after] = [E("a=5 b=1 c=2"), E("x|a=5 n=0 c=7")];
    const change = { remap: ["E.b=c"], rows };
    return [
      {
        name: `a type's only column that moves to ${storage}`,
        before: { c: native(before) },
        after: { c: enumColumn(after, { storage }) },
        ...change,
      },
      {
        name: `a type's first column, from ${storage}`,
        before: { c: enumColumn(before, { storage }) },
        after: { c: native(after) },
        ...change,
      },
    ];
  }),
  {
    name: "a move to integer of an enum that had no codes",
    before: { c: enumColumn(E("a b")) },
    after: { c: enumColumn(E("b=0 n=1"), { storage: "integer" }) },
    remap: ["E.a=b"],
    rows: [["a", "b", "b"]],
  },
  {
    name: "a move from integer of an enum that drops its codes",
    before: { c: enumColumn(E("a=1 b=0"), { storage: "integer" }) },
    after: { c: enumColumn(E("n a b")) },
    rows: [
      ["a", "a", "a"],
      ["b", "b", "b"],
    ],
  },
  {
    name: "a type's new name, with a new member",
    before: { c: native(E("a b")), d: native(E("a b")) },
    after: { c: native(E("a b c"), "other"), d: native(E("a b c"), "other") },
    rows: [["b", "b", "b"]],
  },
  {
    name: "one of two columns that gets a type of its own",
    before: { c: native(E("a b")), d: native(E("a b")) },
    after: { c: native(E("a x|b"), "other"), d: native(E("a x|b")) },
    rows: [["b", "x", "b"]],
  },
  {
    name: "a subset that leaves its enum's type for text, and one that comes from integers",
    before: { ...nativeSubset(E("a=1 b=2"), "a"), code: enumColumn(part(E("a=1 b=2"), "a"), { storage: "integer" }) },
    after: {
      whole: native(E("a=1 b=2")),
      part: enumColumn(part(E("a=1 b=2"), "a")),
      code: native(part(E("a=1 b=2"), "a")),
    },
    rows: [["a", "a", "a"]],
  },
  {
    name: "columns that lose, gain and go on without a CHECK",
    before: {
      loses: enumColumn(E("a=1")),
      gains: enumColumn(E("a=1"), { storage: "integer", check: false }),
      lacks: enumColumn(E("a=1"), { check: false }),
    },
    after: {
      loses: enumColumn(E("x|a=1"), { check: false }),
      gains: enumColumn(E("x|a=1"), { storage: "integer" }),
      lacks: enumColumn(E("x|a=1"), { check: false }),
    },
    rows: [["a", "x", "a"]],
  },
  {
    name: "a column with no CHECK that moves",
    before: { c: enumColumn(E("a=1"), { check: false }) },
    after: { c: enumColumn(E("x|a=1"), { storage: "integer", check: false }) },
    rows: [["a", "x", "a"]],
  },
  {
    name: "masks whose bits move, and whose composite names come and go",
    before: { mask: setColumn(E("a=1 b=2 ab=3 c=4")), bare: setColumn(E("a=1 b=2 ab=3 c=4"), { check: false }) },
    after: {
      mask: setColumn(E("none=0 n=1 a=2 c=256 all=259")),
      bare: setColumn(E("none=0 n=1 a=2 c=256 all=259"), { check: false }),
    },
    remap: ["E.b=c"],
    rows: [
      ["a c", "a c", "a c"],
      ["b", "c", "c"],
    ],
  },
  {
    name: "a SET",
    except: ["postgres", "sqlite"],
    before: { set: setColumn(E("a b c"), { storage: "native" }) },
    after: { set: setColumn(E("c n x|a"), { storage: "native" }) },
    remap: ["E.b=null"],
    rows: [["a b c", "c x", "a c"]],
  },
  {
    name: "a new name beside a stored alias",
    before: { text: enumColumn(E("a b")), native: native(E("a b")) },
    after: aliased(E("x|a b"), "a"),
    rows: [["a", "x", "a"]],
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
  test.each(cases.filter(({ except }) => !except?.includes(database.kind)))("$name", async (each) => {
    const { before, after, rows } = each;
    const folder = createProject({ "migration.mjs": sourceOf(each, "js") });
    const { up, down } = await import(pathToFileURL(join(folder, "migration.mjs")).href);
    const { db, run, close } = await database.open();
    onTestFinished(close);

    let table = db.schema.createTable("t").addColumn("id", "integer");
    const typed = Object.values(before).find(({ storage }) => storage === "native");
    if (typed) await createEnumType(db, typed);
    for (const [name, column] of Object.entries(before)) table = table.$call(addEnumColumn(db, name, column));
    await table.execute();
    for (const [id, [member]] of rows.entries()) {
      const values = Object.entries(before).map(([name, column]) => [
        name,
        column.encode(("array" in column ? member : enumSet(column.enum, member.split(" "))) as never),
      ]);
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
        const shown = members.map((each) =>
          each && typeof each === "object" ? [...(each as string[])].join(" ") : each,
        );
        expect(shown, name).toEqual(rows.map((row) => row[stage]));
      }
    };
    await up(db);
    await expectState(after, 1);
    for (const [name, column] of Object.entries(after).filter(([, { check }]) => !check)) {
      // A column that is declared without a CHECK has none.
      await run(`insert into t (id, ${name}) values (99, ${column.storage === "text" ? "'other'" : 64})`);
      await run("delete from t where id = 99");
    }
    await down(db);
    await expectState(before, 2);
  });
});
