import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compare, defineEnum, enumSet, fromEnum, lookup, match, open } from "../index.js";
import { thrown } from "../testing/thrown.js";

const Size = defineEnum("Size", [
  { name: "none", invalid: true },
  { name: "small", code: 9 },
  { name: "large", code: 2 },
]);
const Open = open(Size);

describe("match and lookup", () => {
  test("pick the member's branch, or _", () => {
    expect(match(Size, Size.Large, { None: () => 0, Small: () => 1, Large: (member) => member })).toBe("large");
    expect(match(Size, Size.None, { None: () => "none", _: () => "rest" })).toBe("none");
    expect(match(Open, Open.parse("huge"), { Small: () => "s", _: (name) => name })).toBe("huge");
    const width = lookup(Open, { Small: undefined, Large: 0, None: null, _: 7 });
    expect([Size.Small, Size.Large, Size.None, Open.parse("huge")].map(width)).toEqual([undefined, 0, null, 7]);
  });

  test("refuse a non-member even with a _ branch", () => {
    expect(thrown(() => match(Size, "huge" as never, { _: () => 1 })).code).toBe("not_a_member");
    expect(thrown(() => lookup(Size, { _: 1 })("huge" as never)).code).toBe("not_a_member");
  });

  test("name a missing branch, and never take an inherited one", () => {
    const Odd = fromEnum("Odd", { toString: 1 });
    expect(thrown(() => match(Odd, 1, {} as never)).message).toContain('No branch handles Odd "toString"');
    expect(thrown(() => lookup(Size, { Small: 1 } as never)).code).toBe("missing_branch");
  });

  test("accept either of two keys with one value", () => {
    const Pill = fromEnum("Pill", { Paracetamol: 3, Acetaminophen: 3 } as const);
    expect(lookup(Pill, { Acetaminophen: "a" })(3)).toBe("a");
  });

  test.each([1, 7, 8, 9, 40])("lookup finds each of %i members", (size) => {
    const Many = defineEnum(
      "Many",
      Array.from({ length: size }, (_, i) => `m${i}`),
    );
    const find = lookup(Many, Object.fromEntries(Many.entries.map((entry, i) => [entry.key, i])));
    expect(Many.values.map(find)).toEqual(Many.values.map((_, i) => i));
    expect(Many.values.every(Many.is)).toBe(true);
    for (const stranger of [undefined, null, Number.NaN, "", 0]) {
      expect(thrown(() => find(stranger as never)).code).toBe("not_a_member");
      expect(Many.is(stranger)).toBe(false);
    }
  });
});

test("compare sorts in declared order, with unknown names last", () => {
  expect(["z", "large", "b", "small"].map(Open.parse).sort(compare(Open))).toEqual(["small", "large", "b", "z"]);
  expect(thrown(() => compare(Size)(Size.Small, "b" as never)).code).toBe("not_a_member");
});

describe("enumSet", () => {
  test("is immutable, and iterates in declared order", () => {
    const one = enumSet(Size, [Size.Large, Size.Large]);
    const both = one.with(Size.Small);
    expect([[...one], [...both], both.size, [...both.without(Size.Large)]]).toEqual([
      ["large"],
      ["small", "large"],
      2,
      ["small"],
    ]);
    expect([Object.isFrozen(one), Object.isFrozen(one.values)]).toEqual([true, true]);
    expect(JSON.stringify(both)).toBe('["small","large"]');
    expect(one).not.toEqual(both);
  });

  test("refuses a non-member, an invalid member and a lone string", () => {
    expect(thrown(() => enumSet(Size, [Size.None])).code).toBe("not_a_member");
    expect(thrown(() => enumSet(Size).without("x" as never)).code).toBe("not_a_member");
    expect(thrown(() => enumSet(Open, "small" as never)).code).toBe("invalid_type");
  });

  test("obeys set algebra beyond 64 members", () => {
    const Many = defineEnum(
      "Many",
      Array.from({ length: 200 }, (_, i) => `m${i}`),
    );
    const all = [...Many.values];
    const property = fc.property(fc.shuffledSubarray(all), fc.shuffledSubarray(all), (a, b) => {
      const [left, right] = [enumSet(Many, a), enumSet(Many, b)];
      expect([...left.union(right)]).toEqual(all.filter((m) => a.includes(m) || b.includes(m)));
      expect([...left.intersection(right)]).toEqual(all.filter((m) => a.includes(m) && b.includes(m)));
      expect([...left.difference(right)]).toEqual(all.filter((m) => a.includes(m) && !b.includes(m)));
      expect([...left.complement()]).toEqual(all.filter((m) => !left.has(m)));
      expect([left.equals(a.toReversed()), left.equals(left.complement())]).toEqual([true, false]);
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });
});
