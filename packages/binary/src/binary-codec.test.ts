import { defineEnum, open } from "@enumkit/core";
import fc from "fast-check";
import protobuf from "protobufjs";
import { describe, expect, test } from "vitest";
import { binaryCodec } from "./index.js";

const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString("hex");
const withCode = (code: string) => expect.objectContaining({ code });

describe("by name", () => {
  const Word = defineEnum("Word", ["été", "\ufeffa", "\ufffd", "\ud800"]);
  const codec = binaryCodec(Word);

  test("is the name in UTF-8, in a new array each time", () => {
    codec.encode(Word.Été).fill(0);
    expect(hex(codec.encode(Word.Été))).toBe("c3a974c3a9");
    expect(codec.decode(Buffer.from("efbbbf61", "hex"))).toBe("\ufeffa");
  });

  test("never reads or writes a replacement character in place of bad input", () => {
    expect(() => codec.decode(Uint8Array.of(0xff))).toThrow(withCode("invalid_encoding"));
    expect(() => codec.encode(Word.parse("\ud800"))).toThrow(withCode("invalid_encoding"));
    expect(() => codec.decode("été" as never)).toThrow(withCode("invalid_type"));
  });
});

describe("by code", () => {
  const codecOf = (code: number) => binaryCodec(defineEnum("One", [{ name: "a", code }]), { format: "code" });

  test("agrees with protobufjs on every safe integer", () => {
    const property = fc.property(
      fc.oneof(fc.integer(), fc.maxSafeInteger(), fc.constantFrom(0, -1, 127, 128)),
      (code) => {
        const writer = protobuf.Writer.create();
        const expected = (code === (code | 0) ? writer.int32(code) : writer.int64(code)).finish();
        const codec = codecOf(code);
        expect(hex(codec.encode(codec.decode(expected)))).toBe(hex(expected));
      },
    );
    fc.assert(property, { seed: 6, numRuns: 500 });
  });

  test.each([
    ["", "truncated"],
    ["81", "truncated"],
    ["0100", "syntax"],
    ["81808080808080808002", "syntax"],
    ["02", "invalid_value"],
    ["8180808080808080807f", "syntax"],
    ["818080808080808010", "invalid_value"],
  ])("refuses %j as %s", (bytes, code) => {
    expect(() => codecOf(1).decode(Buffer.from(bytes, "hex"))).toThrow(withCode(code));
  });

  test("refuses at set-up what has no stable code", () => {
    expect(() => binaryCodec(defineEnum("A", ["a"]), { format: "code" })).toThrow(withCode("implicit_codes"));
    expect(() => binaryCodec(open(defineEnum("A", [{ name: "a", code: 1 }])), { format: "code" })).toThrow(
      withCode("open_enum"),
    );
    expect(() => binaryCodec(defineEnum("A", ["a"]), { format: "codes" as never })).toThrow(withCode("invalid_option"));
  });
});
