import { describe, expect, test } from "vitest";
import { defineEnum, enumInfo, fromEnum, isKnown, open, subset, withCase } from "../index.js";
import { thrown } from "../testing/thrown.js";

const Status = defineEnum("Status", [
  { name: "none", invalid: true },
  { name: "in-use", aliases: ["is-busy"], default: true },
  "free",
  "gone",
]);

describe("subset", () => {
  test("keeps the enum's order, codes and aliases", () => {
    const Live = subset(Status, [Status.Free, Status.InUse]);
    expect([Live.values, Live.values.map(Live.codeOf), Live.parse("is-busy")]).toEqual([
      ["in-use", "free"],
      [2, 3],
      "in-use",
    ]);
    expect([Live.is("gone"), "Gone" in Live, subset(Status, [Status.Gone]).default]).toEqual([false, false, undefined]);
    expect(enumInfo(Live).view).toEqual({ kind: "subset", of: Status });
  });

  test("refuses a stranger and an empty list", () => {
    expect(thrown(() => subset(Status, ["x" as never])).code).toBe("not_a_member");
    expect(thrown(() => subset(Status, [])).code).toBe("invalid_definition");
  });

  test("of an open enum is closed", () => {
    expect(subset(open(Status), [Status.Free]).is("new")).toBe(false);
  });
});

describe("open", () => {
  const Open = open(Status);

  test("keeps an unknown name as it is", () => {
    const value = Open.parse(" New ");
    expect([value, Open.nameOf(value), Open.is(value), isKnown(Open, value)]).toEqual([" New ", " New ", true, false]);
    expect([Open.parse("is-busy"), isKnown(Open, Open.parse("free")), Open.values]).toEqual([
      "in-use",
      true,
      Status.values,
    ]);
    expect(Open["~standard"].jsonSchema.input({ target: "draft-07" })).toEqual({ type: "string" });
  });

  test("still refuses what is not text, an invalid member, and an alias as a member", () => {
    expect([Open.safeParse(1).ok, Open.safeParse(null).ok, Open.safeParse("none").ok, Open.is("is-busy")]).toEqual([
      false,
      false,
      false,
      false,
    ]);
    expect(thrown(() => Open.codeOf("new" as never)).code).toBe("not_a_member");
  });

  test("refuses an unknown name that would silently become a member", () => {
    const Levels = open(fromEnum("Level", { Low: "lo" } as const, { case: "upper" }));
    expect([Levels.parse("LOW"), Levels.safeParse("lo").ok]).toEqual(["lo", false]);
    expect(withCase(Open, "upper").safeParse("free").ok).toBe(false);
  });

  test("folds case before it calls a name unknown", () => {
    const Loose = open(defineEnum("Loose", ["on"], { ignoreCase: true }));
    expect([Loose.parse("ON"), Loose.parse("OFF")]).toEqual(["on", "OFF"]);
  });
});

describe("withCase", () => {
  test("respells names and aliases, and keeps the members", () => {
    const Upper = withCase(Status, "upper_snake");
    expect([Upper.names, Upper.values]).toEqual([["IN_USE", "FREE", "GONE"], Status.values]);
    expect([Upper.parse("IS_BUSY"), Upper.InUse, Upper.safeParse("in-use").ok]).toEqual(["in-use", "in-use", false]);
    expect(withCase(open(Status), "upper").parse("NEW")).toBe("NEW");
  });

  test("refuses to merge two names", () => {
    const Twins = defineEnum("Twins", ["a", { name: "A", key: "Big" }]);
    expect(thrown(() => withCase(Twins, "lower")).message).toContain('"a" and "A" would both be spelled "a"');
  });
});
