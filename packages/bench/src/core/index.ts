import type { Benchmark } from "../benchmark.js";
import { isBenchmarks, safeParseBenchmark } from "./check-benchmarks.js";
import { lookupBenchmark } from "./lookup-benchmark.js";

export const benchmarks: readonly Benchmark[] = [...isBenchmarks, safeParseBenchmark, lookupBenchmark];
