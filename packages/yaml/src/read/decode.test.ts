import { byCode, defineEnum, fromEnum, nullable, open, optional, record, setOf } from "@enumkit/core";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { yamlCodec } from "../index.js";
import { Compose, Hard, loadPlain, placesOf, Restart, refusal } from "../testing/samples.js";

const compose = yamlCodec(Compose);
const restart = yamlCodec({ v: Restart });
const hard = yamlCodec({ v: nullable(Hard) });

describe("an enum field", () => {
  test.each(["no", "on", "NO", "1.10", "1.1", "010", "1e3", "+1", "true", "<<"])("reads bare %s as a name", (name) => {
    expect(hard.decode(`v: ${name}`)).toEqual({ v: name });
    expect(yamlCodec(Hard).decode(name)).toBe(name);
    expect(yamlCodec([Hard]).decode(`[${name}]`)).toEqual([name]);
    expect([...yamlCodec(setOf(Hard)).decode(`- ${name}`)]).toEqual([name]);
  });

  test.each([
    ["", null],
    ["~", null],
    ["null", null],
    ["!!null null", null],
    ['""', ""],
    ["'~'", "~"],
    ["!!str null", "null"],
    ["! null", "null"],
    ["!!float 1.10", "1.10"],
    ["!!int 010", "010"],
    [">-\n  1.10", "1.10"],
    ['"\\x6eo"', "no"],
  ])("reads %j as %j", (text, v) => expect(hard.decode(`v: ${text}\n`)).toEqual({ v }));

  test("says that a name which reads as null needs quotes", () => {
    expect(refusal(() => yamlCodec(Hard).decode("null")).message).toContain("put the name in quotes");
  });

  test.each(["ALWAYS", "' always '", "Forever", "|\n  always\n"])("reads %j unless it is exact", (text) => {
    expect(restart.decode(`v: ${text}`).v).toBe(Restart.Always);
    expect(placesOf(() => yamlCodec({ v: Restart }, { exact: true }).decode(`v: ${text}`))).toEqual([
      "invalid_value 1:4 v",
    ]);
  });

  test.each([true, false])("reads the double quotes of goenums 0.5 and drops them, with exact %s", (exact) => {
    const codec = yamlCodec({ v: Restart }, { exact });
    expect(codec.encode(codec.decode(`v: '"always"'\n`))).toBe("v: always\n");
  });

  test("keeps the text of an open enum's unknown name", () => {
    const codec = yamlCodec({ v: open(Restart) });
    expect(codec.encode(codec.decode("v: 2.50"))).toBe('v: "2.50"\n');
  });

  test("holds a number when it is byCode, and never takes a number for a name's code", () => {
    const Level = fromEnum("Level", { Low: 0, High: 5 });
    expect(yamlCodec({ v: byCode(Level) }).decode("v: 0x5")).toEqual({ v: 5 });
    expect(refusal(() => yamlCodec({ v: Level }).decode("v: 5")).code).toBe("invalid_value");
  });
});

describe("any other field", () => {
  test("decodes to what load gives", () => {
    const text = `a: [1.10, 010, 0x1F, no, true, ~, .inf, 2024-01-01, 12345678901234567890, !!str 1, !!int "2", !!map ]
1.10: x
~: y
0x10: { true: 1, "<<": 2, c: <<, d, ? e }
f: |+
  text

g: !!seq [a: b]
`;
    expect(yamlCodec({}).decode(text)).toEqual(loadPlain(text));
    expect(yamlCodec(z.unknown()).decode(text)).toEqual(loadPlain(text));
  });

  test("keeps its YAML type, with advice when a string was meant", () => {
    expect(refusal(() => yamlCodec({ v: String }).decode("v: 1.10")).message).toBe(
      "1:4 v: Expected a string, but got 1.10. Put it in quotes.",
    );
  });

  test("is refused as a Number when it would lose digits", () => {
    const codec = yamlCodec([Number]);
    expect(codec.decode("[9007199254740991, 1e30]")).toEqual([9007199254740991, 1e30]);
    expect(placesOf(() => codec.decode("[9007199254740993, x, -9007199254740993]"))).toEqual([
      "unsafe_integer 1:2 0",
      "invalid_type 1:20 1",
      "unsafe_integer 1:23 2",
    ]);
  });

  test("keeps the digits of a tagged integer in any base", () => {
    const text = `[!!int -0x20000000000001, !!int +0b1${"0".repeat(52)}1]`;
    expect(yamlCodec(z.unknown(), { bigint: true }).decode(text)).toEqual([-9007199254740993n, 9007199254740993n]);
    expect(placesOf(() => yamlCodec([Number]).decode(text))).toEqual(["unsafe_integer 1:8 0", "unsafe_integer 1:33 1"]);
  });

  test.each(["v: !Ref a", "x: !!int a", "v: !!set {a}", "x: !!str [a]", "v: !!binary bm8="])(
    "is refused, as by load, in %j",
    (text) => {
      expect(() => loadPlain(text)).toThrow();
      expect(refusal(() => restart.decode(text))).toMatchObject({ code: "invalid_tag", issues: [{ line: 1 }] });
    },
  );

  test("reads a tag by its own document's handles", () => {
    const text = "a: !!int '1'\n...\n%TAG !y! tag:yaml.org,2002:\n---\na: !y!int '2'";
    expect(yamlCodec({}).decodeAll(text)).toEqual([{ a: 1 }, { a: 2 }]);
  });
});

describe("keys", () => {
  test("of a record are their source text", () => {
    const text = "1.10: a\n1.1: b\n010: c\nno: d\nnull: e\n";
    const expected = { "1.10": "a", "1.1": "b", "010": "c", no: "d", null: "e" };
    expect(yamlCodec(record(Hard, String)).decode(text)).toEqual(expected);
    expect(yamlCodec(record(String, String)).decode(text)).toEqual(expected);
  });

  test("of named fields match by source text and with decomposed accents", () => {
    const codec = yamlCodec({ "1.10": optional(Restart), état: optional(Restart) });
    expect(codec.decode("1.10: NO\ne\u0301tat: ALWAYS")).toEqual({ "1.10": "no", état: "always" });
  });

  test.each([
    ["a: 1\nb: 2\na: 3", "duplicate_key 3:1 a"],
    ["x: { 1: a, 0x1: b }", "duplicate_key 1:12 x.1"],
    ["r:\n  always: 1\n  Forever: 2", "duplicate_key 3:3 r.Forever"],
    ["x: &x { a: 1 }\ny: { <<: *x, a: 2, a: 3 }", "duplicate_key 2:20 y.a"],
    ["y: { a: 1, <<: { a: 2, a: 3 } }", "duplicate_key 1:24 y.a"],
    ["? [a]\n: 1", "invalid_type 1:3"],
  ])("are refused in %j", (text, place) => {
    expect(placesOf(() => yamlCodec({ r: optional(record(Restart, Number)) }).decode(text))).toEqual([place]);
  });

  test("named __proto__ stay own keys", () => {
    const text = "__proto__: &p { __proto__: { polluted: no } }\nmerged: { <<: *p }";
    for (const shape of [{}, record(String, {})]) {
      const value = yamlCodec(shape).decode(text);
      expect(JSON.stringify(value)).toBe(
        '{"__proto__":{"__proto__":{"polluted":"no"}},"merged":{"__proto__":{"polluted":"no"}}}',
      );
      expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    }
    expect("polluted" in {}).toBe(false);
  });
});

describe("anchors", () => {
  test.each(["v: &a 1.10\nn: *a\nother: *a", "other: &a 1.10\nn: *a\nv: *a"])("suit each use in %j", (text) => {
    expect(yamlCodec({ v: Hard, n: Number }).decode(text)).toEqual({ v: "1.10", n: 1.1, other: 1.1 });
  });

  test("on a mapping suit each use, aliased or merged", () => {
    const Level = fromEnum("Level", { Low: 0, High: 5 }, { case: "lower" });
    const item = { v: Hard, level: Level };
    const text = "base: &b { v: 010, level: HIGH }\na: *b\nb: *b\nc: { <<: *b }";
    const decoded = { v: "010", level: 5 };
    const value = yamlCodec({ a: item, b: item, c: item }).decode(text);
    expect(value).toEqual({ base: { v: 10, level: "HIGH" }, a: decoded, b: decoded, c: decoded });
    expect(value.a).not.toBe(value.b);
  });

  test("merge as in js-yaml: own keys first, then the earlier mapping", () => {
    const text = `a: &a { p: 1, q: 1 }
b: &b { <<: *a, q: 2, r: 2 }
list: &list [*a, *b]
c: { r: 3, <<: [*b, *a], p: 3 }
d: { <<: *list, !!merge <<: { s: 4, p: 4 } }
e: &a { again: 1 }
f: *a`;
    expect(JSON.stringify(yamlCodec({}).decode(text))).toBe(JSON.stringify(loadPlain(text)));
  });

  test("let an enum key override a merged one in another spelling", () => {
    expect(yamlCodec(record(Restart, Number)).decode("<<: { FOREVER: 1, no: 1 }\nalways: 2")).toEqual({
      always: 2,
      no: 1,
    });
  });

  test.each([
    ["a: *missing", "syntax 1:4"],
    ["a: &a 1\n---\nb: *a", "syntax 3:4"],
    ["a: { <<: text }", "invalid_type 1:10 a"],
    ["a: { <<: [[{}]] }", "invalid_type 1:11 a"],
  ])("are refused in %j", (text, place) => expect(placesOf(() => yamlCodec({}).decode(text))).toEqual([place]));
});

describe("errors", () => {
  test("give every bad value with its path, position and suggestion", () => {
    const text = 'services:\n  web:\n    restart: alway\n  db: { restart: "nope" }\n';
    expect(refusal(() => compose.decode(text)).issues).toMatchObject([
      { path: ["services", "web", "restart"], line: 3, column: 14, offset: 30, suggestion: "always" },
      { path: ["services", "db", "restart"], line: 4, column: 18, offset: text.indexOf('"nope"') },
    ]);
  });

  test.each([
    ["v:", "1:3"],
    ["a: [1, 2, ] # v: x\n'v' :   # none\nb: 1", "2:6"],
    ["{ v }", "1:4"],
    ["v: &a !!str bad", "1:13"],
    ["v: &a >- # note\n  bad", "1:7"],
    ["v:\n  - a", "2:3"],
    ["\ufeffv: bad", "1:4"],
    ["%YAML 1.2\r\n---\r\n# 🙂\r\nv:\r\n", "4:3"],
    ["a: &a bad\nv: *a", "1:7"],
    ["a: &a\n  v: bad\n<<: *a", "2:6"],
  ])("point into %j", (text, place) => {
    expect(placesOf(() => restart.decode(text))).toEqual([`invalid_value ${place} v`]);
  });

  test("point at an empty item, a bad key, a mapping that lacks a field, and into a schema", () => {
    const codec = yamlCodec({ list: [Restart], r: record(Restart, { v: Restart }), z: z.object({ a: z.number() }) });
    expect(placesOf(() => codec.decode("list:\n- no\n-\nr:\n  bad:\n    w: 1\nz: { a: x }"))).toEqual([
      "invalid_value 3:2 list.1",
      "invalid_value 5:3 r.bad",
      "missing_field 6:5 r.bad.v",
      "invalid_value 7:9 z.a",
    ]);
  });

  test("point at an unknown field under strict", () => {
    const error = refusal(() => yamlCodec(Compose, { strict: true }).decode("services:\n  a:\n    restrat: no"));
    expect(error.issues).toMatchObject([{ code: "unknown_field", line: 3, column: 5, suggestion: "restart" }]);
  });

  test("keep the parser's error as the cause of a syntax error", () => {
    const error = refusal(() => restart.decode("v: no\nw: [1, 2\nx: 3"));
    expect(error).toMatchObject({ code: "syntax", issues: [{ line: 3 }], cause: { name: "YAMLException" } });
  });

  test("are not thrown for a deprecated member, which is reported with its position", () => {
    const seen: unknown[] = [];
    yamlCodec([Restart], { onDeprecated: (each) => seen.push(each) }).decode("- no\n- Unless-Stopped");
    expect(seen).toMatchObject([{ member: "unless-stopped", path: [1], line: 2, column: 3, offset: 7 }]);
  });
});

describe("several documents", () => {
  test("are read by decodeAll, without the blank ones", () => {
    expect(restart.decodeAll("---\nv: no\n---\n# nothing\n---\nv: always\n---\n")).toEqual([
      { v: "no" },
      { v: "always" },
    ]);
    expect(restart.decodeAll("")).toEqual([]);
    expect(restart.decode("v: no\n---\n")).toEqual({ v: "no" });
  });

  test("keep a blank one where the shape takes null", () => {
    expect(yamlCodec(nullable(Restart)).decodeAll("no\n---\n--- always")).toEqual(["no", null, "always"]);
    expect(yamlCodec(z.unknown()).decodeAll("1\n---\n")).toEqual([1, null]);
  });

  test("have their faults in one error", () => {
    expect(placesOf(() => restart.decodeAll("v: a\n---\nv: no\n---\nv: b"))).toEqual([
      "invalid_value 1:4 0.v",
      "invalid_value 5:4 2.v",
    ]);
  });

  test("are refused by decode", () => {
    expect(placesOf(() => restart.decode("v: no\n---\nv: no"))).toEqual(["multiple_documents 2:1"]);
  });
});

describe("a file", () => {
  const Season = defineEnum("Season", ["été", "hiver"]);
  const clean = "# seasons\nall:\n  - été\n  - hiver\nnote: |\n  two\n  lines\n";
  const utf16 = (text: string) => Buffer.from(text, "utf16le");

  test.each<[string, string | Uint8Array]>([
    ["as UTF-8", Buffer.from(clean)],
    ["with a byte-order mark", Buffer.from(`\ufeff${clean}`)],
    ["as a string with a byte-order mark", `\ufeff${clean}`],
    ["in UTF-16LE", utf16(`\ufeff${clean}`)],
    ["in UTF-16BE", utf16(`\ufeff${clean}`).swap16()],
    ["with CRLF", clean.replaceAll("\n", "\r\n")],
    ["with trailing spaces", clean.replace(/(:|été|hiver)\n/g, "$1 \t \n")],
    ["with decomposed accents", clean.normalize("NFD")],
  ])("%s reads like a clean one", (_, input) => {
    const value = yamlCodec({ all: [Season] }, { exact: true }).decode(input);
    expect(value).toEqual({ all: ["été", "hiver"], note: "two\nlines\n" });
  });

  test.each<[string | Uint8Array, string, string]>([
    [Buffer.from(clean, "latin1"), "invalid_encoding", "3:5 The bytes here are not valid UTF-8"],
    ["a:\n\tb: 1", "syntax", "2:1 This line is indented with a tab"],
    ["a:\n  b: 1\n\tc: 1", "syntax", "3:1 This line is indented with a tab"],
    ["a:\n\t- b\n\t- c", "syntax", "indented with a tab"],
    ["\ta: 1", "syntax", "1:1 This line is indented with a tab"],
    ["```yaml\nv: no\n```\n", "syntax", "Markdown code fence"],
    ["a: 1\nv:\u00a0no\nb: 2", "syntax", "no-break or wide space"],
    ["a:\n  v:\u00a0no\r\n  # note\r\n  b: 2", "syntax", "no-break or wide space"],
    ["a:\n  v:\u00a0no\r\n  b: 2", "syntax", "The entry above has a no-break"],
    ["a:\n  b: 1\n \u00a0v: no", "syntax", "This line has a no-break"],
    ["", "empty_input", "The input is empty."],
    [Buffer.from("\ufeff"), "empty_input", "The input is empty."],
    ["# note\n---\n", "empty_input", "only comments"],
    [42 as never, "invalid_type", "Expected text"],
  ])("is refused with its cause: %j", (input, code, message) => {
    expect(refusal(() => restart.decode(input))).toMatchObject({ code, message: expect.stringContaining(message) });
  });
});
