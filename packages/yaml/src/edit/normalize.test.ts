import { defineEnum, open, optional, record, setOf } from "@enumkit/core";
import { expect, test } from "vitest";
import { yamlCodec } from "../index.js";
import { placesOf, Restart, refusal } from "../testing/samples.js";

const Loop = defineEnum("Loop", [{ name: "endless", aliases: ["forever"] }]);
const item = optional({ v: Restart });
const shape = {
  v: optional(Restart),
  w: optional(open(Restart)),
  set: optional(setOf(Restart)),
  keys: optional(record(Restart, Restart)),
  loop: optional(Loop),
  a: item,
  b: item,
};
const codec = yamlCodec(shape);

test.each([
  ["v:  FOREVER  # FOREVER\r\nother: FOREVER", "v:  always  # FOREVER\r\nother: FOREVER"],
  ["set: [' Always', \"ON-FAILURE\", NO, no]", 'set: [\'always\', "on-failure", "no", no]'],
  ["v: '\"always\"'", "v: 'always'"],
  ["v: |\n  always\nw: Later", "v: always\nw: Later"],
  ["keys:\n  Forever: NO\n  ? 'NO'\n  : Always", "keys:\n  always: \"no\"\n  ? 'no'\n  : always"],
  ["v: Always\n---\nv: Forever\n", "v: always\n---\nv: always\n"],
  ["v: &x Forever\nw: *x", "v: &x always\nw: *x"],
  ["a: &x { v: Forever }\nb: { <<: *x }", "a: &x { v: always }\nb: { <<: *x }"],
  ["# nothing\n", "# nothing\n"],
])("normalize rewrites %j", (text, expected) => {
  expect(codec.normalize(text)).toBe(expected);
  expect(codec.normalize(expected)).toBe(expected);
});

test.each([
  "other: &x Forever\nv: *x",
  "v: &x forever\nother: *x",
  "v: &x forever\nloop: *x",
  "v: &x forever\n*x : 1",
  "defaults: &x { v: Forever }\na: { <<: *x }",
])("normalize leaves a scalar that another field reads differently, in %j", (text) => {
  expect(codec.normalize(text)).toBe(text);
});

test.each([
  ["defaults: &x { v: Forever, u: Forever }\na: { <<: *x }", "defaults: &x { v: always, u: Forever }\na: { <<: *x }"],
  ["v: &x forever\nother: *x", "v: &x always\nother: *x"],
  ["other: &x { Forever: no }\nkeys: *x", "other: &x { always: no }\nkeys: *x"],
  ["v: &x forever\nloop: *x", "v: &x forever\nloop: *x"],
])("normalize with shared changes only unnamed fields along with a name, in %j", (text, expected) => {
  expect(codec.normalize(text, { shared: true })).toBe(expected);
});

test("normalize refuses when a new key would no longer be overridden", () => {
  const text = "keys: &x { Forever: no }\nother: { <<: *x, Forever: 1 }";
  expect(refusal(() => codec.normalize(text)).code).toBe("edit_failed");
});

test("normalize refuses a document that does not decode", () => {
  expect(placesOf(() => codec.normalize("v: Always\na: { v: bad }"))).toEqual(["invalid_value 2:9 a.v"]);
});

test("normalize keeps a deprecated member and does not report it", () => {
  const seen: unknown[] = [];
  const reporting = yamlCodec(shape, { onDeprecated: (each) => seen.push(each) });
  expect(reporting.normalize("v: Unless-Stopped")).toBe("v: unless-stopped");
  expect(seen).toEqual([]);
});
