import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCli } from "../testing/cli.js";
import { createProject, writeFiles } from "../testing/project.js";
import { reuseChildProcesses } from "../testing/reuse-child-processes.js";
import { formatLock } from "./lock/format-lock.js";
import { enumModule, filesIn } from "./testing/modules.js";
import { E, lockOf } from "./testing/states.js";

reuseChildProcesses();

const lock = (folder: string, ...flags: string[]) => runCli(["lock", "enums.ts", ...flags], folder);
const lockIn = (folder: string, name = "enums.lock.json") => JSON.parse(readFileSync(join(folder, name), "utf8"));

test("writes enums.lock.json, with only the codes that are written out", async () => {
  const folder = createProject({ "enums.ts": enumModule("a|x=7 b") });
  expect(await lock(folder)).toEqual({
    code: 0,
    stdout: "safe      E: The enum was added.\nLocked 1 enum in enums.lock.json.\n",
    stderr: "",
  });
  expect(Object.keys(filesIn(folder)).sort()).toEqual(["enums.lock.json", "enums.ts", "package.json"]);
  expect(lockIn(folder)).toEqual({
    lockVersion: 1,
    enums: [
      {
        name: "E",
        members: [
          { name: "a", key: "A", code: 7, aliases: ["x"] },
          { name: "b", key: "B" },
        ],
      },
    ],
  });
});

test("locks an extension as an enum of its own, and an exclusion as its source", async () => {
  const source = (names: string) => `import { defineEnum, exclude, extend } from "@enumkit/core";
    const Role = defineEnum("Role", [${names}]);
    export const Member = exclude(Role, [Role.Guest]);
    export const Staff = extend("Staff", Role, ["owner"]);`;
  const folder = createProject({ "enums.ts": source('"guest", "editor"') });
  expect((await lock(folder)).code).toBe(0);
  expect(lockIn(folder).enums).toMatchObject([
    { name: "Role", members: [{ name: "guest" }, { name: "editor" }] },
    { name: "Staff", members: [{ name: "guest" }, { name: "editor" }, { name: "owner" }] },
  ]);

  writeFiles(folder, { "enums.ts": source('"guest", "author"') });
  const { code, stdout } = await lock(folder);
  expect(code).toBe(1);
  for (const name of ["Role", "Staff"]) expect(stdout).toMatch(new RegExp(`breaking +${name}.*editor`));
});

test("--lock names another file, in a folder that need not exist", async () => {
  const folder = createProject({ "enums.ts": enumModule("a") });
  expect((await lock(folder, "--lock", "locks/api.json")).code).toBe(0);
  expect(lockIn(folder, "locks/api.json").enums).toHaveLength(1);
});

test("leaves a file that is up to date as a formatter left it", async () => {
  const folder = createProject({ "enums.ts": enumModule("a"), "enums.lock.json": JSON.stringify(lockOf(E("a"))) });
  const before = filesIn(folder);
  expect((await lock(folder)).stdout).toBe("enums.lock.json is up to date.\n");
  expect(filesIn(folder)).toEqual(before);
});

test("refuses a breaking change unless it is allowed, and then remembers what is gone", async () => {
  const folder = createProject({
    "enums.ts": enumModule("a=1 c=3"),
    "enums.lock.json": formatLock(lockOf(E("a=1 b=2"))),
  });
  const before = filesIn(folder);
  expect(await lock(folder)).toMatchObject({ code: 1, stdout: expect.stringContaining("add --allow-breaking") });
  expect(filesIn(folder)).toEqual(before);

  expect((await lock(folder, "--allow-breaking")).code).toBe(0);
  expect(lockIn(folder).enums[0].retired).toEqual([{ name: "b", key: "B", code: 2 }]);

  writeFiles(folder, { "enums.ts": enumModule("a=1 c=3 d=2") });
  expect(await lock(folder)).toMatchObject({ code: 1, stdout: expect.stringContaining("takes the retired code 2") });
});

test("never replaces a file that it cannot read, even with --allow-breaking", async () => {
  const folder = createProject({ "enums.ts": enumModule("a"), "enums.lock.json": '{ "lockVersion": 1, "enu' });
  const before = filesIn(folder);
  expect(await lock(folder, "--allow-breaking")).toMatchObject({ code: 2, stderr: expect.stringContaining("damaged") });
  expect(filesIn(folder)).toEqual(before);
});
