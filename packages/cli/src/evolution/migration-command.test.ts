import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { enumColumn } from "@enumkit/sql";
import { expect, test } from "vitest";
import { runCli } from "../testing/cli.js";
import { createProject, type Files } from "../testing/project.js";
import { reuseChildProcesses } from "../testing/reuse-child-processes.js";
import { formatLock } from "./lock/format-lock.js";
import { enumModule, filesIn, mappingModule } from "./testing/modules.js";
import { E, lockOf } from "./testing/states.js";

reuseChildProcesses();

const locked = formatLock(lockOf({ t: { c: enumColumn(E("a=1 b=2 c=3")) } }));
const project = (members: string, files: Files = {}) =>
  createProject({ "db.ts": mappingModule(members), "enums.lock.json": locked, "m/001_start.ts": "", ...files });
const migration = (folder: string, ...flags: string[]) =>
  runCli(["migration", "db.ts", "--out", "m", ...flags], folder);

test("writes up and down as plain data, once", async () => {
  const folder = project("a=1 x|b=2 d=4");
  expect(await migration(folder, "--remap", "E.c=a")).toEqual({
    code: 0,
    stdout: `E in t.c:
  rename "b" to "x"
  remove "c", and set its rows to "a"
  add "d"
Wrote ${join("m", "002_e.ts")}. Commit it together with enums.lock.json.
`,
    stderr: "",
  });
  expect(readFileSync(join(folder, "m/002_e.ts"), "utf8")).toBe(
    readFileSync(new URL("fixtures/migration.txt", import.meta.url), "utf8"),
  );
  const written = filesIn(folder);
  expect((await migration(folder)).stdout).toBe("No column needs a migration.\n");
  expect(filesIn(folder)).toEqual(written);
});

test("writes nothing for a removal with no --remap", async () => {
  const folder = project("a=1 b=2");
  const before = filesIn(folder);
  expect(await migration(folder)).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining("--remap E.c=NEW"),
  });
  expect(filesIn(folder)).toEqual(before);
});

test("--dry-run shows the plan and its guesses, and writes nothing", async () => {
  const folder = project("a=1 b=2 x=3");
  const before = filesIn(folder);
  expect(await migration(folder, "--dry-run")).toEqual({
    code: 0,
    stdout: 'E in t.c:\n  rename "c" to "x"\nNothing was written.\n',
    stderr: expect.stringContaining('warning: E: "x" has the code of "c"'),
  });
  expect(filesIn(folder)).toEqual(before);
});

test("still finds a change that was locked first, and lock says that it waits", async () => {
  const folder = project("a=1 b=2 c=3 d=4");
  expect((await runCli(["lock", "db.ts"], folder)).stdout).toContain("No migration is written yet for t.c.");
  expect((await migration(folder, "--name", "../add d", "--language", "js")).stdout).toContain(
    join("m", "002_add_d.mjs"),
  );
  expect((await runCli(["check", "db.ts", "--frozen"], folder)).stdout).toBe(
    "No change: 1 enum as in enums.lock.json.\n",
  );
});

test("--online writes two migrations in order, once, and prints the deploys around them", async () => {
  const folder = project("a=1 x|b=2 d=4");
  const [expand, contract] = [join("m", "002_e_expand.ts"), join("m", "003_e_contract.ts")];
  expect(await migration(folder, "--remap", "E.c=a", "--online")).toEqual({
    code: 0,
    stdout: `To expand:
  E in t.c:
    add "x" beside "b"
    add "d"
To contract:
  E in t.c:
    remove "b", and set its rows to "x"
    remove "c", and set its rows to "a"
Wrote ${expand} and ${contract}. Commit them together with enums.lock.json.
Finish each step everywhere before you start the next:
  1. Run ${expand}.
  2. Deploy code that reads the new and writes the old:
       E: { name: "b", aliases: ["x"] }, with storedAliases: ["x"] on its columns
       E: has "d", and does not write it yet
  3. Deploy code that reads the old and writes the new:
       E: { name: "x", aliases: ["b"] }, with storedAliases: ["b"] on its columns
       E: may write "d"
       E: still reads "c", and no longer writes it
  4. Run ${contract}.
  5. Deploy code that has only the new:
       E: no "b" in storedAliases
       E: no "c"
Give the Migrator disableTransactions: true.
migrateToLatest runs every file: hold ${contract} back until its step, or stop before it with migrateTo.
`,
    stderr: "",
  });
  expect((await migration(folder, "--online")).stdout).toBe("No column needs a migration.\n");
});

test("--online writes only the migration that has work to do", async () => {
  const [adding, removing] = [project("a=1 b=2 c=3 d=4"), project("a=1 b=2")];
  await migration(adding, "--online");
  await migration(removing, "--online", "--remap", "E.c=null");
  expect([adding, removing].map((folder) => readdirSync(join(folder, "m")).sort())).toEqual([
    ["001_start.ts", "002_e_expand.ts"],
    ["001_start.ts", "002_e_contract.ts"],
  ]);
});

test("warns when the lock was made without the mapping", async () => {
  const folder = project("a=1 b=2", { "enums.lock.json": formatLock(lockOf(E("a=1"))) });
  expect(await migration(folder)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('add "b"'),
    stderr: expect.stringContaining("has no record of t.c"),
  });
});

test.each<[string, Files, string[], string]>([
  ["no mapping", { "db.ts": enumModule("a") }, ["--out", "m"], "export no mapping"],
  ["no --out", {}, [], "--out DIR"],
  ["a file as --out", {}, ["--out", "db.ts"], "db.ts"],
  ["no lock file", {}, ["--out", "m", "--lock", "gone.json"], "no such lock file"],
  ["a misspelt --remap", {}, ["--out", "m", "--remap", "E.c"], "Write it as Enum.old=new"],
])("exits with 2 on %s, and leaves the lock as it was", async (_, files, flags, message) => {
  const folder = project("a=1 b=2 c=3 d=4", files);
  const before = filesIn(folder);
  expect(await runCli(["migration", "db.ts", ...flags], folder)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
  expect(filesIn(folder)).toEqual(before);
});
