import type { Benchmark } from "../benchmark.js";
import { compileBenchmarks } from "./compile-benchmarks.js";
import { fetchBenchmarks } from "./fetch-benchmarks.js";

export const benchmarks: readonly Benchmark[] = [...fetchBenchmarks, ...compileBenchmarks];
