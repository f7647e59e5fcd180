import { existsSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { load } from "js-yaml";
import { describe, expect, test } from "vitest";
import schema from "../../config.schema.json";
import { runCli } from "../testing/cli.js";
import { filesIn } from "../testing/generated.js";
import { type Files, writeFiles } from "../testing/project.js";
import { api, goStatus, object, Releases } from "../testing/releases.js";
import { reuseChildProcesses } from "../testing/reuse-child-processes.js";
import { ConfigShape, EnumSettingsShape, PullSettingsShape } from "./config-shape.js";

reuseChildProcesses();

const fitsSchema = new Ajv({ allowUnionTypes: true }).compile(schema);
const SOURCES = {
  ...goStatus("order", "open"),
  ...goStatus("ticket", "held"),
  "level/a.go": "package level\ntype Level int\nconst (\nLevelLow Level = iota\nLevelVeryHigh\n)",
  ...api({ Cart: object({ state: "a b" }), Invoice: object({ state: "a b" }) }),
};

function project(config: string, files: Files = SOURCES) {
  const releases = new Releases();
  writeFiles(releases.folder, { "enumkit.config.yaml": config });
  writeFiles(join(releases.folder, "in"), files);
  return releases;
}
const withEntries = (entries: string, files?: Files) =>
  project(`sources: in\nout: out\ncodecs: json\nenums:\n  ${entries}`, files);

test("bare commands follow the config file, from any folder of the project", async () => {
  const config = `version: 1
sources: [in]
exclude: [ticket, in/*.json]
out: out
codecs: [json]
storage: text
importExtension: ts
strict: true
lock: locks/enums.json
enums:
  level.Level: { name: Volume, case: kebab, prefix: Level, wire: name, open: true }
`;
  const releases = project(config);
  const run = (command: string) => runCli([command], join(releases.folder, "in/order"));
  expect([fitsSchema(load(config)), (await run("generate")).code]).toEqual([true, 0]);
  expect(releases.members()).toEqual({ Status: "open", Volume: "low very-high" });
  expect(filesIn(join(releases.folder, "out"))["volume.sql.ts"]).toContain('from "./volume.ts"');
  const { volumeJson } = await import(join(releases.folder, "out/volume.json.ts"));
  expect(['"very-high"', '"new"'].map((text) => volumeJson.encode(volumeJson.decode(text)))).toEqual([
    '"very-high"',
    '"new"',
  ]);

  expect([(await run("lock")).code, existsSync(join(releases.folder, "locks/enums.json"))]).toEqual([0, true]);
  writeFiles(join(releases.folder, "in"), goStatus("order", "shut"));
  await run("generate");
  expect(await run("check")).toMatchObject({ code: 1, stdout: expect.stringContaining('"open" was removed') });
});

test("the entries hold for sources that are given as arguments, which need an --out of their own", async () => {
  const releases = withEntries("order.Status: { name: Stage }\n  Gone: { skip: true }");
  expect(await releases.run("generate in/order")).toMatchObject({ code: 2, stderr: expect.stringContaining("--out") });
  expect([(await releases.run("generate in/order --out out")).stderr, releases.members()]).toEqual([
    "",
    { Stage: "open" },
  ]);
});

test("new writes to the config's folder, with its codecs", async () => {
  const releases = withEntries("");
  await releases.run("new mode nat route");
  expect(Object.keys(filesIn(join(releases.folder, "out")))).toEqual(["index.ts", "mode.json.ts", "mode.ts"]);
});

describe("an entry", () => {
  test.each([
    ["order.Status: { skip: true }", ["CartState", "Level", "Status"]],
    ["in/ticket.Status: { name: Hold }", ["CartState", "Hold", "Level", "Status"]],
    ["TicketStatus: { name: hold-reason }", ["CartState", "HoldReason", "Level", "Status"]],
    ["CartState: { name: State }", ["Level", "OrderStatus", "State", "TicketStatus"]],
    ["Invoice.state: { name: Billing }", ["Billing", "CartState", "Level", "OrderStatus", "TicketStatus"]],
  ])("%s gives %j, run after run", async (entry, names) => {
    const releases = withEntries(entry);
    await releases.run("generate");
    expect(Object.keys(releases.members()).sort()).toEqual(names);
    expect(await releases.run("generate --check")).toMatchObject({ code: 0, stderr: "" });
  });

  test("stays with its enum when another comes to fit its key", async () => {
    const releases = withEntries("Status: { name: Stage }", goStatus("order", "open"));
    await releases.run("generate");
    writeFiles(join(releases.folder, "in"), goStatus("cart", "full"));
    await releases.run("generate");
    expect(releases.members()).toEqual({ Stage: "open", Status: "full" });
    expect((await releases.run("generate --check")).code).toBe(0);
  });

  test("that a warning advises settles that enum, and no other", async () => {
    const guessed = {
      "p/a.go": "package p\ntype Size int\nconst VeryBig Size = 0\nfunc (s Size) String() string { return x.Name(s) }",
    };
    const files = { ...guessed, ...goStatus("order", "Open") };
    const advice = /`(.*?: { case: STYLE })`/.exec(
      (await withEntries("", files).run("generate")).stderr.split("put ")[1]!,
    )![1]!;
    const releases = withEntries(advice.replace("STYLE", "snake"), files);
    expect([(await releases.run("generate --strict")).stderr, releases.members()]).toEqual([
      "",
      { Size: "very_big", Status: "Open" },
    ]);
  });

  test.each([
    ["Status: { open: true }", 1, 'The entry "Status" fits 2 enums. Say which: "order.Status", "ticket.Status".'],
    ["Levl: { open: true }", 0, 'warning: The entry "Levl" fits no enum. Did you mean "Level"?'],
    ["Level: { open: true }\n  level.Level: { flags: true }", 1, "are entries for the same enum"],
    ["Level: { name: ../x }", 1, '"../x" cannot name an enum'],
    ["order.Status: { wire: code }", 1, "[implicit_codes]"],
    ["order.Status: { name: Same }\n  Level: { name: Same }", 1, "Two different enums are named Same"],
    ["CartState: { case: upper }", 0, "apply to Go enums, and CartState is none"],
  ])("%s exits with %i and says why", async (entry, code, message) => {
    expect(await withEntries(entry).run("generate")).toMatchObject({ code, stderr: expect.stringContaining(message) });
  });
});

test.each([
  ["--open", [true, true]],
  ["--open=Level", [true, false]],
  ["--json", [false, false]],
])("with %s, an unknown code and an unknown name read: %j", async (flag, results) => {
  const releases = withEntries("");
  await releases.run(`generate ${flag}`);
  const codecOf = async (name: string) => Object.values(await import(join(releases.folder, `out/${name}.json.ts`)))[0];
  expect([(await codecOf("level")).safeDecode("9").ok, (await codecOf("cart-state")).safeDecode('"z"').ok]).toEqual(
    results,
  );
});

test.each([
  ["sorces: [in]", /^enumkit.config.yaml:1:1 .*Did you mean "sources"\?/],
  ["codecs: [jsno]", /^enumkit.config.yaml:1:10 .*Did you mean "json"\?/],
  ["enums:\n  A: { wire: number }", /^enumkit.config.yaml:2:14 enums.A.wire: /],
  ["version: 2", /update @enumkit\/cli/],
  ['version: "1"', /^enumkit.config.yaml:1:10 version: Expected a finite number/],
  ["[in]", /^enumkit.config.yaml:1:1 /],
])("refuses %j at its position, as the schema does", async (text, message) => {
  expect(await project(text).run("generate")).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
  expect([(await project(text).run("check")).code, fitsSchema(load(text))]).toEqual([2, false]);
});

test("the schema names the fields that the reader knows", () => {
  const published = [schema, schema.definitions.entry, schema.definitions.pull].map(({ properties }) =>
    Object.keys(properties),
  );
  expect(published).toEqual([ConfigShape, EnumSettingsShape, PullSettingsShape].map(Object.keys));
});
