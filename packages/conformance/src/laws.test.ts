import { EnumError, enumInfo } from "@enumkit/core";
import { describe, expect, test } from "vitest";
import { adapters, codecOf } from "./testing/adapters.js";
import { kinds } from "./testing/enums.js";

const withCode = (code: string) => expect.objectContaining({ code });
const JUNK = [
  undefined,
  null,
  true,
  Number.NaN,
  0.5,
  10n ** 30n,
  Symbol(),
  {},
  [[]],
  () => {},
  Object.create(null),
  Uint8Array.of(0xff),
];

describe.each(adapters)("$name", (adapter) => {
  const { wireOf, holds = () => true } = adapter;

  describe.each(kinds)("$name", ({ e, noCodes }) => {
    if ((!wireOf && noCodes) || (adapter.library && noCodes === "open_enum")) {
      test("is refused at set-up, as the format has no place for it", () => {
        expect(() => codecOf(adapter, e)).toThrow(withCode(noCodes));
      });
      return;
    }
    if (!e.names.every(holds)) {
      test("is refused at set-up, as the format cannot hold a name", () => {
        expect(() => codecOf(adapter, e)).toThrow(withCode("unsupported_name"));
      });
      return;
    }
    const codec = codecOf(adapter, e);
    const { open, ignoreCase } = enumInfo(e);
    const aliased = e.entries.filter((entry) => entry.aliases.length && !entry.invalid);
    const invalid = e.entries.filter((entry) => entry.invalid);

    test("every member round-trips", () => {
      expect(e.values.map((member) => codec.decode(codec.encode(member)))).toEqual(e.values);
    });

    test("a non-member, an invalid member and an alias do not encode", () => {
      const held = [
        ...invalid.map((entry) => entry.value),
        ...aliased.flatMap((entry) => entry.aliases),
        4242,
        ...(open ? [] : ["stranger"]),
      ];
      for (const value of held) expect(() => codec.encode(value)).toThrow(withCode("not_a_member"));
      for (const value of JUNK) expect(() => codec.encode(value)).toThrow(EnumError);
    });

    test("safeDecode never throws, and refuses what is not a wire value", () => {
      for (const wire of JUNK) expect(codec.safeDecode(wire)).toEqual({ ok: false, error: expect.any(EnumError) });
    });

    if (!wireOf) return;

    test("every name reads as its member", () => {
      expect(e.names.map((name) => codec.decode(wireOf(name)))).toEqual(e.values);
    });

    if (aliased.length) {
      test("an alias reads, and the canonical name is written", () => {
        for (const { aliases, value, name } of aliased) {
          for (const alias of aliases) {
            expect(codec.decode(wireOf(alias))).toBe(value);
            expect(codec.encode(codec.decode(wireOf(alias)))).toEqual(codec.encode(e.parse(name)));
          }
        }
      });
    }

    if (invalid.length) {
      test("an invalid member does not decode", () => {
        for (const spelling of invalid.flatMap((entry) => [entry.name, ...entry.aliases])) {
          expect(() => codec.decode(wireOf(spelling))).toThrow(withCode("invalid_value"));
        }
      });
    }

    if (open) {
      test("an unknown name is kept, and written back", () => {
        for (const name of ["Stranger", "0", "true", "2.50"])
          expect(codec.decode(codec.encode(codec.decode(wireOf(name))))).toBe(name);
      });
      return;
    }

    test("an unknown name is refused with a suggestion, and never falls back", () => {
      const name = e.names.findLast((each) => each.length > 3) as string;
      const issues = [expect.objectContaining({ enumName: e.name, input: `${name}x`, suggestion: name })];
      const details = adapter.library ? { message: expect.stringContaining(`"${name}"`) } : { issues };
      expect(() => codec.decode(wireOf(`${name}x`))).toThrow(
        expect.objectContaining({ code: "invalid_value", ...details }),
      );
    });

    test(adapter.typed ? "another case and space are read" : "names are read exactly", () => {
      const name = e.names.findLast((each) => /^[a-z]{3}/i.test(each)) as string;
      const recased = name === name.toUpperCase() ? name.toLowerCase() : name.toUpperCase();
      const read = (text: string) => codec.safeDecode(wireOf(text));
      const found = { ok: true, value: e.parse(name) };
      expect(read(recased)).toMatchObject(adapter.typed || (ignoreCase && !adapter.library) ? found : { ok: false });
      expect(read(` ${name} `)).toMatchObject(adapter.typed ? found : { ok: false });
    });
  });
});

function* orders<T>(items: readonly T[]): Generator<T[]> {
  if (!items.length) yield [];
  for (const item of items) for (const rest of orders(items.filter((other) => other !== item))) yield [item, ...rest];
}

test.each(kinds)("$name: a value is unchanged by all five formats in any order", ({ e }) => {
  const five = adapters.filter(({ name }) => ["JSON", "text", "binary", "YAML", "SQL text"].includes(name));
  const all = [...orders(five.map((adapter) => codecOf(adapter, e)))];
  expect(all).toHaveLength(120);
  const values = [...e.values, ...(enumInfo(e).open ? ["1e3"] : [])];
  for (const order of all) {
    expect(values.map((start) => order.reduce((value, codec) => codec.decode(codec.encode(value)), start))).toEqual(
      values,
    );
  }
});
