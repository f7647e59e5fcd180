import type { Benchmark } from "../benchmark.js";
import { isBenchmarks, safeParseBenchmark } from "./check-benchmarks.js";
import { lookupBenchmark } from "./lookup-benchmark.js";
import { missBenchmarks } from "./miss-benchmarks.js";
import { startBenchmarks } from "./start-benchmarks.js";

export const benchmarks: readonly Benchmark[] = [
  ...startBenchmarks,
  ...isBenchmarks,
  ...missBenchmarks,
  safeParseBenchmark,
  lookupBenchmark,
];
