import { expectTypeOf, test } from "vitest";
import { defineEnum, extend, fromEnum, lookup, type MemberOf, open } from "../index.js";

const Role = defineEnum("Role", ["guest", "editor"]);
const Staff = extend("Staff", Role, [{ name: "owner", data: 7 }]);

test("the base's members belong to it, and its own not to the base", () => {
  Staff.nameOf(Role.parse("guest"));
  Role.nameOf(Staff.Guest);
  expectTypeOf(Staff.dataOf(Staff.Owner)).toEqualTypeOf<7>();
  // @ts-expect-error only Staff has it
  Role.nameOf(Staff.Owner);
  // @ts-expect-error a raw string
  Staff.nameOf("owner");
  // @ts-expect-error Owner is missing
  lookup(Staff, { Guest: 0, Editor: 1 });
  // @ts-expect-error `aliases` is the field
  extend("Typo", Role, [{ name: "a", alias: ["b"] }]);
});

test("new members are plain literals only where the base's are", () => {
  enum Level {
    Low = "low",
  }
  const Plain = extend("Plain", defineEnum("Base", ["a"], { nominal: false }), ["b"]);
  expectTypeOf<MemberOf<typeof Plain>>().toEqualTypeOf<"a" | "b">();
  // @ts-expect-error a raw string
  extend("More", fromEnum("Level", Level), ["high"]).nameOf("high");
});

test("an open base needs a _ branch still", () => {
  // @ts-expect-error no _
  lookup(extend("More", open(Role), ["owner"]), { Guest: 0, Editor: 1, Owner: 2 });
});
