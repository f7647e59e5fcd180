import { defineConfig } from "vitest/config";

// These need the package registry, git and Chromium, so they are not part of `npm test`.
export default defineConfig({
  test: {
    include: ["src/release/*.check.ts"],
    globalSetup: "src/release/pack.ts",
    reporters: ["default", ["json", { outputFile: ".reports/release.json" }]],
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
