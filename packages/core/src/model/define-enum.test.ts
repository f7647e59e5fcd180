import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { DecodeError, defineEnum, EnumError, enumInfo, isEnum } from "../index.js";
import { thrown } from "../testing/thrown.js";

const Planet = defineEnum(
  "Planet",
  [
    { name: "unknown", code: 0, invalid: true, default: true },
    { name: "Earth", code: 3, aliases: ["Terra"], aliasKeys: ["Home"], data: { moons: ["Luna"] }, description: "Ours" },
    { name: "Mars", deprecated: "Too far" },
  ],
  { ignoreCase: true },
);
const Protocol = defineEnum("Protocol", ["tcp", "http", "https"]);

describe("an enum", () => {
  test("lists its valid members in declared order", () => {
    expect(Planet.values).toEqual(["Earth", "Mars"]);
    expect(Planet.names).toEqual(["Earth", "Mars"]);
    expect([...Planet]).toEqual(["Earth", "Mars"]);
    expect([Planet.name, Planet.default, Planet.Home, Planet.Unknown]).toEqual([
      "Planet",
      "unknown",
      "Earth",
      "unknown",
    ]);
    expect([isEnum(Planet), isEnum({}), isEnum(null), enumInfo(Planet).ignoreCase]).toEqual([true, false, false, true]);
  });

  test("fills in every entry field", () => {
    expect(Planet.entries).toHaveLength(3);
    expect(Planet.entries[2]).toEqual({
      key: "Mars",
      value: "Mars",
      name: "Mars",
      code: 4,
      explicitCode: false,
      aliases: [],
      aliasKeys: [],
      data: undefined,
      description: undefined,
      deprecated: "Too far",
      default: false,
      invalid: false,
    });
    expect(Planet.entries[1]).toMatchObject({ explicitCode: true, description: "Ours", deprecated: false });
  });

  test("counts codes from 1, and on from a written one", () => {
    const Gaps = defineEnum("Gaps", ["a", { name: "b", code: -2 }, "c", "d", { name: "e", code: 90 }]);
    expect(Gaps.values.map(Gaps.codeOf)).toEqual([1, -2, -1, 0, 90]);
    expect([Gaps.fromCode(0), Gaps.fromCode(-2)]).toEqual(["d", "b"]);
    expect(thrown(() => Gaps.fromCode(2)).message).toBe("2 is not a Gaps code. Expected 1, -2, -1, 0, 90.");
  });

  test("parses names and aliases, in any case only with ignoreCase", () => {
    expect(["Earth", "Terra", "tERRA", "MARS"].map(Planet.parse)).toEqual(["Earth", "Earth", "Earth", "Mars"]);
    expect(thrown(() => Protocol.parse("TCP")).issues[0]?.suggestion).toBe("tcp");
    expect(["Earth", "Terra", "earth", 3, null].map(Planet.is)).toEqual([true, false, false, false, false]);
  });

  test.each([
    1,
    null,
    undefined,
    ["tcp"],
    new String("tcp"),
    Symbol("tcp"),
    1n,
    Object.create(null),
    "constructor",
    "__proto__",
  ])("refuses input %#, which is no name", (input) => {
    expect(Protocol.is(input)).toBe(false);
    expect(thrown(() => Protocol.parse(input)).code).toBe("invalid_value");
  });

  test("holds and prints an invalid member, but does not parse it", () => {
    expect([Planet.nameOf(Planet.Unknown), Planet.codeOf(Planet.Unknown)]).toEqual(["unknown", 0]);
    expect([Planet.is(Planet.Unknown), Planet.safeParse("unknown").ok, Planet.safeParse("UNKNOWN").ok]).toEqual([
      false,
      false,
      false,
    ]);
    expect(thrown(() => Planet.fromCode(0)).code).toBe("invalid_value");
  });

  test("refuses to describe a non-member", () => {
    for (const method of [Planet.nameOf, Planet.codeOf, Planet.dataOf]) {
      expect(thrown(() => (method as (member: unknown) => unknown)("Terra")).code).toBe("not_a_member");
    }
  });

  test("coerces members, names, codes, bigints and printable objects, and else gives the default", () => {
    const found = ["Earth", "terra", 3, "3", 3n, { toString: () => "Terra" }, Buffer.from("Earth")];
    expect(found.map(Planet.coerce)).toEqual(found.map(() => "Earth"));
    const broken = { toString: () => JSON.parse("{") };
    const lost = [
      "0",
      "",
      "03",
      "3.0",
      " 3",
      "0x3",
      "3e0",
      3.5,
      2n ** 64n + 3n,
      {},
      ["Earth"],
      null,
      Object.create(null),
      broken,
    ];
    expect(lost.map(Planet.coerce)).toEqual(lost.map(() => "unknown"));
    expect(Protocol.coerce("udp")).toBeUndefined();
  });

  test("coerces text to a code only where it is no name", () => {
    const Odd = defineEnum("Odd", [
      { name: "zero", code: 0 },
      { name: "minus", code: -1, aliases: ["0"] },
      { name: "30", code: 7 },
      { name: "thirty", code: 30 },
      { name: "7", code: 8, invalid: true },
    ]);
    expect(["30", "0", "-1", "7", ""].map(Odd.coerce)).toEqual(["30", "minus", "minus", undefined, undefined]);
  });

  test("is frozen with its entries and plain data, but not the instances in it", () => {
    const cycle: Record<string, unknown> = { seen: new Map(), shallow: Object.freeze({ inner: [] }) };
    cycle.self = cycle;
    defineEnum("Cycle", [{ name: "a", data: cycle }]);
    const parts = [
      Planet,
      Planet.values,
      Planet.names,
      Planet.entries,
      Planet.entries[1],
      Planet.dataOf(Planet.Earth).moons,
    ];
    expect([...parts, cycle, (cycle.shallow as { inner: unknown }).inner].every(Object.isFrozen)).toBe(true);
    expect(Object.isFrozen(cycle.seen)).toBe(false);
  });

  test("keeps its methods and prototype whatever the keys are", () => {
    const Odd = defineEnum("Odd", ["name", "~standard", { name: "p", key: "__proto__" }]);
    expect([Odd.name, Odd.Name, Odd["~standard"].version]).toEqual(["Odd", "name", 1]);
    expect(Object.getOwnPropertyDescriptor(Odd, "__proto__")?.value).toBe("p");
  });

  test("is a Standard Schema and a Standard JSON Schema", () => {
    const standard = Planet["~standard"];
    expect(standard.validate("Terra")).toEqual({ value: "Earth" });
    expect(standard.validate("Erth").issues?.[0]?.message).toBe('"Erth" is not a Planet. Did you mean "Earth"?');
    expect(standard.jsonSchema.input({ target: "draft-07" })).toEqual({
      type: "string",
      enum: ["Earth", "Terra", "Mars"],
    });
    expect(standard.jsonSchema.output({ target: "draft-07" })).toEqual({ type: "string", enum: ["Earth", "Mars"] });
  });
});

describe("a bad definition", () => {
  test.each([
    [[], {}, "it needs a valid member"],
    [[{ name: "a", invalid: true }], {}, "it needs a valid member"],
    [["a", "a"], {}, '"a" and "a" share the name or alias "a". Change the name or alias of one'],
    [["a", { name: "b", aliases: ["a"] }], {}, '"a" and "b" share the name or alias "a"'],
    [["a", { name: "A", key: "Big" }], { ignoreCase: true }, '"a" and "A" share the name or alias "a"'],
    [["a-b", "a_b"], {}, '"a-b" and "a_b" share the key "AB". Change the key of one'],
    [["a", { name: "b", aliasKeys: ["A"] }], {}, '"a" and "b" share the key "A"'],
    [["a", "b", { name: "c", code: 2 }], {}, '"b" and "c" share the code 2. Change the code of one'],
    [
      [
        { name: "a", default: true },
        { name: "b", default: true },
      ],
      {},
      '"a" and "b" share the default flag',
    ],
    [[{ name: "a", code: 1.5 }], {}, "a safe integer as its code"],
    [[{ name: "a", code: 2 ** 53 - 1 }, "b"], {}, '"b" needs'],
    [[7], {}, "a string as its name"],
    [[null], {}, "a string as its name"],
  ])("%j names both sides and the fix", (members, options, message) => {
    const error = thrown(() => defineEnum("Bad", members as never, options));
    expect(error.code).toBe("invalid_definition");
    expect(error.message).toContain(message);
  });
});

describe("a miss", () => {
  test.each([
    ["htps", "https"],
    ["htpt", "http"],
    ["tpc", "tcp"],
    [" HTTP ", "http"],
    ["udp", undefined],
    ["", undefined],
  ])("of %j suggests %j", (input, suggestion) => {
    expect(thrown(() => Protocol.parse(input)).issues).toMatchObject([
      { path: [], input, enumName: "Protocol", expected: ["tcp", "http", "https"], suggestion },
    ]);
  });

  test("near an alias suggests the canonical name", () => {
    expect(thrown(() => Planet.parse("Tera")).issues[0]?.suggestion).toBe("Earth");
  });

  test("cuts long input and long lists, and escapes control characters", () => {
    const Wide = defineEnum(
      "Wide",
      Array.from({ length: 500 }, (_, i) => `${i}${"x".repeat(200)}`),
    );
    const { message } = thrown(() => Wide.parse(`\u001b[31m\n\u202e\u0085${"y".repeat(5_000_000)}`));
    expect(message).toMatch(/^"\\u001b\[31m\\n\\u\{202e\}\\u\{85\}y+…" is not a Wide\. Expected "0x+…", .*, …$/);
    expect(message.length).toBeLessThan(800);
  });

  test("in safeParse is a plain result, whose error is built when it is read", () => {
    const result = Protocol.safeParse("htps");
    const firstReader = () => (result as { error: EnumError }).error;
    const error = firstReader();
    expect(error.stack).toContain("firstReader");
    expect(result).toStrictEqual({ ok: false, error: expect.any(DecodeError) });
    expect(firstReader()).toBe(error);
    expect([error instanceof Error, error instanceof EnumError, error.code]).toEqual([true, true, "invalid_value"]);
    expect(String(error)).toBe('DecodeError: "htps" is not a Protocol. Did you mean "https"?');
    expect(inspect(error)).toContain('Did you mean "https"?');
    expect(JSON.parse(JSON.stringify(result)).error.issues[0].suggestion).toBe("https");
    error.message = "changed";
    expect(error.message).toBe("changed");
  });

  test.each<[string, (value: unknown) => unknown]>([
    ["cloned", (value) => inspect(structuredClone(value)).replace(/\n +at .*/g, "")],
    ["written as JSON", JSON.stringify],
    ["spread", (value) => Object.keys({ ...(value as object) })],
    ["printed", (value) => inspect(value).replace(/\n +at .*/g, "")],
  ])("from safeParse is as the thrown one when it is %s, alone or in its result", (_, observe) => {
    const error = thrown(() => Protocol.parse("htps"));
    expect(observe((Protocol.safeParse("htps") as { error: EnumError }).error)).toEqual(observe(error));
    expect(observe(Protocol.safeParse("htps"))).toEqual(observe({ ok: false, error }));
  });
});
