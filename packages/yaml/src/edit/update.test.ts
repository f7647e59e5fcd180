import { anything, EnumError, enumSet, nullable, open, optional, record, renamed, setOf } from "@enumkit/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { YamlTag, yamlCodec } from "../index.js";
import { samples } from "../testing/documents.js";
import { runsOf } from "../testing/full-tests.js";
import { loadPlain, placesOf, Restart, refusal } from "../testing/samples.js";

const any = yamlCodec(anything);

describe("update edits only what differs", () => {
  // The new value is what js-yaml reads from the expected text.
  test.each([
    ["a: 1 # one\nb: [yes, 0644, 3.10]\n", "a: two # one\nb: [yes, 0644, 3.10]\n"],
    ["a: 'x'\nb: \"y\"\nc: True\nd: 0644\ne: 1.0\nf: 0xff", "a: 'z'\nb: \"z\"\nc: False\nd: 0600\ne: 2.0\nf: 0x10"],
    ["a: &x 1\nb: ~", "a: &x null\nb: -1.5"],
    ["a: 1\n# about b\nb: 2 # two\n\nc: 3", "a: 1\n# about b\n\nc: 3"],
    ["a: 1\r\nb:\r\n  c: 2\r\nd: 3\r\n", "d: 3\r\ne:\r\n  f:\r\n    - 1\r\n"],
    ["l:\n- a: 1\n  b: 2\n  c: 3\n", "l:\n- c: 3\nm:\n- 1\n"],
    ["a: # note\n  b: 1\nc: 2", "a: {} # note\nc: 2"],
    ["a: 1 # note\nc: 2", "a: # note\n  b: 1\nc: 2"],
    ["- 1 # note\n- a: 1\n  b: 2\n", "- a: 1 # note\n  c: 3\n- a: 1\n  b: 2\n"],
    ["a: []\nb: {}\nc: []", "a: [1, x]\nb:\n  k: 1\nc:\n  - k: 1"],
    ["a: | # run\n  one\n  two\nb: 1", "a: | # run\n  one\n  three\nb: 1"],
    ["a: x\nb: 1\n", "a: x\nb: 1\nc: |\n  one\n  two\n"],
    ["a: 1\n    # far in\n", 'a: 1\nc: "one\\ntwo"\n    # far in\n'],
    ['p:\n  - "80:80" # web\n', 'p:\n  - "1:1"\n  - "80:80" # web\n  - "443:443"\n'],
    ["# one\n- a # A\n\n# two\n- 0644 # B\n", "# two\n- 0644 # B\n\n# one\n- a # A\n"],
    ["# the list\n- a\n- b\n", "# the list\n- b\n- a\n"],
    ["- { n: a, m: 0644 } # A\n- { n: b, m: 0600, v: 1 } # B\n", "- { n: b, m: 0600, v: 2 } # B\n"],
    ["old: # web\n  m: 0644\nz: 1", "new: # web\n  m: 0644\nz: 1"],
    ["[a, b, c]", "[x, a, c, z]"],
    ["a: [\n  1, # one\n  2 # two\n ]\n", "a: [\n  1 # one\n ]\n"],
    ["a: [\n  1, # one\n ]\n", "a: [\n  1, # one\n  2,\n ]\n"],
    ['{"a": 1, "b": [2]}', '{"b": [2, "x"], "c": {"d": "e"}}'],
    ["x: &x { a: 1 }\ny: *x\nz: { <<: *x }", "x: &x { a: 2 }\ny: *x\nz: { <<: *x }"],
    ["x: &x { a: 1 }\nz:\n  <<: *x\n", "x: &x { a: 1 }\nz:\n  <<: *x\n  a: 2\n"],
    ["--- 1\n", "--- \na: 1\n"],
  ])("from %j to %j", (text, expected) => expect(any.update(text, loadPlain(expected))).toBe(expected));

  test("under a tag", () => {
    const text = 'a: !Sub "x" # one\nb: !If [c, 0644]\nd: !Ref e\nf: 1\n';
    const value = {
      a: new YamlTag("!Sub", "y"),
      b: new YamlTag("!If", ["z", 644]),
      d: "e",
      f: new YamlTag("!Ref", "g"),
    };
    expect(any.update(text, value)).toBe('a: !Sub "y" # one\nb: !If [z, 0644]\nd: e\nf: !Ref g\n');
  });

  test("in the spellings of YAML 1.1", () => {
    const codec = yamlCodec({ become: Boolean }, { version: "1.1" });
    expect(codec.update("become: yes\nmode: 0644\nx: Off", { become: false, mode: 0o600, x: true } as never)).toBe(
      "become: no\nmode: 0600\nx: On",
    );
  });

  test("in one of several documents", () => {
    expect(any.update("a: 1\n---\na: 2\n", { a: 3 }, { document: 1 })).toBe("a: 1\n---\na: 3\n");
    expect(refusal(() => any.update("a: 1\n---\na: 2\n", { a: 3 })).code).toBe("multiple_documents");
  });
});

describe("with a shape, update", () => {
  const Job = { restart: renamed("restart-policy", optional(Restart, Restart.No)), tries: optional(Number, 3) };
  const codec = yamlCodec({
    job: optional(Job, {}),
    jobs: optional([Job]),
    set: optional(setOf(Restart)),
    by: optional(record(Restart, Number)),
  });

  test.each([
    ["# none\n", "# none\njob:\n  tries: 5\n"],
    ["job:\n  # tries: 1\n", "job:\n  tries: 5\n  # tries: 1\n"],
    ["job:\n  tries: # 1\n", "job:\n  tries: 5 # 1\n"],
    ["job: { restart-policy: FOREVER }", "job: { restart-policy: FOREVER, tries: 5 }"],
  ])("writes no fallback and keeps other spellings in %j", (text, expected) => {
    const value = codec.decode(text);
    expect(codec.update(text, value)).toBe(text);
    value.job.tries = 5;
    expect(codec.update(text, value)).toBe(expected);
  });

  test("writes a fallback over another value, and none into a new item", () => {
    expect(
      codec.update("job: { tries: 1 }", { job: { tries: 3 }, jobs: [{ restart: Restart.Always, tries: 3 }] }),
    ).toBe("job: { tries: 3 }\njobs:\n  - restart-policy: always");
    expect(codec.update("job: { tries: 1 } # one", { job: {} })).toBe("job: {} # one");
  });

  test("keeps the order of a set, and the spelling of a key", () => {
    const value = { set: enumSet(Restart, [Restart.No, Restart.Always, Restart.UnlessStopped]), by: { always: 2 } };
    expect(codec.update("set: [FOREVER, on-failure, no]\nby: { Forever: 1 }", value)).toBe(
      "set: [FOREVER, no, unless-stopped]\nby: { Forever: 2 }",
    );
  });

  test("leaves alone what encode could not write", () => {
    const shape = {
      ms: z.number().transform((s) => s * 1000),
      in: z.object({ a: z.number(), d: z.number().default(1) }),
      n: Number,
    };
    const schemas = yamlCodec(shape);
    const text = "ms: 2\nid: 12345678901234567891\nin: { a: 1, dropped: 2 }\nn: 1";
    const value = schemas.decode(text);
    expect(schemas.update(text, { ...value, in: { a: 2, d: 1 } })).toBe(text.replace("a: 1", "a: 2"));
    expect(placesOf(() => schemas.update(text, { ...value, ms: 3000 }))).toEqual(["not_reversible 1:5 ms"]);
    expect(placesOf(() => schemas.update(text, { ...value, in: { a: "x" as never, d: 1 } }))).toEqual([
      "invalid_value 3:10 in.a",
    ]);
    expect(refusal(() => schemas.update(text, { ...value, n: "x" as never })).code).toBe("invalid_type");
  });
});

test.each([
  ["x: &x 1\ny: *x", { x: 1, y: 2 }, "behind_alias 2:4 y"],
  ["x: &x { a: 1 }\ny: { <<: *x }", { x: { a: 1 }, y: {} }, "behind_alias 2:10 y.a"],
  ["x: &x 1\ny: *x", { x: 2, y: 1 }, "shared_value 1:7 y"],
  ["x: &x 1\ny: *x", { y: 1 }, "shared_value 1:1"],
  ["x: &x { a: 1 }\ny: { <<: *x, a: 2 }", { x: { a: 1 }, y: {} }, "behind_alias 2:10 y.a"],
  ["a: 1", { a: new Map() }, "invalid_type undefined:undefined a"],
])("update of %j to %j is refused", (text, value, place) =>
  expect(placesOf(() => any.update(text, value))).toEqual([place]),
);

describe("on generated documents", () => {
  const codec = yamlCodec({ services: record(String, { restart: optional(nullable(open(Restart))) }) });
  const runs = { seed: 20_260_101, numRuns: runsOf(1000) };
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(3), fc.jsonValue({ maxDepth: 2 })), {
    minLength: 1,
    maxLength: 3,
  });
  type Container = Record<string, unknown>;
  const containersIn = (value: unknown): Container[] =>
    typeof value === "object" && value ? [value as Container, ...Object.values(value).flatMap(containersIn)] : [];

  test("update with the decoded value changes nothing", () => {
    fc.assert(
      fc.property(samples, ({ text }) => codec.update(text, codec.decode(text)) === text),
      { ...runs, numRuns: runsOf(300) },
    );
  });

  test("update gives a text that js-yaml reads as the value, unless an alias is in the way", () => {
    let updated = 0;
    const property = fc.property(samples, edits, ({ text }, steps) => {
      const value = any.decode(text);
      for (const [which, where, action, item] of steps) {
        const containers = containersIn(value);
        const container = containers[which % containers.length]!;
        const keys = Object.keys(container);
        const key = keys[where % keys.length] ?? "0";
        const fresh = JSON.parse(
          JSON.stringify(item, (_, each) => (typeof each === "number" && Math.abs(each) > 2 ** 53 ? 1 : each)),
        );
        if (action === 0) container[key] = fresh;
        else if (!Array.isArray(container) && action === 1) delete container[key];
        else if (!Array.isArray(container)) container[`new ${where % 3}`] = fresh;
        else if (action === 3) container.reverse();
        else container.splice(Number(key), 2 - action, ...(action === 2 ? [fresh] : []));
      }
      let result: string;
      try {
        result = any.update(text, value);
      } catch (error) {
        expect(error).toBeInstanceOf(EnumError);
        // A block that keeps its blank lines takes in those of an entry that goes.
        if (text.includes("|+") && (error as EnumError).code === "edit_failed") return;
        expect(["behind_alias", "shared_value"], (error as Error).message).toContain((error as EnumError).code);
        return;
      }
      updated++;
      expect(loadPlain(result)).toEqual(value);
      expect(new Set(result.match(/\r\n|\r|\n/g)).size).toBeLessThanOrEqual(1);
    });
    fc.assert(property, runs);
    expect(updated).toBeGreaterThan(runs.numRuns / 2);
  });
});
