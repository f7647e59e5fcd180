import { expectTypeOf, test } from "vitest";
import { type Choice, choices, defineEnum, type MemberOf } from "../index.js";
import { Priority } from "../testing/priority.js";

test("needs a label for every valid member, and for nothing else", () => {
  const list = choices(Priority, { label: { Low: "", High: "", Urgent: "" }, current: Priority.High });
  expectTypeOf(list).toEqualTypeOf<Choice<MemberOf<typeof Priority>>[]>();
  choices(Priority, { label: { Unset: "", Low: "", High: "", Urgent: "" } });
  // @ts-expect-error High is missing
  choices(Priority, { label: { Low: "", Urgent: "" } });
  // @ts-expect-error a misspelt key
  choices(Priority, { label: { Low: "", High: "", Urgent: "", Urgnt: "" } });
  // @ts-expect-error another enum's member
  choices(Priority, { current: defineEnum("Other", ["low"]).Low });
});

test("gives a label function the member and its entry", () => {
  const Size = defineEnum("Size", [{ name: "s", data: { title: "Small" } }]);
  choices(Size, { label: (_, entry) => entry.data.title });
  choices(Size, { label: Size.nameOf });
});
