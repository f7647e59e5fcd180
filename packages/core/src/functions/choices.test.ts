import { expect, test } from "vitest";
import { choices, fromEnum, open } from "../index.js";
import { Priority } from "../testing/priority.js";
import { thrown } from "../testing/thrown.js";

const label = { Low: "Niedrig", High: "Hoch", Urgent: "Dringend" };
const labels = (list: readonly { label: string }[]) => list.map((choice) => choice.label);

test("leaves out invalid and deprecated members", () => {
  expect(choices(Priority)).toEqual([
    { value: "low", name: "low", label: "low" },
    { value: "urgent", name: "urgent", label: "urgent" },
  ]);
  expect(choices(Priority, { current: null })).toHaveLength(2);
});

test("gives the member and its name apart", () => {
  expect(choices(fromEnum("Pill", { Placebo: 0 }, { case: "lower" }), { current: 0 })).toEqual([
    { value: 0, name: "placebo", label: "placebo" },
  ]);
});

test("takes labels from a table or a function", () => {
  expect(labels(choices(Priority, { label }))).toEqual(["Niedrig", "Dringend"]);
  expect(labels(choices(Priority, { label: (member, entry) => entry.description ?? member }))).toEqual([
    "Can wait",
    "urgent",
  ]);
});

test("keeps the current value: deprecated, invalid or unknown", () => {
  const Open = open(Priority);
  expect(labels(choices(Priority, { label, current: Priority.High }))).toEqual(["Niedrig", "Hoch", "Dringend"]);
  expect(labels(choices(Priority, { label, current: Priority.Low }))).toEqual(["Niedrig", "Dringend"]);
  expect(labels(choices(Priority, { label, current: Priority.Unset }))).toEqual(["unset", "Niedrig", "Dringend"]);
  expect(labels(choices(Open, { label, current: Open.parse("soon") }))).toEqual(["Niedrig", "Dringend", "soon"]);
});

test("refuses a current value that is no member, and a missing label", () => {
  expect(thrown(() => choices(Priority, { current: "soon" as never })).code).toBe("not_a_member");
  expect(thrown(() => choices(Priority, { label: { Low: "" } as never }))).toMatchObject({
    code: "missing_branch",
    message: 'There is no label for Priority "Urgent". Add one.',
  });
});
