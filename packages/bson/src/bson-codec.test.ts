import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { anything, byCode, either, lazy, nameOrCode, nullable, optional, record, renamed, tagged } from "@enumkit/core";
import { loadFile, saveFile } from "@enumkit/core/node";
import { Binary, BSONRegExp, Decimal128, Double, deserialize, Int32, Long, ObjectId, serialize } from "bson";
import { describe, expect, onTestFinished, test } from "vitest";
import go from "./fixtures/go-driver.json" with { type: "json" };
import { bsonCodec, bsonValue } from "./index.js";
import { Day, Level } from "./testing/enums.js";

const bytesOf = (hex: string) => Buffer.from(hex, "hex");
const hexOf = (bytes: Uint8Array) => Buffer.from(bytes).toString("hex");
const refusal = (code: string, text = "") => expect.objectContaining({ code, message: expect.stringContaining(text) });
const id = new ObjectId("507f1f77bcf86cd799439011");

describe("the bytes of Go's driver", () => {
  test("a member is a string, and a code an int32, or an int64 if it needs one", () => {
    const codec = bsonCodec({
      day: Day,
      days: [Day],
      level: byCode(Level),
      levels: [byCode(Level)],
      spare: nullable(Day),
    });
    const value = {
      day: Day.Summer,
      days: Day.values,
      level: Level.Debug,
      levels: [Level.Info, Level.Huge],
      spare: null,
    };
    expect(hexOf(codec.encode(value))).toBe(go.members);
    expect(codec.decode(bytesOf(go.members))).toEqual(value);
  });

  test("an int64 is read as a code or a number", () => {
    const value = { level: Level.Debug, count: 7, ratio: 2 };
    for (const level of [byCode(Level), nameOrCode(Level), either(byCode(Level), String)]) {
      expect(bsonCodec({ level, count: Number, ratio: Number }).decode(bytesOf(go.wide))).toEqual(value);
    }
  });

  test("bsonValue keeps the kind of a number", () => {
    const codec = bsonCodec({ count: bsonValue(Long), ratio: bsonValue(Double) });
    expect(hexOf(codec.encode(codec.decode(bytesOf(go.wide))))).toBe(go.wide);
  });

  test("unnamed fields come back with their types, and are written as they were", () => {
    const codec = bsonCodec({ day: Day });
    const value = codec.decode(bytesOf(go.unnamed));
    expect(value).toStrictEqual({
      _id: id,
      day: Day.Monday,
      at: new Date(1700000000123),
      small: Long.fromNumber(7),
      large: Long.fromString("4611686018427387905"),
      price: Decimal128.fromString("19.90"),
      data: new Binary(Buffer.of(0, 255)),
      pattern: new BSONRegExp("a++", "x"),
      inner: [{ id }],
    });
    expect(hexOf(codec.encode(value))).toBe(go.unnamed);
  });
});

describe("decoding", () => {
  test("reports each bad value with its path", () => {
    const result = bsonCodec({ days: [Day], level: byCode(Level) }).safeDecode(
      serialize({ days: ["mon", "mondy"], level: 9 }),
    );
    expect(result).toMatchObject({
      error: {
        issues: [
          { path: ["days", 1], suggestion: "monday" },
          { path: ["level"], code: "invalid_value" },
        ],
      },
    });
  });

  test("refuses a Long that a Number would round", () => {
    expect(() => bsonCodec({ large: Number }).decode(bytesOf(go.unnamed))).toThrow(refusal("unsafe_integer", "large"));
  });

  test.each([String, { note: optional(String) }, record(String, anything), either(Number, {})])(
    "does not take an ObjectId for another type",
    (v) => {
      expect(() => bsonCodec({ v }).decode(serialize({ v: id }))).toThrow(refusal("invalid_type", 'this "ObjectId"'));
    },
  );

  test("follows the shape through tagged, renamed, record and lazy", () => {
    const Node = tagged("day", Day, {
      Monday: { level: renamed("l", byCode(Level)) },
      _: {
        more: record(
          String,
          lazy(() => Leaf),
        ),
      },
    });
    const Leaf = { level: byCode(Level) };
    const codec = bsonCodec({ nodes: [Node] });
    const huge = Long.fromNumber(2 ** 40);
    const bytes = serialize({
      nodes: [
        { day: "monday", l: huge },
        { day: "été", more: { a: { level: huge } } },
      ],
    });
    const value = codec.decode(bytes);
    expect(value).toEqual({
      nodes: [
        { day: 0, level: "huge" },
        { day: 1, more: { a: { level: "huge" } } },
      ],
    });
    expect(hexOf(codec.encode(value))).toBe(hexOf(bytes));
  });

  test("keeps a key named __proto__ as a field", () => {
    const codec = bsonCodec(record(String, Day));
    const value = codec.decode(codec.encode(JSON.parse('{"__proto__":1}')));
    expect(Object.entries(value)).toEqual([["__proto__", 1]]);
  });

  const good = serialize({ day: "monday" });
  test.each([
    ["empty_input", Buffer.of()],
    ["truncated", good.subarray(0, 2)],
    ["truncated", good.subarray(0, -1)],
    ["truncated", Buffer.from('{"day":"monday"}')],
    ["syntax", Buffer.concat([good, good])],
    ["syntax", Buffer.alloc(8)],
    ["syntax", Buffer.from(good).fill(0x42, 4, 5)],
    ["invalid_encoding", Buffer.from(good).fill(0xff, 14, 15)],
    ["invalid_type", { day: "monday" }],
  ])("refuses damaged input with %s", (code, input) => {
    expect(() => bsonCodec({ day: Day }).decode(input as Uint8Array)).toThrow(refusal(code));
  });

  test("holds to maxSize, maxDepth and strict", () => {
    expect(() => bsonCodec({}, { maxSize: 9 }).decode(good)).toThrow(refusal("limit_exceeded"));
    expect(() => bsonCodec({}, { maxDepth: 2 }).decode(serialize({ a: [[]] }))).toThrow(refusal("limit_exceeded"));
    expect(() => bsonCodec({}, { strict: true }).decode(good)).toThrow(refusal("unknown_field"));
  });
});

describe("encoding", () => {
  const codec = bsonCodec({ day: optional(Day) });
  const cycle: Record<string, unknown> = {};
  cycle.self = cycle;

  test.each([
    ["invalid_type", new Set([1])],
    ["invalid_type", new Map([["a", 1]])],
    ["invalid_type", new Date(Number.NaN)],
    ["invalid_type", [undefined]],
    ["invalid_type", () => 1],
    ["unsafe_integer", 2n ** 63n],
    ["invalid_encoding", "\ud800"],
    ["invalid_value", { "a\0": 1 }],
    ["limit_exceeded", cycle],
  ])("refuses with %s what would not read back", (code, other) => {
    expect(() => codec.encode({ other } as never)).toThrow(refusal(code, "other"));
  });

  test("writes a document that is larger than the library's buffer whole", () => {
    const text = "é".repeat(10_000_000);
    const bytes = codec.encode({ text, n: 1n, day: Day.Monday } as never);
    const read = deserialize(bytes);
    expect([read.text === text, read.n, read.day]).toEqual([true, 1, "monday"]);
  });
});

test("a list is one document after another, also in a file", async () => {
  const folder = mkdtempSync(join(tmpdir(), "enumkit-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const codec = bsonCodec([{ day: Day }]);
  const days = [{ day: Day.Monday }, { day: Day.Summer }];
  expect(hexOf(codec.encode(days))).toBe(hexOf(serialize({ day: "monday" })) + hexOf(serialize({ day: "été" })));
  await saveFile(join(folder, "days.bson"), codec, days);
  expect(await loadFile(join(folder, "days.bson"), codec)).toEqual(days);
  expect(codec.decode(Buffer.of())).toEqual([]);
});

test.each([[Day], [[Day]], [String]])("a shape that is no document is refused at set-up", (shape) => {
  expect(() => bsonCodec(shape)).toThrow(refusal("invalid_shape"));
});

describe("bsonValue", () => {
  const codec = bsonCodec(
    { _id: bsonValue(ObjectId), at: bsonValue(Date), n: optional(bsonValue(Int32)) },
    { strict: true },
  );

  test("names a field, so that strict takes it", () => {
    const value = { _id: id, at: new Date(5), n: new Int32(3) };
    expect(codec.decode(codec.encode(value))).toStrictEqual(value);
  });

  test("is a branch of either, except beside an object, which would take its values", () => {
    const refs = bsonCodec({ refs: [either(String, bsonValue(ObjectId))] });
    expect(refs.decode(refs.encode({ refs: [id, "a"] }))).toStrictEqual({ refs: [id, "a"] });
    const Node = { next: optional(lazy(() => Node)), refs: record(String, [either({}, bsonValue(ObjectId))]) };
    expect(() => bsonCodec(Node)).toThrow(refusal("invalid_shape", "a branch for objects"));
  });

  test("refuses another type, both ways", () => {
    const wrong = { _id: id.toHexString(), at: id, n: 0.5 };
    expect(codec.safeDecode(serialize(wrong))).toMatchObject({ error: { issueCount: 3 } });
    expect(() => codec.encode(wrong as never)).toThrow(refusal("invalid_value", "Expected a BSON ObjectId"));
    expect(() => bsonValue(Map)).toThrow(refusal("invalid_shape"));
  });
});
