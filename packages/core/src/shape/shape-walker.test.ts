import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import {
  byCode,
  type Deprecation,
  defineEnum,
  enumSet,
  fromEnum,
  nullable,
  open,
  optional,
  record,
  type Shape,
  setOf,
  shapeWalker,
  type WalkerOptions,
} from "../index.js";
import { thrown } from "../testing/thrown.js";

const Mode = defineEnum("Mode", [
  { name: "unset", invalid: true },
  { name: "nat", aliases: ["masq"] },
  { name: "route", deprecated: "Use nat." },
]);
const Pill = fromEnum("Pill", { Placebo: 0, Aspirin: 1 } as const, { case: "lower" });
const brief = (action: () => unknown) => thrown(action).issues.map(({ code, path }) => `${code} ${path.join(".")}`);

describe.each([true, false])("with compile: %s", (compile) => {
  const walker = <const S extends Shape>(shape: S, options?: WalkerOptions) =>
    shapeWalker(shape, { ...options, compile });

  test("converts every kind of leaf in both directions, and passes the rest through", () => {
    const shape = walker({
      id: String,
      items: [{ pill: Pill, code: byCode(Pill), mode: nullable(Mode) }],
      set: setOf(Pill),
      by: record(Pill, Boolean),
    });
    const wire = {
      id: "a",
      other: { pill: "x" },
      items: [{ pill: "aspirin", code: 0, mode: null, n: 1 }],
      set: ["placebo", "aspirin"],
      by: { placebo: true },
    };
    const copy = structuredClone(wire);
    const value = shape.decode(wire);
    expect(value).toEqual({
      ...wire,
      items: [{ pill: 1, code: 0, mode: null, n: 1 }],
      set: enumSet(Pill, [0, 1]),
      by: { 0: true },
    });
    expect(wire).toEqual(copy);
    Object.freeze(value.items[0]);
    Object.freeze(value.items);
    expect(shape.encode(Object.freeze(value))).toEqual(wire);
  });

  test("reports every fault with its path", () => {
    const shape = walker({
      a: [{ mode: Mode, n: Number }],
      b: Boolean,
      c: record(Mode, String),
      d: { e: String },
      f: setOf(Mode),
    });
    const wire = {
      a: [
        { mode: "nat", n: Number.NaN },
        { mod: "nat", n: 1 },
      ],
      b: "true",
      c: { nut: 1, nat: "", masq: "" },
      d: [],
      f: ["x"],
    };
    expect(brief(() => shape.decode(wire))).toEqual([
      "invalid_type a.0.n",
      "missing_field a.1.mode",
      "invalid_type b",
      "invalid_value c.nut",
      "invalid_type c.nut",
      "duplicate_key c.masq",
      "invalid_type d",
      "invalid_value f.0",
    ]);
    expect(thrown(() => shape.decode(wire)).message).toContain(
      'a[1].mode: The field "mode" is missing. Is "mod" a typo of it?',
    );
  });

  test("keeps the first 100 faults and counts the rest", () => {
    const error = thrown(() =>
      walker([{ mode: Mode }]).decode(Array.from({ length: 250 }, () => ({ mode: "x".repeat(999) }))),
    );
    expect([error.issues.length, error.issueCount, error.issues[99]?.path]).toEqual([100, 250, [99, "mode"]]);
    expect(error.message).toMatch(/… and 2\d\d more$/);
    expect(error.message.length).toBeLessThan(1300);
  });

  test("gives an absent field its default, a fresh one each time, and never null", () => {
    const shape = walker({ a: optional(Pill, 0), b: optional([Mode], [Mode.Nat]), c: nullable(optional(Mode)) });
    expect(shape.decode({})).toStrictEqual({ a: 0, b: ["nat"] });
    expect(shape.decode({}).b).not.toBe(shape.decode({}).b);
    expect(brief(() => shape.decode({ a: null, c: null }))).toEqual(["invalid_value a"]);
  });

  test("treats an invalid default as absence in both directions, as omitempty does", () => {
    const shape = walker({ mode: optional(Mode, Mode.Unset) });
    expect(JSON.stringify(shape.encode(shape.decode({})))).toBe("{}");
    expect(shape.decode({}).mode).toBe("unset");
  });

  test("with strict refuses an unknown field, also when it stands in for an absent one", () => {
    const shape = walker({ mode: optional(Mode), id: String }, { strict: true });
    expect(thrown(() => shape.decode({ id: "", mdoe: "nat" })).issues).toMatchObject([
      { code: "unknown_field", path: ["mdoe"], suggestion: "mode", inKey: true },
    ]);
    expect(brief(() => shape.encode({ id: "", extra: 1 } as never))).toEqual(["unknown_field extra"]);
  });

  test("refuses to encode non-members, holes, and containers that would come out empty", () => {
    const shape = walker({
      a: Mode,
      b: Mode,
      c: [optional(Mode)],
      d: record(String, Mode),
      e: setOf(Mode),
      f: byCode(Pill),
    });
    const value = { a: Mode.Unset, b: "masq", c: [undefined], d: new Map([["k", "nat"]]), e: "nat", f: "aspirin" };
    expect(brief(() => shape.encode(value as never))).toEqual([
      "not_a_member a",
      "not_a_member b",
      "invalid_type c.0",
      "invalid_type d",
      "invalid_type e",
      "not_a_member f",
    ]);
  });

  test("writes what it checked when given a class instance or a toJSON", () => {
    class Box {
      size = 2;
      get mode() {
        return Mode.Nat;
      }
    }
    const shape = walker({ mode: Mode });
    const sly = { mode: Mode.Nat, toJSON: () => ({ mode: "x" }) };
    expect(JSON.stringify([shape.encode(new Box()), shape.encode(sly)])).toBe(
      '[{"size":2,"mode":"nat"},{"mode":"nat"}]',
    );
  });

  test.each(["__proto__", "constructor", "toString", "toJSON", "", '"]; throw 1; //', "\u2028\\", "`"])(
    "treats a field named %j as any other",
    (key) => {
      const shape = walker({ [key]: optional(Pill, 0), map: record(String, Pill) }, { inPlace: true });
      const text = JSON.stringify({ [key]: "aspirin", map: { [key]: "placebo" } });
      const value = shape.decode(JSON.parse(text));
      expect(Object.entries(value)).toEqual([
        [key, 1],
        ["map", expect.anything()],
      ]);
      expect(JSON.stringify(shape.encode(value))).toBe(text);
      expect(Object.entries(shape.decode({ map: {} }))).toContainEqual([key, 0]);
      expect(brief(() => walker({ [key]: String }).decode({}))).toEqual([`missing_field ${key}`]);
    },
  );

  test("limits depth, also in fields that the shape does not name", () => {
    const shape = walker({ a: optional([[Number]]), s: z.unknown().optional() }, { maxDepth: 2 });
    expect(shape.decode({ x: [1], s: {} })).toEqual({ x: [1], s: {} });
    expect(brief(() => shape.decode({ a: [[1]], s: [[]], x: [{}] }))).toEqual([
      "limit_exceeded a.0",
      "limit_exceeded s",
      "limit_exceeded x",
    ]);
    const cycle: Record<string, unknown> = {};
    cycle.self = cycle;
    expect(brief(() => walker({}).encode(cycle))).toEqual(["limit_exceeded self"]);
  });

  test("reports deprecated members only from a document that decoded", () => {
    const seen: Deprecation[] = [];
    const shape = walker({ a: [Mode], b: Mode }, { onDeprecated: (each) => seen.push(each) });
    expect(brief(() => shape.decode({ a: ["route"], b: "x" }))).toEqual(["invalid_value b"]);
    shape.decode({ a: ["nat", "route"], b: "route" });
    expect(seen).toMatchObject([
      { path: ["a", 1], member: "route", message: 'Mode "route" is deprecated: Use nat.' },
      { path: ["b"] },
    ]);
  });

  test("refuses an unknown key that would stand for a numeric member", () => {
    const shape = walker(record(open(Pill), Number));
    expect(shape.encode(shape.decode({ aspirin: 1, new: 2 }))).toEqual({ aspirin: 1, new: 2 });
    expect(brief(() => shape.decode({ 1: 1 }))).toEqual(["invalid_value 1"]);
  });
});

describe("a Standard Schema leaf", () => {
  test("gives its output, and its issues under the right path", () => {
    const shape = shapeWalker({
      a: z.object({ b: z.array(z.number()) }),
      c: v.object({ d: v.string() }),
      e: z.number().default(3),
    });
    expect(shape.decode({ a: { b: [] }, c: { d: "" } }).e).toBe(3);
    expect(thrown(() => shape.decode({ a: { b: [1, "x"] }, c: { d: 1 } })).issues).toMatchObject([
      { path: ["a", "b", 1], input: "x" },
      { path: ["c", "d"], input: 1 },
    ]);
  });

  test("encodes only what it would read back", () => {
    const date = shapeWalker(z.iso.datetime().transform((text) => new Date(text)));
    expect(date.encode(new Date(0))).toBe("1970-01-01T00:00:00.000Z");
    expect(
      thrown(() => shapeWalker(z.object({ ms: z.number().transform((s) => s * 1000) })).encode({ ms: 2000 })).code,
    ).toBe("not_reversible");
    expect(thrown(() => shapeWalker(z.url()).encode("nope")).code).toBe("invalid_value");
  });

  test("may not be asynchronous, and may throw", () => {
    expect(thrown(() => shapeWalker(z.string().refine(async () => true)).decode("")).code).toBe("invalid_shape");
    const throwing = v.pipe(
      v.string(),
      v.transform((text) => JSON.parse(text)),
    );
    expect(thrown(() => shapeWalker({ a: throwing }).decode({ a: "{" }))).toMatchObject({
      cause: expect.any(SyntaxError),
      issues: [{ path: ["a"] }],
    });
  });
});

test("a wrong shape is refused at set-up, with the place", () => {
  const loop: Record<string, Shape> = {};
  loop.next = [loop];
  const messages = [
    { a: [] },
    { a: { b: "x" } },
    { a: Date },
    loop,
    { a: optional(Mode, "x" as never) },
    record(Number as never, String),
  ].map((shape) => thrown(() => shapeWalker(shape as Shape)).message);
  const expected = [
    "at a: a list is",
    "at a.b: expected an enum",
    "at a: expected",
    "at next[0]: it contains itself",
    "at a: its default",
    "record's key",
  ];
  expect(messages).toEqual(expected.map((part) => expect.stringContaining(part)));
  expect(thrown(() => byCode(Mode)).code).toBe("implicit_codes");
});

test("the compiled walker and the plain one agree on any input", () => {
  const shape = {
    a: optional(Mode),
    b: optional(nullable(Pill), 1),
    c: optional([{ a: optional(Number), b: optional(String) }]),
    d: optional(byCode(Pill)),
  };
  const leaf = fc.constantFrom("nat", "masq", "route", "aspirin", "x", 0, 1, null, undefined, true);
  const { document } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, leaf, leaf, fc.array(tie("document"), { maxLength: 2 }), tie("document")),
    document: fc.dictionary(fc.constantFrom("a", "b", "c", "d", "e"), tie("value"), { maxKeys: 3 }),
  }));
  const outcome = (action: () => unknown) => {
    try {
      return action();
    } catch (error) {
      return (error as Error).message;
    }
  };
  const property = fc.property(document, fc.boolean(), fc.boolean(), (data, strict, inPlace) => {
    const [fast, plain] = [true, false].map((compile) => {
      const walker = shapeWalker(shape, { compile, strict, inPlace, maxDepth: 3 });
      return [outcome(() => walker.decode(structuredClone(data))), outcome(() => walker.encode(data as never))];
    });
    expect(fast).toEqual(plain);
  });
  fc.assert(property, { seed: 2, numRuns: 1500 });
});

test("an invalid fallback is not written as a hole in a list", () => {
  const Zone = defineEnum("Zone", [{ name: "none", invalid: true }, "a"]);
  expect(thrown(() => shapeWalker([optional(Zone, Zone.None)]).encode([Zone.A, Zone.None])).issues).toMatchObject([
    { code: "invalid_type", path: [1] },
  ]);
});

test("an object of the wrong class is called by its name", () => {
  const encode = (value: unknown) => thrown(() => shapeWalker({ a: String }).encode(value as never)).message;
  expect([new Map(), Promise.resolve()].map(encode)).toEqual([
    'Expected an object, but got this "Map".',
    'Expected an object, but got this "Promise".',
  ]);
});
