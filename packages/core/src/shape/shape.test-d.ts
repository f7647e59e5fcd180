import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import {
  byCode,
  defineEnum,
  type EnumSet,
  fromEnum,
  type Infer,
  type MemberOf,
  nullable,
  open,
  optional,
  record,
  setOf,
  shapeWalker,
} from "../index.js";

const Mode = defineEnum("Mode", ["nat", "route"]);
type Mode = MemberOf<typeof Mode>;
const Other = defineEnum("Other", ["nat"]);
enum Pill {
  Placebo,
  Aspirin,
}
const Pills = fromEnum("Pill", Pill);

test("Infer follows a plain literal", () => {
  const shape = {
    id: String,
    up: Boolean,
    listeners: [{ mode: Mode, in: Number, proxy: optional(nullable(Mode)) }],
    policy: optional(Mode, Mode.Nat),
    modes: setOf(Mode),
    pill: byCode(Pills),
    labels: record(String, String),
    url: z.url(),
    port: v.optional(v.number()),
  };
  type Expected = {
    id: string;
    up: boolean;
    listeners: { mode: Mode; in: number; proxy?: Mode | null | undefined }[];
    policy: Mode;
    modes: EnumSet<Mode>;
    pill: Pill;
    labels: Record<string, string>;
    url: string;
    port?: number | undefined;
  };
  expectTypeOf<Infer<typeof shape>>().toExtend<Expected>();
  expectTypeOf<Expected>().toExtend<Infer<typeof shape>>();
  expectTypeOf<Infer<typeof shape>["url"]>().not.toBeAny();
});

test("an enum or a schema may be the root", () => {
  expectTypeOf(shapeWalker(Mode).decode("nat")).toEqualTypeOf<Mode>();
  expectTypeOf(shapeWalker(z.array(z.number())).decode([])).toEqualTypeOf<number[]>();
});

test("encoding refuses a raw string and another enum's member", () => {
  const walker = shapeWalker({ mode: Mode });
  // @ts-expect-error a raw string
  walker.encode({ mode: "nat" });
  // @ts-expect-error another enum's member
  walker.encode({ mode: Other.Nat });
  // @ts-expect-error another enum's member as the default
  optional(Mode, Other.Nat);
  // @ts-expect-error a TypeScript enum is not a shape
  shapeWalker({ pill: Pill });
});

test("a record is indexed by members", () => {
  const walker = shapeWalker({
    modes: record(Mode, Number),
    pills: record(Pills, Number),
    seen: record(open(Mode), Number),
  });
  const { modes, pills, seen } = walker.decode({});
  expectTypeOf(modes[Mode.Nat]).toEqualTypeOf<number | undefined>();
  expectTypeOf(modes.route).toEqualTypeOf<number | undefined>();
  expectTypeOf(pills[Pill.Aspirin]).toEqualTypeOf<number | undefined>();
  expectTypeOf(seen[open(Mode).parse("x")]).toEqualTypeOf<number | undefined>();
  // @ts-expect-error another enum's member
  modes[Other.Nat];
  walker.encode({ modes: { [Mode.Nat]: 1 }, pills: { [Pill.Placebo]: 2 }, seen: { nat: 3 } });
  // @ts-expect-error a misspelt key
  walker.encode({ modes: { natt: 1 }, pills: {}, seen: {} });
});
