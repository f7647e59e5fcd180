import { expect, test } from "vitest";
import { runCli, spawnCli } from "../testing/cli.js";
import { createProject, type Files } from "../testing/project.js";
import { reuseChildProcesses } from "../testing/reuse-child-processes.js";
import { formatLock } from "./lock/format-lock.js";
import { enumModule, filesIn } from "./testing/modules.js";
import { E, lockOf } from "./testing/states.js";

reuseChildProcesses();

const locked = formatLock(lockOf(E("alpha=1 beta=2")));
const project = (source: string) => createProject({ "enums.ts": source, "enums.lock.json": locked });
const check = (folder: string, ...flags: string[]) => runCli(["check", "enums.ts", ...flags], folder);

test("passes on unchanged code, also with --frozen", async () => {
  expect(await check(project(enumModule("alpha=1 beta=2")), "--frozen")).toEqual({
    code: 0,
    stdout: "No change: 1 enum as in enums.lock.json.\n",
    stderr: "",
  });
});

test("reports a safe change, and fails on it only with --frozen", async () => {
  const folder = project(enumModule("alpha=1 beta=2 gamma=3"));
  const before = filesIn(folder);
  const stdout = 'safe      E: "gamma" was added.\n1 safe change not yet in enums.lock.json. Run "enumkit lock".\n';
  expect(await check(folder)).toEqual({ code: 0, stdout, stderr: "" });
  expect(await check(folder, "--frozen")).toEqual({ code: 1, stdout, stderr: "" });
  expect(filesIn(folder)).toEqual(before);
});

test("fails on a breaking change, and says what breaks and what to do", async () => {
  const { code, stdout } = await check(project(enumModule("alpha=1 bravo=2")));
  expect(code).toBe(1);
  expect(stdout).toContain(
    'breaking  E: "beta" was renamed to "bravo" with no alias, so a stored "beta" no longer reads.\n',
  );
  expect(stdout).toContain('Keep "beta" as an alias of "bravo".');
});

test("--format json prints nothing but JSON, whatever the module prints", () => {
  const folder = project(enumModule("alpha=1", 'console.log("connecting"); setInterval(() => {}, 1000);'));
  const { code, stdout, stderr } = spawnCli(["check", "enums.ts", "--format", "json"], folder);
  expect({ code, stderr }).toEqual({ code: 1, stderr: "connecting\n" });
  expect(JSON.parse(stdout)).toEqual({
    ok: false,
    findings: [
      {
        kind: "member_removed",
        breaking: true,
        enumName: "E",
        member: "beta",
        message: expect.any(String),
        remedy: expect.any(String),
      },
    ],
    unmigrated: [],
  });
});

test("a name cannot steer the terminal or forge a line", async () => {
  const { stdout } = await check(project(enumModule("alpha=1 beta=2 \u001b[2J\nbreaking=3")));
  expect(stdout.split("\n")[0]).toBe('safe      E: "\\u001b[2J\\nbreaking" was added.');
});

test.each<[string, Files, string]>([
  ["lock_missing", {}, 'enums.lock.json: There is no such lock file. Run "enumkit lock"'],
  ["lock_damaged", { "enums.lock.json": locked.slice(0, 40) }, "enums.lock.json: The lock file is damaged"],
  ["lock_conflict", { "enums.lock.json": `<<<<<<< HEAD\n${locked}` }, "merge conflict at line 1"],
  ["lock_too_new", { "enums.lock.json": '{ "lockVersion": 3 }' }, "Upgrade @enumkit/cli"],
  ["file_unreadable", { "enums.lock.json/file": "" }, "EISDIR"],
  ["module_failed", { "enums.ts": "throw new Error('no');" }, "enums.ts failed to load: no"],
  ["no_enums", { "enums.ts": "export {};" }, "enums.ts exports no enum"],
  [
    "duplicate_enum",
    { "enums.ts": enumModule("a", 'export const F = defineEnum("E", ["b"]);') },
    "Two different enums",
  ],
])("exits with 2 on %s, and gives tools the code", async (errorCode, files, message) => {
  const { code, stdout, stderr } = await check(
    createProject({ "enums.ts": enumModule("a"), ...files }),
    "--format=json",
  );
  expect(code).toBe(2);
  expect(stderr).toContain(message);
  expect(JSON.parse(stdout)).toEqual({ ok: false, error: { code: errorCode, message: stderr.trimEnd() } });
});

test("holds generated enums to their codes, as it does hand-written ones", async () => {
  const folder = createProject();
  const enumkit = (line: string) => runCli(line.split(" "), folder);
  await enumkit("new mode nat route --out enums");
  expect((await enumkit("lock enums")).code).toBe(0);
  await enumkit("new mode nat bridge route --out enums");
  expect(await enumkit("check enums")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('a stored 2 reads as "bridge"'),
  });
});

test("asks for modules", async () => {
  expect(await runCli(["check"], createProject())).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("Name the modules"),
  });
});
