import { defineEnum, EnumError, fromEnum, open, subset } from "@enumkit/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { adapters, codecOf } from "./testing/adapters.js";
import { HARD_NAMES } from "./testing/enums.js";
import { runsOf } from "./testing/full-tests.js";

const name = fc
  .oneof(
    fc.constantFrom(...HARD_NAMES),
    fc.string({ unit: fc.constantFrom(..."aAb1 \"'\n\t#:-é\u0301\ufeff"), maxLength: 4 }),
    fc.string({ unit: "binary", maxLength: 6 }),
  )
  .filter((text) => !text.includes("\u001f") && text !== '""');

const anyEnum = (holds = (_: string) => true) =>
  fc
    .record({
      names: fc.uniqueArray(name.filter(holds), { minLength: 1, maxLength: 12 }),
      codes: fc.uniqueArray(fc.oneof(fc.integer({ min: -9, max: 9 }), fc.maxSafeInteger()), {
        minLength: 12,
        maxLength: 12,
      }),
      form: fc.constantFrom("strings", "numbers", "subset"),
    })
    .map(({ names, codes, form }) => {
      const entries = names.map((each, index) => ({ name: each, key: `K${index}`, code: codes[index] as number }));
      if (form === "numbers") {
        const members = Object.fromEntries(entries.map((entry) => [entry.key, { name: entry.name }]));
        return fromEnum("Random", Object.fromEntries(entries.map((entry) => [entry.key, entry.code])), { members });
      }
      const e = defineEnum("Random", entries);
      return form === "subset"
        ? subset(
            e,
            e.values.filter((_, index) => index % 2 === 0),
          )
        : e;
    });

/** Changes a wire value at one place: text and bytes by a splice, and a number by adding. */
function mutate(wire: unknown, at: number, cut: number, insert: Uint8Array) {
  if (typeof wire === "number") return wire + cut;
  const bytes = Buffer.from(wire as string);
  const start = at % (bytes.length + 1);
  const changed = Buffer.concat([bytes.subarray(0, start), insert, bytes.subarray(start + cut)]);
  return typeof wire === "string" ? changed.toString() : changed;
}

describe.each(adapters)("$name", (adapter) => {
  test("round-trips every member of any enum", () => {
    const property = fc.property(anyEnum(adapter.holds), fc.boolean(), (closed, opens) => {
      const e = opens && adapter.wireOf && !adapter.library ? open(closed) : closed;
      const codec = codecOf(adapter, e);
      expect(e.values.map((member) => codec.decode(codec.encode(member)))).toEqual(e.values);
    });
    fc.assert(property, { seed: 11, numRuns: runsOf(200) });
  });

  test("answers mutated and random input with a member or a short EnumError", () => {
    const e = defineEnum("Color", [
      { name: "red", code: 1 },
      { name: adapter.holds?.("été") === false ? "ete" : "été", code: -300 },
    ]);
    const codec = codecOf(adapter, e);
    const mutated = fc
      .tuple(fc.constantFrom(...e.values), fc.nat(), fc.nat(3), fc.uint8Array({ maxLength: 2 }))
      .map(([member, at, cut, insert]) => mutate(codec.encode(member), at, cut, insert));
    const property = fc.property(
      fc.oneof(mutated, mutated, fc.string({ unit: "binary" }), fc.uint8Array(), fc.anything()),
      (wire) => {
        const result = codec.safeDecode(wire);
        // A damaged list may have become an empty one, which has no first member.
        if (result.ok) return void expect([...e.values, undefined]).toContain(result.value);
        expect(result.error).toBeInstanceOf(EnumError);
        expect(result.error.code).not.toBe("decode_failed");
        expect(result.error.message.length).toBeLessThan(2000);
      },
    );
    fc.assert(property, { seed: 12, numRuns: runsOf(1000) });
  });
});
