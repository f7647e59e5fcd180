import { expect, test } from "vitest";
import { enumInfo, exclude, open } from "../index.js";
import { Priority } from "../testing/priority.js";
import { thrown } from "../testing/thrown.js";

test("is the subset of the others, and never open", () => {
  const Current = exclude(open(Priority), [Priority.High, Priority.High]);
  expect(Current.entries.map((entry) => entry.name)).toEqual(["unset", "low", "urgent"]);
  expect([Current.safeParse("high").ok, Current.is("soon"), enumInfo(Current).view?.kind]).toEqual([
    false,
    false,
    "subset",
  ]);
});

test("refuses a non-member, and to leave nothing", () => {
  expect(thrown(() => exclude(Priority, ["soon" as never])).code).toBe("not_a_member");
  expect(thrown(() => exclude(Priority, Priority.values)).code).toBe("invalid_definition");
});
