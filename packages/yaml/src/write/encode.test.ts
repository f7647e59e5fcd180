import { enumSet, nullable, open, optional, record, setOf } from "@enumkit/core";
import { CORE_SCHEMA, load, YAML11_SCHEMA } from "js-yaml";
import { expect, test } from "vitest";
import { yamlCodec } from "../index.js";
import { HARD_NAMES, Hard, Restart, refusal } from "../testing/samples.js";

const anything = yamlCodec({});

test("a document is written in block style, with unnamed fields and without absent ones", () => {
  const codec = yamlCodec({ a: [{ v: Restart }], set: setOf(Restart), b: optional(Restart), c: nullable(Restart) });
  const set = enumSet(Restart, [Restart.Always, Restart.No]);
  const value = { a: [{ v: Restart.No, n: 1.5 }], set, b: undefined, c: null, d: [], e: {} };
  expect(codec.encode(value)).toBe(
    'a:\n  - v: "no"\n    "n": 1.5\nset:\n  - "no"\n  - always\nc: null\nd: []\ne: {}\n',
  );
});

test.each(HARD_NAMES)("%j comes back as a root, a value and a key", (name) => {
  const member = Hard.parse(name);
  expect(yamlCodec(Hard).decode(yamlCodec(Hard).encode(member))).toBe(member);
  const codec = yamlCodec(record(Hard, Hard));
  const text = codec.encode({ [member]: member });
  const readers = [codec.decode(text), load(text, { schema: YAML11_SCHEMA }), load(text, { schema: CORE_SCHEMA })];
  for (const value of readers) expect(Object.entries(value as object)).toEqual([[name, name]]);
});

test.each(["0X1F", "0B11", "0O17", "-0o17", "1_0e3", "2024-1-2", "2024-01-02 3:4:5"])(
  "%s is quoted, because Go would give it a type",
  (v) => expect(anything.encode({ v })).toBe(`v: "${v}"\n`),
);

test("a long line is not folded, and a repeated object gets no anchor", () => {
  const shared = { line: "word ".repeat(100).trim() };
  expect(anything.encode({ a: shared, b: shared })).toBe(`a:\n  line: ${shared.line}\nb:\n  line: ${shared.line}\n`);
});

test.each([
  ["letters", "x".repeat(5_000_000)],
  ["words", "x ".repeat(2_500_000)],
  ["lines", "xyzw\n".repeat(1_000_000)],
  ["digits", "1".repeat(5_000_000)],
])("five megabytes of %s come back", (_, text) => {
  const codec = yamlCodec({ v: open(Restart) });
  expect(codec.decode(codec.encode({ v: open(Restart).parse(text) })).v === text).toBe(true);
});

test("numbers come back in both versions of YAML", () => {
  const numbers = [0, -0, 1.5, 1e-7, -1.5e-7, 2 ** 53 - 1, 2 ** 53, -1e21, 1.5e300];
  const text = yamlCodec([Number]).encode(numbers);
  expect(yamlCodec([Number]).decode(text)).toEqual(numbers);
  expect(load(text, { schema: YAML11_SCHEMA })).toEqual(numbers);
  expect(anything.encode({ a: Number.NaN, b: Number.NEGATIVE_INFINITY })).toBe("a: .nan\nb: -.inf\n");
});

test("a long integer is never written back rounded", () => {
  const text = "id: 12345678901234567891\nratio: 1.0e+30\n";
  expect(refusal(() => anything.encode(anything.decode(text)))).toMatchObject({
    code: "unsafe_integer",
    issues: [{ path: ["id"] }],
  });
  const exact = yamlCodec({}, { bigint: true });
  expect(exact.decode(text)).toEqual({ id: 12345678901234567891n, ratio: 1e30 });
  expect(exact.encode(exact.decode(text))).toBe(text);
});

test("a timestamp keeps its text, and toJSON is used as JSON uses it", () => {
  expect(anything.encode(anything.decode("at: 2024-01-01T10:00:00.123456+02:00"))).toBe(
    'at: "2024-01-01T10:00:00.123456+02:00"\n',
  );
  expect(anything.encode({ at: new Date(0), url: new URL("https://example.com/") })).toBe(
    'at: "1970-01-01T00:00:00.000Z"\nurl: https://example.com/\n',
  );
});

test.each([[new Map()], [new Set()], [new Uint8Array(1)], [() => 1], [Symbol()], [new Date(Number.NaN)], [undefined]])(
  "%o is refused, because it would not read back",
  (item) => {
    const error = refusal(() => anything.encode({ list: [item] }));
    expect(error).toMatchObject({ code: "invalid_type", issues: [{ path: ["list", 0] }] });
  },
);

test("a cycle is refused, also through an instance", () => {
  class Link {
    next = this;
  }
  const plain: Record<string, unknown> = {};
  plain.next = plain;
  for (const link of [plain, new Link()]) expect(refusal(() => anything.encode({ link })).code).toBe("limit_exceeded");
});

test("encodeAll writes documents that decodeAll reads", () => {
  const codec = yamlCodec({ v: Restart });
  const values = [{ v: Restart.No, text: "kept\n\n" }, { v: Restart.Always }, { v: Restart.No }];
  expect(codec.encodeAll(values.slice(1))).toBe('v: always\n---\nv: "no"\n');
  expect(codec.decodeAll(codec.encodeAll(values))).toEqual(values);
  expect(codec.encodeAll([])).toBe("");
  const error = refusal(() => codec.encodeAll([{ v: Restart.No }, { v: "forever" as never }]));
  expect(error).toMatchObject({ code: "not_a_member", issues: [{ path: [1, "v"] }] });
});
