import { expectTypeOf, test } from "vitest";
import { defineEnum, fromEnum, type Infer, isTag, type MemberOf, matchOn, open, tagged } from "../index.js";

const Kind = defineEnum("Kind", ["circle", "square", "box"]);
const Other = defineEnum("Other", ["circle", "square", "box"]);
type Circle = { kind: typeof Kind.Circle; radius: number };
type Angular = { kind: typeof Kind.Square | typeof Kind.Box; side: string };
declare const figure: Circle | Angular;

test("matchOn narrows each branch's object, and returns what the branches do", () => {
  const size = matchOn(Kind, figure, "kind", {
    Circle: (circle) => circle.radius,
    Square: (square) => square.side,
    Box: (box) => box.kind satisfies typeof Kind.Box,
  });
  expectTypeOf(size).toExtend<number | string>();
  // @ts-expect-error a circle has no side
  matchOn(Kind, figure, "kind", { Circle: (circle) => circle.side, _: () => 0 });
});

test("matchOn needs every key or _, and a field that holds the enum's members", () => {
  // @ts-expect-error Box is missing
  matchOn(Kind, figure, "kind", { Circle: () => 0, Square: () => 0 });
  // @ts-expect-error a misspelt key
  matchOn(Kind, figure, "kind", { Cirle: () => 0, _: () => 0 });
  // @ts-expect-error another enum
  matchOn(Other, figure, "kind", { _: () => 0 });
  // @ts-expect-error any string
  matchOn(Kind, { kind: String() }, "kind", { _: () => 0 });
  // @ts-expect-error it may be absent
  matchOn(Kind, {} as { kind?: MemberOf<typeof Kind> }, "kind", { _: () => 0 });
  // @ts-expect-error an open enum needs _
  matchOn(open(Kind), figure, "kind", { Circle: () => 0, Square: () => 0, Box: () => 0 });
});

test("isTag narrows both ways", () => {
  if (isTag(figure, "kind", Kind.Circle)) expectTypeOf(figure).toEqualTypeOf<Circle>();
  else expectTypeOf(figure).toEqualTypeOf<Angular>();
  // @ts-expect-error another enum's member
  isTag(figure, "kind", Other.Circle);
});

test("isTag rules nothing out that may still be there", () => {
  if (isTag(figure, "kind", Kind.Box)) expectTypeOf(figure.side).toBeString();
  else expectTypeOf(figure).toEqualTypeOf<Circle | Angular>();
  const reply = {} as { status: number };
  if (!isTag(reply, "status", 200)) expectTypeOf(reply).toEqualTypeOf<{ status: number }>();
  if (!isTag(figure, "kind", Kind.parse("box"))) expectTypeOf(figure).toEqualTypeOf<Circle | Angular>();
});

test("both narrow what a tagged shape decodes to", () => {
  const Figure = tagged("kind", Kind, { Circle: { radius: Number }, _: { side: String } });
  const decoded = {} as Infer<typeof Figure>;
  expectTypeOf(isTag(decoded, "kind", Kind.Circle) ? decoded.radius : decoded.side).toEqualTypeOf<number | string>();
  matchOn(Kind, decoded, "kind", { Circle: (circle) => circle.radius, Box: (box) => box.side, _: () => 0 });
});

test("both narrow on a TypeScript enum", () => {
  enum Op {
    Add,
    Negate,
  }
  const node = {} as { op: Op.Add; terms: number[] } | { op: Op.Negate; term: number };
  matchOn(fromEnum("Op", Op), node, "op", { Add: ({ terms }) => terms, Negate: ({ term }) => term });
  expectTypeOf(isTag(node, "op", Op.Add) ? 0 : node.term).toBeNumber();
});
