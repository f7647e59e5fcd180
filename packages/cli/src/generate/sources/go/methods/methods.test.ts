import { describe, expect, test } from "vitest";
import { spawnCli } from "../../../../testing/cli.js";
import { column, generate } from "../../../../testing/generated.js";
import { goRun, RUNS_GO } from "../../../../testing/go.js";
import { createProject } from "../../../../testing/project.js";
import { GO_MODULE, goPackage, WAYS } from "./testing/ways.js";

const read = (code: string, args: string[] = [], files = {}) =>
  generate({ "t.go": goPackage("p", code), ...files }, ["--json", ...args]);
const codesIn = (stderr: string) => stderr.match(/(?<=\[)\w+(?=]$)/gm) ?? [];

test.each(WAYS)("$title: the codec writes and reads $json, with no warning", async ({ source, json }) => {
  const { enums, stderr, load } = await generate({ "t.go": source }, ["--json", "--strict"]);
  expect(stderr).toBe("");
  const { tJson } = await load("t.json.ts");
  const members = [enums.T.A, enums.T.B, enums.T.C];
  expect(members.map((member) => JSON.parse(tJson.encode(member)))).toEqual(JSON.parse(json));
  expect(JSON.parse(json).map((value) => tJson.decode(JSON.stringify(value)))).toEqual(members);
});

test.runIf(RUNS_GO)("real Go writes what the fixture says", () => {
  const lines = goRun(createProject(GO_MODULE)).trimEnd().split("\n");
  expect(lines.map((line, index) => [WAYS[index]?.title, line])).toEqual(WAYS.map(({ title, json }) => [title, json]));
});

describe("a name that cannot be evaluated is a guess, on which --strict fails:", () => {
  const printing = (body: string, rest = "") => `func (t T) String() string {\n${body}\n}\n${rest}`;
  test.each([
    ["another package", printing("return i18n.Name(int(t))"), "the package i18n", ["A", "B", "C"]],
    ["a float", printing("return fmt.Sprint(float64(t) / 2)"), "float64", ["A", "B", "C"]],
    ["a verb", printing('return fmt.Sprintf("%+d", t)'), "it formats %+d", ["A", "B", "C"]],
    ["endless recursion", printing('return fmt.Sprintf("%v", t)'), "50 deep", ["A", "B", "C"]],
    [
      "one member alone",
      printing('if t == C { return os.Getenv("C") }\nreturn []string{"a", "b"}[t]'),
      "for C,",
      ["a", "b", "C"],
    ],
    ["one name for two", printing('if t == A { return "a" }\nreturn "other"'), "each of B, C", ["a", "other", "C"]],
    [
      "the order of a map",
      printing(
        'for name, each := range names { if each == t { return name } }\nreturn "c"',
        'var names = map[string]T{"a": A, "x": A, "b": B}',
      ),
      "the order of a map",
      ["A", "b", "c"],
    ],
    [
      "a table that the program may change",
      printing(
        "return names[t]",
        'var names = []string{"a", "b", "c"}\nfunc Rename(t T, name string) { names[t] = name }',
      ),
      "Rename may change names",
      ["a", "b", "c"],
    ],
    [
      "an init that is not understood",
      printing("return names[t]", 'var names = []string{"a", "b", "c"}\nfunc init() { load(names) }'),
      "init() may change names",
      ["a", "b", "c"],
    ],
    [
      "a marshaler that is not understood",
      printing('return []string{"a", "b", "c"}[t]', "func (t T) MarshalJSON() ([]byte, error) { return encode(t) }"),
      "What T.MarshalJSON() writes cannot be known",
      ["a", "b", "c"],
    ],
  ])("%s", async (_, code, reason, names) => {
    const { enums, stderr } = await read(code);
    expect([enums.T.names, codesIn(stderr)[0]]).toEqual([names, "guessed_names"]);
    expect(stderr).toContain(reason);
    expect(await read(code, ["--strict"])).toMatchObject({ code: 1, files: {} });
  });

  test.each([
    ["name", '"ag"'],
    ["code", "1"],
  ])("an entry with wire: %s settles a marshaler that is not understood", async (wire, json) => {
    const code = printing(
      'return []string{"au", "ag", "fe"}[t]',
      "func (t T) MarshalJSON() ([]byte, error) { return encode(t) }",
    );
    expect((await read(code)).stderr).toContain("put `p.T: { wire: name }`");
    const files = { "config.yaml": `enums:\n  p.T: { wire: ${wire} }` };
    const { enums, stderr, load } = await read(code, ["--strict", "--config", "in/config.yaml"], files);
    expect([stderr, (await load("t.json.ts")).tJson.encode(enums.T.B)]).toEqual(["", json]);
  });

  test("a marshaler of another format counts only when its codec is generated", async () => {
    const code =
      "func (t T) MarshalYAML() (any, error) { return int(t), nil }\nfunc (t T) Value() (driver.Value, error) { return encode(t) }";
    expect((await read(`${code}\n${printing('return "t" + strconv.Itoa(int(t))')}`, ["--strict"])).code).toBe(0);
    expect(codesIn((await read(code, ["--sql"])).stderr)).toEqual(["guessed_names"]);
  });
});

test.each([
  ["a loop with no end", "for {}"],
  ["a string that doubles", 'text := "x"\nfor { text += text }'],
  ["a list that doubles", "list := []int{1}\nfor { list = append(list, list...) }"],
  ["a huge repeat", 'return strings.Repeat("x", 1<<40)'],
  ["a huge array", "var list [1 << 15][1 << 15][1 << 15]int\nreturn strconv.Itoa(len(list))"],
  ["copies of a large array", "var list [1 << 15]int\nfor { other := list\n_ = other }"],
  ["a tree of calls", "return t.String() + t.String()"],
])("stops at %s", (_, body) => {
  const folder = createProject({ "t.go": goPackage("p", `func (t T) String() string {\n${body}\n}`) });
  const { code, stderr } = spawnCli(["generate", "t.go", "--out", "out"], folder);
  expect([code, codesIn(stderr)]).toEqual([0, ["guessed_names"]]);
});

test.each([
  ["returns an error", 'return nil, errors.New("unset")'],
  ["writes null", 'return []byte("null"), nil'],
  ["panics", "panic(t)"],
])("a member for which MarshalJSON %s is invalid", async (reason, statement) => {
  const { enums, stderr } = await read(
    `func (t T) MarshalJSON() ([]byte, error) {\nif t == A { ${statement} }\nreturn json.Marshal([]string{"b", "c"}[t-1])\n}`,
  );
  expect([enums.T.names, column(enums.T, "invalid").A, codesIn(stderr)]).toEqual([
    ["b", "c"],
    true,
    ["invalid_member"],
  ]);
  expect(stderr).toContain(`T.MarshalJSON() ${reason} for A`);
});

test.each(["json.Marshal(int(t) * 10)", '[]byte(`{"t":1}`), nil'])(
  "JSON that is neither the name nor the code, from %s, gets a warning",
  async (result) => {
    const { stderr } = await read(`func (t T) MarshalJSON() ([]byte, error) { return ${result} }`);
    expect(codesIn(stderr)).toEqual(["wire_mismatch"]);
  },
);

describe("a marshaler with a pointer receiver", () => {
  const code = 'func (t *T) MarshalJSON() ([]byte, error) { return json.Marshal([]string{"a", "b", "c"}[*t]) }';

  test("gives a codec that writes codes, as Go does for a value, and reads both", async () => {
    const { enums, stderr, load } = await read(code);
    const { tJson } = await load("t.json.ts");
    expect([tJson.encode(enums.T.B), tJson.decode("1"), tJson.decode('"b"')]).toEqual(["1", "b", "b"]);
    expect(stderr).toMatch(/put `p.T: { wire: name }` under enums in enumkit.config.yaml. \[pointer_receiver]\n$/);
  });

  test("writes names once its entry says so", async () => {
    const files = { "config.yaml": "enums:\n  p.T: { wire: name }" };
    const { enums, stderr, load } = await read(code, ["--config", "in/config.yaml"], files);
    expect([stderr, (await load("t.json.ts")).tJson.encode(enums.T.B)]).toEqual(["", '"b"']);
  });

  test.runIf(RUNS_GO)("is called by real Go for an element of a slice, and not for a value", () => {
    const main =
      "func main() {\none, _ := json.Marshal(B)\nlist, _ := json.Marshal([]T{B})\nfmt.Print(string(one), string(list))\n}";
    expect(goRun(createProject({ "go.mod": "module m\n", "t.go": goPackage("main", `${code}\n${main}`) }))).toBe(
      '1["b"]',
    );
  });
});

test("a hand-written marshaler may call the String() of a generator whose output is not there", async () => {
  const { enums, stderr } = await read(
    "//go:generate stringer -type=T\nfunc (t T) MarshalText() ([]byte, error) { return []byte(strings.ToLower(t.String())), nil }",
  );
  expect([stderr, enums.T.names]).toEqual(["", ["a", "b", "c"]]);
});

test("the output of an unknown generator is evaluated like any other code", async () => {
  const header =
    '// Code generated by mygen. DO NOT EDIT.\npackage p\nfunc (t T) String() string { return "xyz"[t : t+1] }';
  const { enums, stderr } = await read("//go:generate mygen -type=T", [], { "t_gen.go": header });
  expect([stderr, enums.T.names]).toEqual(["", ["x", "y", "z"]]);
});
