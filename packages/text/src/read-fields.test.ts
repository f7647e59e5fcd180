import { parseArgs, parseEnv } from "node:util";
import {
  byCode,
  defineEnum,
  either,
  enumSet,
  fromEnum,
  nullable,
  optional,
  renamed,
  setOf,
  tagged,
} from "@enumkit/core";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { readFields } from "./index.js";

const Level = defineEnum("Level", ["info", "warn"]);
const Pill = fromEnum("Pill", { Placebo: 0, Aspirin: 1 } as const);

test("reads process.env, and takes only the variables that the shape names", () => {
  const added = {
    KIT_LEVEL: " WARN ",
    KIT_PORT: "8080",
    KIT_DEBUG: "Off",
    KIT_PILLS: "aspirin,placebo",
    KIT_HOSTS: "a, b",
  };
  Object.assign(process.env, added);
  onTestFinished(() => {
    for (const name of Object.keys(added)) delete process.env[name];
  });
  const shape = {
    KIT_LEVEL: Level,
    KIT_PORT: Number,
    KIT_DEBUG: Boolean,
    KIT_PILLS: [Pill],
    KIT_HOSTS: [String],
    KIT_NONE: optional(Level),
  };
  expect(readFields(shape, process.env)).toStrictEqual({
    KIT_LEVEL: "warn",
    KIT_PORT: 8080,
    KIT_DEBUG: false,
    KIT_PILLS: [1, 0],
    KIT_HOSTS: ["a", "b"],
  });
});

test("names every bad variable", () => {
  expect(() =>
    readFields({ LOG_LEVEL: Level, PORT: Number, HOST: String }, { LOG_LEVEL: "wran", PORT: "80x" }),
  ).toThrow(
    [
      'LOG_LEVEL: "wran" is not a Level. Did you mean "warn"?',
      'PORT: Expected a finite number, but got "80x".',
      'HOST: The field "HOST" is missing.',
    ].join("\n"),
  );
});

test.each(["0x10", "010", "1,5", "Infinity", "1e999", "9007199254740993", " "])(
  "does not guess at the number %j",
  (text) => {
    expect(() => readFields({ N: Number }, { N: text })).toThrow(/^N: /);
  },
);

test("treats an empty value as absent, except where it can mean something", () => {
  const shape = {
    a: optional(Level, Level.Info),
    b: nullable(Number),
    c: String,
    d: [Level],
    e: defineEnum("Blank", [""]),
  };
  expect(readFields(shape, { a: "", b: "", c: "", d: "", e: "" })).toEqual({ a: "info", b: null, c: "", d: [], e: "" });
});

test("reads a query string, with lists repeated or joined, and leaves free text whole", () => {
  const shape = {
    level: setOf(Level),
    q: [String],
    code: byCode(Pill),
    none: [Level],
    some: optional([Level], [Level.Warn]),
  };
  expect(readFields(shape, new URLSearchParams("level=warn,INFO&level=warn&q=a,b&code=1"))).toEqual({
    level: enumSet(Level, Level.values),
    q: ["a,b"],
    code: 1,
    none: [],
    some: ["warn"],
  });
  expect(() => readFields({ level: Level }, new URLSearchParams("level=info&level=warn"))).toThrow(
    "level: It is given 2 times",
  );
});

test("reads a form, with its checkboxes and files", () => {
  const form = new FormData();
  form.set("agree", "on");
  form.set("upload", new Blob(["abc"]));
  const fields = readFields(
    { agree: optional(Boolean, false), spam: optional(Boolean, false), upload: z.instanceof(Blob) },
    form,
  );
  expect([fields.agree, fields.spam, fields.upload.size]).toEqual([true, false, 3]);
  expect(() => readFields({ upload: Level }, form)).toThrow("upload: an object is not a Level");
});

test("reads parsed arguments", () => {
  const options = { level: { type: "string", multiple: true }, dry: { type: "boolean" } } as const;
  const { values } = parseArgs({ args: ["--level", "info", "--level=WARN", "--dry"], options });
  expect(readFields({ level: [Level], dry: Boolean }, values)).toEqual({ level: ["info", "warn"], dry: true });
});

test("has strict and exact", () => {
  expect(() => readFields({ level: optional(Level) }, new URLSearchParams("levle=info"), { strict: true })).toThrow(
    'Did you mean "level"?',
  );
  expect(() => readFields({ level: Level }, { level: "INFO" }, { exact: true })).toThrow('Did you mean "info"?');
});

test("takes no inherited field, and keeps __proto__ an own key", () => {
  const fields = readFields(
    { constructor: optional(String), ["__proto__"]: Level },
    new URLSearchParams("__proto__=info"),
  );
  expect(Object.entries(fields)).toEqual([["__proto__", "info"]]);
  expect(Object.keys(readFields({ toString: optional(String) }, {}))).toEqual([]);
});

test("refuses a nested shape, and a source that it would see as empty", () => {
  expect(() => readFields({ db: { host: String } }, {})).toThrow('"db" is nested deeper');
  expect(() => readFields({ a: optional(Level) }, new Map([["a", "info"]]) as never)).toThrow("Object.fromEntries");
});

test("a repeated name is reported along with the other bad fields", () => {
  const query = new URLSearchParams("a=info&a=warn&b=x&c=1&c=2");
  const issues = [
    { code: "duplicate_key", path: ["a"], input: ["info", "warn"] },
    { code: "invalid_value", path: ["b"] },
    { code: "duplicate_key", path: ["c"] },
  ];
  expect(() => readFields({ a: Level, b: Level, c: optional(String) }, query)).toThrow(
    expect.objectContaining({ issues: issues.map((issue) => expect.objectContaining(issue)) }),
  );
});

test.each([
  ["URL", new URL("https://example.com/?level=warn")],
  ["Promise", Promise.resolve(new FormData())],
  ["Request", new Request("https://example.com/?level=warn")],
])("a %s is refused, and does not silently give the defaults", (kind, source) => {
  expect(() => readFields({ level: optional(Level, Level.Info) }, source as never)).toThrow(`got this "${kind}"`);
});

describe("a .env file", () => {
  const Log = defineEnum("Log", ["debug", "info", "'odd'"]);

  test.each(["\ufeff", "\ufeff# note\n", "  \n"])("may start with %j, which Node leaves in the first name", (start) => {
    expect(readFields({ A: optional(Log, Log.Info) }, parseEnv(`${start}A=debug\n`), { strict: true })).toEqual({
      A: "debug",
    });
  });

  test("may have quotes that its loader did not take off, which only free text keeps", () => {
    const shape = { A: Log, B: [Log], C: Number, D: Boolean, E: String, F: Log };
    const env = { A: "'DEBUG'", B: "'debug, info'", C: '"80"', D: "'on'", E: "'a'", F: "'odd'" };
    expect(readFields(shape, env)).toEqual({ A: "debug", B: ["debug", "info"], C: 80, D: true, E: "'a'", F: "'odd'" });
  });

  test("is told why a leading zero is refused", () => {
    expect(() => readFields({ MODE: Number }, { MODE: "0400" })).toThrow(
      'but got "0400". A leading zero may mean octal',
    );
  });

  test("is read under renamed, either and tagged", () => {
    const shape = tagged("LOG", Log, { Debug: { depth: renamed("LOG_DEPTH", either(Log, Number)) }, _: {} });
    expect(readFields(shape, { LOG: "DEBUG", LOG_DEPTH: "3" })).toEqual({ LOG: "debug", depth: 3 });
    expect(readFields(shape, { LOG: "info", LOG_DEPTH: "x" })).toEqual({ LOG: "info" });
  });
});
