import { expect, test } from "vitest";
import { z } from "zod";
import { defineEnum, fromEnum, toObject } from "../index.js";
import { Priority } from "../testing/priority.js";
import { thrown } from "../testing/thrown.js";

test("has each valid member once, and nothing else", () => {
  expect(Object.entries(toObject(Priority))).toEqual([
    ["Low", "low"],
    ["High", "high"],
    ["Urgent", "urgent"],
  ]);
  expect(z.enum(toObject(Priority)).options).toEqual(["low", "high", "urgent"]);
});

test("has no reverse mapping, and lists only the first of two keys with one value", () => {
  enum Pill {
    Paracetamol = 3,
    Acetaminophen = Paracetamol,
  }
  const pills = toObject(fromEnum("Pill", Pill));
  expect([Object.entries(pills), pills.Acetaminophen]).toEqual([[["Paracetamol", 3]], 3]);
});

test("has the keys that the enum's methods hide", () => {
  const Field = defineEnum("Field", [
    { name: "a", key: "name" },
    { name: "b", key: "__proto__" },
  ]);
  expect(Object.entries(toObject(Field))).toEqual([
    ["name", "a"],
    ["__proto__", "b"],
  ]);
});

test("leaves the enum itself as a program may spread it", () => {
  expect({ ...Priority }.parse("low")).toBe("low");
});

test("refuses what is not an enum", () => {
  expect(thrown(() => toObject({ A: "a" } as never)).code).toBe("invalid_definition");
});
