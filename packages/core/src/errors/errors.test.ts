import { describe, expect, test } from "vitest";
import {
  DecodeError,
  decodeError,
  EnumError,
  findCause,
  formatError,
  formatPath,
  hasCause,
  positionsIn,
} from "../index.js";

describe("the chain of causes", () => {
  const system = Object.assign(new RangeError("low"), { code: "ENOENT" });
  const decode = new DecodeError("syntax", "middle", { cause: system });
  const top = new Error("top", { cause: decode });

  test("findCause gives the first error of a class", () => {
    expect([findCause(top, EnumError), findCause(top, RangeError), findCause(top, TypeError)]).toEqual([
      decode,
      system,
      undefined,
    ]);
    expect(findCause(null, Error)).toBeUndefined();
  });

  test("hasCause takes an error, a class or a code", () => {
    expect([system, RangeError, "ENOENT", "syntax"].every((target) => hasCause(top, target))).toBe(true);
    expect([new RangeError("low"), TypeError, "EACCES"].some((target) => hasCause(top, target))).toBe(false);
  });

  test("ends on a cycle", () => {
    const loop = new Error("loop");
    loop.cause = loop;
    expect(hasCause(loop, TypeError)).toBe(false);
  });

  test("a subclass matches only its own instances", () => {
    class Mine extends EnumError {}
    const mine = new Mine("x", "x");
    expect([
      mine instanceof Mine,
      mine instanceof EnumError,
      mine instanceof DecodeError,
      decode instanceof Mine,
    ]).toEqual([true, true, false, false]);
  });
});

test("formatPath quotes what is not a plain word", () => {
  expect(formatPath(["a", 1, "web-1", "x.y", "", "\n"])).toBe('a[1].web-1["x.y"][""]["\\n"]');
});

test("positions count LF, CRLF and CR as one line end each, in any order of asking", () => {
  const at = positionsIn("\ufeffa\r\nb\rc\nd");
  expect([8, 1, 4, 6].map(at).map(({ line, column }) => `${line}:${column}`)).toEqual(["4:1", "1:1", "2:1", "3:1"]);
});

describe("formatError", () => {
  const errorAt = (source: string, word: string) =>
    decodeError([
      { code: "invalid_value", message: "No.", path: ["k"], input: word, ...positionsIn(source)(source.indexOf(word)) },
    ]);

  test("draws a caret under the value", () => {
    const source = "a: 1\r\n\tk: bad # why\r\nz: 2";
    const expected = ["2:5 k: No.", "  2 |  k: bad # why", "    |     ^"].join("\n");
    expect(formatError(errorAt(source, "bad"), source)).toBe(expected);
    expect(
      formatError(new Error("outer", { cause: errorAt(source, "bad") }), Buffer.from(`\ufeff${source}`, "utf16le")),
    ).toBe(expected);
  });

  test("cuts a long line around the caret", () => {
    const source = `${"a".repeat(9000)}bad${"z".repeat(9000)}`;
    const [, line = "", caret = ""] = formatError(errorAt(source, "bad"), source).split("\n");
    expect(line).toMatch(/^ {2}1 \| …a{50}badz{47}…$/);
    expect(caret.indexOf("^")).toBe(line.indexOf("bad"));
  });

  test("allows for wide and escaped characters", () => {
    const source = "日本\u001b: bad";
    expect(formatError(errorAt(source, "bad"), source).split("\n").slice(1)).toEqual([
      "  1 | 日本\\u{1b}: bad",
      `    | ${" ".repeat(12)}^`,
    ]);
  });

  test("gives the message of an error with no position", () => {
    expect([formatError(new EnumError("x", "plain"), ""), formatError(new Error("other"), "")]).toEqual([
      "plain",
      "other",
    ]);
  });
});
