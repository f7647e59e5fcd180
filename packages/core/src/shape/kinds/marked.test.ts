import { expect, test } from "vitest";
import { marked, markOf, shapeWalker, slotOf } from "../../adapter.js";
import { defineEnum, lazy, nullable, optional, renamed, toJsonSchema } from "../../index.js";

const Mode = defineEnum("Mode", ["nat", { name: "route", aliases: ["r"] }]);
const Marked = {
  a: marked("x", Mode),
  b: optional(marked("x", optional(Mode)), Mode.Nat),
  c: marked("x", renamed("see", nullable(Mode))),
  d: marked("x", optional(lazy(() => Marked))),
  e: optional(lazy(() => Marked)),
  f: Mode,
};

test("a slot has the mark of its shape, inside or outside a wrapper", () => {
  const root = slotOf(shapeWalker(Marked).root);
  const marks = ["a", "b", "see", "d", "e", "f"].map((key) => markOf(root.child?.(key)));
  expect(marks).toEqual(["x", "x", "x", "x", undefined, undefined]);
});

test.each([true, false])("a mark changes no value, with compile: %s", (compile) => {
  const walker = shapeWalker(Marked, { compile });
  const inner = { a: "r", see: null, f: "nat" };
  const read = { a: "route", b: "nat", c: null, f: "nat" };
  expect(walker.decode({ ...inner, d: inner })).toEqual({ ...read, d: read });
  expect(() => walker.decode({ ...inner, a: "nut" })).toThrow('a: "nut" is not a Mode');
});

test("a mark changes no JSON Schema", () => {
  expect(toJsonSchema({ a: marked("x", [Mode]) })).toEqual(toJsonSchema({ a: [Mode] }));
});
