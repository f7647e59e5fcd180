import { describe, expect, test } from "vitest";
import { column, generate } from "../../../testing/generated.js";

const LEVEL = "package p\ntype Level int\nconst (\nLow Level = iota\nHigh\n)\n";
const MARSHAL = "func (l Level) MarshalJSON() ([]byte, error) { return json.Marshal(l.String()) }\n";

test.each([
  ["a switch", 'switch l {\ncase Low: return "lo"\ncase High: return "hi"\n}\nreturn "?"', ""],
  ["a list", 'return [...]string{"lo", "hi"}[l]', ""],
  [
    "a map",
    'if name, ok := names[l]; ok { return name }\nreturn "?"',
    'var names = map[Level]string{High: "hi", Low: "lo"}',
  ],
])("takes the names from a hand-written String() that is %s, and says so", async (_, body, rest) => {
  const source = `${LEVEL}func (l Level) String() string {\n${body}\n}\n${MARSHAL}${rest}`;
  const { enums, stderr, load } = await generate({ "a.go": source }, ["--json"]);
  expect((await load("level.json.ts")).levelJson.encode(enums.Level.High)).toBe('"hi"');
  expect(stderr).toBe(
    "in/a.go:7:1 warning: Level.String() is hand-written, and the names were read from its cases. [unknown_names]\n",
  );
});

test.each([
  "return strings.ToLower(names[l])",
  "return names[l-1]",
  'switch l {\ncase Low, High: return "any"\n}\nreturn ""',
  'if l == Low { return "none" }\nreturn names[l]',
  'return "x" + names[l]',
])("does not guess at a String() that says %j", async (body) => {
  const source = `${LEVEL}func (l Level) String() string {\n${body}\n}\nvar names = []string{"A", "B"}`;
  const { enums, stderr } = await generate({ "a.go": source });
  expect(enums.Level.names).toEqual(["Low", "High"]);
  expect(stderr).toMatch(/^in\/a.go:7:1 warning: .*cannot be known. The members are named after their constants/);
});

test.each(["encode(l)", "json.Marshal(string(l))"])(
  "says what it assumes of a marshaler that returns %s",
  async (result) => {
    const { stderr } = await generate({
      "a.go": `${LEVEL}func (l Level) MarshalJSON() ([]byte, error) { return ${result} }`,
    });
    expect(stderr).toMatch(/^in\/a.go:7:1 warning: What Level.MarshalJSON\(\) writes cannot be known/);
  },
);

describe("where Go's formats disagree, the names are JSON's, and each other codec gets a warning:", () => {
  const table = (method, low, high) =>
    `func (l Level) ${method} {\nswitch l {\ncase Low: return ${low}\ncase High: return ${high}\n}\npanic(l)\n}\n`;
  const STRING = table("String() string", '"lo"', '"hi"');
  const TEXT = table("MarshalText() ([]byte, error)", '[]byte("l"), nil', '[]byte("h"), nil');
  const VALUE = "func (l Level) Value() (driver.Value, error) { return l.String(), nil }\n";
  const RAW = "func (l Level) MarshalJSON() ([]byte, error) { return json.Marshal(string(l)) }\n";
  const WORDS = 'package p\ntype Level string\nconst (\nLow Level = "a"\nHigh Level = "b"\n)\n';
  const ENUMER = "//go:generate enumer -type=Level -json -transform=upper\n";

  test.each([
    ["MarshalJSON beside MarshalText", LEVEL + STRING + MARSHAL + TEXT, ["lo", "hi"], ["text", "yaml"]],
    ["a generated MarshalJSON beside MarshalText", LEVEL + ENUMER + TEXT, ["LOW", "HIGH"], ["text", "yaml"]],
    ["MarshalText beside Value", LEVEL + STRING + TEXT + VALUE, ["l", "h"], ["sql"]],
    ["a string type with only MarshalJSON", WORDS + STRING + MARSHAL, ["lo", "hi"], ["yaml", "sql"]],
    ["a string type whose JSON is its value", WORDS + STRING + RAW + VALUE, ["a", "b"], ["sql"]],
    ["a string type with only Value", WORDS + STRING + VALUE, ["a", "b"], ["sql"]],
    ["none, if they agree", LEVEL + STRING + MARSHAL + VALUE, ["lo", "hi"], []],
  ])("%s", async (_, source, names, formats) => {
    const { enums, stderr } = await generate({ "a.go": source }, ["--json", "--text", "--yaml", "--sql"]);
    expect(enums.Level.names).toEqual(names);
    expect(stderr.match(/(?<=warning: In )\w+(?=,.*\[wire_mismatch])/g) ?? []).toEqual(formats);
  });

  test("--case against a table that JSON uses", async () => {
    const { stderr } = await generate({ "a.go": LEVEL + STRING + MARSHAL }, ["--case", "snake"]);
    expect(stderr).toMatch(/^in\/a.go:2:6 warning: .*other text into Go's JSON.*\[wire_mismatch]\n$/);
  });
});

test.each([
  ["string", '"low"', '"high"'],
  ["int", "1", "2"],
])("warns of an untyped constant among those of a %s type", async (base, low, high) => {
  const block = `const (\nLow Level = ${low}\nHigh = ${high}\nSame = ${low}\nRatio = 0.5\n)\nconst Apart = ${high}`;
  const { enums, stderr } = await generate({ "a.go": `package p\ntype Level ${base}\n${block}` });
  expect(enums.Level.values).toHaveLength(1);
  expect(stderr).toMatch(/^in\/a.go:5:1 warning: High .*has no type.*\[unseen_constant]\n$/);
});

test("warns of a generator that runs inside a shell", async () => {
  const { stderr } = await generate({ "a.go": `${LEVEL}//go:generate sh -c "enumer -type=Level -json"` });
  expect(stderr).toMatch(/^in\/a.go:7:1 warning: "sh" is not a known generator/);
});

test.each([
  "var limit = new(1 + 2)",
  'var config = Config{\n\tName: new("é😀"),\n\n\tSize: new(42),\n}',
  "var ( a = 1; b = 2 )",
])("reads past %j, which the grammar does not know", async (declaration) => {
  const method = 'var names = []string{"lo", "hi"}\nfunc (l Level) String() string { return names[l] }';
  const { enums } = await generate({ "a.go": `${LEVEL.replace("type", `${declaration}\ntype`)}${method}` });
  expect(enums.Level.names).toEqual(["lo", "hi"]);
});

test("takes the flags from a generated file's header when no directive is at hand", async () => {
  const header = '// Code generated by "enumer -type=Level -json -transform=upper"; DO NOT EDIT.\n\npackage p\n';
  const { enums, stderr } = await generate({ "a.go": LEVEL, "level_enumer.go": header + MARSHAL });
  expect([stderr, enums.Level.names]).toEqual(["", ["LOW", "HIGH"]]);
});

test("warns when a file that was not given adds to the enum", async () => {
  const files = { "a.go": LEVEL, "b.go": "package p\nconst Top Level = 9" };
  const { enums, stderr } = await generate(files, [], ["in/a.go"]);
  expect(enums.Level.names).toEqual(["Low", "High"]);
  expect(stderr).toMatch(/^in\/b.go:2:7 warning: .*\[unread_file]\n$/);
});

test("tells apart two packages' enums of one name", async () => {
  const { enums } = await generate({
    "billing/a.go": 'package billing\ntype Status string\nconst Paid Status = "paid"',
    "users/a.go": 'package users\ntype Status string\nconst Banned Status = "banned"',
    "vendor/x/a.go": LEVEL,
  });
  expect(Object.keys(enums)).toEqual(["BillingStatus", "UsersStatus"]);
});

test("carries doc comments and deprecation notices", async () => {
  const { enums, files } = await generate({
    "a.go":
      "package p\n// Level is how loud.\n//\n//nolint:all\ntype Level int\nconst (\n// Low is quiet.\n//\n// Deprecated: use High.\nLow Level = iota\nHigh // Loud.\n)",
  });
  expect(column(enums.Level, "description")).toEqual({ Low: "Low is quiet.", High: "Loud." });
  expect(column(enums.Level, "deprecated")).toEqual({ Low: "use High.", High: false });
  expect(files["level.ts"]).toContain("/** Level is how loud. */\nexport const Level");
});

test("reads a file from Windows", async () => {
  const source = `\ufeff${LEVEL}//go:generate enumer -type=Level -json -transform=lower\n`.replaceAll("\n", "\r\n");
  expect((await generate({ "a.go": source })).enums.Level.names).toEqual(["low", "high"]);
});

test("refuses what is not Go, with the position", async () => {
  const result = await generate({ "a.go": "package p\ntype T int\nconst (\nA T = iota\nB = = 2\n)" });
  expect(result).toMatchObject({
    code: 1,
    files: {},
    stderr: expect.stringMatching(/^in\/a.go:5:\d+ This is not valid Go/),
  });
});
