import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { load } from "js-yaml";
import { expect, test } from "vitest";
import schema from "../../../../definition.schema.json";
import { withoutRecord } from "../../../source-record.js";
import { generate } from "../../../testing/generated.js";
import { DefinitionShape, EnumShape, MemberShape } from "./definition-shape.js";

const GOLDEN = readFileSync(new URL("fixtures/version-1.yaml", import.meta.url), "utf8");
const fitsSchema = new Ajv().compile(schema);
const one = (fields) => `version: 1\nenums:\n  - name: E\n    ${fields}\n`;

test("a file of version 1 keeps its meaning", async () => {
  const { enums, files, stderr, load: module } = await generate({ "enums.yaml": GOLDEN });
  expect([stderr, fitsSchema(load(GOLDEN))]).toEqual(["", true]);
  expect(enums.Restart.entries).toMatchObject([
    { name: "no", key: "No", explicitCode: false },
    { name: "1.10", key: "_1_10" },
    { name: "on-failure", key: "OnFailure", aliases: ["on-error", "007"], deprecated: "Use always." },
    { name: "true", key: "Always", aliasKeys: ["Forever"], description: "Whatever the exit code." },
  ]);
  expect(enums.Planet.entries).toMatchObject([
    { name: "unknown", code: 0, invalid: true, default: true },
    { name: "Earth", code: 3, data: { gravity: 1, moons: ["Moon"], rings: false } },
  ]);
  expect((await module("restart.yaml.ts")).restartYaml.decode("later")).toBe("later");
  expect((await module("planet.json.ts")).planetJson.encode(enums.Planet.parse("EARTH"))).toBe("3");
  expect((await module("planet.sql.ts")).planetColumn.storage).toBe("integer");
  const output = Object.entries(files).map(([name, text]) => `==> ${name}\n${withoutRecord(text)}`);
  await expect(output.join("\n")).toMatchFileSnapshot("fixtures/version-1.output.txt");
});

test.each([
  ["JSON", "e.json", '{"version": 1, "enums": [{"name": "E", "members": ["né", 1.10]}]}'],
  ["UTF-16", "e.yaml", Buffer.from(`\ufeff${one("members: [né, 1.10]")}`, "utf16le")],
  [
    "a byte-order mark and CRLF",
    "e.YML",
    `\ufeff${one("members:\n      - né\n      - 1.10 # new")}`.replaceAll("\n", "\r\n"),
  ],
  ["anchors and merge keys", "e.yaml", one("members: [{ name: né, data: &m { name: 1.10 } }, { <<: *m }]")],
  ["an alias of a number", "e.yaml", one("members: [{ name: né, data: &v 1.10 }, *v]")],
])("reads %s", async (_, name, text) => {
  expect((await generate({ [name]: text })).enums.E.names).toEqual(["né", "1.10"]);
});

test("keeps the spelling of hundreds of bare numbers", async () => {
  const names = Array.from({ length: 250 }, (_, index) => `${index}.0`);
  expect((await generate({ "e.yaml": one(`members: [${names}]`) })).enums.E.names).toEqual(names);
});

test.each([
  [one("members: [{ name: a, cod: 1 }]"), /^in\/e.yaml:4:26 enums\[0].members\[0].cod: .*Did you mean "code"/],
  [one("members: [{ name: a, code: 1.5 }]"), /^in\/e.yaml:4:32 .*whole number/],
  [one("members: [{ name: a, code: 9007199254740993 }]"), /^in\/e.yaml:4:32 .*whole number/],
  [one("members: [{ name: a, default: yes }]"), /^in\/e.yaml:4:35 /],
  [one("members: [a, null]"), /^in\/e.yaml:4:18 /],
  [one("members: []"), /^in\/e.yaml:3:11 .*needs a valid member/],
  [one("members: [a]\n    formats: [jsno]"), /^in\/e.yaml:5:15 .*Did you mean "json"/],
  [one("description: none"), /^in\/e.yaml:3:5 enums\[0].members: /],
  ["enums: [{ name: E, members: [a] }]", /^in\/e.yaml:1:1 .*"version".*\[unsupported_version]/],
  ["version: 2\nenums: [{ name: E, members: [a] }]", /^in\/e.yaml:1:10 .*Update @enumkit\/cli/],
])("refuses %j at its position, as the schema does", async (text, message) => {
  expect(await generate({ "e.yaml": text })).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
  expect(fitsSchema(load(text))).toBe(false);
});

test.each([
  [one("members:\n      - a\n      - { name: b, aliases: [a] }\n      - c"), /^in\/e.yaml:6:9 .*"a" and "b" share/],
  [one("members: [{ name: a, key: parse }]"), /^in\/e.yaml:4:15 The key "parse" would hide/],
  [one("members: [a]\n    byCode: true"), /^in\/e.yaml:4:15 .*\[implicit_codes]/],
  [one("members: [{ name: a, code: 1 }]\n    open: true\n    storage: integer"), /^in\/e.yaml:5:11 .*\[open_enum]/],
  [one("members: [{ name: a, data: { at: !!timestamp 2020-01-01 } }]"), /^in\/e.yaml:4:\d+ /],
  [one("members: [a]").replace("E", "../e"), /^in\/e.yaml:3:11 "..\/e" cannot name an enum/],
])("refuses %j, which would not load", async (text, message) => {
  expect(await generate({ "e.yaml": text })).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
});

test("the schema names the fields that the reader knows", () => {
  const published = [schema, schema.definitions.enum, schema.definitions.member].map(({ properties }) =>
    Object.keys(properties),
  );
  expect(published).toEqual([DefinitionShape, EnumShape, MemberShape].map(Object.keys));
});
