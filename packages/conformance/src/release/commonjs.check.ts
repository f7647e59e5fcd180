import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { allCompilers, run } from "../testing/project.js";
import { FORMAT_RESULTS } from "./expected.js";
import { copyPrograms, npmInstall, project, succeed } from "./user-project.js";

const { core, json, text, binary, yaml, sql } = inject("tarballs");
/** Kysely 0.29 has no CommonJS of its own. */
const PACKAGES = [core, json, text, binary, yaml, sql, "kysely@0.28"];
const COMMONJS = { "package.json": '{"name":"user","private":true}' };

const JEST_TESTS = `
const { defineEnum, DecodeError } = require("@enumkit/core");
const Mode = defineEnum("Mode", [{ name: "nat", code: 4 }]);

test("the formats", async () => {
  expect((await require("./formats.cjs")(require)).results).toEqual(${JSON.stringify(FORMAT_RESULTS)});
});

// Jest runs a test in a realm of its own, and what Node makes is of another.
test("files, responses and clones", async () => {
  const { decodeResponse, jsonCodec, jsoncCodec } = require("@enumkit/json");
  const { loadFile, saveFile } = require("@enumkit/core/node");
  const codec = jsoncCodec({ modes: [Mode] });
  const value = { modes: [Mode.Nat], more: [{ n: 1 }] };
  await saveFile("modes.json", codec, structuredClone(value));
  expect(await loadFile("modes.json", codec)).toStrictEqual(value);
  await expect(loadFile("absent.json", codec)).rejects.toMatchObject({ code: "file_unreadable", message: expect.stringContaining("no such file") });
  expect(await decodeResponse(new Response('"nat"'), jsonCodec(Mode))).toBe(Mode.Nat);
  expect(require("@enumkit/text").readFields({ M: Mode }, new URLSearchParams("M=nat"))).toStrictEqual({ M: Mode.Nat });
  expect(() => Mode.parse("nut")).toThrow(DecodeError);
});

test("a query", () => {
  const { Kysely, PostgresDialect } = require("kysely");
  const { enumColumn, withEnums } = require("@enumkit/sql");
  const tables = { nets: { mode: enumColumn(Mode, { storage: "integer" }) } };
  const db = new Kysely({ dialect: withEnums(new PostgresDialect({}), tables) });
  expect(db.selectFrom("nets").selectAll().where("mode", "=", Mode.Nat).compile().parameters).toEqual([4]);
});`;

const JSDOM_TEST = `
test("a page's tests", () => {
  const Mode = require("@enumkit/core").defineEnum("Mode", ["nat"]);
  expect(require("@enumkit/json").jsonCodec([Mode]).decode('["nat"]')).toEqual([Mode.Nat]);
  expect(require("@enumkit/yaml").yamlCodec([Mode]).decode("- nat")).toEqual([Mode.Nat]);
  expect(require("@enumkit/text").textCodec([Mode]).decode("nat")).toEqual([Mode.Nat]);
});`;

const PROGRAM = `
import { packedCodec } from "@enumkit/binary";
import { defineEnum, match } from "@enumkit/core";
import { quote } from "@enumkit/core/adapter";
import { loadFile } from "@enumkit/core/node";
import { jsonCodec } from "@enumkit/json";
import { enumColumn } from "@enumkit/sql";
import { textCodec } from "@enumkit/text";
import { yamlCodec } from "@enumkit/yaml";

export const Mode = defineEnum("Mode", ["nat", "route"]);
export const others = [packedCodec(Mode), textCodec(Mode), enumColumn(Mode), loadFile];
// @ts-expect-error Route is missing
() => match(Mode, Mode.Nat, { Nat: () => 1 });
export const written = quote(jsonCodec([Mode]).encode(yamlCodec([Mode]).decode("- route")));
`;

const TYPESCRIPT_TEST = `
import { expect, test } from "@jest/globals";
import { written } from "./program";
test("TypeScript", () => expect(written).toContain("route"));`;

test.each(["29", "30"])("Jest %s loads the packages with no settings, in jsdom, and through ts-jest", (version) => {
  const folder = project({
    ...COMMONJS,
    "node.test.js": JEST_TESTS,
    "page.test.js": JSDOM_TEST,
    "program.ts": PROGRAM,
    "program.test.ts": TYPESCRIPT_TEST,
    "tsconfig.json": '{"compilerOptions":{"strict":true,"target":"ES2022","module":"commonjs","skipLibCheck":true}}',
  });
  copyPrograms(folder);
  npmInstall(folder, ...PACKAGES, `jest@${version}`, `jest-environment-jsdom@${version}`, "ts-jest", "typescript@5");
  const jest = (...args: string[]) => succeed(folder, join(folder, "node_modules/.bin/jest"), "--runInBand", ...args);
  expect(jest("node.test.js")).toMatch(/Tests: +3 passed, 3 total/);
  expect(jest("--env=jsdom", "page.test.js")).toMatch(/Tests: +1 passed, 1 total/);
  expect(jest("--preset=ts-jest", "test.ts")).toMatch(/Tests: +1 passed, 1 total/);
});

test("a CommonJS program compiles under node10 and node16, and runs without require(esm)", () => {
  const folder = project({ ...COMMONJS, "program.ts": PROGRAM });
  npmInstall(folder, ...PACKAGES, "@types/node@20");
  const [seven, five] = allCompilers.map(({ tsc }) => tsc);
  // TypeScript 7 has no node10.
  for (const [tsc, module, moduleResolution] of [
    [five, "commonjs", "node10"],
    [five, "node16", "node16"],
    [seven, "node16", "node16"],
  ]) {
    const compilerOptions = {
      strict: true,
      declaration: true,
      target: "ES2022",
      types: ["node"],
      module,
      moduleResolution,
    };
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["program.ts"] }));
    expect(run(folder, process.execPath, [tsc as string]), moduleResolution).toEqual({ status: 0, output: "" });
    const flags = ["--no-experimental-require-module", "--print", 'require("./program.js").written'];
    expect(succeed(folder, process.execPath, ...flags)).toContain("route");
  }
});
