import { defineEnum, enumSet, fromEnum, subset } from "@enumkit/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { flagsCodec } from "./index.js";

const Access = fromEnum("Access", { None: 0, Read: 1, Write: 2, Admin: 8 } as const);
const codec = flagsCodec(Access);

test("is the sum of the bits", () => {
  expect([codec.encode(enumSet(Access, [8, 1])), codec.encode(enumSet(Access))]).toEqual([9, 0]);
  expect([[...codec.decode(10)], [...codec.decode(3n)], [...codec.decode(0)]]).toEqual([[2, 8], [1, 2], []]);
});

test("is right up to bit 52", () => {
  const Wide = defineEnum(
    "Wide",
    Array.from({ length: 53 }, (_, bit) => ({ name: `b${bit}`, code: 2 ** bit })),
  );
  const wide = flagsCodec(Wide);
  const property = fc.property(fc.maxSafeNat(), (mask) => {
    const names = [...mask.toString(2)].reverse().flatMap((digit, bit) => (digit === "1" ? [`b${bit}`] : []));
    expect([[...wide.decode(mask)], wide.encode(enumSet(Wide, names.map(Wide.parse)))]).toEqual([names, mask]);
  });
  fc.assert(property, { seed: 7, examples: [[2 ** 53 - 1], [2 ** 52], [2 ** 31], [2 ** 32]] });
});

test("refuses unknown bits, and what is not a mask", () => {
  expect(() => codec.decode(5)).toThrow("The mask 5 has bit 2 set, which is no flag of Access.");
  expect(() => codec.decode(2 ** 32 + 1)).toThrow("bit 32");
  expect(() => codec.decode(2n ** 64n + 1n)).toThrow("bit 64");
  for (const input of [-1, -1n, 1.5, 2 ** 53, Number.NaN, "1", null]) {
    expect(codec.safeDecode(input as never)).toMatchObject({ error: { code: "invalid_type" } });
  }
});

test("refuses a code with a bit that no flag has", () => {
  const Mixed = fromEnum("Mixed", { Read: 1, Write: 2, Both: 3, Minus: -4 } as const);
  expect(() => flagsCodec(subset(Mixed, [1, 3]))).toThrow('Mixed "Both" has the code 3, which is not a single bit');
  expect(() => flagsCodec(Mixed)).toThrow("has the code -4");
  expect(flagsCodec(subset(Mixed, [1, 2])).decode(3).size).toBe(2);
  expect(() => codec.encode(enumSet(Access, [0]))).toThrow("the empty set is the mask 0");
});

const Mode = fromEnum("Mode", { Read: 1, Write: 2, ReadWrite: 3, Run: 4, All: 7 } as const);
const modes = flagsCodec(Mode);

test("encodes a composite name as its bits, and decodes single flags", () => {
  expect([[3], [1, 3], [3, 4, 7]].map((members) => modes.encode(enumSet(Mode, members as 1[])))).toEqual([3, 3, 7]);
  expect([[...modes.decode(3)], modes.decode(7).size]).toEqual([[1, 2], 3]);
  expect(JSON.stringify(modes.decode(7))).toBe('["Read","Write","Run"]');
});

test("a decoded set takes a composite name for its bits, in every method", () => {
  for (let mask = 0; mask < 8; mask++) {
    const set = modes.decode(mask);
    expect(modes.encode(set.complement())).toBe(7 & ~mask);
    for (const member of Mode.values) {
      const changed = [set.with(member), set.without(member), set.intersection([member]), set.with(member).without(2)];
      expect(changed.map(modes.encode)).toEqual([mask | member, mask & ~member, mask & member, (mask | member) & ~2]);
      expect([set.has(member), set.equals([member])]).toEqual([(mask & member) === member, mask === member]);
    }
  }
  expect(() => modes.decode(1).with(8 as never)).toThrow(expect.objectContaining({ code: "not_a_member" }));
  expect(() => modes.decode(1).union(1 as never)).toThrow(expect.objectContaining({ code: "invalid_type" }));
});
