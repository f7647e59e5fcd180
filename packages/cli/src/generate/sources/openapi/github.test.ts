import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { spawnCli } from "../../../testing/cli.js";
import { COMPILERS, compile } from "../../../testing/generated.js";
import { createProject } from "../../../testing/project.js";

const GITHUB = fileURLToPath(
  new URL("../../../../node_modules/@octokit/openapi/generated/api.github.com.json", import.meta.url),
);

test("GitHub's description gives every list of two or more strings, and the output compiles", async () => {
  const lists = new Set();
  JSON.parse(readFileSync(GITHUB, "utf8"), (key, value) => {
    const strings = key === "enum" && Array.isArray(value) ? value.filter((each) => typeof each === "string") : [];
    if (strings.length > 1) lists.add(JSON.stringify([...new Set(strings)]));
    return value;
  });
  expect(lists.size).toBeGreaterThan(300);

  const folder = createProject();
  expect(spawnCli(["generate", GITHUB, "--out", "out"], folder).code).toBe(0);
  for (const compiler of COMPILERS) expect(compile(folder, compiler)).toBe("");
  const enums = await import(join(folder, "dist/out/index.js"));
  const generated = new Set(Object.values(enums).map(({ names }) => JSON.stringify(names)));
  expect([...lists].filter((list) => !generated.has(list))).toEqual([]);
}, 600_000);
