import type { Benchmark, Figures } from "../benchmark.js";
import { bundleSize } from "./bundle-size.js";
import { firstPrograms, PROGRAMS } from "./programs.js";

const sizesOf = (programs: Record<string, string>): Figures =>
  Object.fromEntries(Object.entries(programs).map(([name, code]) => [name, bundleSize(code)]));

export const benchmarks: readonly Benchmark[] = [
  {
    id: "bundle-size",
    title: "`defineEnum` and `parse`, bundled, minified and gzipped",
    unit: "bytes",
    goal: 2600,
    run: async () => sizesOf(PROGRAMS),
  },
  {
    id: "first-program-size",
    title: "The README's first program, bundled, minified and gzipped",
    unit: "bytes",
    goal: 10_000,
    run: async () => sizesOf(firstPrograms()),
  },
];
