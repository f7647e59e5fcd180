import { expect, test } from "vitest";
import { enumMap, fromEnum, open } from "../index.js";
import { Priority } from "../testing/priority.js";
import { thrown } from "../testing/thrown.js";

test("has a value of its own for every declared member, in declared order", () => {
  const groups = enumMap(Priority, (): number[] => []);
  groups.get(Priority.Urgent).push(1);
  groups.set(Priority.Low, [2]);
  expect([...groups]).toEqual([
    ["unset", []],
    ["low", [2]],
    ["high", []],
    ["urgent", [1]],
  ]);
  expect(structuredClone(groups)).toEqual(new Map(groups));
});

test("starts from a table, and is written as JSON by name", () => {
  const stock = enumMap(fromEnum("Pill", { Placebo: 0, Aspirin: 1 } as const), { Aspirin: 5, Placebo: null });
  expect(JSON.stringify(stock)).toBe('{"Placebo":null,"Aspirin":5}');
  expect(thrown(() => enumMap(Priority, { Low: 1 } as never)).code).toBe("missing_branch");
});

test("gives an unknown name of an open enum a value on first use", () => {
  const Open = open(Priority);
  const counts = enumMap(Open, () => 0);
  for (const member of ["soon", "low", "soon"].map(Open.parse)) counts.set(member, counts.get(member) + 1);
  expect(counts.toJSON()).toEqual({ unset: 0, low: 1, high: 0, urgent: 0, soon: 2 });
  expect(enumMap(Open, { Unset: 0, Low: 1, High: 2, Urgent: 3, _: 9 }).get(Open.parse("soon"))).toBe(9);
});

test("refuses a non-member", () => {
  const counts = enumMap(Priority, () => 0);
  expect(thrown(() => counts.get("soon" as never)).code).toBe("not_a_member");
  expect(thrown(() => counts.set("soon" as never, 1)).code).toBe("not_a_member");
  expect(counts.size).toBe(4);
});
