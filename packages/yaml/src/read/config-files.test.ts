import {
  anything,
  byCode,
  defineEnum,
  either,
  fromEnum,
  nullable,
  optional,
  record,
  renamed,
  tagged,
  withRest,
} from "@enumkit/core";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { YamlTag, yamlCodec } from "../index.js";
import { placesOf, refusal } from "../testing/samples.js";

const Level = defineEnum("Level", ["debug", "info", { name: "warn", aliases: ["warning"] }]);
const Version = defineEnum("Version", ["1", "2", "3.10"]);
const Kind = defineEnum("Kind", ["Pod", "Service"]);
const any = yamlCodec({});

describe("a foreign tag", () => {
  test.each([
    ["!Ref Stage", "!Ref", "Stage"],
    ["!reset []", "!reset", []],
    ['!override "80"', "!override", "80"],
    ["!!python/name:y", "!!python/name:y", ""],
    ["!reset null", "!reset", "null"],
    ['!!python/name:x ""', "!!python/name:x", ""],
    ["!Sub '{a}: b'", "!Sub", "{a}: b"],
    ["!<tag:example.com,2000:a> 1", "!<tag:example.com,2000:a>", "1"],
    ["!If\n  - a\n  - !Ref b", "!If", ["a", new YamlTag("!Ref", "b")]],
    ["!override\n  a: 1", "!override", { a: 1 }],
  ])("in %j is kept, and written back", (source, tag, value) => {
    const text = `x: ${source}\n`;
    expect(any.decode(text)).toStrictEqual({ x: new YamlTag(tag, value) });
    expect(any.encode(any.decode(text))).toBe(text);
  });

  test("is given in full where its handle is the document's own", () => {
    const value = any.decode("%TAG !e! tag:example.com,2000:\n---\nx: !e!a b");
    expect(any.encode(value)).toBe("x: !<tag:example.com,2000:a> b\n");
  });

  test("is in a named field only where the shape allows it", () => {
    const codec = yamlCodec([either(Level, { a: Level }, z.array(z.number()), YamlTag)]);
    const text = "- info\n- !Ref info\n- !Map\n  a: x\n";
    expect(codec.decode(text)).toStrictEqual(["info", new YamlTag("!Ref", "info"), new YamlTag("!Map", { a: "x" })]);
    expect(codec.encode(codec.decode(text))).toBe(text);
    expect(refusal(() => codec.decode("- inof")).issues[0]?.suggestion).toBe("info");
    for (const shape of [Level, String, {}, z.object({})]) {
      const error = refusal(() => yamlCodec({ v: shape }).decode("v: !Ref info"));
      expect(error).toMatchObject({ code: "invalid_tag", message: expect.stringContaining("YamlTag") });
    }
  });

  test.each([new YamlTag("Ref", "a"), new YamlTag("!a\nb: 1", "a"), new YamlTag("!!int", "1"), new YamlTag("!a", 1)])(
    "is not written as %j, which would not read back",
    (x) => expect(refusal(() => any.encode({ x })).issues).toMatchObject([{ path: ["x"] }]),
  );

  test("that holds itself exceeds the limit", () => {
    const x = new YamlTag("!a", []);
    (x.value as unknown[]).push(x);
    expect(refusal(() => any.encode({ x })).code).toBe("limit_exceeded");
    expect(refusal(() => any.update("x: [1]", { x: [x] })).code).toBe("limit_exceeded");
  });
});

describe("a line in brackets or quotes that stands under its key", () => {
  test.each([
    ["x:\n  a: [\n  b,\nc\n  ]\n", { x: { a: ["b", "c"] } }],
    ["x:\n  a: 'one\ntwo'\n  b: \"three\n\nfour\"", { x: { a: "one two", b: "three\nfour" } }],
    ['a: {\n\t"b": 1\n}\n', { a: { b: 1 } }],
    ["levels: [\n  info,\n  warn\n]\nb: 1", { levels: ["info", "warn"], b: 1 }],
    ["a:\r\n  - b: {\r\n      c: [\r\n        1\r\n      ]\r\n    }", { a: [{ b: { c: [1] } }] }],
    ["a: [ # why\n  1, # one\n\n]\ns: |\n  {\n  }\nt: |\n  ]\n   x\n", { a: [1], s: "{\n}\n", t: "]\n x\n" }],
  ])("is read in %j", (text, value) => expect(any.decode(text)).toEqual(value));

  test("leaves positions true, and other faults faults", () => {
    expect(placesOf(() => yamlCodec({ a: [Level], b: Level }).decode("a: [\n  info\n]\nb: x"))).toEqual([
      "invalid_value 4:4 b",
    ]);
    expect(placesOf(() => any.decode("a: [\n  1\n] x"))).toEqual(["syntax 3:3"]);
    expect(refusal(() => any.decode("a: [\n  1\n]\nb: text\n]")).code).toBe("syntax");
    expect(refusal(() => any.decode("a: [\n  1\n]\nb: |\n  text\n]")).code).toBe("syntax");
  });
});

describe("what is commented out", () => {
  const Log = { level: optional(Level, Level.Info) };
  const codec = yamlCodec({ log: optional(Log, {}), note: optional(String) });

  test.each(["# all gone\n", "---\n# all gone\n", "log:\n  # level: debug\nnote:\n", "log:\n  level: # debug\n"])(
    "gives the defaults in %j",
    (text) => expect(codec.decode(text)).toStrictEqual({ log: { level: "info" } }),
  );

  test("gives an object its defaults, a record no keys, and null where that is allowed", () => {
    const shape = {
      a: Log,
      b: optional(Log),
      c: record(String, Log),
      d: nullable(Log),
      e: optional([Level]),
      f: anything,
    };
    expect(yamlCodec(shape).decode("a:\nb:\nc:\nd:\ne:\nf:\ng:")).toStrictEqual({
      ...{ a: { level: "info" }, b: { level: "info" } },
      ...{ c: {}, d: null, f: null, g: null },
    });
  });

  test("is still refused with no bytes, with no default, as null, or twice", () => {
    expect(refusal(() => codec.decode("")).code).toBe("empty_input");
    expect(refusal(() => yamlCodec({ level: Level }).decode("# none")).code).toBe("empty_input");
    expect(placesOf(() => yamlCodec({ log: { level: Level } }).decode("log:"))).toEqual(["invalid_type 1:5 log"]);
    expect(placesOf(() => codec.decode("log: { level: null }"))).toEqual(["invalid_value 1:15 log.level"]);
    expect(placesOf(() => codec.decode("note:\nnote: a"))).toEqual(["duplicate_key 2:1 note"]);
  });

  test.each([
    ["log:\n  # level: debug\nnote: a\n", "log:\n  level: warn\n  # level: debug\nnote: a\n"],
    ["log: # off\r\n", "log: # off\r\n  level: warn\r\n"],
    ["{ log: }", "{ log: {level: warn} }"],
  ])("is filled by set in %j", (text, expected) =>
    expect(codec.set(text, ["log", "level"], Level.Warn)).toBe(expected),
  );

  test.each([
    ["# none", "# none\nlog:\n  level: warn\n"],
    ["---\n# none\n...\n", "---\n# none\nlog:\n  level: warn\n...\n"],
    ["a:\n    b: 1 # one\n", "a:\n    b: 1 # one\nlog:\n    level: warn\n"],
    ['{"a": 1}', '{"a": 1, "log": {"level": "warn"}}'],
    ["log: ~\n", "log:\n  level: warn\n"],
  ])("gets its parents from set in %j, with create", (text, expected) => {
    expect(refusal(() => codec.set(text, ["log", "level"], Level.Warn)).code).toBe("missing_parent");
    expect(codec.set(text, ["log", "level"], Level.Warn, { create: true })).toBe(expected);
  });
});

describe("YAML 1.1", () => {
  test("has words that a Boolean field reads in any version, and a choice where no branch takes them as text", () => {
    expect(yamlCodec([Boolean]).decode("[yes, No, ON, off]")).toEqual([true, false, true, false]);
    expect(yamlCodec([either(Boolean, defineEnum("Mode", ["on", "auto"]))]).decode("[yes, on]")).toEqual([true, "on"]);
    expect(yamlCodec([either(Boolean, String)]).decode("[yes]")).toEqual(["yes"]);
    expect(refusal(() => yamlCodec(Boolean).decode("'yes'")).code).toBe("invalid_type");
  });

  const text = "mode: 0400\nname: no\nall: [0400, 1_000, 0b11, 0o17, yes, y, 22:22, 2024-01-01, !!int 010]\non: 1";
  const shape = { mode: Number, name: String };
  const old = { mode: 256, name: "no", all: [256, 1000, 3, 15, true, "y", "22:22", "2024-01-01", 8], on: 1 };

  test("is read by the option or the directive, which wins", () => {
    expect(yamlCodec(shape, { version: "1.1" }).decode(text)).toEqual(old);
    expect(yamlCodec(shape).decodeAll(`%YAML 1.1\n---\n${text}\n...\n${text}`)).toMatchObject([old, { mode: 400 }]);
    expect(yamlCodec(shape, { version: "1.1" }).decode(`%YAML 1.2\n---\n${text}`).mode).toBe(400);
    expect(refusal(() => yamlCodec(shape, { version: 1.1 as never })).code).toBe("invalid_option");
  });

  test("keeps the digits of a long octal", () => {
    expect(yamlCodec(anything, { version: "1.1", bigint: true }).decode("0400_000_000_000_000_001")).toBe(
      2n ** 53n + 1n,
    );
  });
});

// biome-ignore-start lint/suspicious/noTemplateCurlyInString: these are Compose's templates
describe("variables", () => {
  const variables = { SET: "warn", EMPTY: "", PORT: "80", BAD: "wran" };

  test.each([
    ["$SET/${SET}x", "warn/warnx"],
    ["${UNSET:-a} ${EMPTY:-a} ${EMPTY-a}|${UNSET-a} ${SET:-a}", "a a |a warn"],
    ["${SET:+a}|${EMPTY:+a}|${EMPTY+a}|${UNSET+a}", "a||a|"],
    ["${UNSET:-${EMPTY:-${SET}}}", "warn"],
    ["${SET:-${UNSET:?never}} ${EMPTY?}${SET:?}", "warn warn"],
    ['${UNSET:-{"a":{"b":1}}}}', '{"a":{"b":1}}}'],
    ["$$SET $${SET} $$$SET 5$ $1 $UNSET$constructor", "$SET ${SET} $warn 5$ $1 "],
  ])("in %j give %j", (template, value) =>
    expect(yamlCodec(String, { variables }).decode(`'${template}'`)).toBe(value),
  );

  const codec = yamlCodec(
    { level: optional(Level), port: optional(Number), on: optional(Boolean), name: optional(String) },
    { variables },
  );

  test("take the type of a named field, and are left alone elsewhere", () => {
    const text = 'level: ${LEVEL:-INFO}\nport: "${PORT}"\non: ${ON:-yes}\nname: $PORT\n$SET: ${SET}';
    expect(codec.decode(text)).toEqual({ level: "info", port: 80, on: true, name: "80", $SET: "${SET}" });
    expect(codec.encode({ name: "$SET", other: "$SET" } as never)).toBe("name: $$SET\nother: $SET\n");
  });

  test.each([
    [
      "level: ${BAD}",
      "invalid_value",
      '1:8 level: "wran" is not a Level. Did you mean "warn"? It comes from "${BAD}".',
    ],
    ["port: $UNSET", "invalid_type", '1:7 port: Expected a finite number, but got "". It comes from "$UNSET".'],
    ["name: ${EMPTY:?say who}", "missing_variable", "1:7 name: The variable EMPTY needs a value: say who"],
    ["name: ${SET", "syntax", '1:7 name: "${SET" has a variable that is not well formed. For a dollar sign, write $$.'],
  ])("are named in the error of %j", (text, code, message) =>
    expect(refusal(() => codec.decode(text))).toMatchObject({ code, message }),
  );

  test("are suggested where they are not turned on", () => {
    expect(refusal(() => yamlCodec(Level).decode("${A:-info}")).message).toContain("the option variables");
  });

  test("are left alone by edits", () => {
    const text = "level: ${LEVEL:-INFO}\nname: $SET\n";
    expect(codec.normalize(text)).toBe(text);
    expect(codec.set(text, ["level"], Level.Info)).toBe(text);
    expect(codec.update(text, { ...codec.decode(text), port: 1 })).toBe(`${text}port: 1\n`);
    expect(codec.update("name: a", { name: "$SET" })).toBe("name: $$SET");
    expect(placesOf(() => codec.set(text, ["level"], Level.Warn))).toEqual(["behind_variable 1:8 level"]);
    expect(placesOf(() => codec.update(text, { level: Level.Info, name: "b" }))).toEqual(["behind_variable 2:7 name"]);
    expect(codec.set("name: ${UNSET:?}", ["level"], Level.Info)).toBe("name: ${UNSET:?}\nlevel: info");
  });
});
// biome-ignore-end lint/suspicious/noTemplateCurlyInString: see above

test.each([
  ["v: true", "false", "v: false"],
  ["v: yes", "no", "v: no"],
  ["v: 1", "2", "v: 2"],
  ["v: '1'", "2", "v: '2'"],
  ["v: auto", "false", 'v: "false"'],
  ["v: 1", "3.10", 'v: "3.10"'],
])("set on %j writes %j so that other programs read the same type", (text, name, expected) => {
  const Mixed = defineEnum("Mixed", ["true", "false", "yes", "no", "auto", "1", "2", "3.10"]);
  expect(yamlCodec({ v: Mixed }).set(text, ["v"], Mixed.parse(name))).toBe(expected);
});

test.each([
  ["level: {{ level }}", "1:8 level: This looks like an unquoted template"],
  ["a: {{ root }}/bin\nb: 1", "unquoted template"],
  ['{\n  // note\n  "level": "debug" }', "2:3 YAML has no // or /* comments"],
  ['{ "a": 1 // note\n}', "1:10 YAML has no //"],
  ['// note\n{ "level": "debug" }', "YAML has no //"],
  ["a: [\nb: 1\nc: 2", "2:1 This is not valid YAML: deficient indentation. A bracket or a quote is still open"],
  ["a: '\nb: 1", "further than its key"],
  ["name: 3.10", "but got 3.10."],
  ["name: 0400", "but got 0400."],
  ["name: TRUE", "but got TRUE."],
  ["code: 0400", "0400 is not a Mode code"],
])("the error of %j says %j", (text, message) => {
  const shape = {
    level: optional(Level, Level.Info),
    name: optional(String),
    code: optional(byCode(fromEnum("Mode", { A: 1 }))),
  };
  expect(refusal(() => yamlCodec(shape).decode(text)).message).toContain(message);
});

test("a path with two slashes is no comment", () => {
  expect(any.decode("a: [//src:main, http://x, /*.js, a // b]")).toEqual({
    a: ["//src:main", "http://x", "/*.js", "a // b"],
  });
});

describe("under the kinds that choose", () => {
  const Manifest = tagged("kind", Kind, {
    Pod: { version: Version, log: renamed("log-level", optional(Level)) },
    Service: withRest({ version: Number }, either(Level, Boolean, [Level])),
  });
  const codec = yamlCodec(Manifest);

  test("an enum reads its source text, also where the tag comes later or from a merge", () => {
    const text = "version: 3.10\nkind: pod\n---\n<<: { kind: Service }\nversion: 3.10\n1.10: [WARNING]\nb: no";
    expect(codec.decodeAll(text)).toEqual([
      { kind: "Pod", version: "3.10" },
      { kind: "Service", version: 3.1, "1.10": ["warn"], b: false },
    ]);
    expect(yamlCodec([either(Version, [Version])]).decode("[3.10, [1]]")).toEqual(["3.10", ["1"]]);
    expect(yamlCodec([either(Version, Number)]).decode("[1, '1']")).toEqual([1, "1"]);
  });

  test("a fault has its place, and strict lets each document name its schema", () => {
    expect(placesOf(() => codec.decode("kind: Service\nversion: 1\na: [info, wran]"))).toEqual([
      "invalid_value 3:11 a.1",
    ]);
    expect(yamlCodec(Manifest, { strict: true }).decodeAll("$schema: a\nkind: Pod\nversion: 1")).toHaveLength(1);
  });

  test("set and normalize follow the branch that the document takes", () => {
    expect(codec.set("kind: Pod", ["log"], Level.Warn)).toBe("kind: Pod\nlog-level: warn");
    expect(codec.set("kind: Service\na: true", ["a"], Level.Warn)).toBe("kind: Service\na: warn");
    expect(codec.set("kind: Service\na: [info]", ["a", 0], Level.Warn)).toBe("kind: Service\na: [warn]");
    expect(codec.set("kind: Pdo", ["kind"], Kind.Pod)).toBe("kind: Pod");
    expect(refusal(() => codec.set("kind: Pod", ["a"], Level.Warn)).code).toBe("invalid_path");
    expect(
      codec.normalize("kind: SERVICE\nversion: 1\na: Warning\nb: [INFO]\n---\nkind: pod\nversion: 1\na: Warning"),
    ).toBe("kind: Service\nversion: 1\na: warn\nb: [info]\n---\nkind: Pod\nversion: 1\na: Warning");
  });
});
