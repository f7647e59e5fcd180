import { existsSync, readdirSync } from "node:fs";
import type { Benchmark } from "./benchmark.js";

const indexOf = (area: string): URL => new URL(`${area}/index.js`, import.meta.url);

/** The folders beside this file whose `index` exports `benchmarks`. */
export function areas(): string[] {
  return readdirSync(new URL(".", import.meta.url), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && existsSync(indexOf(entry.name)))
    .map((entry) => entry.name)
    .sort();
}

export async function benchmarksOf(area: string): Promise<readonly Benchmark[]> {
  return (await import(indexOf(area).href)).benchmarks;
}
