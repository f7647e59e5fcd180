import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { expect, inject, test } from "vitest";
import { allCompilers } from "../testing/project.js";
import { PUBLIC_PACKAGES, ROOT } from "../testing/workspace.js";
import { expectMainJob, MAIN_JOB_PEERS, npmInstall, project, succeed } from "./user-project.js";

const tarballs = inject("tarballs");

/** The Go grammar and the TypeScript loader are the parts of the command that are not plain modules. */
function expectCommand(folder: string) {
  const enumkit = join(folder, "node_modules/.bin/enumkit");
  writeFileSync(
    join(folder, "mode.go"),
    'package p\n\ntype Mode string\n\nconst (\n\tNat Mode = "nat"\n\tRoute Mode = "route"\n)\n',
  );
  succeed(
    folder,
    enumkit,
    "generate",
    "mode.go",
    "--json",
    "--yaml",
    "--sql",
    "--xml",
    "--bson",
    "--graphql",
    "--zod",
    "--out",
    "enums",
  );
  succeed(folder, enumkit, "lock", "enums/index.ts");
  succeed(folder, enumkit, "check", "--frozen", "enums/index.ts");
  expect(readFileSync(join(folder, "enums.lock.json"), "utf8")).toContain('"route"');
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "NodeNext",
    target: "ES2022",
    lib: ["ESNext", "DOM"],
    types: [],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["enums"] }));
  for (const { tsc } of allCompilers) succeed(folder, process.execPath, tsc);
}

test("npm installs the tarballs, and the main job and the command run", () => {
  const folder = project();
  npmInstall(folder, ...Object.values(tarballs), ...MAIN_JOB_PEERS);
  expectMainJob(folder);
  expectCommand(folder);
});

// A git URL gives the last commit, not the working tree.
test("pnpm installs from a git URL, and the main job and the command run", () => {
  const folder = project();
  const url = `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`;
  const specs = PUBLIC_PACKAGES.flatMap((name) => [
    `--allow-build=@enumkit/${name}@${url}`,
    `${url}#path:/packages/${name}`,
  ]);
  succeed(folder, "pnpm", "add", ...specs, ...MAIN_JOB_PEERS);
  expectMainJob(folder);
  expectCommand(folder);
});

test("import and require give one copy of a package, in Node and in a bundle", () => {
  const folder = project({
    "required.cjs": 'module.exports = require("@enumkit/yaml").YamlTag;',
    "main.js":
      'import { YamlTag } from "@enumkit/yaml"; import Required from "./required.cjs"; console.log(YamlTag === Required);',
  });
  npmInstall(folder, tarballs.core, tarballs.yaml);
  buildSync({ absWorkingDir: folder, entryPoints: ["main.js"], bundle: true, outfile: "bundle.js" });
  for (const program of ["main.js", "bundle.js"]) {
    expect(succeed(folder, process.execPath, "--no-warnings", program), program).toBe("true\n");
  }
});

test("core and JSON bring no other package", () => {
  const folder = project();
  npmInstall(folder, tarballs.core, tarballs.json);
  const installed = Object.keys(JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8")).packages);
  expect(installed).toEqual(["", "node_modules/@enumkit/core", "node_modules/@enumkit/json"]);
});

test("two copies of core accept each other's enums, shapes and errors", () => {
  const folder = project({
    "main.js": `
      import * as first from "@enumkit/core";
      import * as second from "second-core";
      import { jsonCodec } from "@enumkit/json";
      const E = second.defineEnum("E", ["a", "b"]);
      const codec = jsonCodec({ one: second.optional(first.open(E)), many: second.setOf(E) });
      const value = codec.decode('{"one":"z","many":["b"]}');
      const [theirs, ours] = [E.safeParse("c").error, codec.safeDecode('{"many":["c"]}').error];
      console.log(JSON.stringify([
        first.EnumError === second.EnumError,
        codec.encode({ ...value, many: first.enumSet(E, [E.A]).union(value.many) }),
        theirs instanceof first.EnumError && theirs instanceof first.DecodeError,
        second.findCause(new Error("", { cause: ours }), second.DecodeError) === ours,
        new second.EnumError("x", "") instanceof first.DecodeError,
        first.defineCodec({ encode: E.nameOf, decode: E.parse }).safeDecode("c").error.code,
      ]));`,
  });
  npmInstall(folder, tarballs.core, tarballs.json, `second-core@file:${tarballs.core}`);
  expect(readdirSync(join(folder, "node_modules"))).toContain("second-core");
  const results = JSON.parse(succeed(folder, process.execPath, "main.js"));
  expect(results).toEqual([false, '{"one":"z","many":["a","b"]}', true, true, false, "invalid_value"]);
});
