import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compilers, run, tempProject } from "./testing/project.js";
import { HERE } from "./testing/workspace.js";

/** What `enumkit generate` wrote in release 0.1.0, and a program that uses it. Users have such files checked in. */
const FOLDER = join(HERE, "src/fixtures/generated-0.1.0");

test.each(compilers)("the code that 0.1.0 generated compiles on TypeScript $version, and runs", ({ tsc }) => {
  const names = readdirSync(FOLDER, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  const files = Object.fromEntries(names.map((name) => [name, readFileSync(join(FOLDER, name), "utf8")]));
  const folder = tempProject(files, { declaration: true, verbatimModuleSyntax: true, erasableSyntaxOnly: true });
  expect(run(folder, process.execPath, [tsc])).toEqual({ status: 0, output: "" });
  expect(run(folder, process.execPath, ["out/program.js"])).toEqual({ status: 0, output: "checked\n" });
});
