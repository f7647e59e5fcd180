import { expect, test } from "vitest";
import { isTag, matchOn, open } from "../index.js";
import { Priority } from "../testing/priority.js";
import { thrown } from "../testing/thrown.js";

test("matchOn gives the whole object to its tag's branch, or to _", () => {
  const Open = open(Priority);
  const describe = (name: string) =>
    matchOn(Open, { level: Open.parse(name), id: 7 }, "level", { Low: ({ id }) => id, _: ({ level }) => level });
  expect(["low", "urgent", "soon"].map(describe)).toEqual([7, "urgent", "soon"]);
});

test("matchOn refuses a tag that is no member, and names a missing branch", () => {
  expect(thrown(() => matchOn(Priority, { level: "soon" as never }, "level", { _: () => 0 })).code).toBe(
    "not_a_member",
  );
  expect(thrown(() => matchOn(Priority, { level: Priority.Low }, "level", {} as never)).code).toBe("missing_branch");
});

test("isTag compares the field", () => {
  const ticket = { level: Priority.parse("low") };
  expect(Priority.values.map((member) => isTag(ticket, "level", member))).toEqual([true, false, false]);
});
