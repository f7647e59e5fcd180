import { join } from "node:path";
import { expect, test } from "vitest";
import { runCli } from "../testing/cli.js";
import { column, filesIn } from "../testing/generated.js";
import { createProject } from "../testing/project.js";

function project() {
  const folder = createProject({ "enums.yaml": "version: 1\nenums: [{ name: Door, members: [open] }]" });
  return {
    run: (command, ...args) => runCli([command, "--out", "out", ...args], folder),
    load: () => import(join(folder, "out/index.ts")),
    names: () => Object.keys(filesIn(join(folder, "out"))),
  };
}

test("numbers the members from 1", async () => {
  const { run, load } = project();
  await run("new", "proxy-protocol", "v1", "v2", "v2-ssl", "v2-ssl-cn");
  const { ProxyProtocol } = await load();
  expect(column(ProxyProtocol, "code")).toEqual({ V1: 1, V2: 2, V2Ssl: 3, V2SslCn: 4 });
  expect([ProxyProtocol.V2SslCn, ProxyProtocol.default]).toEqual(["v2-ssl-cn", undefined]);
});

test("with -z starts at 0, and makes the first member the default", async () => {
  const { run, load } = project();
  await run("new", "-z", "vote", "--", "none", "+1", "-1", "a\nb");
  const { Vote } = await load();
  expect(column(Vote, "code")).toEqual({ None: 0, Plus1: 1, Minus1: 2, AB: 3 });
  expect(Vote.default).toBe("none");
});

test("shares a folder with other enums, and removes only its own stale codecs", async () => {
  const { run, load, names } = project();
  await run("new", "mode", "nat", "--json");
  await run("new", "mode-two", "a", "--json");
  await run("generate", "enums.yaml");
  await run("new", "mode", "nat", "route");
  expect(names()).toEqual(["door.ts", "index.ts", "mode-two.json.ts", "mode-two.ts", "mode.ts"]);
  expect(Object.keys(await load()).sort()).toEqual(["Door", "Mode", "ModeTwo"]);
  expect((await run("generate", "enums.yaml", "--check")).code).toBe(0);
  expect(await run("new", "door", "x")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('belongs to "enumkit generate"'),
  });
});

test.each([
  [["mode"], 2, "at least one member"],
  [["../mode", "a"], 2, '"../mode" cannot name an enum'],
  [["mode", "a", "a"], 1, '"a" and "a" share the name'],
])("refuses %j", async (args, code, message) => {
  const { run, names } = project();
  expect(await run("new", ...args)).toMatchObject({ code, stderr: expect.stringContaining(message) });
  expect(names()).toEqual([]);
});
