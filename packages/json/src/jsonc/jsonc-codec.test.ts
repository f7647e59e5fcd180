import { anything, defineEnum, EnumError, either, optional, record, renamed, tagged } from "@enumkit/core";
import fc from "fast-check";
import { parse } from "jsonc-parser";
import { describe, expect, test } from "vitest";
import { jsonCodec, jsoncCodec } from "../index.js";

const Target = defineEnum("Target", ["es2022", { name: "es2015", aliases: ["es6"] }]);
const Options = {
  target: optional(Target, Target.Es2015),
  lib: optional(either(Target, [Target])),
  by: optional(record(Target, Number)),
};
const codec = jsoncCodec({ options: renamed("compilerOptions", optional(Options, {})) });
const any = jsoncCodec(anything);

function faultOf(work: () => unknown): string {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(EnumError);
    return `${(error as EnumError).code} ${(error as EnumError).message}`;
  }
  return "none";
}

describe("reading", () => {
  test("takes comments, trailing commas and another letter case, and leaves strings alone", () => {
    const text =
      '\ufeff// top\r\n{ "compilerOptions": { "target": /* a\n b */ "ES2022", // why\n }, "p": ["/* a */ //,]",], }';
    const value = { options: { target: "es2022" }, p: ["/* a */ //,]"] };
    expect(codec.decode(text)).toEqual(value);
    expect(codec.decodeFile(Buffer.from(text, "utf16le"))).toEqual(value);
    expect(faultOf(() => jsoncCodec(Target, { exact: true }).decode('"ES2022"'))).toContain("invalid_value");
  });

  test("gives the defaults for only comments", () => {
    expect(codec.decode("// none\n")).toEqual({ options: { target: "es2015" } });
    expect(faultOf(() => codec.decode(""))).toContain("empty_input");
    expect(faultOf(() => jsoncCodec(Target).decode("// none"))).toContain("empty_input");
  });

  test.each([
    ['/* a\nb */ { "compilerOptions": {\n "target": "es202" } }', 'invalid_value 3:12 compilerOptions.target: "es202"'],
    ['{ "compilerOptions": 3.10 }', "but got 3.10."],
    ["{} /* open", "syntax 1:4 This comment is not closed."],
    ["[0400]", "syntax 1:2 JSON does not allow the leading zero of 0400."],
    ["[,]", "syntax 1:2"],
    ["[1,,]", "syntax 1:4"],
    ['{ "a": 1/**/2 }', "syntax 1:13"],
  ])("points at the fault in %j", (text, fault) => expect(faultOf(() => codec.decode(text))).toContain(fault));

  test("is what jsonCodec advises, as it does jsonLinesCodec", () => {
    const faults = ["// a\n1", "[1,]", "{}\n{}"].map((text) => faultOf(() => jsonCodec(anything).decode(text)));
    expect(faults).toEqual(["jsoncCodec", "jsoncCodec", "jsonLinesCodec"].map((name) => expect.stringContaining(name)));
  });
});

describe("set", () => {
  const set = (text: string, create?: boolean) => codec.set(text, ["options", "target"], Target.Es2022, { create });

  test.each([
    [
      '{ "compilerOptions": { "target": /* a */ 5 /* b */ } }',
      '{ "compilerOptions": { "target": /* a */ "es2022" /* b */ } }',
    ],
    [
      '{\r\n\t"compilerOptions": {\r\n\t\t"a": 1 // one\r\n\t}\r\n}',
      '{\r\n\t"compilerOptions": {\r\n\t\t"a": 1, // one\r\n\t\t"target": "es2022"\r\n\t}\r\n}',
    ],
    [
      '{\n  "compilerOptions": {\n    // "a": 1\n  }\n}',
      '{\n  "compilerOptions": {\n    // "a": 1\n    "target": "es2022"\n  }\n}',
    ],
    ['{"compilerOptions":{"target":1,"target":2}}', '{"compilerOptions":{"target":1,"target":"es2022"}}'],
  ])("changes %j", (text, expected) => expect(set(text)).toBe(expected));

  test.each([
    ["{}\n", '{\n  "compilerOptions": {\n    "target": "es2022"\n  }\n}\n'],
    ["// none", '// none\n{\n  "compilerOptions": {\n    "target": "es2022"\n  }\n}\n'],
    ['{"a":1,"b":2,}', '{"a":1,"b":2,"compilerOptions":{"target":"es2022"},}'],
  ])("adds the parents in %j only with create", (text, expected) => {
    expect(faultOf(() => set(text))).toContain("missing_parent");
    expect(set(text, true)).toBe(expected);
  });

  test("refuses to wipe out an object, or to follow another branch", () => {
    expect(faultOf(() => set('{ "compilerOptions": { "target": {} } }'))).toContain("invalid_type 1:34");
    const kinds = jsoncCodec(tagged("is", Target, { Es2022: { lib: Target }, _: {} }));
    expect(faultOf(() => kinds.set('{ "is": "es6" }', ["lib"], Target.Es2022))).toContain("invalid_path");
  });
});

test("normalize rewrites names and keys, and nothing else", () => {
  const text = '{ "compilerOptions": { "lib": ["ES6" /* ES6 */], "by": { "ES2022": 1.0 }, "x": "ES6" } }';
  expect(codec.normalize(text)).toBe(
    '{ "compilerOptions": { "lib": ["es2015" /* ES6 */], "by": { "es2022": 1.0 }, "x": "ES6" } }',
  );
});

describe("update", () => {
  // The new value is what jsonc-parser reads from the expected text.
  test.each([
    ['{ "a": 1.0, "b": "\\u0041", "c": 1 }', '{ "a": 1.0, "b": "\\u0041", "c": [] }'],
    ['{\n  "a": 1, // one\n  // about b\n  "b": 2 // two\n}', '{\n  "a": 1 // one\n  // about b\n}'],
    ['{\n    "a": 1,\n}', '{\n    "a": 1,\n    "b": {\n        "c": 2\n    },\n}'],
    ['[\n  // one\n  "a", // A\n  // two\n  "b" // B\n]', '[\n  // two\n  "b", // B\n  // one\n  "a" // A\n]'],
    ['{\n  "a": 1 /* over\n  lines */\n}', '{\n  "a": 1, /* over\n  lines */\n  "b": 2\n}'],
    ['{\n  "a": [\n    1\n  ],\n  "b": []\n}', '{\n  "a": [],\n  "b": [1, 2]\n}'],
    ['{ "a": 1, "b": 2, "a": 3 }', '{ "b": 2 }'],
    ['{ "old": { "n": 1e3 } }', '{ "new": { "n": 1e3 } }'],
  ])("from %j to %j", (text, expected) => expect(any.update(text, parse(expected))).toBe(expected));

  test("writes no fallback, keeps a long integer, and refuses what JSON would change", () => {
    const text = '{ "id": 12345678901234567891 }';
    const value = codec.decode(text);
    expect(codec.update(text, value)).toBe(text);
    value.options.lib = Target.Es2022;
    expect(codec.update(text, value)).toBe('{ "id": 12345678901234567891, "compilerOptions": {"lib":"es2022"} }');
    for (const bad of [new Map(), Number.NaN, [undefined]])
      expect(faultOf(() => any.update("{}", { bad }))).toContain("invalid_type");
  });

  test("keeps both laws on any layout", () => {
    const json = fc
      .jsonValue({ maxDepth: 3 })
      .map((value) =>
        JSON.parse(
          JSON.stringify(value, (key, each) =>
            key === "__proto__" || (typeof each === "number" && Math.abs(each) > 2 ** 53) ? undefined : each,
          ) ?? "0",
        ),
      );
    const small = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.nat(3),
        fc.array(tie("value"), { maxLength: 4 }),
        fc.dictionary(fc.constantFrom("a", "b", "c"), tie("value"), { noNullPrototype: true }),
      ),
    })).value;
    const gaps = fc.infiniteStream(
      fc.constantFrom("", "", " ", "\n", "\n  ", "\n  ", " // a, ]\n", "/* b\n */", "\n  // c\n  "),
    );
    const values = fc.oneof(small, small, json);
    const property = fc.property(values, values, gaps, (before, after, stream) => {
      const gap = () => stream.next().value as string;
      const write = (value: unknown): string => {
        if (typeof value !== "object" || !value) return JSON.stringify(value);
        const entries = Object.entries(value).map(
          ([key, each]) =>
            `${gap()}${Array.isArray(value) ? "" : `${JSON.stringify(key)}:${gap()}`}${write(each)}${gap()}`,
        );
        const body = entries.join(",") + (entries.length && gap() === "" ? "," : "") + gap();
        return Array.isArray(value) ? `[${body}]` : `{${body}}`;
      };
      const text = gap() + write(before) + gap();
      expect(any.update(text, any.decode(text))).toBe(text);
      const errors: never[] = [];
      expect(parse(any.update(text, after), errors, { allowTrailingComma: true }), text).toEqual(after);
      expect(errors).toEqual([]);
    });
    fc.assert(property, { seed: 20_260_102, numRuns: 3000 });
  });
});
