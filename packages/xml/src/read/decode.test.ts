import {
  anything,
  byCode,
  defineEnum,
  either,
  formatError,
  lazy,
  nameOrCode,
  nullable,
  open,
  optional,
  record,
  renamed,
  type Shape,
  setOf,
  tagged,
  withRest,
} from "@enumkit/core";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { attribute, chardata, type XmlOptions, xmlCodec } from "../index.js";
import { Status, Tier } from "../testing/fleet.js";

const codecOf = (shape: Shape, options: Partial<XmlOptions> = {}) => xmlCodec(shape, { root: "r", ...options });
const read = (shape: Shape, inner: string, options?: Partial<XmlOptions>) =>
  codecOf(shape, options).decode(`<r>${inner}</r>`);

function faults(shape: Shape, source: string | Uint8Array, options?: Partial<XmlOptions>): string[] {
  const result = codecOf(shape, options).safeDecode(source);
  if (result.ok) throw new Error(`Read as ${JSON.stringify(result.value)}`);
  return result.error.issues.map(({ code, line, column, path }) =>
    `${line}:${column} ${code} ${path.join(".")}`.trim(),
  );
}

describe("values", () => {
  test.each(["010", "1e3", "true", " a ", ""])("the text %j stays text", (text) => {
    expect(read({ a: String }, `<a>${text}</a><b>${text}</b>`)).toEqual({ a: text, b: text });
  });

  test("references, CDATA and comments are resolved", () => {
    expect(read(String, "&lt;&amp;amp;&#x1F600;<![CDATA[<&]]><!-- no --><?pi no?>\r\n")).toBe("<&amp;😀<&\n");
  });

  test("a name is read kindly, or with exact as it is", () => {
    expect(read(Status, "\n  UP\n")).toBe(Status.Active);
    expect(faults(Status, "<r>\n  active</r>", { exact: true })).toEqual(["2:3 invalid_value"]);
    expect(read(open(Status), "010")).toBe("010");
  });

  test("a code is read from digits", () => {
    const shape = { a: byCode(Tier), b: [nameOrCode(Tier)], c: [nameOrCode(Tier, { write: "code" })] };
    const value = { a: "paid", b: ["paid", "free"], c: ["paid", "free"] };
    expect(read(shape, "<a> -10 </a><b>-10</b><b>free</b><c>-10</c><c>free</c>")).toEqual(value);
  });

  test.each(["", "0x10", "1,5", "1_000", "NaN", "1e999", "1 2"])("%j is no number", (text) => {
    expect(faults(Number, `<r>${text}</r>`)).toEqual(["1:4 invalid_type"]);
  });

  test("an integer that would lose digits is refused", () => {
    expect(faults(Number, "<r>9007199254740993</r>")).toEqual(["1:4 unsafe_integer"]);
  });

  test("an empty element is absent where it cannot be a value", () => {
    const shape = { a: optional(Number, 5), b: nullable(Status), c: optional(String), d: nullable(String) };
    expect(read(shape, '<a/><b> </b><c/><d xsi:nil="true"/>')).toEqual({ a: 5, b: null, c: "", d: null });
  });

  test("a Standard Schema gets text", () => {
    const shape = { at: z.coerce.date(), zip: attribute(z.string().optional()) };
    expect(read(shape, "<at>2024-01-02T00:00:00Z</at>")).toEqual({ at: new Date("2024-01-02") });
  });
});

describe("structure", () => {
  test("the shape says what is a list, however many elements there are", () => {
    const shape = { a: [Status], b: [Status], c: [Status], d: optional([Status]), e: setOf(Status) };
    const value = read(shape, "<c>active</c><b>up</b><c>creating</c><e>up</e>") as { e: Iterable<unknown> };
    expect({ ...value, e: [...value.e] }).toEqual({ a: [], b: [1], c: [1, 0], e: [1] });
  });

  test("what the shape does not name passes through, and is written back", () => {
    const source =
      '<r xmlns="urn:a" id="1" v="2"><status>active</status><id>x</id><tag k="a">1</tag><tag>2</tag><p>a <b>&amp;</b> c</p><s k=""> </s></r>';
    const codec = codecOf({ xmlns: attribute(String), id: attribute(Number), status: Status });
    const value = codec.decode(source);
    expect(value).toEqual({
      xmlns: "urn:a",
      id: 1,
      "@v": "2",
      status: 1,
      "<id>": "x",
      tag: [{ "@k": "a", "#text": "1" }, "2"],
      p: { "#xml": "a <b>&amp;</b> c" },
      s: { "@k": "", "#text": " " },
    });
    expect(codec.encode(value)).toBe(source);
  });

  test("a field takes any prefix, unless a sibling has its very name", () => {
    expect(read({ link: String }, "<atom:link>a</atom:link>")).toEqual({ link: "a" });
    expect(read({ link: String }, "<atom:link>a</atom:link><link>b</link>")).toEqual({ link: "b", "atom:link": "a" });
    expect(read({ a: renamed("x:a", String) }, "<x:a>1</x:a><a2/>")).toEqual({ a: "1", a2: "" });
    expect(codecOf({ x: optional(attribute(String)) }).decode('<r xmlns:x="urn:x"/>')).toEqual({ "@xmlns:x": "urn:x" });
  });

  test("a record's keys are the names of elements", () => {
    const codec = codecOf(record(Status, [Number]));
    expect(codec.decode('<r xmlns="urn:a"><active>1</active><UP>2</UP></r>')).toEqual({ 1: [1, 2] });
    expect(read(withRest({ n: Number }, Status), "<x>up</x><n>1</n>")).toEqual({ x: 1, n: 1 });
  });

  test.each([
    ["an element", "kind", "<s><n>1</n><kind>UP</kind></s><s><kind>creating</kind><n>1</n></s>"],
    ["an attribute", "@kind", '<s kind="UP"><n>1</n></s><s kind="creating"><n>1</n></s>'],
  ])("the tag of a union may be %s", (_, key, inner) => {
    const shape = { s: [tagged(key, Status, { Active: { n: Number }, _: { n: String } })] };
    const value = {
      s: [
        { [key]: 1, n: 1 },
        { [key]: 0, n: "1" },
      ],
    };
    expect(read(shape, inner)).toEqual(value);
    expect(codecOf(shape).decode(codecOf(shape).encode(value))).toEqual(value);
  });

  test("either picks by what is there", () => {
    const shape = { v: [either(Tier, Number, Boolean, String, { a: optional(Number) })] };
    const inner = "<v>paid</v><v>10</v><v>010</v><v>true</v><v>T</v><v><a>1</a></v>";
    expect(read(shape, inner)).toEqual({ v: ["paid", 10, "010", true, "T", { a: 1 }] });
    expect(read({ v: either(Tier, { a: optional(Number) }) }, "<v/>")).toEqual({ v: {} });
    expect(faults({ v: either(Tier, {}) }, "<r><v>payd</v></r>")).toEqual(["1:7 invalid_value v"]);
  });

  test("a shape may contain itself, down to maxDepth", () => {
    const Node = { n: optional(lazy(() => Node)), s: optional(Status) };
    expect(read(Node, "<n><s>up</s></n>", { maxDepth: 2 })).toEqual({ n: { s: 1 } });
    expect(faults(Node, "<r><n><n><s>up</s></n></n></r>", { maxDepth: 2 })).toEqual(["1:10 limit_exceeded"]);
  });

  test("an element named __proto__ is a field", () => {
    expect(Object.entries(read(anything, "<__proto__><a>1</a></__proto__>") as object)).toEqual([
      ["__proto__", { a: "1" }],
    ]);
  });
});

describe("errors", () => {
  const Server = { id: attribute(Number), status: Status, price: optional({ n: chardata(Number) }) };

  test.each(["\n", "\r\n", "\r"])("every bad value has its line and column, with %j between lines", (eol) => {
    const lines = [
      "<r>",
      `  <s  id = 'x"'><status>actve</status></s>`,
      '  <s id="1">',
      "  <price>😀</price></s>",
      "</r>",
    ];
    expect(faults({ s: [Server] }, lines.join(eol))).toEqual([
      "2:12 invalid_type s.0.id",
      "2:25 invalid_value s.0.status",
      "3:3 missing_field s.1.status",
      "4:10 invalid_type s.1.price.n",
    ]);
  });

  test("formatError points at the value", () => {
    const source = '<r id="1"><status>actve</status></r>';
    const result = codecOf(Server).safeDecode(source);
    expect(!result.ok && formatError(result.error, source).split("\n")).toEqual([
      '1:19 status: "actve" is not a Status. Did you mean "active"?',
      `  1 | ${source}`,
      `    | ${" ".repeat(18)}^`,
    ]);
  });

  test("onDeprecated gets the position", () => {
    const seen: unknown[] = [];
    read({ a: defineEnum("E", [{ name: "old", deprecated: true }]) }, "\n<a>old</a>", {
      onDeprecated: (each) => seen.push(each),
    });
    expect(seen).toMatchObject([{ line: 2, column: 4, path: ["a"] }]);
  });

  test("strict refuses other elements, attributes and text, but not namespaces", () => {
    const strict = { strict: true };
    expect(codecOf({ a: String }, strict).decode('<r xmlns="u" xsi:schemaLocation="u f"><a/></r>')).toEqual({ a: "" });
    expect(faults({}, '<r x="1">t<b/></r>', strict)).toEqual([
      "1:1 unknown_field #text",
      "1:4 unknown_field @x",
      "1:11 unknown_field b",
    ]);
    expect(faults({ a: String }, '<r><a lang="en"/></r>', strict)).toEqual(["1:7 unknown_field a"]);
  });

  test.each([
    ["<r><a>1</a>\n<a>2</a></r>", "2:1 duplicate_key a"],
    ["<r><a>x<b/></a></r>", "1:4 invalid_type a"],
    ["\n<other/>", "2:1 invalid_type"],
    [" \n", "1:1 empty_input"],
    ["<r>\n<a>R&D</a>\n<b>;</b></r>", "2:5 syntax"],
    ['<r a="?x=1&y=2"/>', "1:11 syntax"],
    ["<r>&nbsp;</r>", "1:4 syntax"],
    ["<r><!-- & --><a>\n</r>", "2:1 syntax"],
    ["<r><!DOCTYPE r></r>", "1:12 syntax"],
    ["<r/><r/>", "1:7 syntax"],
    ['<r a="1" a="2"/>', "1:16 syntax"],
    ["<r>\u0001</r>", "1:4 syntax"],
    ["<r><a>", "1:6 syntax"],
  ])("%j is refused at %s", (source, fault) => {
    expect(faults({ a: optional(String) }, source)).toEqual([fault]);
  });

  test.each([
    "<!DOCTYPE r><r/>",
    '<!DOCTYPE r [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><r>&b;</r>',
    '<!DOCTYPE r SYSTEM "r.dtd"><r/>',
    "<!DOCTYPE r [",
    "<!doctype html><r/>",
  ])("the DOCTYPE of %j is refused", (source) => {
    expect(faults(String, `<?xml version="1.0"?><!-- <!DOCTYPE -->\n${source}`)).toEqual(["2:1 unsupported_doctype"]);
  });

  test("maxSize holds for any encoding", () => {
    const source = Buffer.from('<?xml version="1.0" encoding="latin1"?><r/>');
    expect(() => codecOf(String, { maxSize: 9 }).decode(source)).toThrow(
      expect.objectContaining({ code: "limit_exceeded" }),
    );
  });
});

describe("bytes", () => {
  const declared = (encoding: string, text: string) =>
    `<?xml version="1.0" encoding="${encoding}"?>\r\n<r>${text}</r>\r\n`;

  test.each([
    ["a byte-order mark", Buffer.from(`\ufeff${declared("UTF-8", "é€")}`)],
    ["UTF-16", Buffer.from(`\ufeff${declared("UTF-16", "é€")}`, "utf16le")],
    ["UTF-8 that declares UTF-16", Buffer.from(declared("utf-16", "é€"))],
    ["Windows-1252", Buffer.from(declared("windows-1252", "\xe9\x80"), "latin1")],
    ["ISO-8859-15", Buffer.from(declared("ISO-8859-15", "\xe9\xa4"), "latin1")],
    ["a string with a byte-order mark", `\ufeff${declared("ISO-8859-1", "é€")}`],
  ])("reads %s", (_, source) => {
    expect(codecOf(String).decode(source)).toBe("é€");
  });

  test("refuses bytes that are not what they declare", () => {
    expect(faults(String, Buffer.from(declared("UTF-8", "é"), "latin1"))).toEqual(["2:4 invalid_encoding"]);
    expect(faults(String, Buffer.from(declared("klingon", "a")))).toEqual(["1:1 invalid_encoding"]);
  });

  test("reads decomposed accents in names of fields and members", () => {
    const shape = { café: defineEnum("E", ["été"]), thé: attribute(optional(String, "none")) };
    expect(codecOf(shape).decode('<r thé="a"><café>été</café></r>'.normalize("NFD"))).toEqual({
      café: "été",
      thé: "a",
    });
  });
});
