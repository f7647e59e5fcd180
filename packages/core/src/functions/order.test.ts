import { expect, test } from "vitest";
import { atLeast, indexOf, next, open, previous, subset } from "../index.js";
import { Priority } from "../testing/priority.js";
import { thrown } from "../testing/thrown.js";

test("follows the declared order of the valid members, and neither text nor code", () => {
  expect(Priority.values.map((member) => indexOf(Priority, member))).toEqual([0, 1, 2]);
  expect(Priority.values.map((member) => next(Priority, member))).toEqual(["high", "urgent", undefined]);
  expect(Priority.values.map((member) => previous(Priority, member))).toEqual([undefined, "low", "high"]);
  expect(Priority.values.map((member) => atLeast(Priority, member, Priority.High))).toEqual([false, true, true]);
});

test("steps over what a subset leaves out", () => {
  expect(next(subset(Priority, [Priority.Low, Priority.Urgent]), Priority.Low)).toBe("urgent");
});

test.each(["unset", "soon"])("gives %s no place, so that it passes no threshold", (name) => {
  const Open = open(Priority);
  for (const place of [indexOf, next, previous])
    expect(thrown(() => place(Open, name as never)).code).toBe("not_a_member");
  expect(thrown(() => atLeast(Open, name as never, Priority.Low)).code).toBe("not_a_member");
  expect(thrown(() => atLeast(Open, Priority.Low, name as never)).code).toBe("not_a_member");
});
