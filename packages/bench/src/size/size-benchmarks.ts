import type { Benchmark } from "../benchmark.js";
import { bundleSize } from "./bundle-size.js";
import { PROGRAMS } from "./programs.js";

export const benchmarks: readonly Benchmark[] = [
  {
    id: "bundle-size",
    title: "`defineEnum` and `parse`, bundled, minified and gzipped",
    unit: "bytes",
    goal: 2600,
    run: async () => Object.fromEntries(Object.entries(PROGRAMS).map(([name, code]) => [name, bundleSize(code)])),
  },
];
