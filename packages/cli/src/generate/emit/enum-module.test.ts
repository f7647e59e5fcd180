import { expect, test } from "vitest";
import { COMPILERS, compile, generate } from "../../testing/generated.js";
import { writeFiles } from "../../testing/project.js";

const HOSTILE = [
  "*/ throw 1; /*",
  '"',
  "'",
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it must stay text
  "`${x}`",
  "\\",
  "a\nb",
  "a\u2028b",
  "\ud800",
  "\u202e",
  "@ts-nocheck",
  "// x",
];
const AWKWARD = [
  "",
  "*",
  "+1",
  "-1",
  "2fa",
  "a_b",
  "a-b",
  "A",
  "a",
  "日本",
  "ß",
  "name",
  "__proto__",
  "NaN",
  "Infinity",
];
const ENUM_NAMES = [
  "Types",
  "NominalEnum",
  "Omit",
  "Object",
  "Enum",
  "index",
  "con",
  "default",
  "definition",
  "状態",
  "../../up",
  "2fa",
];
const ALL_FORMATS = ["--json", "--text", "--binary", "--yaml", "--sql", "--xml", "--bson", "--graphql", "--zod"];

const SOURCES = {
  "api.json": JSON.stringify({
    openapi: "3.0.3",
    components: {
      schemas: {
        Hostile: { description: HOSTILE.join("\n"), enum: HOSTILE, "x-enum-descriptions": HOSTILE },
        Awkward: { enum: AWKWARD },
        Level: { enum: [1, 2] },
        Model: { "x-extensible-enum": ["a", "b"] },
        ...Object.fromEntries(ENUM_NAMES.map((name) => [name, { enum: ["x", "y"] }])),
      },
    },
  }),
  "enums.yaml": `version: 1
enums:
  - name: Planet
    ignoreCase: true
    members:
      - { name: unknown, code: 0, invalid: true, default: true }
      - { name: Earth, code: 3, aliasKeys: [Terra], data: { gravity: 1, __proto__: [-0.0, 12345678901234567890] } }
      - { name: Mars, key: red planet, code: 4, deprecated: "*/ no", data: { gravity: 0.377 } }
  - name: Keyword
    members: [{ name: a, key: class }, { name: b, key: string }, { name: c, key: Types }, { name: d, key: Keyword }, { name: e, key: await }, { name: f, key: as }]
  - { name: Door, members: [open, closed] }
  - { name: Issue, members: [open, closed] }
`,
};

const USE = `import { exclude, match, matchOn } from "@enumkit/core";
import { Door, Issue, Planet } from "./out/index.js";
import { doorJson } from "./out/door.json.js";

export const first = Door.Open;
export const parsed = Door.parse("open");
export const decoded: Door = doorJson.decode('"open"');
export const labels: Record<Door, string> = { [Door.Open]: "Open", [Door.Closed]: "Closed" };
export const gravity: 1 = Planet.dataOf(Planet.Terra).gravity;
export const matched = match(Door, parsed, { Open: () => 1, Closed: () => 2 });
export function flip(door: Door): Door {
  switch (door) {
    case Door.Open:
      return Door.Closed;
    case Door.Closed:
      return Door.Open;
  }
}
export let door = Door.Open;
door = Door.Closed;
declare function useState<S>(initial: S | (() => S)): [S, (next: S) => void];
useState(Door.Open)[1](Door.Closed);
export type Event = { to: Door.Open; by: string } | { to: Door.Closed; at: Planet.Terra };
export const cause = (event: Event): string => (event.to === Door.Open ? event.by : Planet.nameOf(event.at));
export const by = (event: Event) => matchOn(Door, event, "to", { Open: (opened) => opened.by, Closed: () => "" });
export const left: Door.Closed = exclude(Door, [Door.Open]).parse("closed");
export const all: Door[] = [...Door];
// @ts-expect-error another member
export const shut: Door.Closed = Door.Open;
// @ts-expect-error a raw string
flip("open");
// @ts-expect-error another enum's member with the same name
flip(Issue.Open);
// @ts-expect-error a missing member
export const partial: Record<Door, string> = { [Door.Open]: "Open" };
`;

test("source text stays text, and no name leads outside the folder", async () => {
  const { enums, files } = await generate(SOURCES);
  expect(enums.Hostile.entries.map(({ name, description }) => [name, description])).toEqual(
    HOSTILE.map((text) => [text, text]),
  );
  expect(enums.Awkward.names).toEqual(AWKWARD);
  expect(Object.entries(enums.Planet.dataOf("Earth"))).toEqual([
    ["gravity", 1],
    ["__proto__", [-0, 12345678901234567890n]],
  ]);
  expect(Object.keys(enums)).toHaveLength(ENUM_NAMES.length + 8);
  expect(Object.keys(files)).toHaveLength(ENUM_NAMES.length + 9);
  expect(Object.keys(files)).toEqual(expect.arrayContaining(["up.ts", "index-enum.ts", "con-enum.ts"]));
});

test.each(COMPILERS)(
  "is nominal, exhaustive and erasable, and emits declarations under %s",
  async (compiler) => {
    const { folder, code } = await generate(SOURCES, ALL_FORMATS);
    expect(code).toBe(0);
    writeFiles(folder, { "use.ts": USE });
    expect(compile(folder, compiler)).toBe("");
  },
  300_000,
);

test("every codec loads, and an enum's own file imports only core", async () => {
  const { files, load } = await generate(SOURCES, ALL_FORMATS);
  for (const [name, text] of Object.entries(files).filter(([each]) => each !== "index.ts")) {
    expect(Object.keys(await load(name))).toHaveLength(1);
    if (name.split(".").length === 2)
      expect(text.match(/^import .*/gm)).toEqual([expect.stringContaining('"@enumkit/core"')]);
  }
  expect(files["index.ts"]).not.toMatch(/\.(?:json|text|binary|yaml|sql)\.js/);
});
