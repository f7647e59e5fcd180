import { expect, test } from "vitest";
import { column, generate } from "../../../../testing/generated.js";

const read = (body, type = "int") => generate({ "a.go": `package p\ntype T ${type}\n${body}\n` });
const block = (lines) => `const (\n${lines.replaceAll("; ", "\n")}\n)\n`;

test.each([
  ["iota", block("A T = iota; B; C"), { A: 0, B: 1, C: 2 }],
  ["iota + 253", block("A T = iota + 253; B"), { A: 253, B: 254 }],
  ["iota - 1", block("A T = iota - 1; B"), { A: -1, B: 0 }],
  ["-2 + iota", block("A T = -2 + iota; B"), { A: -2, B: -1 }],
  ["iota on each line", block("A T = iota; B T = iota; C T = iota"), { A: 0, B: 1, C: 2 }],
  ["a zero, then flags", block("None T = 0; A T = 1 << iota; B"), { None: 0, A: 2, B: 4 }],
  ["a type inferred in a second block", block("A T = 16") + block("B = A<<iota + 1; C"), { A: 16, B: 17, C: 33 }],
  ["blanks", block("_ T = iota; A; _; B"), { A: 1, B: 3 }],
  ["gaps", block("A T = 3; B T = 40"), { A: 3, B: 40 }],
  [
    "other bases",
    block("A T = 0xFF; B T = 017; C T = 0o20; D T = 0b11; E T = 1_000"),
    { A: 255, B: 15, C: 16, D: 3, E: 1000 },
  ],
  ["products", block("A T = iota * 10; B; C T = 3 * (2 + 5)"), { A: 0, B: 10, C: 21 }],
  ["blocks out of order", block("C T = 9") + block("A T = iota; B"), { C: 9, A: 0, B: 1 }],
  ["untyped neighbours", block("A T = iota; B; count = iota; limit; C T = limit + 4"), { A: 0, B: 1, C: 7 }],
  ["conversions and runes", block("A = T(64); B T = 'a'; C T = '\\n'; D T = 'é'"), { A: 64, B: 97, C: 10, D: 233 }],
  ["Go's precedence", block("A T = 1 + 1<<2; B T = 1 | 2&4 + 8; C T = 7 &^ 1"), { A: 5, B: 9, C: 6 }],
  [
    "division",
    block("A T = 7 / 2; B T = -7 / 2; C T = 7 / 2.0 * 2; D T = -7 % 3; E T = 1e3"),
    { A: 3, B: -3, C: 7, D: -1, E: 1000 },
  ],
  ["a huge intermediate", block("A T = 1 << 100 >> 98"), { A: 4 }],
  ["two names on a line", block("A, B T = iota, iota + 10; C, D"), { A: 0, B: 10, C: 1, D: 11 }],
  ["a later constant", `const A T = base + 1\nconst base = len("né")`, { A: 4 }],
  ["one line", "const (A T = iota; B; C)", { A: 0, B: 1, C: 2 }],
  ["comments between lines", block("A T = iota; // no member; /* nor this */; B"), { A: 0, B: 1 }],
  ["the standard limits", block("A T = math.MaxInt32; B T = min(3, 2)"), { A: 2147483647, B: 2 }],
  ["constants inside a function", "const A T = 1\nfunc f() { const B T = 2 }", { A: 1 }],
])("evaluates %s", async (_, body, codes) => {
  const { enums, stderr } = await read(body);
  expect(stderr).toBe("");
  expect(Object.entries(column(enums.T, "code"))).toEqual(Object.entries(codes));
});

test("complements an unsigned type within its width", async () => {
  expect(column((await read("const All = ^T(0)", "uint8")).enums.T, "code")).toEqual({ All: 255 });
});

test("makes an alias by name and a duplicate by value more keys of the first constant", async () => {
  const { enums } = await read(block("A T = iota; B; Same = B; Again T = 1"));
  expect(column(enums.T, "aliasKeys")).toEqual({ A: [], B: ["Same", "Again"] });
});

test("names a string type by its values, and gives it no codes", async () => {
  const { enums } = await read(
    block('A T = "a\\tb"; B T = `r\\n`; C = A + "\\u00e9"; D T = "\\xc3\\xa9"; E T = ""'),
    "string",
  );
  expect(enums.T.names).toEqual(["a\tb", "r\\n", "a\tbé", "é", ""]);
  expect(enums.T.entries.some(({ explicitCode }) => explicitCode)).toBe(false);
});

test("reads several types, over all the files of the package but its tests", async () => {
  const { enums } = await generate({
    "a.go": "package p\ntype (\nT int\nU T\nAlias = T\n)\nconst A T = offset\nconst X U = 1",
    "b.go": "package p\nconst offset = 5\nconst B Alias = A + 1",
    "b_test.go": "package p\nconst C T = 99",
    "gen.go": "//go:build ignore\n\npackage p\nconst D T = 98",
  });
  expect([column(enums.T, "code"), column(enums.U, "code")]).toEqual([{ A: 5, B: 6 }, { X: 1 }]);
});

test.each([
  ["18446744073709551615", "B is 18446744073709551615, which is beyond 2^53", "unsafe_integer"],
  ["1 << 53", "B is 9007199254740992, which is beyond 2^53", "unsafe_integer"],
  ["other.Value", '"other.Value" is in another package', "unknown_value"],
  ["B + 1", "B depends on itself", "unknown_value"],
  ["1 / 0", "it divides by zero", "unknown_value"],
  ["1 << 99999999999", "it shifts by 99999999999", "unknown_value"],
  ["-1", "it overflows T", "unknown_value"],
])("leaves out %s, and says so at its position", async (value, reason, code) => {
  const { enums, stderr } = await read(block(`A T = 1<<53 - 1; B T = ${value}`), "uint64");
  expect(column(enums.T, "code")).toEqual({ A: Number.MAX_SAFE_INTEGER });
  expect(stderr).toMatch(new RegExp(`^in/a.go:5:1 warning: .*It is left out. \\[${code}]\n$`));
  expect(stderr).toContain(reason);
});

test("warns of a constant that may be a member, when its type hangs on another package", async () => {
  const { enums, stderr } = await read("const A T = 1\nconst B = other.Base + A");
  expect(enums.T.names).toEqual(["A"]);
  expect(stderr).toContain("in/a.go:4:7 warning: The value of B cannot be known");
});

test("is not stopped by embedded data beside the enum", async () => {
  const { enums, stderr } = await read(`const A T = 1\nconst data = ${'"x" +\n'.repeat(20_000)}""`);
  expect([stderr, enums.T.names]).toEqual(["", ["A"]]);
});
