import { type Deprecation, defineEnum, type EnumError, formatError, fromEnum, optional, record } from "@enumkit/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { jsonCodec } from "./index.js";

const Protocol = defineEnum("Protocol", ["tcp", { name: "http", deprecated: true }, "https", "été"]);
const Balancer = { listeners: [{ protocol: Protocol, in: optional(Number) }] };
const anything = jsonCodec(z.unknown());
const failure = (result: object) => (result as { error: EnumError }).error;
const places = (result: object) => failure(result).issues.map(({ code, line, column }) => `${code} ${line}:${column}`);

describe("a good document", () => {
  test("round-trips with its unnamed fields and their order", () => {
    const codec = jsonCodec({ pill: fromEnum("Pill", { Placebo: 0 }) });
    const text = '{"z":[1,{"pill":"x"}],"pill":"Placebo","__proto__":{"polluted":true}}';
    const value = codec.decode(text);
    expect([value.pill, Object.hasOwn(value, "__proto__"), "polluted" in value, "polluted" in {}]).toEqual([
      0,
      true,
      false,
      false,
    ]);
    expect(codec.encode(value)).toBe(text);
  });

  test("is read from bytes, and after a byte-order mark", () => {
    const codec = jsonCodec(Protocol);
    expect(['\ufeff"tcp"', Buffer.from('\ufeff"tcp"\r\n', "utf16le")].map(codec.decode)).toEqual(["tcp", "tcp"]);
  });

  test("is read exactly, except for a file's decomposed accents", () => {
    const codec = jsonCodec(Protocol);
    const decomposed = '"e\u0301te\u0301"';
    expect(['"TCP"', '" tcp"', '"\\"tcp\\""', decomposed].some((text) => codec.safeDecode(text).ok)).toBe(false);
    expect(codec.decodeFile(Buffer.from(decomposed))).toBe("été");
  });

  test("keeps every value with bigint, whatever its strings hold", () => {
    const codec = jsonCodec(z.unknown(), { bigint: true, indent: 1 });
    const tricky = fc.string({ unit: fc.constantFrom('"', "\\", "9007199254740993", " ", "$1") });
    const long = fc.bigInt(2n ** 53n, 2n ** 200n).chain((n) => fc.constantFrom(n, -n));
    const item = fc.oneof(tricky, long, fc.maxSafeInteger(), fc.constantFrom(0.12345678901234568, 1.5e300));
    const property = fc.property(fc.dictionary(tricky, fc.array(item)), (value) => {
      expect(codec.decode(codec.encode(value))).toEqual(value);
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });

  test.each([true, false])("names a file's fields with decomposed accents too, with compile %s", (compile) => {
    const codec = jsonCodec({ état: optional(Protocol, Protocol.Tcp), clé: String }, { strict: true, compile });
    const load = (text: string) => codec.decodeFile(Buffer.from(text.normalize("NFD")));
    expect(load('{"état":"https","clé":""}')).toStrictEqual({ état: "https", clé: "" });
    expect(load('{"clé":""}')).toStrictEqual({ état: "tcp", clé: "" });
    expect(() => load('{"clé":1}')).toThrow(/^1:9 .*Expected a string, but got 1.$/);
  });

  test("is indented on request", () => {
    expect(jsonCodec([Protocol], { indent: 2 }).encode([Protocol.Tcp])).toBe('[\n  "tcp"\n]');
  });

  test("reports deprecated members with their position", () => {
    const seen: Deprecation[] = [];
    jsonCodec([Protocol], { onDeprecated: (each) => seen.push(each) }).decode('["tcp",\n "http"]');
    expect(seen).toMatchObject([{ member: "http", path: [1], line: 2, column: 2, offset: 9 }]);
  });
});

describe("bad values", () => {
  test("are all reported, in the order of the text", () => {
    const text = '{"listeners": [\r\n  {"in": "80", "protocol": "htps"},\r\n  {"protcol": "tcp"}\r\n]}';
    const result = jsonCodec(Balancer, { strict: true }).safeDecode(text);
    expect(places(result)).toEqual([
      "invalid_type 2:10",
      "invalid_value 2:28",
      "missing_field 3:3",
      "unknown_field 3:4",
    ]);
    expect(failure(result).issues[1]).toMatchObject({ offset: text.indexOf('"htps"'), suggestion: "https" });
    expect(formatError(failure(result), text)).toContain(
      [
        '2:28 listeners[0].protocol: "htps" is not a Protocol. Did you mean "https"?',
        '  2 |   {"in": "80", "protocol": "htps"},',
        `    | ${" ".repeat(27)}^`,
      ].join("\n"),
    );
  });

  test("are found under escaped, numeric and repeated keys", () => {
    const codec = jsonCodec(record(String, { p: Protocol }));
    expect(places(codec.safeDecode('{"\\u0061":{"p":1},"0":{"p":2}}'))).toEqual([
      "invalid_value 1:16",
      "invalid_value 1:28",
    ]);
    expect(places(codec.safeDecode('{"a":{"p":"tcp"},"a":{}}'))).toEqual(["missing_field 1:22"]);
  });

  test("are located in any layout", () => {
    const property = fc.property(fc.jsonValue(), fc.string(), fc.constantFrom(0, 2, "\t"), (noise, key, indent) => {
      const text = JSON.stringify({ noise, in: [{}, { [key]: "needle" }], after: noise }, undefined, indent);
      const [issue] = failure(jsonCodec({ in: [record(String, Protocol)] }).safeDecode(text)).issues;
      expect(text.startsWith('"needle"', issue?.offset)).toBe(true);
      expect(text.split("\n")[issue!.line! - 1]?.startsWith('"needle"', issue!.column! - 1)).toBe(true);
    });
    fc.assert(property, { seed: 3, numRuns: 200 });
  });

  test("are refused on encode", () => {
    expect(() => jsonCodec(Balancer).encode({ listeners: [{ protocol: "udp" as never }] })).toThrow(
      'listeners[0].protocol: "udp" is not a valid member',
    );
    const broken = { toJSON: () => JSON.parse("{") };
    expect(() => jsonCodec({}).encode({ broken })).toThrow(expect.objectContaining({ code: "encode_failed" }));
    expect(() => anything.encode(undefined)).toThrow("JSON cannot hold undefined");
  });
});

describe("bad syntax", () => {
  test.each([
    ["", "empty_input 1:1", "The input is empty"],
    ["\ufeff \n", "empty_input 1:1", "The input is empty"],
    ['{\n  // why\n  "a": 1}', "syntax 2:3", "does not allow comments"],
    ["1 /* why */", "syntax 1:3", "does not allow comments"],
    ["# why\n1", "syntax 1:1", "does not allow comments"],
    ['{"a": 1,\n}', "syntax 1:8", "trailing comma"],
    ["[1, ]", "syntax 1:3", "trailing comma"],
    ["{} {}", "syntax 1:4", "trailing data"],
    ['{"a": [1', "syntax 1:9", 'ends early: expected "," or "]"'],
    ['{"a" 1}', "syntax 1:6", 'Expected ":", but found "1"'],
    ["{'a': 1}", "syntax 1:2", "straight double quotes"],
    ['["C:\\dir"]', "syntax 1:2", "bad escape"],
    ["[1.]", "syntax 1:2", "not a JSON number"],
    ["[1}", "syntax 1:3", 'Expected "," or "]"'],
    ["[\u00a01]", "syntax 1:2", "not an ordinary space"],
  ])("%j is %s", (text, place, message) => {
    const result = anything.safeDecode(text);
    expect(places(result)).toEqual([place]);
    expect(failure(result).message).toContain(message);
  });

  test("gets our own diagnosis for whatever JSON.parse refuses", () => {
    const junk = fc.constantFrom(...'{}[],:"\\/-+.0e \n\t\v\f\0\u2028\u00a0', "", "tru", "null");
    const property = fc.property(fc.json(), fc.nat(), fc.nat(2), junk, (json, at, cut, insert) => {
      const text = json.slice(0, at % json.length) + insert + json.slice((at % json.length) + cut);
      const result = anything.safeDecode(text);
      if (result.ok) return void expect(result.value).toEqual(JSON.parse(text));
      expect(result.error.cause).toBeInstanceOf(SyntaxError);
      expect(result.error.message).not.toContain((result.error.cause as Error).message.slice(0, 20));
    });
    fc.assert(property, { seed: 4, numRuns: 5000 });
  });
});
