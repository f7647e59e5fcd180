import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** Whether to run the whole matrices and the long random runs. See CONTRIBUTING.md. */
export const FULL_TESTS = process.env.FULL_TESTS === "1";

const compilers = { "typescript 7": "typescript", ...(FULL_TESTS && { "typescript 5.9": "ts5" }) };

/** Runs `*.test-d.ts` under each of the compilers, in a package that has a `tsconfig.types.json`. */
const typeProjects = Object.entries(existsSync("tsconfig.types.json") ? compilers : {}).map(([name, folder]) => ({
  test: {
    name,
    include: [],
    typecheck: {
      enabled: true,
      only: true,
      include: ["src/**/*.test-d.ts"],
      tsconfig: "tsconfig.types.json",
      checker: fileURLToPath(new URL(`node_modules/${folder}/bin/tsc`, import.meta.url)),
      spawnTimeout: 120_000,
    },
  },
}));

const unit = {
  name: "unit",
  include: ["src/**/*.test.ts"],
  testTimeout: 120_000,
  hookTimeout: 120_000,
  // Files that share a process share its loaded modules and its PGlite.
  isolate: false,
  // Optimizing the WebAssembly of the embedded databases costs more than a test run wins back.
  execArgv: ["--liftoff-only"],
};

export default defineConfig({
  test: {
    reporters: ["default", "json"],
    // Not an option of the reporter, which `--outputFile` could not override.
    outputFile: { json: ".reports/vitest.json" },
    projects: [{ test: unit }, ...typeProjects],
  },
});
