import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import {
  anything,
  byCode,
  type Deprecation,
  defineEnum,
  either,
  enumSet,
  fromEnum,
  lazy,
  nullable,
  open,
  optional,
  record,
  renamed,
  type Shape,
  setOf,
  shapeWalker,
  tagged,
  toJsonSchema,
  type WalkerOptions,
  withRest,
} from "../../index.js";
import { thrown } from "../../testing/thrown.js";

const Level = defineEnum("Level", ["info", { name: "warn", aliases: ["warning"] }, { name: "all", deprecated: true }]);
const Kind = defineEnum("Kind", [{ name: "Pod", aliases: ["po"] }, "Service", "Job"]);
const Pill = fromEnum("Pill", { Placebo: 0, Aspirin: 1 } as const, { case: "lower" });
const brief = (action: () => unknown) => thrown(action).issues.map(({ code, path }) => `${code} ${path.join(".")}`);
const setUpFault = (shape: unknown) => thrown(() => shapeWalker(shape as Shape)).message;

const Manifest = tagged("kind", Kind, { Pod: { pill: Pill }, Service: { port: Number }, _: {} });
const Step = { pill: Pill, steps: optional([lazy(() => Step)], []) };

describe.each([true, false])("with compile: %s", (compile) => {
  const walker = (shape: Shape, options?: WalkerOptions) => shapeWalker(shape, { ...options, compile });
  const roundTrip = (shape: Shape, wire: unknown, value: unknown) => {
    const frozen = JSON.stringify(wire);
    expect(walker(shape).decode(wire)).toEqual(value);
    expect(JSON.stringify(wire)).toBe(frozen);
    expect(walker(shape, { inPlace: true }).decode(JSON.parse(frozen))).toEqual(value);
    expect(JSON.stringify(walker(shape).encode(value))).toBe(frozen);
  };

  test("tagged reads each branch by its own shape", () => {
    roundTrip(
      [Manifest],
      [{ kind: "Pod", pill: "aspirin" }, { port: 1, kind: "Service", pill: "x" }, { kind: "Job" }],
      [{ kind: "Pod", pill: 1 }, { port: 1, kind: "Service", pill: "x" }, { kind: "Job" }],
    );
    expect(walker(Manifest, { lenient: true }).decode({ kind: "PO", pill: "Placebo" })).toEqual({
      kind: "Pod",
      pill: 0,
    });
    roundTrip(tagged("is", Pill, { Placebo: {}, Aspirin: { l: Level } }), { is: "placebo" }, { is: 0 });
    roundTrip(
      tagged("kind", open(Kind), { _: { pill: Pill } }),
      { kind: "New", pill: "placebo" },
      { kind: "New", pill: 0 },
    );
  });

  test("tagged reports a bad tag alone, also under strict", () => {
    const strict = walker([Manifest], { strict: true });
    const wire = [{ kind: "Pdo", pill: 1 }, { port: 1 }, null, { kind: "Service", port: 1, pill: "x" }];
    expect(brief(() => strict.decode(wire))).toEqual([
      "invalid_value 0.kind",
      "missing_field 1.kind",
      "invalid_type 2",
      "unknown_field 3.pill",
    ]);
    expect(thrown(() => strict.decode(wire)).issues[0]?.suggestion).toBe("Pod");
    expect(brief(() => strict.encode([{ kind: "po" }]))).toEqual(["not_a_member 0.kind"]);
  });

  test("a branch may be another tagged, have a rest, or rename a field", () => {
    const shape = tagged("kind", Kind, {
      Pod: tagged("level", Level, { Info: { p: renamed("the-pill", Pill) }, _: {} }),
      _: withRest({}, Pill),
    });
    roundTrip(shape, { kind: "Pod", level: "info", "the-pill": "aspirin" }, { kind: "Pod", level: "info", p: 1 });
    roundTrip(shape, { kind: "Job", a: "aspirin" }, { kind: "Job", a: 1 });
  });

  test("either picks by what is there, in both directions", () => {
    const shape = [either(Pill, nullable(Boolean), setOf(Level), record(Pill, anything))];
    roundTrip(
      shape,
      ["aspirin", true, null, ["info"], { placebo: [1] }],
      [1, true, null, enumSet(Level, [Level.Info]), { 0: [1] }],
    );
    roundTrip([either(String, Level, Kind, Number)], ["x", "info", "Pod", 2], ["x", "info", "Pod", 2]);
    roundTrip([either(byCode(Pill), Level)], [1, "info"], [1, "info"]);
    expect(walker(either(String, Level)).decode("warning")).toBe("warn");
  });

  test("either keeps the error of the branch that was meant", () => {
    const error = thrown(() =>
      walker([either(Level, Kind, [Level], z.object({ a: z.number() }))]).decode(["Srvice", ["wran"], { a: "" }]),
    );
    expect(error.issues).toMatchObject([
      { path: [0], suggestion: "Service" },
      { path: [1, 0], suggestion: "warn" },
      { path: [2, "a"] },
    ]);
    expect(thrown(() => walker(either(Level, Boolean, [Level])).decode(1)).message).toBe(
      "Expected a name of Level, true or false or a list, but got 1.",
    );
    expect(brief(() => walker({ a: either(Level, z.number()) }).decode({}))).toEqual(["missing_field a"]);
  });

  test("either refuses what would be taken for a member", () => {
    const Coded = fromEnum("Coded", { Low: "L" } as const, { members: { Low: { name: "low" } } });
    expect(brief(() => walker(either(Coded, String)).decode("L"))).toEqual(["invalid_value "]);
    expect(brief(() => walker(either(Pill, anything)).decode(1))).toEqual(["invalid_value "]);
    expect(brief(() => walker(either(Pill, String)).encode("aspirin"))).toEqual(["not_reversible "]);
    expect(brief(() => walker(either(Level, String), { lenient: true }).encode("INFO"))).toEqual(["not_reversible "]);
  });

  test("withRest checks every other key, which strict then allows", () => {
    const shape = withRest({ stages: [String], first: renamed("1st", Level) }, Pill);
    roundTrip(shape, { a: "aspirin", stages: ["x"], "1st": "info" }, { a: 1, stages: ["x"], first: "info" });
    expect(
      brief(() => walker(shape, { strict: true }).decode({ stages: 1, "1st": "info", a: "aspirin", b: "x" })),
    ).toEqual(["invalid_type stages", "invalid_value b"]);
  });

  test("renamed keeps the order of fields, and may swap two", () => {
    const shape = { a: renamed("b", Pill), b: optional(renamed("a", Level)), c: renamed("c-c", optional(Pill, 0)) };
    roundTrip(shape, { x: 1, b: "aspirin", a: "info", "c-c": "aspirin" }, { x: 1, a: 1, b: "info", c: 1 });
    expect(walker(shape).decode({ b: "aspirin" })).toStrictEqual({ a: 1, c: 0 });
  });

  test.each([false, true])("renamed lets no unchecked field pass for the renamed one, with strict: %s", (strict) => {
    const shape = walker({ pill: optional(renamed("the-pill", Pill)) }, { strict });
    expect(brief(() => shape.decode({ pill: 7 }))).toEqual(["unknown_field pill"]);
    expect(brief(() => shape.encode({ "the-pill": "x" }))).toEqual(["unknown_field the-pill"]);
    expect(brief(() => shape.decode({ "the-pill": "x" }))).toEqual(["invalid_value the-pill"]);
  });

  test("lazy follows a document as deep as maxDepth, and no cycle", () => {
    roundTrip(
      Step,
      { pill: "placebo", steps: [{ pill: "aspirin", steps: [] }] },
      { pill: 0, steps: [{ pill: 1, steps: [] }] },
    );
    const Tree = either(Pill, [lazy(() => Tree)]);
    const nested = (depth: number) => JSON.parse(`${"[".repeat(depth)}"aspirin"${"]".repeat(depth)}`);
    expect((walker(Tree).decode(nested(256)) as unknown[]).flat(300)).toEqual([1]);
    expect(thrown(() => walker(Tree).decode(nested(257))).code).toBe("limit_exceeded");
    const cycle: unknown[] = [];
    cycle.push(cycle);
    expect(thrown(() => walker(Tree).encode(cycle)).code).toBe("limit_exceeded");
  });

  test("a cycle through two fields is refused without walking every way round it", () => {
    const Node = { left: optional(lazy(() => Node)), right: optional(lazy(() => Node)) };
    const node: Record<string, unknown> = {};
    Object.assign(node, { left: node, right: node });
    expect(thrown(() => walker(Node).encode(node)).code).toBe("limit_exceeded");
  });

  test("anything passes through under strict, within maxDepth", () => {
    const shape = walker({ a: anything }, { strict: true, maxDepth: 2 });
    expect([shape.decode({}), shape.decode({ a: { b: 1 } })]).toEqual([{}, { a: { b: 1 } }]);
    expect(brief(() => shape.decode({ a: [[]] }))).toEqual(["limit_exceeded a"]);
  });

  test("onDeprecated hears of a member under every kind", () => {
    const seen: Deprecation[] = [];
    const shape = withRest(
      { a: renamed("a-a", either(Level, String)) },
      lazy(() => tagged("l", Level, { _: {} })),
    );
    walker(shape, { onDeprecated: (each) => seen.push(each) }).decode({ "a-a": "all", b: { l: "all" } });
    expect(seen.map(({ path }) => path)).toEqual([["a-a"], ["b", "l"]]);
  });

  test("strict lets $schema pass at the root alone", () => {
    const shape = walker({ a: optional({}) }, { strict: true });
    expect(shape.encode(shape.decode({ $schema: "x" }))).toEqual({ $schema: "x" });
    expect(brief(() => shape.decode({ a: { $schema: "x" } }))).toEqual(["unknown_field a.$schema"]);
  });

  test("a cyclic instance exceeds the limit", () => {
    class Link {
      next: unknown = this;
    }
    expect(brief(() => walker({}).encode({ link: new Link() }))).toEqual(["limit_exceeded link"]);
  });
});

describe("a fallback", () => {
  test("gets the fallbacks of the fields that it leaves out", () => {
    const shape = { log: optional({ level: optional(Level, Level.Info) }, {}) };
    expect(shapeWalker(shape).decode({})).toStrictEqual({ log: { level: "info" } });
    expect(toJsonSchema(shape)).toMatchObject({ properties: { log: { default: { level: "info" } } } });
  });

  class Money {
    constructor(readonly parts: number[]) {}
  }
  test.each([
    new Date(5),
    new Map([[1, [2]]]),
    new Set([1]),
    new URL("https://example.com"),
    Buffer.from("a"),
    new Money([1]),
    /a/g,
  ])("is copied for each document: %o", (fallback) => {
    const { decode } = shapeWalker({ a: optional(z.any(), fallback), b: optional({ c: z.any() }, { c: fallback }) });
    const [first, second] = [decode({}), decode({})];
    expect(first).toStrictEqual({ a: fallback, b: { c: fallback } });
    expect(new Set([fallback, first.a, second.a, first.b.c, second.b.c]).size).toBe(5);
  });

  test("still works where it cannot be copied", () => {
    class Secret {
      name = "a";
      #value = 1;
      get value() {
        return this.#value;
      }
    }
    const value = shapeWalker({
      a: optional(z.instanceof(Secret), new Secret()),
      b: optional(setOf(Pill), enumSet(Pill, [1])),
    }).decode({});
    expect([value.a.value, value.b.has(1), [...value.b.union([0])]]).toEqual([1, true, [0, 1]]);
  });
});

test("a wrong shape is refused at set-up", () => {
  const Loop = either(
    String,
    lazy(() => Loop),
  );
  const endless = (): Shape => ({ next: lazy(() => endless()) });
  const Filled: Shape = {
    next: optional(
      lazy(() => Filled),
      {},
    ),
  };
  const faults: [unknown, string][] = [
    [either([Level], [Kind]), "two take a list"],
    [either({}, record(String, String)), "use tagged"],
    [either(open(Level), String), "two take text"],
    [either(Level, defineEnum("Other", ["warning"])), "share a name"],
    [either(Pill, Number), "are numbers in code"],
    [either(optional(Level), Number), "optional goes around"],
    [{ a: lazy(() => ({ b: either(String, String) })) }, "at a.b: either cannot"],
    [Loop, "no list or object in between"],
    [endless(), "it has no end"],
    [Filled, "its default contains itself"],
    [tagged("kind", Kind, { Pod: {} } as never), 'no branch handles Kind "Service"'],
    [tagged("kind", Kind, { Pdo: {}, _: {} } as never), '"Pdo" is not a key'],
    [tagged("kind", Kind, { _: { kind: String } }), "which is the tag"],
    [tagged("kind", Kind, { _: [String] } as never), "a branch of tagged"],
    [[renamed("a", String)], "only for a field"],
    [{ a: String, b: renamed("a", String) }, 'two fields have the key "a"'],
    [withRest(record(String, String) as never, String), "an object of fields first"],
  ];
  expect(faults.map(([shape]) => setUpFault(shape))).toEqual(faults.map(([, part]) => expect.stringContaining(part)));
});

test("an enum inside a zod object gets advice", () => {
  expect(thrown(() => shapeWalker(z.object({ level: Level as never })).decode({ level: "info" })).message).toContain(
    "write { level: Level } instead",
  );
});

describe.each([Ajv, Ajv2020])("the JSON Schema, in ajv (%#),", (Validator) => {
  const shape = withRest(
    { on: optional(either(Level, [Level])), any: anything, step: optional(renamed("first-step", Step)) },
    tagged("kind", Kind, { Pod: { pill: Pill }, Service: { inner: lazy(() => Step) }, _: { n: optional(Number) } }),
  );
  const validate = new Validator({ strict: true }).compile(toJsonSchema(shape, { strict: true }));
  const walker = shapeWalker(shape, { strict: true });
  const step = (pill: string) => ({ pill: "aspirin", steps: [{ pill: "aspirin", steps: [{ pill }] }] });

  test.each([
    { on: "warning", any: [1] },
    { on: ["info"], "first-step": step("placebo") },
    { a: { kind: "po", pill: "aspirin" }, b: { kind: "Job", n: 1 }, c: { kind: "Service", inner: step("placebo") } },
  ])("accepts %j, as the walker does", (document) => {
    expect(validate(document)).toBe(true);
    expect(() => walker.decode(document)).not.toThrow();
  });

  test.each([
    { on: 1 },
    { "first-step": step("x") },
    { a: { kind: "po" } },
    { a: { kind: "x" } },
    { a: {} },
    { a: { kind: "Job", pill: "aspirin" } },
    { a: { kind: "Service", inner: step("x") } },
  ])("refuses %j, as the walker does", (document) => {
    expect(validate(document)).toBe(false);
    expect(() => walker.decode(document)).toThrow();
  });

  test("lets $schema pass at the root under strict", () => {
    const strict = new Validator({ strict: true }).compile(toJsonSchema(Manifest, { strict: true }));
    expect([strict({ $schema: "x", kind: "Job" }), strict({ other: "x", kind: "Job" })]).toEqual([true, false]);
  });
});

test("a JSON Schema with a tuple names the draft that it is written in", () => {
  const shape = { pair: z.tuple([z.string(), z.number()]) };
  expect(toJsonSchema(shape).$schema).toBe("http://json-schema.org/draft-07/schema#");
  const validators = [
    new Ajv({ strictTuples: false }).compile(toJsonSchema(shape)),
    new Ajv2020({ strictTuples: false }).compile(toJsonSchema(shape, { target: "draft-2020-12" })),
  ];
  for (const validate of validators)
    expect([validate({ pair: ["a", 1] }), validate({ pair: [1, 1] })]).toEqual([true, false]);
});

test("the nodes of walker.root are plain data", () => {
  expect(shapeWalker([optional(String)]).root).toStrictEqual({
    kind: "list",
    of: { kind: "optional", of: { kind: "string" }, default: undefined },
  });
});
