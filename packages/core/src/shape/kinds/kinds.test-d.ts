import { expectTypeOf, test } from "vitest";
import {
  anything,
  defineEnum,
  either,
  fromEnum,
  type Infer,
  lazy,
  type MemberOf,
  open,
  optional,
  record,
  renamed,
  shapeWalker,
  tagged,
  withRest,
} from "../../index.js";

const Kind = defineEnum("Kind", ["Pod", "Service", "Job"]);
const Level = defineEnum("Level", ["info", "warn"]);
type Level = MemberOf<typeof Level>;
enum Figure {
  Circle,
  Square,
}
const Figures = fromEnum("Figure", Figure);

test("tagged is a union that narrows, by constant or by name", () => {
  const walker = shapeWalker(tagged("kind", Kind, { Pod: { level: Level }, Service: { port: Number }, _: {} }));
  const document = walker.decode({});
  if (document.kind === Kind.Pod) expectTypeOf(document.level).toEqualTypeOf<Level>();
  if (document.kind === "Service") expectTypeOf(document.port).toBeNumber();
  switch (document.kind) {
    case Kind.Service:
      expectTypeOf(document.port).toBeNumber();
  }
  // @ts-expect-error not narrowed
  document.port;
  walker.encode({ kind: Kind.Pod, level: Level.Info });
  walker.encode({ kind: Kind.Job });
  // @ts-expect-error another branch's fields
  walker.encode({ kind: Kind.Pod, port: 1 });

  const figure = shapeWalker(tagged("is", Figures, { Circle: { radius: Number }, Square: { side: Number } })).decode(
    {},
  );
  expectTypeOf(figure.is === Figure.Circle ? figure.radius : figure.side).toBeNumber();
});

test("tagged narrows over an open enum too", () => {
  const walker = shapeWalker(tagged("kind", open(Kind), { Pod: { level: Level }, _: {} }));
  const document = walker.decode({});
  if (document.kind === Kind.Pod) expectTypeOf(document.level).toEqualTypeOf<Level>();
  expectTypeOf(document.kind).toExtend<string>();
  walker.encode(document);
});

test("tagged needs a branch for each member, and none besides", () => {
  // @ts-expect-error Job is missing
  tagged("kind", Kind, { Pod: {}, Service: {} });
  // @ts-expect-error a misspelt key
  tagged("kind", Kind, { Pdo: {}, _: {} });
  // @ts-expect-error an open enum needs _
  tagged("kind", open(Level), { Info: {}, Warn: {} });
});

test("either is the union of its branches", () => {
  const shape = either(Level, [Level], Boolean);
  expectTypeOf<Infer<typeof shape>>().toEqualTypeOf<Level | Level[] | boolean>();
  const loose = { on: record(String, anything), note: anything };
  expectTypeOf<Infer<typeof loose>>().toEqualTypeOf<{ on: Record<string, unknown>; note?: unknown }>();
});

test("withRest types its named fields and the others", () => {
  const walker = shapeWalker(withRest({ stages: [String] }, { level: Level }));
  expectTypeOf(walker.decode({}).stages).toEqualTypeOf<string[]>();
  expectTypeOf(walker.decode({}).build!.level).toEqualTypeOf<Level>();
  walker.encode({ stages: ["a"], build: { level: Level.Info } });
  // @ts-expect-error a raw string
  walker.encode({ stages: ["a"], build: { level: "info" } });
});

test("renamed has the name in code", () => {
  const shape = { a: renamed("a-key", Level), b: renamed("b-key", optional(Level)) };
  expectTypeOf<Infer<typeof shape>>().toEqualTypeOf<{ a: Level; b?: Level | undefined }>();
});

test("lazy needs no annotation", () => {
  const Step = { level: Level, steps: optional([lazy(() => Step)]), next: optional(lazy(() => Step)) };
  const walker = shapeWalker(Step);
  expectTypeOf(walker.decode({}).steps![0]!.next!.next!.level).toEqualTypeOf<Level>();
  walker.encode({ level: Level.Info, next: { level: Level.Warn } });
  // @ts-expect-error a raw string, deep down
  walker.encode({ level: Level.Info, next: { level: "warn" } });

  const Tree = either(
    Level,
    [lazy(() => Tree)],
    record(
      String,
      lazy(() => Tree),
    ),
  );
  shapeWalker(Tree).encode([[Level.Info], { a: [Level.Warn] }]);
  // @ts-expect-error a number, deep down
  shapeWalker(Tree).encode([[{ a: 1 }]]);

  const Rule = tagged("kind", Kind, { Pod: { inner: lazy(() => Rule) }, _: {} });
  const rule = shapeWalker(Rule).decode({});
  if (rule.kind === Kind.Pod) expectTypeOf(rule.inner.kind).toEqualTypeOf<Infer<typeof Rule>["kind"]>();
});

test("a fallback may leave out the fields that have their own", () => {
  const shape = { log: optional({ level: optional(Level, Level.Info) }, {}) };
  expectTypeOf<Infer<typeof shape>>().toEqualTypeOf<{ log: { level: Level } }>();
  // @ts-expect-error a required field
  optional({ level: Level }, {});
});

test("encode takes readonly lists", () => {
  shapeWalker([Level]).encode(Level.values);
  shapeWalker({ all: [{ levels: [Level] }] }).encode({ all: [{ levels: [Level.Info] }] } as const);
});
