import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { LIBRARY_RESULTS } from "./expected.js";
import { copyPrograms, npmInstall, project, succeed } from "./user-project.js";

const { core, xml, bson, zod, graphql, drizzle } = inject("tarballs");
const OURS = [core, xml, bson, zod, graphql, drizzle];
const print = (load: string) => `require("./libraries.cjs")(${load}).then((each) => console.log(JSON.stringify(each)))`;

test.each([
  ["the oldest", ["bson@6.0.0", "drizzle-orm@0.44.0", "graphql@16.0.0", "zod@4.2.0"]],
  ["the newest", ["graphql@17"]],
])("XML, BSON, zod, GraphQL and Drizzle run on %s peers, by import and by require", (_, peers) => {
  const folder = project();
  copyPrograms(folder);
  npmInstall(folder, ...OURS, ...peers);
  for (const args of [
    ["--eval", print("(name) => import(name)")],
    ["--eval", print("require")],
    ["--no-experimental-require-module", "--eval", print("require")],
  ]) {
    const output = succeed(folder, process.execPath, "--no-warnings", "--input-type=commonjs", ...args);
    expect(JSON.parse(output), args.join(" ")).toEqual(LIBRARY_RESULTS);
  }
});

test("Jest loads them with no settings", () => {
  const check = `expect(await require("./libraries.cjs")(require)).toEqual(${JSON.stringify(LIBRARY_RESULTS)})`;
  const folder = project({
    "package.json": '{"name":"user","private":true}',
    "libraries.test.js": `test("the libraries", async () => ${check});`,
  });
  copyPrograms(folder);
  npmInstall(folder, ...OURS, "graphql@16", "jest@30");
  expect(succeed(folder, join(folder, "node_modules/.bin/jest"), "--runInBand")).toMatch(/Tests: +1 passed, 1 total/);
});
