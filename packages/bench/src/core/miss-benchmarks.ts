import assert from "node:assert/strict";
import { defineEnum } from "@enumkit/core";
import * as v from "valibot";
import { z } from "zod";
import type { Benchmark, Figures } from "../benchmark.js";
import { race } from "../race.js";
import { counter, ENUM_COUNT, namesOf, strangers, typosOf } from "./inputs.js";

/** A library's way to make an enum, and the expression for the message of its refusal of `input`. */
type Refuser = readonly [make: (names: string[]) => unknown, message: string];

const enumkit = (names: string[]): unknown => defineEnum("Status", names);

// zod's `error.message` is its issues as indented JSON. The message of the first issue costs it less.
const BY_SAFE_PARSE: Record<string, Refuser> = {
  enumkit: [enumkit, "subject.safeParse(input).error.issues[0].message"],
  zod: [(names) => z.enum(names), "subject.safeParse(input).error.issues[0].message"],
  valibot: [
    (names) => ({ v, schema: v.picklist(names) }),
    "subject.v.safeParse(subject.schema, input).issues[0].message",
  ],
};

const VALIDATE = 'subject["~standard"].validate(input).issues[0].message';
const BY_STANDARD_SCHEMA: Record<string, Refuser> = {
  enumkit: [enumkit, VALIDATE],
  zod: [(names) => z.enum(names), VALIDATE],
  valibot: [(names) => v.picklist(names), VALIDATE],
};

const MISSES = 1000;

function raceRefusers(
  refusers: Record<string, Refuser>,
  members: number,
  inputsFor: (names: readonly string[], count: number) => string[],
): Promise<Figures> {
  const lists = Array.from({ length: ENUM_COUNT }, (_, index) => namesOf(index, members));
  const contenders = Object.entries(refusers).map(([name, [make, message]]) => {
    const runs = lists.map((names) => {
      const inputs = inputsFor(names, MISSES / ENUM_COUNT);
      // Reading a character makes the engine join the pieces of the message, as sending it would.
      const count = counter(`${message}.charCodeAt(0) > 0`, make(names));
      return (): number => count(inputs);
    });
    const run = (): number => runs.reduce((sum, each) => sum + each(), 0);
    assert.equal(run(), MISSES, name);
    return [name, run] as const;
  });
  return race(Object.fromEntries(contenders));
}

export const missBenchmarks: readonly Benchmark[] = [
  { members: 8, goal: 3 },
  { members: 250, goal: 5 },
].flatMap(({ members, goal }): Benchmark[] => {
  const shared = { unit: "ms", baseline: "zod", goal } as const;
  const work = `with their messages read, ${members} members`;
  return [
    {
      ...shared,
      id: `miss-safe-parse-${members}`,
      title: `\`safeParse\` of 1,000 distinct typos ${work}`,
      run: () => raceRefusers(BY_SAFE_PARSE, members, typosOf),
    },
    {
      ...shared,
      id: `miss-standard-${members}`,
      title: `Standard Schema on 1,000 distinct typos ${work}`,
      run: () => raceRefusers(BY_STANDARD_SCHEMA, members, typosOf),
    },
    {
      ...shared,
      id: `miss-stranger-${members}`,
      title: `Standard Schema on 1,000 words unlike any name ${work}`,
      run: () => raceRefusers(BY_STANDARD_SCHEMA, members, strangers),
    },
  ];
});
