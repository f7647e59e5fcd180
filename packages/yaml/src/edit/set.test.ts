import { byCode, defineEnum, fromEnum, nullable, optional, record, setOf } from "@enumkit/core";
import { describe, expect, test } from "vitest";
import { yamlCodec } from "../index.js";
import { Compose, Hard, placesOf, Restart, refusal } from "../testing/samples.js";

const codec = yamlCodec({ v: optional(nullable(Restart)), in: optional({ v: optional(Restart) }) });
const compose = yamlCodec(Compose);
const web = ["services", "web", "restart"] as const;

describe("a scalar that is there", () => {
  test.each([
    ["# top\r\nv:   no   # why\r\nw: 1.10", "# top\r\nv:   always   # why\r\nw: 1.10"],
    ["\ufeffv: 'no'\n", "\ufeffv: 'always'\n"],
    ['v: "no"\n', 'v: "always"\n'],
    ["v: typo\n  over lines\nw: 1", "v: always\nw: 1"],
    ["v: FOREVER", "v: always"],
    ["v: 'always'", "v: 'always'"],
    ["{v: no,w: 1}", "{v: always,w: 1}"],
    ['{"v":null}', '{"v":"always"}'],
    ["v: &unused !!str no", "v: &unused !!str always"],
    ["v: !!int 1", "v: always"],
    ["v: !!null &a ~", "v: &a always"],
    ["v: !!null\nw: 1", "v: always\nw: 1"],
    ["v:\nw: 1", "v: always\nw: 1"],
    ["v: # later\n", "v: always # later\n"],
    ["v: &a\n", "v: &a always\n"],
    ["{ v:, w }", "{ v: always, w }"],
    ["{ v, w }", "{ v: always, w }"],
    ["? v # key\n? w\n", "? v # key\n: always\n? w\n"],
    ["v: >- # folded\n    no\n\nw: 1", "v: >- # folded\n    always\n\nw: 1"],
    ["v: | # literal\r\n  no\r\n\r\nw: 1", "v: always # literal\r\n\r\nw: 1"],
    ["v: |2+\n  no", "v: always"],
    ["v: >-\nw: 1", "v: always\nw: 1"],
    ["<<: { v: no }", "<<: { v: always }"],
  ])("is changed in %j", (text, expected) => expect(codec.set(text, ["v"], Restart.Always)).toBe(expected));

  test.each([
    ["v: on", "no", 'v: "no"'],
    ["v: 'on'", "it's", "v: 'it''s'"],
    ["v: 'on'", "a\nb", 'v: "a\\nb"'],
    ["v: on", "a,b", "v: a,b"],
    ["{ v: on }", "a,b", "{ v: 'a,b' }"],
    ["v: on", "", 'v: ""'],
    ["v: null", "null", 'v: "null"'],
    ["v: 1.1", "1.10", 'v: "1.10"'],
    ["v: 1.10", "1.10", "v: 1.10"],
  ])("in %j takes the quotes that %j needs", (text, name, expected) => {
    expect(yamlCodec({ v: Hard }).set(text, ["v"], Hard.parse(name))).toBe(expected);
  });

  test("may be a root, an item, a code, null, or under an enum's key", () => {
    const Level = fromEnum("Level", { Low: 0, High: 5 }, { case: "lower" });
    expect(yamlCodec(Restart).set("--- no # root\n", [], Restart.Always)).toBe("--- always # root\n");
    expect(yamlCodec(setOf(Restart)).set("- no\n-\n", [1], Restart.Always)).toBe("- no\n- always\n");
    expect(yamlCodec({ v: byCode(Level) }).set("v: !!str '0'", ["v"], Level.High)).toBe("v: 5");
    expect(codec.set("v: 'no'", ["v"], null)).toBe("v: null");
    const levels = yamlCodec(record(Level, Level));
    expect(levels.set("HIGH: high", [Level.High], Level.Low)).toBe("HIGH: low");
    expect(levels.set("HIGH: high", [Level.Low], Level.Low)).toBe("HIGH: high\nlow: low");
  });

  test("is found under a key with decomposed accents, unless the exact key is there too", () => {
    const nested = yamlCodec(record(String, record(String, Restart)));
    const set = (text: string) => nested.set(text, ["caf\u00e9", "th\u00e9"], Restart.Always);
    expect(set("cafe\u0301: { the\u0301: no }")).toBe("cafe\u0301: { the\u0301: always }");
    expect(set("caf\u00e9: { the\u0301: no, th\u00e9: no }")).toBe("caf\u00e9: { the\u0301: no, th\u00e9: always }");
  });

  test("is changed while other values are still wrong", () => {
    expect(codec.set("v: bad\nin: { v: bad }", ["v"], Restart.Always)).toBe("v: always\nin: { v: bad }");
  });
});

describe("a missing key", () => {
  test.each([
    ["in:\n    a: 1 # one\n\n# next\nb: 2\n", "in:\n    a: 1 # one\n    v: always\n\n# next\nb: 2\n"],
    ["in:\r\n  a: 1", "in:\r\n  a: 1\r\n  v: always"],
    ["in:\n  a:\n  - b:\n      c:\n", "in:\n  a:\n  - b:\n      c:\n  v: always\n"],
    ["in:\n  a: [\n    1,\n    ] # list\n", "in:\n  a: [\n    1,\n    ] # list\n  v: always\n"],
    ["in:\n  a: |\n    # text\n\nb: 1", "in:\n  a: |\n    # text\n  v: always\n\nb: 1"],
    ["in:\n  a: |+\n    text\n\nb: 1", "in:\n  a: |+\n    text\n\n  v: always\nb: 1"],
    ["in: &x\n  &k a: 1\n", "in: &x\n  &k a: 1\n  v: always\n"],
    ["in: {}", "in: {v: always}"],
    ["in: { }", "in: { v: always }"],
    ["in: { a: 1 } # flow", "in: { a: 1, v: always } # flow"],
    ["in: {a: [1],}", "in: {a: [1], v: always,}"],
    ["in: {\n  a: 1 # one\n }", "in: {\n  a: 1, # one\n  v: always\n }"],
    ["in: {\n  a: 1, # one\n }", "in: {\n  a: 1, # one\n  v: always,\n }"],
    ["in: {\n  a: 1 }", "in: {\n  a: 1,\n  v: always }"],
    ['{"in": {\n  "a": 1\n}}', '{"in": {\n  "a": 1,\n  "v": "always"\n}}'],
    ["d: &d { v: no }\nin:\n  <<: *d\n", "d: &d { v: no }\nin:\n  <<: *d\n  v: always\n"],
  ])("is added in %j", (text, expected) => expect(codec.set(text, ["in", "v"], Restart.Always)).toBe(expected));

  test("is added to a mapping in a list, and quoted if it must be", () => {
    const list = yamlCodec([record(String, Restart)]);
    expect(list.set("-   a: no\n- b: no", [0, "<<"], Restart.No)).toBe('-   a: no\n    "<<": "no"\n- b: no');
    expect(list.set("[a: no, b: no]", [0, "c"], Restart.Always)).toBe("[{a: no, c: always}, b: no]");
  });
});

describe("a refusal", () => {
  test.each([
    ["version: 3", "missing_parent 1:1"],
    ["services:\n  db: {}", "missing_parent 2:3 services"],
    ["services:\n  web: 1\n", "missing_parent 2:8 services.web"],
    ["x: &x no\nservices: { web: { restart: *x } }", "behind_alias 2:29 services.web.restart"],
    ["x: &x { restart: no }\nservices:\n  web: *x", "behind_alias 3:8 services.web"],
    ["x: &x { web: { restart: no } }\nservices:\n  <<: *x", "behind_alias 3:7 services.web"],
    ["services: { web: { restart: &x no } }\nx: *x", "shared_value 1:32 services.web.restart"],
    ["services: { web: { restart: &x no } }\n*x : 1", "shared_value 1:32 services.web.restart"],
    ["services:\n  web: &x { restart: no }\n  db: { <<: *x }", "shared_value 2:22 services.web.restart"],
    ["services:\n  web: &x { a: 1 }\n  db: *x", "shared_value 2:11 services.web.restart"],
    ["services: { web: { restart: [no] } }", "invalid_type 1:29 services.web.restart"],
    ["services: { web: {} }\nx: { a: 1, a: 2 }", "duplicate_key 2:12 x.a"],
    ["services: {", "syntax 1:12"],
    ["", "empty_input 1:1"],
  ])("gives its reason and place in %j", (text, place) => {
    expect(placesOf(() => compose.set(text, web, Restart.Always))).toEqual([place]);
  });

  test("of a shared value names the other place, and can be overruled", () => {
    const text = "services:\n  web: &x { restart: no }\n  db: *x";
    expect(refusal(() => compose.set(text, web, Restart.Always)).message).toContain("services.db.restart");
    expect(compose.set(text, web, Restart.Always, { shared: true })).toBe(text.replace("no", "always"));
  });

  test("is not made when every alias overrides the value", () => {
    const text = "services:\n  web: &x { restart: no }\n  db: { <<: *x, restart: on-failure }";
    expect(compose.set(text, web, Restart.Always)).toBe(text.replace("no", "always"));
  });

  test("is made when the result would not parse as it was meant", () => {
    const error = refusal(() => yamlCodec([{ v: Restart }]).set("[? a : 1]", [0, "v"], Restart.No));
    expect(error.code).toBe("edit_failed");
  });

  test.each([
    [["services", "web", "restrat"], "no", "invalid_path", 'Did you mean "restart"?'],
    [["services", "web"], "no", "invalid_path", "Only an enum"],
    ["services.web.restart", "no", "invalid_path", "list of keys"],
    [web, "forever", "not_a_member", "not a valid member of Restart"],
    [web, undefined, "not_a_member", "undefined"],
  ])("covers %j and %j, which do not compile", (path, member, code, message) => {
    const error = refusal(() => compose.set("services: { web: {} }", path as never, member as never));
    expect(error).toMatchObject({ code, message: expect.stringContaining(message) });
  });

  test("covers an invalid member, an index out of range, and bytes", () => {
    const Size = defineEnum("Size", [{ name: "unknown", invalid: true }, "small"]);
    const sizes = yamlCodec([Size]);
    expect(refusal(() => sizes.set("[small]", [0], Size.Unknown)).code).toBe("not_a_member");
    expect(refusal(() => sizes.set("[small]", [1], Size.Small)).code).toBe("missing_parent");
    expect(refusal(() => sizes.set("[small]", [-1], Size.Small)).code).toBe("invalid_path");
    expect(refusal(() => sizes.set(Buffer.from("[small]") as never, [0], Size.Small)).code).toBe("invalid_type");
  });
});

test("one of several documents is changed by its index", () => {
  const text = "v: no\n---\n---\nv: no\n...\n";
  expect(codec.set(text, ["v"], Restart.Always, { document: 1 })).toBe("v: no\n---\n---\nv: always\n...\n");
  expect(refusal(() => codec.set(text, ["v"], Restart.Always)).code).toBe("multiple_documents");
  expect(refusal(() => codec.set(text, ["v"], Restart.Always, { document: 2 })).code).toBe("invalid_option");
});
