import { join } from "node:path";
import { defineConfig } from "vitest/config";

/** The SQL adapter's own tests of MySQL and MariaDB, on MySQL 8. */
export default defineConfig({
  test: {
    root: join(import.meta.dirname, "../packages/sql"),
    include: ["src/**/*.test.ts"],
    testNamePattern: "MySQL",
    globalSetup: join(import.meta.dirname, "src/start-mysql-8.ts"),
    reporters: ["default", ["json", { outputFile: join(import.meta.dirname, ".reports/mysql-8.json") }]],
    silent: "passed-only",
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
