import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runCli } from "../../testing/cli.js";
import { filesIn, generate } from "../../testing/generated.js";
import { RUNS_GO } from "../../testing/go.js";
import { createProject } from "../../testing/project.js";

const FLAGS = ["--xml", "--bson", "--graphql", "--zod"];
const DAY = "// Day is a day.\ntype Day int\nconst (\n\tMonday Day = iota + 1\n\tLateTuesday\n)\n";
const AS_TEXT = 'func (d Day) MarshalText() ([]byte, error) { return []byte([]string{"", "mon", "tue"}[d]), nil }\n';
const klippa = (flags: string) => ({
  "day.go": `//go:generate go run github.com/klippa-app/go-enum ${flags}\npackage p\n${DAY}`,
});
const warningsIn = (stderr: string) => [...stderr.matchAll(/\[(\w+)]$/gm)].map(([, code]) => code);

/** What each generated module writes for the enum's second member. */
async function written(files: Record<string, string>, stem = "day", args = FLAGS) {
  const { enums, load, stderr } = await generate(files, args);
  const member = Object.values(enums)[0]!.values[1];
  const codec = async (format: string) => Object.values(await load(`${stem}.${format}.ts`))[0] as never;
  const [xml, bson, graphql, zod]: { encode(member: unknown): unknown; serialize(member: unknown): unknown }[] = [
    await codec("xml"),
    await codec("bson"),
    await codec("graphql"),
    await codec("zod"),
  ];
  return {
    xml: xml!.encode(member),
    bson: bson!.encode(member),
    graphql: graphql!.serialize(member),
    zod: zod!.encode(member),
    warnings: warningsIn(stderr),
  };
}

describe("klippa's flags", () => {
  test.each([
    ["-xml", ["day.xml.ts"]],
    ["-bson", ["day.bson.ts"]],
    ["-gql=go", ["day.graphql.ts"]],
    ["-gql gql", ["day.graphql.ts"]],
    ["-gql=full -xml=false", ["day.graphql.ts"]],
    ["-gql=none", []],
  ])("%s writes %j", async (flags, names) => {
    const { files, stderr } = await generate(klippa(flags));
    expect([Object.keys(files).filter((name) => name.split(".").length > 2), stderr]).toEqual([names, ""]);
  });

  test("make each format hold the name", async () => {
    expect(await written(klippa("-json -xml -bson -gql=full -case=upper_snake"), "day", ["--zod"])).toEqual({
      xml: "<Day>LATE_TUESDAY</Day>",
      bson: "LATE_TUESDAY",
      graphql: "LATE_TUESDAY",
      zod: "LATE_TUESDAY",
      warnings: [],
    });
  });

  test("leave XML and BSON with the code when they are not given", async () => {
    expect(await written(klippa("-json"))).toMatchObject({ xml: "<Day>2</Day>", bson: 2, zod: "late_tuesday" });
  });

  test("add no import that would break a project without the adapter, unless the run asks for it", async () => {
    const folder = createProject(klippa("-xml -bson"));
    rmSync(join(folder, "node_modules"));
    mkdirSync(join(folder, "node_modules/@enumkit/core"), { recursive: true });
    const { code, stderr } = await runCli(["generate", "day.go", "--out", "out", "--bson"], folder);
    expect([code, Object.keys(filesIn(join(folder, "out")))]).toEqual([0, ["day.bson.ts", "day.ts", "index.ts"]]);
    expect(stderr).toMatch(/needs @enumkit\/xml.*\[missing_package]\n$/);
  });
});

describe("a Go type", () => {
  test("with MarshalText has names in XML, and codes in BSON", async () => {
    const all = { xml: "<Day>tue</Day>", bson: 2, graphql: "tue", zod: "tue", warnings: [] };
    expect(await written({ "day.go": `package p\n${DAY}${AS_TEXT}` })).toEqual(all);
  });

  test("whose JSON holds codes gets a warning for zod", async () => {
    expect(await written({ "day.go": `package p\n${DAY}` })).toMatchObject({ bson: 2, warnings: ["wire_mismatch"] });
  });

  test("with marshalers that are not evaluated gets names, and a warning only for a module that is written", async () => {
    const methods = [
      "func (d Day) MarshalXML(e *xml.Encoder, s xml.StartElement) error { return e.EncodeElement(d.x(), s) }",
      "func (d Day) MarshalBSONValue() (byte, []byte, error) { return d.y() }",
    ];
    const files = { "day.go": `package p\n${DAY}${AS_TEXT}${methods.join("\n")}\n` };
    expect(await written(files)).toMatchObject({ bson: "tue", warnings: ["guessed_names", "guessed_names"] });
    expect((await generate(files, ["--json"])).stderr).toBe("");
  });

  test.runIf(RUNS_GO).each([
    ["no marshaler", ""],
    ["MarshalText", AS_TEXT],
    ["MarshalText on a pointer", AS_TEXT.replace("d Day", "d *Day").replace("[d]", "[*d]")],
    [
      "only MarshalJSON",
      'func (d Day) MarshalJSON() ([]byte, error) { return []byte([]string{"", `"a"`, `"b"`}[d]), nil }\n',
    ],
  ])("with %s has the XML that Go writes", async (_, method) => {
    const main = "func main() { out, _ := xml.Marshal(LateTuesday); fmt.Print(string(out)) }\n";
    const files = { "day.go": `package main\nimport ("encoding/xml"; "fmt")\n${DAY}${method}${main}` };
    const go = spawnSync("go", ["run", "day.go"], { cwd: createProject(files), encoding: "utf8" });
    expect((await written(files)).xml, go.stderr).toBe(go.stdout);
  });
});

describe("a definition", () => {
  const definition = (fields: string) => ({ "enums.yaml": `version: 1\nenums:\n  - { name: Day, ${fields} }\n` });

  test("with byCode has codes in XML and BSON", async () => {
    const files = definition("byCode: true, members: [{ name: a, code: 5 }, { name: b, code: 7 }]");
    expect(await written(files)).toMatchObject({ xml: "<Day>7</Day>", bson: 7, graphql: "b" });
  });

  test("that is open keeps unknown names, except in GraphQL", async () => {
    const { load } = await generate(definition("open: true, description: A day, members: [a, b]"), FLAGS);
    expect((await load("day.xml.ts")).dayXml.decode("<Day>c</Day>")).toBe("c");
    expect((await load("day.zod.ts")).dayZod.parse("c")).toBe("c");
    expect((await load("day.graphql.ts")).dayGraphql).toMatchObject({ name: "Day", description: "A day" });
  });

  test("with a name that GraphQL forbids gets upper snake case there", async () => {
    const all = { graphql: "DAY_OFF", zod: "day-off", warnings: ["unsupported_name"] };
    expect(await written(definition("members: [a, day-off]"))).toMatchObject(all);
  });

  test.each(["[a, 2xl]", "[a-b, { name: a_b, key: Other }]"])(
    "with the members %s gets no GraphQL type",
    async (members) => {
      const { files, stderr } = await generate(definition(`members: ${members}`), ["--graphql"]);
      expect([Object.keys(files), warningsIn(stderr)]).toEqual([["day.ts", "index.ts"], ["unsupported_name"]]);
    },
  );
});

test("a module records these formats only when it has their codecs", async () => {
  const files = { "day.go": `package p\n${DAY}${AS_TEXT}` };
  expect((await generate(files)).files["day.ts"]).not.toMatch(/xml|bson/);
  expect((await generate(files, ["--xml", "--bson"])).files["day.ts"]).toContain('"xml":"name","bson":"code"');
});
