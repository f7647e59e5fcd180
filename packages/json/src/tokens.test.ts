import { createScanner } from "jsonc-parser";
import { expect, test } from "vitest";
import { tokensOf } from "./tokens.js";

/** By jsonc-parser's numbers, from 1. */
const KINDS = "{ } [ ] , : literal literal literal string literal comment comment space space unknown end".split(" ");

function expectedTokens(text) {
  const scanner = createScanner(text, false);
  const all = [];
  for (let kind = KINDS[scanner.scan() - 1]; kind !== "end"; kind = KINDS[scanner.scan() - 1]) {
    const offset = scanner.getTokenOffset();
    const broken = scanner.getTokenError() !== 0;
    const value = kind === "string" && !broken && scanner.getTokenValue();
    if (kind !== "space") all.push([kind, offset, text.slice(offset, scanner.getPosition()), broken, value]);
  }
  return all;
}

function actualTokens(text) {
  const tokens = tokensOf(text);
  const all = [];
  for (let kind = tokens.next(); kind !== "end"; kind = tokens.next()) {
    const broken = tokens.isBroken();
    all.push([kind, tokens.offset(), tokens.source(), broken, kind === "string" && !broken && tokens.value()]);
  }
  expect(tokens.offset()).toBe(text.length);
  return all;
}

test("any text has the tokens that jsonc-parser finds in it", () => {
  const pieces = [...'{}[],:"""\\\\//**--+..eE0019 \t\r\nnu\u0001\u00a0\u2028é😀#', "true", "null", "false", "\\u00e9"];
  let seed = 1;
  const below = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  for (let round = 0; round < 20_000; round++) {
    const text = Array.from({ length: below(14) }, () => pieces[below(pieces.length)]).join("");
    expect(actualTokens(text), JSON.stringify(text)).toEqual(expectedTokens(text));
  }
});

test.each([
  ["string", `"${"a\\n".repeat(5_000_000)}"`],
  ["comment", `/*${"* ".repeat(5_000_000)}*/`],
  ["literal", "1".repeat(10_000_000)],
  ["unknown", "é".repeat(10_000_000)],
])("%s: a token of millions of characters stays whole", (kind, text) => {
  const tokens = tokensOf(text);
  expect([tokens.next(), tokens.source().length, tokens.isBroken(), tokens.next()]).toEqual([
    kind,
    text.length,
    false,
    "end",
  ]);
});
