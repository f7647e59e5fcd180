import { defineEnum, open } from "@enumkit/core";
import { expect, test } from "vitest";
import { enumColumn, isEnumColumn } from "../index.js";
import { Pill, Pills, Status } from "../testing/enums.js";

const bytes = (text: string) => new TextEncoder().encode(text);
const withCode = (code: string) => expect.objectContaining({ code });

test("stores names by default, and names a native type after the enum", () => {
  expect(enumColumn(Status)).toMatchObject({ storage: "text", typeName: undefined, array: false });
  expect(enumColumn(Status, { storage: "native" }).typeName).toBe("server_status");
  expect(enumColumn(Pills).encode(Pill.Aspirin)).toBe("aspirin");
  expect(enumColumn(Status, { storage: "integer" }).encode(Status.Creating)).toBe(2);
  expect([enumColumn(Status), Status, null].map(isEnumColumn)).toEqual([true, false, false]);
});

test("decodes a name from text and from bytes", () => {
  const column = enumColumn(Status);
  for (const wire of ["active", "running", bytes("active"), Buffer.from("active"), bytes("active").buffer]) {
    expect(column.decode(wire)).toBe(Status.Active);
  }
  for (const wire of ["Active", "active ", "unknown", "", 0, null, undefined, bytes("\ufeffactive")]) {
    expect(() => column.decode(wire)).toThrow(withCode("invalid_value"));
  }
  expect(() => enumColumn(open(Status)).decode(Uint8Array.of(0xff))).toThrow(withCode("invalid_encoding"));
});

test("decodes a code from a number, a bigint, text and bytes, and from nothing that only looks like one", () => {
  const column = enumColumn(Status, { storage: "integer" });
  for (const wire of [2, 2n, "2", "2.00", bytes("2")]) expect(column.decode(wire)).toBe(Status.Creating);
  for (const wire of ["", " ", "0x2", "2e0", "2.5", 2.5, 9, "active", true, false, null, [], 2n ** 64n + 2n]) {
    expect(() => column.decode(wire)).toThrow(withCode("invalid_value"));
  }
});

test("decodes PostgreSQL's array text, and says which element is wrong", () => {
  const names = ["a", "b c", "NULL", 'q"x', "b\\s", "x,y", ""];
  const Odd = defineEnum(
    "Odd",
    names.map((name, index) => ({ name, key: `K${index}` })),
  );
  const column = enumColumn(Odd, { storage: "native", array: true });
  expect(column.decode('{a,"b c","NULL","q\\"x","b\\\\s","x,y","",NULL}')).toEqual([...names, null]);
  expect(column.decode("[0:1]={a,a}")).toEqual(["a", "a"]);
  expect(column.safeDecode("{{a,a},{a,z}}")).toMatchObject({ error: { issues: [{ path: [1, 1], input: "z" }] } });
  for (const wire of ["a", "{a", "{a}}", '{"a}', "{a,,a}", "", 1]) {
    expect(() => column.decode(wire)).toThrow(withCode("invalid_type"));
  }
  expect(enumColumn(Pills, { storage: "integer", array: true }).decode(["1", 2])).toEqual([1, 2]);
});

test("refuses options that it does not know, and codes that are not fit to store", () => {
  for (const options of [
    "native",
    null,
    { storage: "int" },
    { type: "x" },
    { array: 1 },
    { typeName: "x" },
    { storage: "native", typeName: "a.b.c" },
  ]) {
    expect(() => enumColumn(Status, options as never)).toThrow(withCode("invalid_option"));
  }
  expect(() => enumColumn(defineEnum("E", ["a"]), { storage: "integer" })).toThrow(withCode("implicit_codes"));
  expect(() => enumColumn(open(Status), { storage: "integer" })).toThrow(withCode("open_enum"));
});
