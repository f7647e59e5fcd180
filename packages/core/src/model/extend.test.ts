import { expect, test } from "vitest";
import { defineEnum, enumInfo, exclude, extend, fromEnum, open } from "../index.js";
import { Priority } from "../testing/priority.js";
import { thrown } from "../testing/thrown.js";

test("has the base's entries as they are, and then its own", () => {
  const More = extend("More", Priority, ["now", { name: "never", code: 5, aliases: ["nie"] }]);
  expect(More.entries.slice(0, 4)).toEqual(Priority.entries);
  expect([More.name, More.Low, More.Now, More.parse("nie")]).toEqual(["More", "low", "now", "never"]);
  expect([More.is(Priority.Low), Priority.is(More.Now), enumInfo(More).view]).toEqual([true, false, undefined]);
});

test("keeps the values of a TypeScript enum", () => {
  expect(extend("More", fromEnum("Pill", { Placebo: 0 }), ["new"]).values).toEqual([0, "new"]);
});

test("counts default codes on from the base's highest, also one that a view leaves out", () => {
  expect(extend("More", exclude(Priority, [Priority.Low]), ["now"]).entries.at(-1)).toMatchObject({
    code: 31,
    explicitCode: false,
  });
});

test("ignores case and is open if the base is", () => {
  const More = extend("More", open(defineEnum("Base", ["a"], { ignoreCase: true })), ["b"]);
  expect(["B", "C"].map(More.parse)).toEqual(["b", "C"]);
});

test.each([[["low"]], [[{ name: "now", code: 30 }]], [[{ name: "now", key: "Minor" }]], ["now"]])(
  "refuses %j",
  (more) => {
    expect(thrown(() => extend("More", Priority, more as never)).code).toBe("invalid_definition");
  },
);
