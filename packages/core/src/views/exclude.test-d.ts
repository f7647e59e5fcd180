import { expectTypeOf, test } from "vitest";
import { defineEnum, exclude, type MemberOf } from "../index.js";

const Mode = defineEnum("Mode", ["nat", "route", "bridge"]);
type Mode = MemberOf<typeof Mode>;

test("takes the members out of the type", () => {
  const Routed = exclude(Mode, [Mode.Nat, Mode.Bridge]);
  expectTypeOf<MemberOf<typeof Routed>>().toEqualTypeOf<typeof Mode.Route>();
  // @ts-expect-error excluded
  Routed.Nat;
  // @ts-expect-error another enum's member
  exclude(Mode, [defineEnum("Other", ["nat"]).Nat]);
});

test("keeps a member that only the run time may take out", () => {
  const some: Mode[] = [Mode.Nat];
  expectTypeOf(exclude(Mode, some).parse("")).toEqualTypeOf<Mode>();
  expectTypeOf(exclude(Mode, new Set(some)).parse("")).toEqualTypeOf<Mode>();
  expectTypeOf(exclude(Mode, [Mode.parse("nat")]).parse("")).toEqualTypeOf<Mode>();
  const Loaded = defineEnum("Loaded", [] as string[]);
  expectTypeOf(exclude(Loaded, [Loaded.parse("a")]).parse("")).toEqualTypeOf<MemberOf<typeof Loaded>>();
});
