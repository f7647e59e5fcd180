import { expectTypeOf, test } from "vitest";
import { atLeast, defineEnum, indexOf, next, open, previous } from "../index.js";
import { Priority } from "../testing/priority.js";

test("takes declared members, and gives a valid one or undefined", () => {
  type Step = (typeof Priority.values)[number] | undefined;
  expectTypeOf(next(Priority, Priority.Low)).toEqualTypeOf<Step>();
  expectTypeOf(previous(Priority, Priority.Low)).toEqualTypeOf<Step>();
  // @ts-expect-error another enum's member
  atLeast(Priority, Priority.Low, defineEnum("Other", ["low"]).Low);
  // @ts-expect-error an unknown name has no place
  indexOf(open(Priority), open(Priority).parse("soon"));
});
