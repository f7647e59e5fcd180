import fc from "fast-check";
import { expect, test } from "vitest";
import { enumNameFor, fileStemFor } from "./enum-name.js";
import { memberKeys } from "./member-keys.js";

const keysOf = (texts) => memberKeys(texts.map((text) => ({ text })));
const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
const anyText = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(..."aAb1-_ +.*/ß日"), maxLength: 4 }),
);

test.each([
  [
    ["+1", "-1"],
    ["Plus1", "Minus1"],
  ],
  [
    ["", "*", "2fa", "1.10", "1.1"],
    ["Empty", "Star", "_2fa", "_1_10", "_1_1"],
  ],
  [
    ["a_b", "a-b", "c-d"],
    ["AUnderscoreB", "ADashB", "CD"],
  ],
  [
    ["A", "a"],
    ["AUpper", "ALower"],
  ],
  [
    ["日本", "привет", "👍"],
    ["日本", "Привет", "U1F44D"],
  ],
  [
    ["c", "c++", "c#", "name", "__proto__"],
    ["C", "CPlusPlus", "CHash", "Name", "Proto"],
  ],
])("%j get the keys %j", (texts, keys) => {
  expect(keysOf(texts)).toEqual(keys);
});

test("any values get valid, distinct keys that do not depend on their order", () => {
  fc.assert(
    fc.property(fc.uniqueArray(anyText, { maxLength: 20 }), (texts) => {
      const keys = keysOf(texts);
      for (const key of keys) expect(key).toMatch(IDENTIFIER);
      expect(new Set(keys).size).toBe(texts.length);
      expect(keysOf(texts.toReversed())).toEqual(keys.toReversed());
    }),
    { numRuns: 1000 },
  );
});

test("any text gives an enum a valid name, and a file name that is no path", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      expect(enumNameFor(text)).toMatch(IDENTIFIER);
      expect(fileStemFor(enumNameFor(text))).toMatch(/^[\p{L}\p{M}\p{N}-]+$/u);
    }),
    { numRuns: 1000 },
  );
});
