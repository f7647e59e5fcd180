import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    globalSetup: "src/start-servers.ts",
    reporters: ["default", ["json", { outputFile: ".reports/vitest.json" }]],
    silent: "passed-only",
    testTimeout: 120_000,
  },
});
