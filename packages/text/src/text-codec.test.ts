import { defineEnum, enumSet, open, setOf } from "@enumkit/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { textCodec } from "./index.js";

const Permission = defineEnum("Permission", ["read", { name: "write", aliases: ["w"] }, "été"]);
const withCode = (code: string) => expect.objectContaining({ code });

describe("one member", () => {
  test("is read in another case and with space around it, unless exact", () => {
    expect([" READ\n", "W", '"read"'].map(textCodec(Permission).decode)).toEqual(["read", "write", "read"]);
    const exact = textCodec(Permission, { exact: true });
    expect([" read", "READ", '"read"'].map((text) => exact.safeDecode(text).ok)).toEqual([false, false, true]);
  });

  test("is read from a file without its line end", () => {
    expect(textCodec(Permission, { exact: true }).decodeFile(Buffer.from("\ufeffread\r\n", "utf16le"))).toBe("read");
    expect(textCodec(open(Permission)).decodeFile(Buffer.from("new  \n"))).toBe("new");
    expect(textCodec(Permission).decodeFile(Buffer.from("e\u0301te\u0301\n"))).toBe("été");
  });
});

describe("a list", () => {
  const list = textCodec([Permission]);

  test("keeps order and repeats, while a set does not", () => {
    expect(list.decode("W,read ,  write")).toEqual(["write", "read", "write"]);
    expect(list.encode([Permission.Write, Permission.Read])).toBe("write, read");
    const set = textCodec(setOf(Permission));
    expect(set.encode(set.decode("write, read, w"))).toBe("read, write");
    expect([list.decode(" "), set.encode(enumSet(Permission))]).toEqual([[], ""]);
  });

  test("reports each bad item by its index, and a stray separator", () => {
    expect(() => list.decode("red, write, wrte")).toThrow(/\[0\]: "red" .* "read"\?\n\[2\]: "wrte"/);
    expect(() => list.decode("read,")).toThrow('[1]: "" is not a Permission');
    expect(textCodec([open(Permission)]).safeDecode("read,,x").ok).toBe(false);
  });

  test("takes another separator", () => {
    expect(textCodec([Permission], { separator: "|" }).encode([Permission.Read, Permission.Write])).toBe("read|write");
    expect(textCodec([Permission], { separator: "\n" }).decodeFile(Buffer.from("read\r\n\r\nwrite\r\n"))).toEqual([
      "read",
      "write",
    ]);
  });

  test("refuses at set-up a name or alias that holds the separator", () => {
    expect(() => textCodec([defineEnum("Pair", ["a,b"])])).toThrow('"a,b" of Pair holds the list separator ","');
    expect(() => textCodec(setOf(defineEnum("Pair", [{ name: "a", aliases: ["x y"] }])), { separator: " " })).toThrow(
      withCode("invalid_option"),
    );
    expect(() => textCodec([Permission], { separator: "" })).toThrow(withCode("invalid_option"));
    expect(() => textCodec({ a: Permission } as never)).toThrow(withCode("invalid_shape"));
  });

  test("tells the empty name from the empty list", () => {
    const Blank = defineEnum("Blank", ["", "a"]);
    const codec = textCodec([Blank]);
    expect([codec.encode([Blank[""]]), codec.decode('""'), codec.decode(""), codec.safeDecode("a,").ok]).toEqual([
      '""',
      [""],
      [],
      false,
    ]);
  });

  test("of unknown names reads back the same, or is refused", () => {
    const Open = open(Permission);
    const name = fc.string({ unit: fc.constantFrom(...'ab, |"\n') });
    const property = fc.property(
      fc.array(name, { maxLength: 3 }),
      fc.constantFrom(", ", ",", " ", "||"),
      fc.boolean(),
      (names, separator, exact) => {
        const codec = textCodec([Open], { separator, exact });
        let text: string;
        try {
          text = codec.encode(names.map(Open.parse));
        } catch (error) {
          return void expect(error).toEqual(withCode("not_reversible"));
        }
        expect(codec.decode(text)).toEqual(names);
      },
    );
    fc.assert(property, { seed: 5, numRuns: 2000 });
  });
});

test("an empty file is named as the cause, unless it is the empty name or the empty list", () => {
  const Mode = defineEnum("Mode", ["nat"]);
  const blank = Buffer.from("\n");
  for (const e of [Mode, open(Mode)]) expect(() => textCodec(e).decodeFile(blank)).toThrow("The file is empty");
  expect(textCodec([Mode]).decodeFile(blank)).toEqual([]);
  expect(textCodec(defineEnum("Mode", ["", "nat"])).decodeFile(blank)).toBe("");
});
