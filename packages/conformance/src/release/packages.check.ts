import { execFileSync } from "node:child_process";
import { describe, expect, inject, test } from "vitest";
import { run } from "../testing/project.js";
import { HERE } from "../testing/workspace.js";

describe.each(Object.entries(inject("tarballs")))("%s", (name, tarball) => {
  const files = execFileSync("tar", ["-tzf", tarball], { encoding: "utf8" }).trim().split("\n");
  const manifest = JSON.parse(execFileSync("tar", ["-xzOf", tarball, "package/package.json"], { encoding: "utf8" }));

  test("passes publint", () => {
    const { status, output } = run(HERE, "pnpm", ["exec", "publint", "run", "--strict", tarball]);
    expect(status, output).toBe(0);
  });

  test("passes attw: a library in every way of resolving, and the command as ES modules", () => {
    const profile = `--profile=${name === "cli" ? "esm-only" : "strict"}`;
    const { status, output } = run(HERE, "pnpm", ["exec", "attw", profile, "--no-definitely-typed", tarball]);
    expect(status, output).toBe(0);
  });

  test("has a complete manifest, with no reference to the workspace", () => {
    expect(manifest).toMatchObject({
      name: `@enumkit/${name}`,
      license: "MIT",
      sideEffects: false,
      engines: { node: expect.any(String) },
      exports: { ".": { types: expect.any(String) } },
    });
    expect(JSON.stringify([manifest.dependencies, manifest.peerDependencies])).not.toMatch(/workspace:|catalog:/);
  });

  test("holds a licence, a README and source maps, and no test or fixture", () => {
    const maps = files.filter((file) => /^package\/dist\/.*\.js$/.test(file)).map((file) => `${file}.map`);
    const wanted = ["package/LICENSE", "package/README.md", "package/dist/index.js", ...maps];
    expect(wanted.filter((file) => !files.includes(file))).toEqual([]);
    expect(files.filter((file) => /\.test[.-]|\/(testing|fixtures)\//.test(file))).toEqual([]);
  });
});
