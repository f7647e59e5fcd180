import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { enumSet } from "@enumkit/core";
import { expect, test } from "vitest";
import { runCli } from "../../testing/cli.js";
import { compile, filesIn, generate } from "../../testing/generated.js";
import { createProject, writeFiles } from "../../testing/project.js";

const go = (list: string) => ({ "a.go": `package p\ntype Perm uint8\nconst (${list}\n)` });
const SHIFTED = go("Read Perm = 1 << iota; Write; Exec");
const schema = { type: "integer", "x-enumFlags": true, "x-enumNames": ["Read", "Write"], enum: [1, 2] };

test.each([
  ["a shift", SHIFTED],
  ["a zero and a sum among the bits", go("None Perm = 0; Read Perm = 1; Write Perm = 2; Both = Read | Write")],
  ["three bits in hex", go("Read Perm = 0x1; Write Perm = 0x2; Exec Perm = 0x8")],
  ["x-enumFlags", { "perm.schema.json": JSON.stringify(schema) }],
  ["an entry", { ...go("Read Perm = 1; Write Perm = 2"), "enumkit.config.yaml": "enums: { Perm: { flags: true } }" }],
])("flags by %s get a codec of sets beside the enum's own", async (_, files) => {
  const config = "enumkit.config.yaml" in files ? ["--config", "in/enumkit.config.yaml"] : [];
  const { enums, stderr, load } = await generate(files, ["--json", ...config]);
  const [{ Perm }, { permFlags }, { permJson }] = [enums, await load("perm.flags.ts"), await load("perm.json.ts")];
  expect([stderr, permFlags.decode(3).values, permJson.decode("2")]).toEqual(["", [Perm.Read, Perm.Write], Perm.Write]);
  expect(permFlags.encode(enumSet(Perm, [Perm.Write]))).toBe(2);
  expect(permFlags.safeDecode(64).ok).toBe(false);
});

test.each(["A Perm = iota; B; C", "A Perm = iota + 1; B; C; D", "A Perm = 1; B Perm = 2"])(
  "%j are no flags",
  async (list) => {
    expect(Object.keys((await generate(go(list))).files)).toEqual(["index.ts", "perm.ts"]);
  },
);

test("a project without @enumkit/binary gets a warning, and no import that would break its build", async () => {
  const folder = createProject(SHIFTED);
  rmSync(join(folder, "node_modules"));
  mkdirSync(join(folder, "node_modules/@enumkit/core"), { recursive: true });
  const { code, stderr } = await runCli(["generate", "a.go", "--out", "out"], folder);
  expect([code, Object.keys(filesIn(join(folder, "out")))]).toEqual([0, ["index.ts", "perm.ts"]]);
  expect(stderr).toMatch(/`p.Perm: { flags: false }`.*\[missing_package]\n$/);
});

test("the codecs of sets and of open enums compile, with the types that they promise", async () => {
  const { folder } = await generate(
    {
      ...go("None Perm = 0; Read Perm = 1 << iota; Write; Both = Read | Write"),
      "a.proto": 'syntax = "proto3"; enum State { IDLE = 0; }',
    },
    ["--json", "--yaml"],
  );
  writeFiles(folder, {
    "use.ts": `import { Perm, type State } from "./out/index.js";
import { permFlags } from "./out/perm.flags.js";
import { stateJson } from "./out/state.json.js";
export const canRead: boolean = permFlags.decode(2).has(Perm.Read);
export const state: State | number = stateJson.decode("7");
// @ts-expect-error
export const known: State = stateJson.decode("7");`,
  });
  expect(compile(folder, "typescript")).toBe("");
});
