import { enumInfo } from "@enumkit/core";
import { describe, expect, test } from "vitest";
import { column, generate } from "../../../../testing/generated.js";

const PILLS = "type Pill int\nconst (\nPillPlacebo Pill = iota\nPillSlowRelease // PillOf the day\n)\n";
const pills = (line, args = []) => generate({ "pill.go": `package p\n//go:generate ${line}\n${PILLS}` }, args);

test.each([
  ["stringer -type Pill", [], ["PillPlacebo", "PillSlowRelease"]],
  [
    "go run golang.org/x/tools/cmd/stringer@latest -type=Pill -trimprefix=Pill -linecomment",
    [],
    ["Placebo", "PillOf the day"],
  ],
  ["go tool enumer -type=Pill -json -trimprefix=X,Pill -linecomment", [], ["Placebo", "Of the day"]],
  ["enumer -type=Pill -json -trimprefix Pill -transform=snake -addprefix=Rx_", [], ["Rx_placebo", "Rx_slow_release"]],
  ['go-enum -type "Pill" --trimprefix=Pill --linecomment --transform=upper', [], ["PLACEBO", "PILLOF THE DAY"]],
  ["go run github.com/klippa-app/go-enum -json", [], ["placebo", "slow_release"]],
  ["go-enum -name=Pill -prefix=PillSlow -case=upper_kebab -json", [], ["PILL-PLACEBO", "RELEASE"]],
  ["echo hello", ["--prefix=Pill", "--case=snake"], ["placebo", "slow_release"]],
  ["echo hello", ["--line-comment"], ["PillPlacebo", "PillOf the day"]],
  [
    "stringer -type Pill",
    ["--directive", "enumer -type=Pill -json -transform=lower"],
    ["pillplacebo", "pillslowrelease"],
  ],
])("%s with %j", async (line, args, names) => {
  const { enums, stderr } = await pills(line, args);
  expect([stderr, enums.Pill.names]).toEqual(["", names]);
});

test.each([
  ["echo hello", "1", 1],
  ["stringer -type=Pill", "1", 1],
  ["enumer -type=Pill", "1", 1],
  ["enumer -type=Pill -text", '"PillSlowRelease"', 1],
  ["enumer -type=Pill -sql", "1", "PillSlowRelease"],
  ["go-enum -type=Pill", '"PillSlowRelease"', "PillSlowRelease"],
  ["go-enum -type=Pill -all=false -string -sql", "1", "PillSlowRelease"],
])("after %s, JSON holds %s and SQL %j, as in Go", async (line, json, sql) => {
  const { enums, load } = await pills(line, ["--json", "--sql"]);
  expect((await load("pill.json.ts")).pillJson.encode(enums.Pill.SlowRelease)).toBe(json);
  expect((await load("pill.sql.ts")).pillColumn.encode(enums.Pill.SlowRelease)).toBe(sql);
});

test("--case wins over a directive, with a warning for each enum that it takes off Go's wire", async () => {
  const { enums, stderr } = await pills("enumer -type=Pill -json -transform=snake", [
    "--case",
    "upper_kebab",
    "--prefix",
    "Pill",
  ]);
  expect(enums.Pill.names).toEqual(["PLACEBO", "SLOW-RELEASE"]);
  expect(stderr).toMatch(/^in\/pill.go:3:6 warning: .* Pill .*\[wire_mismatch]\n$/);
  expect((await pills("enumer -type=Pill -json -trimprefix=Pill -transform=kebab", ["--case", "kebab"])).stderr).toBe(
    "",
  );
  const listed = await generate({ "a.go": "package p\n//go:generate ./generate_enum mode nat-only" }, [
    "--case",
    "snake",
  ]);
  expect(listed.stderr).toMatch(/Go writes "nat-only" where Mode has "nat_only".*\[wire_mismatch]\n$/);
});

test("writes the codecs that a directive names", async () => {
  const { files } = await pills("enumer -type=Pill -json -sql");
  expect(Object.keys(files)).toEqual(["index.ts", "pill.json.ts", "pill.sql.ts", "pill.ts"]);
});

test.each([
  [
    "enumer -type=Pill -transform=snak",
    [],
    1,
    'in/pill.go:2:1 The tool has no case style "snak". Did you mean "snake"?',
  ],
  ["enumer -type=Pill -fancy", [], 0, 'in/pill.go:2:1 warning: "-fancy" is not a known flag of enumer'],
  ["enumer -type=Pil", [], 0, 'in/pill.go:2:1 warning: This enumer directive names the type "Pil"'],
  ["mygen -type=Pill", [], 0, 'in/pill.go:2:1 warning: "mygen" is not a known generator'],
  ["enumer -type=Pill -transform=first", [], 1, 'in/pill.go:6:1 Cannot define Pill: "P" and "P" share'],
  ["enumer -type=Pill", ["--sql=native"], 0, "Go stores Pill by code, and the generated column has native storage"],
  ["echo", ["--directive", "enumer -type=Pil"], 1, '--directive: This enumer directive names the type "Pil"'],
  ["echo", ["--directive", "mygen"], 2, '--directive runs "mygen"'],
])("%s with %j exits with %i and says why", async (line, args, code, message) => {
  expect(await pills(line, args)).toMatchObject({ code, stderr: expect.stringContaining(message) });
});

test("leaves out a constant that the generator does not see, and that klippa does", async () => {
  const source = (line) => ({
    "mode.go": `package p\n//go:generate ${line}\ntype Mode int\nconst (\nRead Mode = 1 << iota\nWrite\nBoth = Read | Write\nExtra = Mode(64)\n)`,
  });
  const searking = await generate(source("go-enum -type=Mode"));
  expect(searking.enums.Mode.names).toEqual(["Read", "Write", "Extra"]);
  expect(searking.stderr).toMatch(/^in\/mode.go:7:1 warning: .*Both.*\[unseen_constant]\n$/);
  expect((await generate(source("go-enum -json"))).enums.Mode.names).toEqual(["read", "write", "both", "extra"]);
});

describe("goenums", () => {
  const read = (comment, members, flags = "") =>
    generate({
      "a.go": `package p\n//go:generate goenums ${flags} a.go\ntype item int ${comment}\nconst (\n${members}\n)`,
    });

  test("reads the old syntax into typed data, in any letter case", async () => {
    const { enums, stderr } = await read(
      "// Gravity[float64],MassKg[float64],Moons[int],Rings[bool]",
      "unknown item = iota // invalid\nmars // Mars 0.377,6.42e23,2,false",
    );
    const { Item } = enums;
    expect(stderr).toBe("");
    expect(Item.dataOf(Item.parse("MARS"))).toEqual({ gravity: 0.377, massKg: 6.42e23, moons: 2, rings: false });
    expect([Item.names, Item.coerce("Pluto")]).toEqual([["Mars"], Item.Unknown]);
  });

  test("reads the new syntax, with quoted names, aliases and times", async () => {
    const { enums, stderr } = await read(
      "// Note string, Wait(time.Duration), Since time.Time",
      'gone item = iota + 1 // invalid "Not Found","Missing" "No such ticket",0.5h,2024-01-02T03:04:05Z\nopen // Open,New "Fresh",172h,2024-01-02T03:04:05Z\nopenai // "OpenAI",1s,2024-01-02T03:04:05Z',
    );
    expect(stderr).toBe("");
    expect(enums.Item.entries).toMatchObject([
      {
        name: "Not Found",
        code: 1,
        invalid: true,
        aliases: ["Missing"],
        data: { note: "No such ticket", wait: 1_800_000 },
      },
      { name: "Open", code: 2, aliases: ["New"], data: { wait: 619_200_000, since: "2024-01-02T03:04:05Z" } },
      { name: "openai", data: { note: "OpenAI" } },
    ]);
    expect(enumInfo(enums.Item).ignoreCase).toBe(false);
  });

  test("ignores case with -i", async () => {
    expect((await read("", "a item = iota", "-i")).enums.Item.parse("A")).toBe("a");
  });

  test.each([
    ["invalidated", { name: "ated", invalid: true }],
    ["the third one", { name: "the", invalid: false }],
    ["Fox, F2", { name: "Fox", aliases: [] }],
  ])("reads the comment %j as the tool does, with a warning", async (comment, entry) => {
    const { enums, stderr } = await read("//operations", `a item = iota\nb // ${comment}`);
    expect(enums.Item.entries[1]).toMatchObject(entry);
    expect(stderr).toMatch(/^in\/a.go:6:1 warning: .*\[surprising_comment]\n$/);
  });

  test("refuses a value of the wrong type, and gives no data where the count is off", async () => {
    expect(await read("// Moons[int]", "a item = iota // A 1.5")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('in/a.go:5:1 The moons of a is "1.5", which is not of type int.'),
    });
    const short = await read("// Moons[int],Rings[bool]", "a item = iota // A 1");
    expect(short.enums.Item.entries[0].data).toBeUndefined();
    expect(short.stderr).toContain("a has 1 values for its type's 2 fields");
  });
});

describe("klippa", () => {
  const read = (body, flags = "-json") =>
    generate({ "week_day.go": `//go:generate go run github.com/klippa-app/go-enum ${flags}\npackage p\n${body}` });

  test("names a string type after its constants, and finds the type by the file's name", async () => {
    const { enums } = await read('type WeekDay string\nconst (\nWeekDayMon WeekDay = "M" // enum:default some text\n)');
    expect([enums.WeekDay.names, enums.WeekDay.default]).toEqual([["mon"], "mon"]);
  });

  test("refuses an unknown option and a second default", async () => {
    const days = (second) => read(`type WeekDay int\nconst (\nA WeekDay = iota //enum:default\nB //enum:${second}\n)`);
    expect((await days("defualt")).stderr).toContain('in/week_day.go:6:1 "defualt" is not an option of //enum:.');
    expect(await days("default")).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^in\/week_day.go:6:1 .*default/),
    });
  });

  test("warns when -no-stringer leaves the names to a hand-written method", async () => {
    const body = "type WeekDay int\nconst A WeekDay = 1\nfunc (d WeekDay) String() string { return lookup(d) }";
    expect((await read(body, "-json -no-stringer")).stderr).toMatch(/^in\/week_day.go:5:1 warning: .*cannot be known/);
  });
});

describe("abice", () => {
  const read = (flags, comment, type = "int") =>
    generate({ "a.go": `package p\n//go:generate go-enum ${flags}\n\n${comment}\ntype Color ${type}\n` }, ["--json"]);

  test("reads values, blanks and bases, and writes codes without --marshal", async () => {
    const { enums, load } = await read(
      "-f=$GOFILE",
      "// Color is a paint.\n// ENUM(red, light_blue=5, _, green, x=0x10, y=0b11, z=010)",
    );
    expect(column(enums.Color, "code")).toEqual({ Red: 0, LightBlue: 5, Green: 7, X: 16, Y: 3, Z: 8 });
    expect((await load("color.json.ts")).colorJson.encode(enums.Color.Green)).toBe("7");
  });

  test("reads a block comment with a member on each line", async () => {
    const { enums, load } = await read("--marshal --nocase", "/* ENUM(\nBlack // The darkest, by far\nWhite\n) */");
    expect(column(enums.Color, "description")).toEqual({ Black: "The darkest, by far", White: undefined });
    expect((await load("color.json.ts")).colorJson.decode('"WHITE"')).toBe("White");
  });

  test.each([
    ["--marshal --forcelower", "int", "Red, Blue", ["red", "blue"]],
    ["--marshal --forceupper", "int", "Red, Blue", ["RED", "BLUE"]],
    ["--marshal", "string", 'red, blue="navy blue", green=lime', ["red", "navy blue", "lime"]],
  ])("%s on %s", async (flags, type, list, names) => {
    expect((await read(flags, `// ENUM(${list})`, type)).enums.Color.names).toEqual(names);
  });

  test("refuses a list that never ends", async () => {
    expect(await read("--marshal", "// ENUM(a, b")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("no closing parenthesis"),
    });
  });
});

test("names Brightbox's enums after their packages, with or without the directive at hand", async () => {
  const generated = `package serverstatus
type Enum uint8
const (
  Creating Enum = iota + 1
  V2Ssl
)
func (i Enum) MarshalText() ([]byte, error) {
  switch i {
  case Creating:
    return []byte("creating"), nil
  case V2Ssl:
    return []byte("v2-ssl"), nil
  }
  return nil, fmt.Errorf("%d is not valid", i)
}`;
  const files = { "enums/serverstatus/serverstatus.go": generated };
  const directive = { "server.go": "package api\n//go:generate ./generate_enum serverstatus creating v2-ssl" };
  for (const source of [files, directive, { ...files, ...directive }]) {
    const { enums } = await generate(source);
    expect(Object.keys(enums)).toEqual(["Serverstatus"]);
    expect(enums.Serverstatus.entries).toMatchObject([
      { name: "creating", code: 1 },
      { name: "v2-ssl", code: 2, key: "V2Ssl" },
    ]);
  }
});
