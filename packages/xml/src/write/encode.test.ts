import { either, nullable, optional, record, renamed, type Shape, toJsonSchema } from "@enumkit/core";
import { expect, test } from "vitest";
import { z } from "zod";
import { attribute, chardata, xmlCodec } from "../index.js";
import { Fleet, Status, Tier } from "../testing/fleet.js";

const write = (shape: Shape, value: unknown, indent?: number) => xmlCodec(shape, { root: "r", indent }).encode(value);
const refusal = (code: string, text = "") => expect.objectContaining({ code, message: expect.stringContaining(text) });

test("writes in the order of the shape, with Go's escapes", () => {
  const server = {
    price: { text: "<5", tier: Tier.Paid },
    history: { was: [] },
    previous: null,
    load: 1234567.5,
    public: true,
    tier: Tier.Free,
    note: "",
    wanted: null,
    status: Status.Odd,
    id: 10_000_000,
  };
  expect(xmlCodec(Fleet, { root: "fleet", indent: "\t" }).encode({ servers: [server], name: "a\nb" })).toBe(
    [
      '<fleet name="a&#xA;b">',
      '\t<server id="10000000" status="&lt;a&amp;b&gt; &#34;é&#39;">',
      "\t\t<note></note>",
      "\t\t<tier>0</tier>",
      "\t\t<public>true</public>",
      "\t\t<load>1.2345675e+06</load>",
      "\t\t<history></history>",
      '\t\t<price tier="-10">&lt;5</price>',
      "\t</server>",
      "</fleet>",
    ].join("\n"),
  );
});

test("indenting adds nothing to an element's own text", () => {
  const shape = { a: { text: chardata(String), b: { c: String } } };
  expect(write(shape, { a: { text: "", b: { c: "x" } } }, 1)).toBe("<r>\n <a><b><c>x</c></b></a>\n</r>");
});

test("unnamed values are written as text", () => {
  const value = { at: new Date(0), n: 5n, on: [true, false], none: null };
  expect(write({}, value)).toBe("<r><at>1970-01-01T00:00:00.000Z</at><n>5</n><on>true</on><on>false</on></r>");
});

test("a schema that reads text back is written", () => {
  expect(write({ n: z.coerce.number(), m: [z.coerce.number()] }, { n: 5, m: [6] })).toBe("<r><n>5</n><m>6</m></r>");
});

test.each<[string, Shape, unknown]>([
  ["invalid_encoding", String, "a\0"],
  ["invalid_encoding", attribute(String), "\ud800"],
  ["invalid_encoding", String, "\uffff"],
  ["invalid_type", [nullable(Status)], [null]],
  ["invalid_type", {}, { x: [[1]] }],
  ["invalid_type", {}, { x: new Map() }],
  ["invalid_type", {}, { x: new Date(Number.NaN) }],
  ["invalid_type", {}, { x: Number.NaN }],
  ["invalid_type", {}, { "@x": {} }],
  ["invalid_value", record(String, String), { "a b": "" }],
  ["invalid_value", {}, { '@a="1" b': "" }],
  ["invalid_value", {}, { "a><b": "" }],
  ["syntax", {}, { x: { "#xml": "</x><x>" } }],
  ["duplicate_key", { id: attribute(String) }, { id: "", "@id": "" }],
  ["not_reversible", optional([Status], [Status.Active]), []],
  ["not_reversible", optional(nullable(Status), Status.Active), null],
  ["not_reversible", record(String, [Status]), { a: [] }],
  ["not_reversible", { t: chardata(nullable(String)) }, { t: null }],
  ["not_reversible", either(Number, String), "5"],
  ["not_reversible", either(String, {}), {}],
  ["not_reversible", z.number(), 5],
  ["not_reversible", z.array(z.string()), ["one"]],
  ["not_reversible", z.string().nullable(), null],
])("case %#: refuses with %s what would not read back", (code, v, value) => {
  expect(() => write({ v }, { v: value })).toThrow(
    expect.objectContaining({ code, issues: [expect.objectContaining({ path: expect.arrayContaining(["v"]) })] }),
  );
});

test.each<[string, Shape]>([
  ["one root", [Status]],
  ["a list in a list", { a: [[Status]] }],
  ["a list of one", { a: either(Status, [Status]) }],
  ["not a name in XML", { "a b": String }],
  ["hold one value", { a: attribute([Status]) }],
  ["hold one value", { a: chardata({}) }],
  ["only for a field", { a: [attribute(Status)] }],
  ["only for a field", record(String, attribute(Status))],
  ["only for a field", attribute(Status)],
  ["the text too", { a: chardata(String), b: chardata(String) }],
  ['the attribute "a" too', { a: attribute(String), b: renamed("@a", String) }],
])("a shape is refused at set-up: %s", (text, shape) => {
  expect(() => xmlCodec(shape, { root: "r" })).toThrow(refusal("invalid_shape", text));
});

test.each([undefined, {}, { root: "a b" }, { root: "r", indent: "x" }, { root: "r", indent: -1 }])(
  "the options %j are refused",
  (options) => {
    expect(() => xmlCodec(Status, options as never)).toThrow(refusal("invalid_option"));
  },
);

test("to other formats an attribute is a plain field", () => {
  expect(toJsonSchema({ a: attribute(optional(Status)) })).toEqual(toJsonSchema({ a: optional(Status) }));
});
