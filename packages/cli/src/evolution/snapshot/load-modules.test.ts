import { describe, expect, test } from "vitest";
import { createProject, type Files } from "../../testing/project.js";
import { enumModule } from "../testing/modules.js";
import { loadModules } from "./load-modules.js";

const core = 'import { defineEnum, fromEnum, open, subset } from "@enumkit/core";\n';
const named = (name: string) => `${core}export const ${name} = defineEnum("${name}", ["a"]);\n`;
const load = (files: Files, ...operands: string[]) =>
  loadModules(operands.length ? operands : Object.keys(files).slice(0, 1), createProject(files));
const namesIn = async (files: Files, ...operands: string[]) =>
  (await load(files, ...operands)).enums.map(({ name }) => name);

describe("needs no build step for", () => {
  test("TypeScript that Node cannot strip", async () => {
    const { enums } = await load({
      "a.ts": `${core}
        enum Pill { Placebo, Aspirin = 1 << 3 }
        const sealed = (target: unknown) => {};
        @sealed class Entity { @sealed name!: string; constructor(private readonly id: number) {} }
        export namespace Drugs { export const Pills = fromEnum(<string>"Pill", Pill, { case: "snake" }); }`,
    });
    expect(enums).toMatchObject([
      {
        name: "Pill",
        members: [
          { name: "placebo", code: 0 },
          { name: "aspirin", code: 8 },
        ],
      },
    ]);
  });

  test("imports by .js name, with no extension, by a tsconfig path, and of TSX", async () => {
    const names = await namesIn({
      "src/index.ts": ["./a.js", "./b", "@app/c", "./d"].map((from) => `export * from "${from}";`).join("\n"),
      "src/a.ts": named("A"),
      "src/b.ts": named("B"),
      "lib/c.ts": named("C"),
      "src/d.tsx": `${named("D")}export const Badge = () => <b>a</b>;`,
      "tsconfig.json": '{ "compilerOptions": { "paths": { "@app/*": ["./lib/*"] } } }',
    });
    expect(names).toEqual(["A", "B", "C", "D"]);
  });

  test("ES modules, CommonJS, a default export and top-level await", async () => {
    const files = {
      "a.mjs": `${core}export default await Promise.resolve(defineEnum("A", ["a"]));`,
      "b.cjs": 'module.exports = require("@enumkit/core").defineEnum("B", ["a"]);',
      "c.cts": 'exports.C = require("@enumkit/core").defineEnum("C" as string, ["a"]);',
      "d é.mts": `\ufeff${named("D")}await null;`.replaceAll("\n", "\r\n"),
    };
    expect(await namesIn(files, ...Object.keys(files))).toEqual(["A", "B", "C", "D"]);
  });
});

describe("reads the TypeScript, not its old output beside it,", () => {
  const stale = named("Stale");

  test("for every kind of import", async () => {
    const from = ["./a.js", "./b", "./c", "./d.js", "./e.mjs", "@app/f.js", "#g", "./h.js"];
    const names = await namesIn({
      "index.ts": `${from.map((each) => `export * from "${each}";`).join("\n")}
        import { I } from "./i.js";
        export const more = [I, await import("./j.js"), require("./k.cjs")];`,
      ...Object.fromEntries(
        ["a.ts", "b.ts", "c/index.ts", "d.tsx", "e.mts", "lib/f.ts", "g.ts", "h.tsx", "i.ts", "j.ts", "k.cts"].map(
          (file, index) => [file, named("ABCDEFGHIJK".charAt(index))],
        ),
      ),
      ...Object.fromEntries(
        ["a.js", "b.js", "b.mjs", "c/index.js", "d.js", "e.mjs", "lib/f.js", "g.js", "i.js", "j.js", "k.cjs"].map(
          (file) => [file, stale],
        ),
      ),
      "tsconfig.json": '{ "compilerOptions": { "paths": { "@app/*": ["./lib/*"] } } }',
      "package.json": '{ "type": "module", "imports": { "#g": "./g.js" } }',
    });
    expect(names).toEqual([..."ABCDEFGHIJK"]);
  });

  test("for a glob, and runs a JavaScript file that is named", async () => {
    const files = { "src/a.ts": named("A"), "src/a.js": stale, "src/b.js": named("B") };
    expect(await namesIn(files, "src/*")).toEqual(["A", "B"]);
    expect(await namesIn(files, "src/a.js")).toEqual(["Stale"]);
  });

  test("but runs an installed package as it was published", async () => {
    const names = await namesIn({
      "app/index.ts": 'export * from "pkg";',
      "app/node_modules/pkg/package.json": '{ "type": "module", "exports": "./index.js" }',
      "app/node_modules/pkg/index.js": named("A"),
      "app/node_modules/pkg/index.ts": "throw new Error();",
    });
    expect(names).toEqual(["A"]);
  });
});

test("takes a folder's index, and a glob less its tests, declarations and modules with no enum", async () => {
  const files = {
    "gen/index.ts": named("A"),
    "src/b.ts": named("B"),
    "src/[id]/c.ts": named("C"),
    "src/plain.ts": "export const port = 80;",
    "src/b.test.ts": "throw new Error();",
    "src/b.d.ts": "throw new Error();",
    "src/notes.md": "# Notes",
  };
  expect(await namesIn(files, "gen", "src/**/*")).toEqual(["A", "B", "C"]);
  expect(await namesIn(files, "src/[id]/c.ts")).toEqual(["C"]);
});

test("counts an enum once, however often and in whatever view it is exported", async () => {
  const files = {
    "a.ts": named("A"),
    "b.ts": `${core}import { A } from "./a.js"; export { A, A as Again }; export const views = [open(A), subset(A, [A.A])];`,
  };
  expect(await namesIn(files, "a.ts", "b.ts", "./a.ts")).toEqual(["A"]);
});

test("finds enums in shapes, and is not held up by cycles, getters, proxies or large buffers", async () => {
  const names = await namesIn({
    "a.ts": `${core}import { optional } from "@enumkit/core";
      export const Shape = { items: [{ a: optional(defineEnum("A", ["a"])) }] };
      export const cycle: any = { get pool() { throw new Error("connected"); } };
      cycle.self = cycle;
      export const proxy = new Proxy({}, { has() { throw new Error("asked"); } });
      export const bytes = new Uint8Array(200_000_000);`,
  });
  expect(names).toEqual(["A"]);
});

test("finds the mapping in an exported withEnums dialect", async () => {
  const { columns } = await load({
    "a.ts": enumModule(
      "a",
      `import { enumColumn, withEnums } from "@enumkit/sql";
      import { SqliteDialect } from "kysely";
      export const table = { c: enumColumn(E) };
      export const dialect = withEnums(new SqliteDialect({ database: async () => { throw new Error(); } }), { t: table });`,
    ),
  });
  expect(columns).toMatchObject([{ table: "t", column: "c", enum: "E", storage: "text" }]);
});

test("returns although the module keeps running, or leaves a promise rejected", async () => {
  const source = `${named("A")}setInterval(() => {}, 1000); Promise.reject(new Error("no database"));`;
  expect(await namesIn({ "a.ts": source })).toEqual(["A"]);
});

test.each([
  ["a syntax error", "export const = ;", "module_failed", /a\.ts failed to load: .*a\.ts:1:13/],
  [
    "a throw",
    'throw new Error("DATABASE_URL is not set");',
    "module_failed",
    /a\.ts failed to load: DATABASE_URL is not set \(a\.ts:1\)$/,
  ],
  ["a throw of nothing", "throw undefined;", "module_failed", /a\.ts failed to load/],
  ["a missing import", 'import "./gone.js";', "module_failed", /Cannot find module '\.\/gone\.js'/],
  ["a faulty enum", enumModule("a=1 b=1"), "module_failed", /share the code 1/],
  ["an exit", "process.exit(0);", "module_failed", /ended the process \(exit code 0\)/],
  ["an endless wait", "await new Promise(() => {});", "module_failed", /awaits something that never comes/],
  ["no enum", "export enum Bare { A }", "no_enums", /a\.ts exports no enum.*fromEnum/],
])("refuses a module with %s", async (_, source, code, message) => {
  await expect(load({ "a.ts": source })).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});

test("says where an imported module threw", async () => {
  const files = { "a.ts": 'import "./lib/b.js";', "lib/b.ts": `${core}type T = 1;\n\ndefineEnum("B", []);` };
  await expect(load(files)).rejects.toThrow(/^a\.ts failed to load: .* \(lib.b\.ts:4\)$/);
});

test("gives up on a module that never finishes", async () => {
  await expect(loadModules(["a.ts"], createProject({ "a.ts": "for (;;);" }), { patience: 1000 })).rejects.toThrow(
    /still running after 1 seconds/,
  );
});

test.each(["gone.ts", "src/*.ts", "."])("refuses %s, which names no module", async (operand) => {
  await expect(load({}, operand)).rejects.toMatchObject({ code: "module_not_found" });
});

test("names both modules when two different enums have one name", async () => {
  await expect(load({ "a.ts": enumModule("a"), "b.ts": enumModule("b") }, "a.ts", "b.ts")).rejects.toMatchObject({
    code: "duplicate_enum",
    message: expect.stringContaining('named "E", in a.ts and b.ts'),
  });
});
