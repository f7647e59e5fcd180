import { expectTypeOf, test } from "vitest";
import {
  defineEnum,
  enumSet,
  fromEnum,
  isKnown,
  lookup,
  type MemberOf,
  match,
  open,
  subset,
  withCase,
} from "../index.js";

const Mode = defineEnum("Mode", ["nat", "route"]);
const Other = defineEnum("Other", ["nat", "route"]);
const mode = Mode.parse("nat");

test("match needs every key or a _ branch, and returns what the branches do", () => {
  expectTypeOf(match(Mode, mode, { Nat: () => 1, Route: () => "r" })).toExtend<number | string>();
  expectTypeOf(match(Mode, mode, { Nat: (member) => member, _: () => null })).toEqualTypeOf<typeof Mode.Nat | null>();
  // @ts-expect-error Route is missing
  match(Mode, mode, { Nat: () => 1 });
  // @ts-expect-error a misspelt key would silently fall to _
  match(Mode, mode, { Natt: () => 1, _: () => 2 });
  // @ts-expect-error another enum's member
  match(Mode, Other.Nat, { _: () => 1 });
});

test("lookup needs every key or a _ entry", () => {
  expectTypeOf(lookup(Mode, { Nat: 1, Route: 2 })(mode)).toEqualTypeOf<1 | 2>();
  // @ts-expect-error Route is missing
  lookup(Mode, { Nat: 1 });
  // @ts-expect-error a misspelt key
  lookup(Mode, { Natt: 1, _: 2 });
  // @ts-expect-error another enum's member
  lookup(Mode, { _: 1 })(Other.Nat);
  lookup(defineEnum("Status", ["200", "404"]), { 200: "ok", 404: "gone" });
});

test("a lookup of lists can be asked for any member, and keeps what it knew of them", () => {
  const Status = defineEnum("Status", ["open", "closed", "lost"]);
  const status = Status.parse("open");
  const after = lookup(Status, { Open: [Status.Closed], Closed: [], Lost: [Status.Open, Status.Closed] });
  expectTypeOf(after(status).includes(status)).toBeBoolean();
  expectTypeOf(after(status).map(Status.nameOf)).toExtend<string[]>();
  // @ts-expect-error another enum's member
  after(status).includes(Mode.Nat);
  lookup(Status, { Open: [Mode.Nat, Mode.Route], _: [] })(status).includes(mode);
  expectTypeOf(lookup(Mode, { _: [Mode.Nat] })(mode)).toExtend<readonly [typeof Mode.Nat]>();
  const generic = <T>(value: T): T => lookup(Mode, { _: value })(mode);
  expectTypeOf(generic(1)).toExtend<number>();
});

test("an invalid member can be held, so it needs a branch", () => {
  const Day = defineEnum("Day", [{ name: "unknown", invalid: true }, "monday"]);
  // @ts-expect-error Unknown is missing
  lookup(Day, { Monday: 1 });
});

test("either of two keys with one value covers it", () => {
  const Pill = fromEnum("Pill", { Paracetamol: 3, Acetaminophen: 3, Aspirin: 1 } as const);
  lookup(Pill, { Paracetamol: "p", Aspirin: "a" });
  // @ts-expect-error Aspirin is missing
  lookup(Pill, { Paracetamol: "p", Acetaminophen: "p" });
});

test("an open enum needs a _ branch, and isKnown narrows it", () => {
  const Open = open(Mode);
  const value = Open.parse("x");
  // @ts-expect-error no _
  match(Open, value, { Nat: () => 1, Route: () => 2 });
  // @ts-expect-error no _
  lookup(Open, { Nat: 1, Route: 2 });
  // @ts-expect-error it may be unknown
  Mode.nameOf(value);
  // @ts-expect-error a raw string
  const _raw: MemberOf<typeof Open> = "x";
  // @ts-expect-error another enum's member
  const _other: MemberOf<typeof Open> = Other.Nat;
  // @ts-expect-error another enum's unknown name
  const _unknown: MemberOf<typeof Open> = open(Other).parse("x");
  match(Open, value, { Nat: () => 1, _: () => 2 });
  if (isKnown(Open, value)) expectTypeOf(value).toEqualTypeOf<MemberOf<typeof Mode>>();
});

test("views and sets keep the members' types", () => {
  const OnlyNat = subset(Mode, [Mode.Nat]);
  expectTypeOf<MemberOf<typeof OnlyNat>>().toEqualTypeOf<typeof Mode.Nat>();
  // @ts-expect-error outside the subset
  OnlyNat.Route;
  // @ts-expect-error another enum's member
  subset(Mode, [Other.Nat]);
  expectTypeOf(withCase(Mode, "upper").parse("NAT")).toEqualTypeOf<MemberOf<typeof Mode>>();
  // @ts-expect-error another enum's member
  enumSet(Mode, [Mode.Nat]).has(Other.Nat);
  // @ts-expect-error another enum's set
  enumSet(Mode).union(enumSet(Other));
});
