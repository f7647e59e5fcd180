import { describe, expect, test } from "vitest";
import { codeCodec, decodeText, defineCodec, defineEnum, nameCodec, nameReader, open, subset } from "../index.js";
import { thrown } from "../testing/thrown.js";

describe("defineCodec", () => {
  const codec = defineCodec({
    encode: (value: unknown) => JSON.stringify(value),
    decode: (text: string) => JSON.parse(text),
  });

  test("turns a library's errors into EnumErrors that keep them", () => {
    expect(thrown(() => codec.decode("{"))).toMatchObject({ code: "decode_failed", cause: expect.any(SyntaxError) });
    expect(thrown(() => codec.encode(1n))).toMatchObject({ code: "encode_failed", cause: expect.any(TypeError) });
    expect(codec.safeDecode("{")).toMatchObject({ ok: false, error: { code: "decode_failed" } });
    expect(codec.safeDecode("1")).toEqual({ ok: true, value: 1 });
  });
});

describe("nameCodec", () => {
  const Word = defineEnum("Word", [
    "mb",
    { name: "MB", key: "Big" },
    "été",
    " pad",
    '"mb"',
    { name: "nil", invalid: true },
  ]);
  const lenient = nameCodec(Word, { lenient: true, quoted: true });

  test.each([
    ["MB", "MB"],
    [" MB\n", "MB"],
    ["ÉTÉ", "été"],
    ["e\u0301te\u0301", "été"],
    ["pad", " pad"],
    ['"MB"', "MB"],
    ['"mb"', '"mb"'],
  ])("reads %j leniently as %j", (input, member) => {
    expect(lenient.decode(input)).toBe(member);
  });

  test("refuses an ambiguous spelling, and an invalid member in any spelling", () => {
    for (const input of ["Mb", "nil", "NIL", '"nil"']) expect(lenient.safeDecode(input).ok).toBe(false);
    expect(thrown(() => lenient.encode(Word.Nil)).code).toBe("not_a_member");
  });

  test("is exact by default", () => {
    for (const input of ["ÉTÉ", "mb ", "e\u0301te\u0301", '"MB"'])
      expect(nameCodec(Word).safeDecode(input).ok).toBe(false);
  });

  test("keeps an open enum's unknown text, but prefers a known name", () => {
    expect(["ÉTÉ", " New", "Mb"].map(nameCodec(open(Word), { lenient: true }).decode)).toEqual(["été", " New", "Mb"]);
  });
});

describe("codeCodec", () => {
  test("needs every code written out, and a closed enum", () => {
    const Loose = defineEnum("Loose", [{ name: "a", code: 5 }, "b"]);
    const error = thrown(() => codeCodec(Loose));
    expect([error.code, error.message]).toEqual(["implicit_codes", expect.stringContaining('{ name: "b", code: 6 }')]);
    expect(thrown(() => codeCodec(open(defineEnum("Fixed", [{ name: "a", code: 0 }])))).code).toBe("open_enum");
  });

  test("says so when it is given something other than an enum", () => {
    expect(thrown(() => codeCodec({ A: 0 } as never)).message).toContain(
      "Expected an enum from defineEnum or fromEnum",
    );
  });
});

describe("decodeText", () => {
  const text = "a: été 😀\n";
  const le = (source: string) => Buffer.from(source, "utf16le");

  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", le(text)],
    ["UTF-16LE with a mark", le(`\ufeff${text}`)],
    ["UTF-16BE", le(text).swap16()],
    ["UTF-16BE with a mark", le(`\ufeff${text}`).swap16()],
  ])("reads %s", (_, bytes) => {
    expect(decodeText(bytes)).toBe(text);
  });

  test("points at the first bad byte, past a real replacement character", () => {
    const bytes = Buffer.concat([Buffer.from("\ufeff😀 \ufffd\nb: "), Buffer.from([0xe9]), Buffer.from("t")]);
    expect(thrown(() => decodeText(bytes)).issues).toMatchObject([
      { code: "invalid_encoding", line: 2, column: 4, offset: 8 },
    ]);
    expect(thrown(() => decodeText(le("\ufeffab").subarray(0, 5))).message).toContain("not valid UTF-16LE");
  });

  test("refuses UTF-32, too much, and what is not text", () => {
    expect(thrown(() => decodeText(Uint8Array.of(0xff, 0xfe, 0, 0, 97, 0, 0, 0))).message).toContain("UTF-32");
    expect(thrown(() => decodeText("abc", { maxSize: 2 })).code).toBe("limit_exceeded");
    expect(thrown(() => decodeText(null as never)).code).toBe("invalid_type");
  });
});

test("a member that a subset leaves out is not read as another letter case of one that it keeps", () => {
  const Unit = defineEnum("Unit", [{ name: "Mb", key: "Bits" }, { name: "MB", key: "Bytes" }, "kb"]);
  const Rate = subset(Unit, [Unit.Bits, Unit.Kb]);
  const inputs = ["Mb", " Mb ", "KB", "MB", "mb"];
  expect(inputs.map(nameReader(Rate, { lenient: true }))).toEqual(["Mb", "Mb", "kb", undefined, undefined]);
  expect(inputs.map(nameReader(open(Rate), { lenient: true }))).toEqual(["Mb", "Mb", "kb", "MB", "mb"]);
});
