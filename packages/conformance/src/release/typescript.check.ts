import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { run } from "../testing/project.js";
import { ROOT } from "../testing/workspace.js";
import { npmInstall, project, succeed } from "./user-project.js";

const tarballs = inject("tarballs");
const { core, json, text, binary, yaml } = tarballs;

function compile(folder: string, compiler: string, include: string[], options: object) {
  const compilerOptions = { strict: true, noEmit: true, target: "ES2022", module: "NodeNext", types: [], ...options };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, include }));
  return run(folder, process.execPath, [`node_modules/${compiler}/bin/tsc`]);
}

/** Core's own type tests, turned on the installed package. */
function typeTests(): Record<string, string> {
  const source = join(ROOT, "packages/core/src");
  const names = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((name) =>
    /\.test-d\.ts$|testing.(keys|priority)/.test(name),
  );
  return {
    ...Object.fromEntries(names.map((name) => [`tests/${name}`, readFileSync(join(source, name), "utf8")])),
    "tests/index.ts": 'export * from "@enumkit/core";',
    "vitest.ts": `export { expectTypeOf } from "expect-type";
      export declare const test: (name: string, body: () => unknown) => void, describe: typeof test;`,
  };
}

/** The name of the test around each of the compiler's errors, or the error itself if it is in none. */
function failedTests(folder: string, output: string): string[] {
  const names = (output.match(/^\S.*/gm) ?? []).map((error) => {
    const [, file, line] = /^(.+?)\((\d+),/.exec(error) ?? [];
    const above = file ? readFileSync(join(folder, file), "utf8").split("\n", Number(line)).join("\n") : "";
    return [...above.matchAll(/test\("(.*?)"/g)].at(-1)?.[1] ?? error;
  });
  return [...new Set(names)];
}

const PACKAGES = `
import { binaryCodec } from "@enumkit/binary";
import "@enumkit/core/adapter";
import "@enumkit/json";
import "@enumkit/text";
import "@enumkit/yaml";
import { Mode } from "./enums/index.js";
let mode = Mode.Nat;
mode = Mode.Route satisfies Mode.Route;
new Blob([binaryCodec(Mode).encode(mode)]);
`;

test("TypeScript 5.4, the lowest, passes core's type tests, and reads the declarations and generated code", () => {
  const folder = project({ ...typeTests(), "packages.ts": PACKAGES });
  const others = [
    "typescript@5.4",
    "ts55@npm:typescript@5.5",
    "expect-type@1",
    "zod@4",
    "valibot@1",
    "@standard-schema/spec@1",
  ];
  npmInstall(folder, core, json, text, binary, yaml, tarballs.cli, ...others);
  succeed(folder, join(folder, "node_modules/.bin/enumkit"), "new", "mode", "nat", "route", "--out", "enums");
  expect(compile(folder, "typescript", ["packages.ts"], {})).toEqual({ status: 0, output: "" });
  const options = { skipLibCheck: true, noUncheckedIndexedAccess: true, paths: { vitest: ["./vitest.ts"] } };
  // The two differences that the manual names.
  expect(failedTests(folder, compile(folder, "typescript", ["tests"], options).output)).toEqual([
    "refuses a misspelt key in members",
    "lazy needs no annotation",
  ]);
  expect(compile(folder, "ts55", ["tests"], options)).toEqual({ status: 0, output: "" });
});

test.each(["5.0", "5.3"])("TypeScript %s fails at the import, and names the version that it needs", (version) => {
  const folder = project({ "a.ts": 'import { defineEnum } from "@enumkit/core"; defineEnum("A", ["a"]);' });
  npmInstall(folder, core, `typescript@${version}`);
  const modules = { node: "CommonJS", node16: "Node16", bundler: "ESNext" };
  for (const [moduleResolution, module] of Object.entries(modules)) {
    const { output } = compile(folder, "typescript", ["a.ts"], { skipLibCheck: true, module, moduleResolution });
    expect(output, moduleResolution).toMatch(/^a\.ts\(1,\d+\): error .*needs-typescript-5\.4-or-later/);
  }
});

const UNBOUND = `import { defineEnum, enumSet, open } from "@enumkit/core";
import { jsonCodec } from "@enumkit/json";
const Mode = defineEnum("Mode", ["nat"]);
export const { is, parse, safeParse, fromCode, coerce, nameOf, codeOf, dataOf } = Mode;
export const passed = [Mode.names.map(Mode.parse), open(Mode).parse, jsonCodec(Mode).decode];
export const needsThis = enumSet(Mode).has;
`;

test("ESLint's unbound-method lets an enum's methods be passed around, and still catches a set's", () => {
  const folder = project({
    "a.ts": UNBOUND,
    "tsconfig.json": '{"compilerOptions":{"strict":true,"target":"ES2022","module":"NodeNext"}}',
    "eslint.config.js": `import ts from "typescript-eslint";
      export default [ts.configs.base, {
        files: ["a.ts"],
        languageOptions: { parserOptions: { projectService: true } },
        rules: { "@typescript-eslint/unbound-method": "error" },
      }];`,
  });
  npmInstall(folder, core, json, "eslint@9", "typescript-eslint@8", "typescript@5");
  const { output } = run(folder, join(folder, "node_modules/.bin/eslint"), ["--format=json", "a.ts"]);
  expect(JSON.parse(output)[0].messages).toMatchObject([{ line: 6, ruleId: "@typescript-eslint/unbound-method" }]);
});
