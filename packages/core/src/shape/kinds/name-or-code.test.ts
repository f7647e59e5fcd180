import { expect, test } from "vitest";
import { defineEnum } from "../../model/define-enum.js";
import { shapeWalker } from "../shape-walker.js";
import { toJsonSchema } from "../to-json-schema.js";
import { nameOrCode } from "./name-or-code.js";

const State = defineEnum("State", [
  { name: "IDLE", code: 0 },
  { name: "RUNNING", code: 1, aliases: ["STARTED"] },
  { name: "GONE", code: 2, invalid: true },
]);

test.each([true, false])("reads names and codes, and writes one of them, with compile: %s", (compile) => {
  const byName = shapeWalker({ state: nameOrCode(State) }, { compile });
  const byCode = shapeWalker({ state: nameOrCode(State, { write: "code" }) }, { compile });
  for (const state of ["RUNNING", "STARTED", 1]) {
    expect([byName.decode({ state }), byCode.decode({ state })]).toEqual([{ state: "RUNNING" }, { state: "RUNNING" }]);
  }
  expect([byName, byCode].map((each) => each.encode({ state: State.Running }))).toEqual([
    { state: "RUNNING" },
    { state: 1 },
  ]);
  for (const state of [7, "1", "PAUSED", 1.5, null]) expect(() => byName.decode({ state })).toThrow("is not a State");
});

test("keeps an unknown code where it is open, and nothing else", () => {
  const walker = shapeWalker(nameOrCode(State, { open: true }));
  expect([walker.decode(-7), walker.encode(-7), walker.decode(0)]).toEqual([-7, -7, "IDLE"]);
  for (const input of ["PAUSED", 2, 1.5, 2 ** 53]) expect(() => walker.decode(input)).toThrow("is not a State");
  // It would read back as the member.
  expect(() => walker.encode(1)).toThrow("1 is not a valid member of State");
});

test("needs codes that are written out", () => {
  expect(() => nameOrCode(defineEnum("Plain", ["a"]))).toThrow(expect.objectContaining({ code: "implicit_codes" }));
});

test("has both forms in its JSON Schema", () => {
  expect(toJsonSchema(nameOrCode(State)).anyOf).toMatchObject([
    { type: "string" },
    { type: "integer", anyOf: [{ const: 0 }, { const: 1 }] },
  ]);
  expect(toJsonSchema(nameOrCode(State, { open: true })).anyOf).toEqual([expect.anything(), { type: "integer" }]);
});
