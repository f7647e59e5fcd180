import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import {
  byCode,
  defineEnum,
  fromEnum,
  nullable,
  open,
  optional,
  record,
  setOf,
  shapeWalker,
  toJsonSchema,
} from "../index.js";

const Restart = defineEnum("Restart", [
  { name: "no", description: "Never.", aliases: ["never"] },
  { name: "always", deprecated: "Use no." },
  { name: "unset", invalid: true },
]);
const Loose = defineEnum("Loose", ["c++", "é.x"], { ignoreCase: true });
const Pill = fromEnum("Pill", { Placebo: 0, Aspirin: 1 } as const);
const Tree: z.ZodType = z.object({ kids: z.array(z.lazy(() => Tree)) });
const shape = {
  restart: Restart,
  loose: optional(nullable(Loose)),
  pill: optional(Pill, 1),
  code: optional(byCode(Pill)),
  any: optional([open(Pill)]),
  set: optional(setOf(Pill)),
  by: optional(record(Restart, { n: Number })),
  "a/tree": optional(Tree),
  url: z.string().optional(),
};

test("a plain enum is a list, and descriptions get a branch each", () => {
  expect(toJsonSchema(Pill)).toEqual({ title: "Pill", type: "string", enum: ["Placebo", "Aspirin"] });
  expect(toJsonSchema(Restart).anyOf).toEqual([
    { const: "no", description: "Never." },
    { const: "never", description: 'Another spelling of "no".' },
    { const: "always", description: "Deprecated: Use no.", deprecated: true },
  ]);
  expect(toJsonSchema(shape)).toMatchObject({ required: ["restart"], properties: { pill: { default: "Aspirin" } } });
});

describe.each([
  [undefined, Ajv],
  [undefined, Ajv2020],
  ["draft-07", Ajv],
  ["draft-2020-12", Ajv2020],
] as const)("target %s in ajv (%#)", (target, Validator) => {
  const validate = new Validator({ strict: true }).compile(toJsonSchema(shape, { strict: true, target }));
  const walker = shapeWalker(shape, { strict: true });

  test.each([
    {},
    { restart: "never" },
    { loose: "C++" },
    { loose: "É.X" },
    { loose: null },
    { code: 0 },
    { any: ["new"] },
    { set: ["Placebo"] },
    { by: { never: { n: 1 } } },
    { "a/tree": { kids: [{ kids: [] }] } },
    { url: "" },
  ])("accepts %j, as the walker does", (fields) => {
    const document = { restart: "no", ...fields };
    expect(validate(document)).toBe(true);
    expect(() => walker.decode(document)).not.toThrow();
  });

  test.each([
    { restart: "unset" },
    { restart: undefined },
    { loose: "éax" },
    { code: "Placebo" },
    { any: [1] },
    { set: ["x"] },
    { by: { x: { n: 1 } } },
    { by: { no: {} } },
    { "a/tree": { kids: [{ restart: "no" }] } },
    { url: 1 },
    { extra: 1 },
  ])("refuses %j, as the walker does", (fields) => {
    const document = { restart: "no", ...fields };
    expect(validate(document)).toBe(false);
    expect(() => walker.decode(document)).toThrow();
  });
});
