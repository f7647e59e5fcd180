import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { formatLock } from "./format-lock.js";
import { parseLock } from "./parse-lock.js";

const golden = readFileSync(new URL("../fixtures/version-1.lock.json", import.meta.url), "utf8");
const refusal = (code: string, message: string) =>
  expect.objectContaining({ code, message: expect.stringContaining(message) });
const edited = (from: string, to: string) => {
  expect(golden).toContain(from);
  return golden.replace(from, to);
};

describe("format version 1", () => {
  test("reads the golden file, and writes it back byte for byte", () => {
    expect(parseLock(golden)).toEqual(JSON.parse(golden));
    expect(formatLock(parseLock(golden))).toBe(golden);
  });

  test("writes fields in one order, whatever order they were read in", () => {
    const reversed = JSON.parse(golden, (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
    );
    expect(formatLock(parseLock(JSON.stringify(reversed)))).toBe(golden);
  });

  test.each(["", "__proto__", 'a"b\\', "\n<<<<<<< HEAD", "\u2028=======", "\ud800", "😀"])(
    "keeps the name %j",
    (name) => {
      const lock = { lockVersion: 1, enums: [{ name, members: [{ name, key: name, code: 0 }] }] };
      expect(parseLock(Buffer.from(formatLock(lock)))).toEqual(lock);
    },
  );
});

test.each([
  ["Windows line ends", Buffer.from(golden.replaceAll("\n", "\r\n"))],
  ["a byte-order mark", Buffer.from(`\ufeff${golden}`)],
  ["a byte-order mark that was read as text", `\ufeff${golden}`],
  ["UTF-16", Buffer.from(`\ufeff${golden}`, "utf16le")],
  ["a formatter's layout", JSON.stringify(JSON.parse(golden), undefined, "\t")],
])("reads a file with %s", (_, source) => {
  expect(parseLock(source)).toEqual(JSON.parse(golden));
});

test.each(["\n", "\r\n"])("names the line of a merge conflict, with the line end %j", (end) => {
  const text = edited('  "enums": [\n', '  "enums": [\n<<<<<<< HEAD\n=======\n>>>>>>> topic\n').replaceAll("\n", end);
  expect(() => parseLock(text)).toThrow(refusal("lock_conflict", "at line 4"));
});

test("asks for an upgrade for a newer version, whatever else the file holds", () => {
  expect(() => parseLock('{ "lockVersion": 3, "enums": 7 }')).toThrow(refusal("lock_too_new", "version 3"));
});

test.each([
  ["nothing in it", "", "damaged"],
  ["its end cut off", golden.slice(0, 300), "damaged"],
  ["a list at its root", "[]", "damaged"],
  ["no version", '{ "enums": [] }', "lockVersion"],
  ["version 0", edited('"lockVersion": 1', '"lockVersion": 0'), "0 is not a format version"],
  ["a misspelt field", edited('"retiredCodes"', '"retiredCode"'), 'Did you mean "retiredCodes"?'],
  ["a code in quotes", edited('"code": 2', '"code": "2"'), "code"],
  ["a fraction as a code", edited('"code": 2', '"code": 2.5'), "not a safe integer"],
  ["a code twice", edited('"code": 5', '"code": 2'), "the code 2 twice"],
  ["a name twice", edited('["active"]', '["gelöscht"]'), 'the name "gelöscht" twice'],
  ["an enum twice", edited('"Legacy"', '"ServerStatus"'), 'the enum "ServerStatus" twice'],
  [
    "a field twice",
    edited('"members": [],', '"members": [], "retired": [{ "name": "x", "key": "X" }],'),
    '"retired" twice',
  ],
  ["a legacy code page", Buffer.from(golden, "latin1"), "UTF-8"],
])("refuses a file with %s", (_, source, message) => {
  expect(() => parseLock(source)).toThrow(refusal("lock_damaged", message));
});

test("reads the golden file of format version 2, and writes it back byte for byte", () => {
  const text = readFileSync(new URL("../fixtures/version-2.lock.json", import.meta.url), "utf8");
  expect(parseLock(text)).toEqual(JSON.parse(text));
  expect(formatLock(parseLock(text))).toBe(text);
});
