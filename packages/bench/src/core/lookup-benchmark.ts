import assert from "node:assert/strict";
import { defineEnum, keyOf, lookup } from "@enumkit/core";
import { match } from "ts-pattern";
import type { Benchmark } from "../benchmark.js";
import { race } from "../race.js";
import { counter, ENUM_COUNT, namesOf, parsedSample } from "./inputs.js";

/** Each makes the function from a name to its place in the list. */
const MAKERS: Record<string, (names: string[]) => unknown> = {
  enumkit: (names) =>
    lookup(defineEnum("Status", names), Object.fromEntries(names.map((name, index) => [keyOf(name), index]))),
  switch: (names) =>
    new Function(
      "name",
      `switch (name) { ${names.map((name, index) => `case "${name}": return ${index};`).join("")} }`,
    ),
  "ts-pattern": (names) => {
    const branches = names.map((name, index) => `.with("${name}", () => ${index})`).join("");
    return new Function("match", `return (name) => match(name)${branches}.exhaustive()`)(match);
  },
};

export const lookupBenchmark: Benchmark = {
  id: "lookup",
  title: "A `lookup` function, {size} calls, 8 members",
  size: 10_000,
  unit: "ms",
  baseline: "switch",
  goal: 2,
  run(size) {
    const lists = Array.from({ length: ENUM_COUNT }, (_, index) => namesOf(index, 8));
    const contenders = Object.entries(MAKERS).map(([name, make]) => {
      const runs = lists.map((names) => {
        const inputs = parsedSample(names, Math.ceil(size / ENUM_COUNT));
        const count = counter("subject(input) & 1", make(names));
        assert.equal(count(inputs), inputs.filter((input) => names.indexOf(input) & 1).length, name);
        return (): number => count(inputs);
      });
      return [name, (): number => runs.reduce((sum, each) => sum + each(), 0)] as const;
    });
    return race(Object.fromEntries(contenders));
  },
};
