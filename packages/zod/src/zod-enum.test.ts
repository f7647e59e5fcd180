import { defineEnum, fromEnum, open, subset } from "@enumkit/core";
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import * as classic from "zod";
import * as mini from "zod/mini";
import * as forClassic from "./index.js";
import * as forMini from "./mini.js";

const Region = defineEnum("Region", [
  { name: "unset", invalid: true },
  { name: "north", description: "Oslo" },
  { name: "south", aliases: ["s"] },
  { name: "west", deprecated: "use north" },
]);
const Pills = fromEnum("Pill", { Placebo: 0, Aspirin: 1 } as const, {
  case: "lower",
  members: { Aspirin: { aliases: ["asa"] } },
});

describe.each([
  ["zod", classic, forClassic],
  ["zod/mini", mini as never, forMini as never],
  ["zod/mini around the codec of zod", mini as never, forClassic],
])("%s", (_, z: typeof classic, { zodEnum, zodTag }: typeof forClassic) => {
  const Dose = z.object({ pill: zodEnum(Pills), spare: z.optional(zodEnum(Pills)) });

  test("reads a name or an alias as the member, and writes the name", () => {
    expect(Dose.parse({ pill: "placebo", spare: "asa" })).toEqual({ pill: 0, spare: 1 });
    expect(z.encode(Dose, { pill: 0, spare: 1 })).toEqual({ pill: "placebo", spare: "aspirin" });
  });

  test("reports a miss with its path and the suggestion", () => {
    expect(Dose.safeParse({ pill: "asprin" }).error?.issues).toEqual([
      {
        code: "invalid_value",
        path: ["pill"],
        values: ["placebo", "aspirin"],
        message: '"asprin" is not a Pill. Did you mean "aspirin"?',
        params: { code: "invalid_value", enumName: "Pill", suggestion: "aspirin" },
      },
    ]);
  });

  test.each([{}, { pill: 0 }, { pill: null }])("refuses %j by its type", (input) => {
    expect(Dose.safeParse(input).error?.issues).toMatchObject([{ code: "invalid_type", path: ["pill"] }]);
  });

  test.each([7, "aspirin", undefined])("does not encode %j", (pill) => {
    expect(z.safeEncode(Dose, { pill } as never).error?.issues).toMatchObject([
      { path: ["pill"], message: expect.stringContaining("is not a valid member of Pill") },
    ]);
  });

  test("does not encode an object that lacks the field", () => {
    expect(z.safeEncode(Dose, {} as never).success).toBe(false);
  });

  test("z.record wants every name, as it does of z.enum", () => {
    const Stock = z.record(zodEnum(Pills), z.number());
    expect(Stock.parse({ placebo: 5, aspirin: 6 })).toEqual({ 0: 5, 1: 6 });
    expect(Stock.safeParse({ placebo: 5 }).error?.issues).toMatchObject([{ path: ["aspirin"] }]);
    const quotas = { north: 1, south: 2, west: 3 };
    const Quotas = z.record(zodEnum(Region), z.number());
    expect(z.encode(Quotas, Quotas.parse(quotas))).toEqual(quotas);
  });

  test("z.partialRecord also reads aliases, and writes the names of numeric members", () => {
    const Stock = z.partialRecord(zodEnum(Pills), z.number());
    expect(Stock.parse({ asa: 6 })).toEqual({ 1: 6 });
    expect(z.encode(Stock, { 0: 5, 1: 6 })).toEqual({ placebo: 5, aspirin: 6 });
    expect(Stock.safeParse({ other: 1 }).success).toBe(false);
  });

  test.each([
    ["zodTag", (member: 0 | 1) => zodTag(Pills, member)],
    ["a subset", (member: 0 | 1) => zodEnum(subset(Pills, [member]))],
  ])("z.discriminatedUnion picks an option by %s, both ways", (_, tag) => {
    const Order = z.discriminatedUnion("pill", [
      z.object({ pill: tag(0) }),
      z.object({ pill: tag(1), mg: z.number() }),
    ]);
    expect(Order.parse({ pill: "placebo", mg: 1 })).toEqual({ pill: 0 });
    expect(Order.parse({ pill: "asa", mg: 1 })).toEqual({ pill: 1, mg: 1 });
    expect(z.encode(Order, { pill: 1, mg: 1 })).toEqual({ pill: "aspirin", mg: 1 });
    expect(Order.safeParse({ pill: "aspirin" }).error?.issues).toMatchObject([{ path: ["mg"] }]);
    expect(Order.safeParse({ pill: "other" }).error?.issues).toMatchObject([{ path: ["pill"] }]);
  });

  test("a tag of several members takes their aliases", () => {
    const Site = z.discriminatedUnion("region", [
      z.object({ region: zodTag(Region, Region.North, Region.South) }),
      z.object({ region: zodTag(Region, Region.West), until: z.number() }),
    ]);
    expect(Site.parse({ region: "s" })).toEqual({ region: "south" });
  });

  test("an open enum keeps unknown names, also as keys", () => {
    const Stock = z.record(zodEnum(open(Pills)), z.number());
    expect(Stock.parse({ asa: 1, zinc: 2 })).toEqual({ 1: 1, zinc: 2 });
  });

  describe("z.toJSONSchema", () => {
    test("lists the names, with descriptions and deprecation", () => {
      expect(z.toJSONSchema(z.object({ region: zodEnum(Region) })).properties?.region).toEqual({
        title: "Region",
        type: "string",
        enum: ["north", "south", "west"],
        anyOf: [
          { const: "north", description: "Oslo" },
          { const: "south" },
          { const: "west", description: "Deprecated: use north", deprecated: true },
        ],
      });
    });

    test("lists the names of a numeric enum, and aliases for input alone", () => {
      expect(z.toJSONSchema(zodEnum(Pills))).toMatchObject({ type: "string", enum: ["placebo", "aspirin"] });
      expect(z.toJSONSchema(zodEnum(Pills), { io: "input" }).enum).toEqual(["placebo", "aspirin", "asa"]);
    });

    test("has no const for OpenAPI 3.0", () => {
      const { anyOf } = z.toJSONSchema(zodEnum(Region), { target: "openapi-3.0" });
      expect(anyOf?.[0]).toEqual({ enum: ["north"], description: "Oslo" });
    });

    test.each([Region, open(Region)])("makes a validator agree with zod", (e) => {
      const schema = z.object({ at: z.array(zodEnum(e)) });
      const validate = new Ajv2020().compile(z.toJSONSchema(schema, { io: "input" }));
      for (const name of ["north", "s", "west", "east", "", 1]) {
        expect(validate({ at: [name] }), String(name)).toBe(schema.safeParse({ at: [name] }).success);
      }
    });
  });

  test("refuses a TypeScript enum that fromEnum has not wrapped", () => {
    expect(() => zodEnum({ A: "a" } as never)).toThrow(expect.objectContaining({ code: "invalid_definition" }));
  });
});

test("zod's methods keep the names and the conversion", () => {
  const pill = forClassic.zodEnum(Pills).describe("What to take").meta({ id: "Pill" });
  const schema = classic.object({ pill, spare: pill.default(1), stock: classic.record(pill, classic.number()) });
  expect(schema.parse({ pill: "asa", stock: { placebo: 1, aspirin: 2 } })).toEqual({
    pill: 1,
    spare: 1,
    stock: { 0: 1, 1: 2 },
  });
  expect(classic.toJSONSchema(schema).$defs?.Pill).toMatchObject({
    description: "What to take",
    enum: ["placebo", "aspirin"],
  });
});

test("a compiled schema gives the same results", () => {
  const schema = classic.compile(classic.object({ pill: forClassic.zodEnum(Pills) }));
  expect(schema.parse({ pill: "asa" })).toEqual({ pill: 1 });
  expect(schema.safeParse({ pill: "asprin" }).error?.issues[0]?.message).toContain('Did you mean "aspirin"?');
});
