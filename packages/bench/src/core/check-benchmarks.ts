import assert from "node:assert/strict";
import { defineEnum } from "@enumkit/core";
import { type } from "arktype";
import Type from "typebox";
import { Compile } from "typebox/compile";
import * as v from "valibot";
import { z } from "zod";
import type { Benchmark, Figures } from "../benchmark.js";
import { race } from "../race.js";
import { counter, ENUM_COUNT, namesOf, parsedSample } from "./inputs.js";

/** A library's way to make an enum, and the expression that tests `input` against it. */
type Checker = readonly [make: (names: string[]) => unknown, test: string];

const set: Checker = [(names) => new Set(names), "subject.has(input)"];

const GUARDS: Record<string, Checker> = {
  enumkit: [(names) => defineEnum("Status", names), "subject.is(input)"],
  "Set.has": set,
  zod: [(names) => ({ z, schema: z.compile(z.enum(names)) }), "subject.z.validate(subject.schema, input)"],
  valibot: [(names) => ({ v, schema: v.picklist(names) }), "subject.v.is(subject.schema, input)"],
  arktype: [(names) => type.enumerated(...names), "subject.allows(input)"],
  TypeBox: [(names) => Compile(Type.Enum(names)), "subject.Check(input)"],
};

// Each result escapes into `subject.last`, so that the engine cannot skip making it.
const PARSERS: Record<string, Checker> = {
  enumkit: [(names) => ({ e: defineEnum("Status", names) }), "(subject.last = subject.e.safeParse(input)).ok"],
  "Set.has": set,
  zod: [(names) => ({ schema: z.enum(names) }), "(subject.last = subject.schema.safeParse(input)).success"],
  valibot: [
    (names) => ({ v, schema: v.picklist(names) }),
    "(subject.last = subject.v.safeParse(subject.schema, input)).success",
  ],
};

function raceCheckers(
  checkers: Record<string, Checker>,
  members: number,
  hit: boolean,
  size: number,
): Promise<Figures> {
  const perEnum = Math.ceil(size / ENUM_COUNT);
  const lists = Array.from({ length: ENUM_COUNT }, (_, index) => namesOf(index, members));
  const contenders = Object.entries(checkers).map(([name, [make, test]]) => {
    const runs = lists.map((names) => {
      // A miss is a typo of a name: as long as one, and different in its last letter.
      const inputs = parsedSample(hit ? names : names.map((each) => `${each.slice(0, -1)}x`), perEnum);
      const count = counter(test, make(names));
      return (): number => count(inputs);
    });
    const run = (): number => runs.reduce((sum, each) => sum + each(), 0);
    assert.equal(run(), hit ? perEnum * ENUM_COUNT : 0, name);
    return [name, run] as const;
  });
  return race(Object.fromEntries(contenders));
}

export const isBenchmarks: readonly Benchmark[] = [8, 250].flatMap((members) =>
  ["hit", "miss"].map(
    (kind): Benchmark => ({
      id: `is-${kind}-${members}`,
      title: `\`is\`, {size} ${kind === "hit" ? "hits" : "misses"}, ${members} members`,
      size: 10_000,
      unit: "ms",
      baseline: "Set.has",
      goal: 1.2,
      run: (size) => raceCheckers(GUARDS, members, kind === "hit", size),
    }),
  ),
);

export const safeParseBenchmark: Benchmark = {
  id: "safe-parse-miss",
  title: "`safeParse`, {size} misses, errors unread",
  size: 10_000,
  unit: "ms",
  baseline: "Set.has",
  goal: 3,
  run: (size) => raceCheckers(PARSERS, 8, false, size),
};
