import { defineEnum, type EnumError, record } from "@enumkit/core";
import { jsonCodec } from "@enumkit/json";
import { readFields } from "@enumkit/text";
import { yamlCodec } from "@enumkit/yaml";
import { describe, expect, test } from "vitest";
import { z } from "zod";

const Mode = defineEnum("Mode", [{ name: "nat", deprecated: true }]);
const LOSSY = ["9007199254740993", "-9007199254740993", "1152921504606846976", `1${"0".repeat(30)}1`];
const KEPT = ["9007199254740991", "9007199254740992", "-1000000000000000000", "1152921504606847000"];

function refusal(run: () => unknown): EnumError {
  try {
    run();
  } catch (error) {
    return error as EnumError;
  }
  throw new Error("Nothing was refused");
}

// JSON text is YAML too, so both codecs get the same input.
describe.each([
  ["jsonCodec", jsonCodec],
  ["yamlCodec", yamlCodec as typeof jsonCodec],
])("%s", (_, codecOf) => {
  describe.each([{ compile: true }, { compile: false }, { bigint: true }])("a Number field, with %j", (options) => {
    const codec = codecOf({ rows: [{ n: Number }] }, options);

    test.each(LOSSY)("refuses %s, which would lose digits", (digits) => {
      const error = refusal(() => codec.decode(`{"rows": [{"n": 1e30}, {"n": ${digits}}]}`));
      expect(JSON.parse(JSON.stringify(error))).toMatchObject({
        code: "unsafe_integer",
        issueCount: 1,
        issues: [{ path: ["rows", 1, "n"], input: digits, line: 1, column: 30 }],
      });
    });

    test.each(KEPT)("reads %s, and writes the same digits", (digits) => {
      const value = codec.decode(`{"rows": [{"n": ${digits}}]}`);
      expect(value).toEqual({ rows: [{ n: Number(digits) }] });
      expect(/-?\d[\d.e+]*/.exec(codec.encode(value))?.[0]).toBe(digits);
    });

    test("reads back every large float that it writes", () => {
      const value = { rows: [2 ** 53, 2 ** 60, -1e20, 1e21, 5.97e24, Number.MAX_VALUE].map((n) => ({ n })) };
      expect(codec.decode(codec.encode(value))).toEqual(value);
    });
  });

  test("a rounded number is one fault among the others, of which the first 100 are kept", () => {
    const text = `[${Array(80).fill('9007199254740993, "x", 1e30').join(", ")}]`;
    const { issues, issueCount } = refusal(() => codecOf([Number]).decode(text));
    expect([issueCount, issues.length, issues.at(-1)?.path]).toEqual([160, 100, [148]]);
    expect(issues.slice(0, 2).map(({ code }) => code)).toEqual(["unsafe_integer", "invalid_type"]);
  });

  test("a long integer is checked at the root, and under any key", () => {
    expect(refusal(() => codecOf(Number).decode("9007199254740993")).code).toBe("unsafe_integer");
    const { issues } = refusal(() => codecOf(record(String, Number)).decode('{"__proto__": 9007199254740993}'));
    expect(issues).toMatchObject([{ code: "unsafe_integer", path: ["__proto__"] }]);
  });

  test("a large number is not reported as deprecated", () => {
    const paths: unknown[] = [];
    codecOf({ n: Number, m: Mode }, { onDeprecated: ({ path }) => paths.push(path) }).decode('{"n": 1e30, "m": "nat"}');
    expect(paths).toEqual([["m"]]);
  });

  describe.each([
    ["an unnamed field", { n: Number }],
    ["a Standard Schema", { n: Number, user: z.unknown() }],
  ])("in %s", (_, shape) => {
    const text = '{"n": 1e30, "user": {"ids": [7, 12345678901234567891], "a\\" 12345678901234567891": "\\\\"}}';

    test("a long integer decodes, but is not written back rounded", () => {
      const codec = codecOf(shape);
      const value = codec.decode(text);
      expect(value).toEqual(JSON.parse(text));
      expect(refusal(() => codec.encode(value)).issues).toMatchObject([
        { code: "unsafe_integer", path: ["user", "ids", 1] },
      ]);
    });

    test("bigint keeps its digits both ways", () => {
      const codec = codecOf(shape, { bigint: true });
      const value = codec.decode(text);
      expect(value).toEqual({ n: 1e30, user: { ids: [7, 12345678901234567891n], 'a" 12345678901234567891': "\\" } });
      expect(codec.decode(codec.encode(value))).toEqual(value);
      expect(refusal(() => codecOf(shape).encode(value)).code).toBe("unsafe_integer");
    });

    test.each([
      [new Map([[1, 2]])],
      [new Set([1])],
      [new Uint8Array(1)],
      [new Date(Number.NaN)],
      [undefined],
      [() => 1],
    ])("%o is refused on writing", (item) => {
      const value = { n: 1, user: { items: [item] } };
      expect(refusal(() => codecOf(shape).encode(value)).issues).toMatchObject([
        { code: "invalid_type", path: ["user", "items", 0] },
      ]);
    });
  });
});

test("jsonCodec does not write a number that is not finite as null", () => {
  const codec = jsonCodec({});
  expect(refusal(() => codec.encode(codec.decode('{"a": 1e999}'))).message).toContain("a: Cannot write Infinity");
});

test("an unnamed YAML key keeps the digits of a long integer", () => {
  expect(yamlCodec({}).decode("12345678901234567891: a\n12345678901234567892: b\n")).toEqual({
    "12345678901234567891": "a",
    "12345678901234567892": "b",
  });
});

test("readFields draws the same line", () => {
  for (const N of KEPT) expect(readFields({ N: Number }, { N })).toEqual({ N: Number(N) });
  for (const N of LOSSY) expect(refusal(() => readFields({ N: Number }, { N })).code).toBe("unsafe_integer");
});
