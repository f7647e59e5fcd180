import { defineEnum, fromEnum, open } from "@enumkit/core";
import CRC32 from "crc-32";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { packedCodec } from "../index.js";

const Weather = defineEnum("Weather", ["sun", "rain", "été", "", "fog"]);
const codec = packedCodec(Weather);
const VALUES = ["rain", "sun", "fog", "été", ""].map(Weather.parse);
/** Format version 1, built from the documented layout with Python's struct and zlib. These bytes must always decode. */
const GOLDEN = Buffer.from(
  "89454b500105000000050000000300000073756e040000007261696e05000000c3a974c3a90000000003000000666f6701359e6cd733",
  "hex",
);
const codeOf = (result: object) => (result as { error?: { code: string } }).error?.code;

/** Changes the bytes, and gives them a matching checksum. */
function forged(source: Uint8Array, change: (bytes: Buffer) => void) {
  const bytes = Buffer.from(source);
  change(bytes);
  bytes.writeInt32LE(CRC32.buf(bytes.subarray(0, -4)), bytes.length - 4);
  return bytes;
}

describe("stored bytes", () => {
  test("are written and read as version 1 lays them out", () => {
    expect(Buffer.from(codec.encode(VALUES))).toEqual(GOLDEN);
    expect(codec.decode(Buffer.concat([Buffer.of(9), GOLDEN]).subarray(1))).toEqual(VALUES);
  });

  test("decode after a reorder, an addition and a rename with an alias", () => {
    const Later = defineEnum("Weather", ["hail", "fog", "", "été", { name: "shower", aliases: ["rain"] }, "sun"]);
    expect(packedCodec(Later).decode(GOLDEN)).toEqual(["shower", "sun", "fog", "été", ""]);
  });

  test("fail on a name that is gone only if a value uses it", () => {
    const Fewer = defineEnum("Weather", ["sun", "rain"]);
    expect(packedCodec(Fewer).decode(codec.encode([Weather.Rain]))).toEqual(["rain"]);
    expect(() => packedCodec(Fewer).decode(GOLDEN)).toThrow('[2]: "fog" is not a Weather');
    expect(packedCodec(open(Fewer)).decode(GOLDEN)).toEqual(VALUES);
  });
});

test.each([
  [1, 0],
  [2, 1],
  [3, 2],
  [8, 3],
  [9, 4],
  [256, 8],
  [257, 9],
  [5000, 13],
])("%i members take %i bits each", (size, bits) => {
  const Many = fromEnum("Many", Object.fromEntries(Array.from({ length: size }, (_, i) => [`m${i}`, i])));
  const many = packedCodec(Many);
  expect(many.encode(Array(800).fill(0)).length - many.encode([]).length).toBe(100 * bits);
  const property = fc.property(fc.array(fc.nat(size - 1), { maxLength: 40, size: "max" }), (values) => {
    expect(many.decode(many.encode(values))).toEqual(values);
  });
  fc.assert(property, { seed: 8, numRuns: 30 });
});

test("an open enum's unknown names join the header", () => {
  const Open = open(Weather);
  const values = Array.from({ length: 900 }, (_, i) => Open.parse(i % 3 ? `new${i % 400}` : "sun"));
  expect(packedCodec(Open).decode(packedCodec(Open).encode(values))).toEqual(values);
});

test("a non-member is refused with its index", () => {
  expect(() => codec.encode([Weather.Sun, "snow" as never])).toThrow('[1]: "snow" is not a valid member of Weather.');
  expect(() => codec.encode(new Array(1))).toThrow("[0]: undefined");
  expect(() => codec.encode("sun" as never)).toThrow("Expected an array");
});

describe("damage", () => {
  test("by any truncation, or by an added byte, is refused", () => {
    for (let size = 0; size < GOLDEN.length; size++)
      expect(codeOf(codec.safeDecode(GOLDEN.subarray(0, size)))).toBe("truncated");
    expect(codeOf(codec.safeDecode(Buffer.concat([GOLDEN, Buffer.of(0)])))).toBe("syntax");
  });

  test("to any one bit is refused", () => {
    for (let bit = 0; bit < GOLDEN.length * 8; bit++) {
      const bytes = Buffer.from(GOLDEN);
      bytes[bit >> 3]! ^= 1 << (bit & 7);
      expect(codeOf(codec.safeDecode(bytes))).toMatch(/^(syntax|truncated|checksum_mismatch|unsupported_version)$/);
    }
  });

  test("behind a matching checksum is refused too", () => {
    const single = packedCodec(defineEnum("One", ["a"]));
    expect(
      [
        codec.safeDecode(forged(GOLDEN, (bytes) => bytes.writeUInt32LE(2 ** 32 - 1, 5))),
        codec.safeDecode(forged(GOLDEN, (bytes) => bytes.writeUInt32LE(2 ** 32 - 1, 9))),
        codec.safeDecode(forged(GOLDEN, (bytes) => bytes.writeUInt8(7, bytes.length - 6))),
        codec.safeDecode(forged(GOLDEN, (bytes) => bytes.writeUInt8(2, 4))),
        single.safeDecode(forged(single.encode([]), (bytes) => bytes.writeUInt32LE(2 ** 32 - 1, 5))),
      ].map(codeOf),
    ).toEqual(["truncated", "truncated", "syntax", "unsupported_version", "limit_exceeded"]);
  });
});

test("maxCount holds in both directions", () => {
  const small = packedCodec(Weather, { maxCount: 4 });
  expect(codeOf(small.safeDecode(GOLDEN))).toBe("limit_exceeded");
  expect(() => small.encode(VALUES)).toThrow("over the limit of 4");
});
