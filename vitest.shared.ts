import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const compilers = { "typescript 7": "typescript", "typescript 5.9": "ts5" };

/** Runs `*.test-d.ts` under each supported compiler, in a package that has a `tsconfig.types.json`. */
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

export default defineConfig({
  test: {
    reporters: ["default", ["json", { outputFile: ".reports/vitest.json" }]],
    projects: [
      { test: { name: "unit", include: ["src/**/*.test.ts"], testTimeout: 120_000, hookTimeout: 120_000 } },
      ...typeProjects,
    ],
  },
});
