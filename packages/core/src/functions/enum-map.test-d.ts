import { expectTypeOf, test } from "vitest";
import { defineEnum, enumMap, type MemberOf, open } from "../index.js";

const Mode = defineEnum("Mode", ["nat", "route"]);

test("get is never undefined, and takes only a member", () => {
  const counts = enumMap(Mode, () => 0);
  expectTypeOf(counts.get(Mode.Nat)).toEqualTypeOf<number>();
  expectTypeOf(counts).toExtend<ReadonlyMap<MemberOf<typeof Mode>, number>>();
  // @ts-expect-error a raw string
  counts.get("nat");
  // @ts-expect-error it would no longer be total
  counts.delete(Mode.Nat);
});

test("a table needs every key, and _ for an open enum", () => {
  expectTypeOf(enumMap(Mode, { Nat: 1, Route: 2 }).get(Mode.Nat)).toEqualTypeOf<number>();
  // @ts-expect-error Route is missing
  enumMap(Mode, { Nat: 1 });
  // @ts-expect-error a misspelt key
  enumMap(Mode, { Nat: 1, Route: 2, Rout: 3 });
  // @ts-expect-error no _
  enumMap(open(Mode), { Nat: 1, Route: 2 });
});
