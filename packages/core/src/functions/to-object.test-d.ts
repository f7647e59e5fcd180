import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { toObject } from "../index.js";
import { Priority } from "../testing/priority.js";

test("types each valid key with its member", () => {
  expectTypeOf<keyof ReturnType<typeof toObject<typeof Priority>>>().toEqualTypeOf<"Low" | "High" | "Urgent">();
  expectTypeOf(toObject(Priority).Low).toEqualTypeOf(Priority.Low);
  expectTypeOf(z.enum(toObject(Priority)).parse("low")).toEqualTypeOf<(typeof Priority.values)[number]>();
});
