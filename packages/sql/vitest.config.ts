import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import shared from "../../vitest.shared.js";

const [unit, ...typeProjects] = (shared.test?.projects ?? []) as TestProjectInlineConfiguration[];
// Files that share a process share its PGlite, which takes seconds to start.
const runTests = { ...unit?.test, isolate: false };

// Every test runs a second time, with each import of "kysely", in this package and in the test databases, led to 0.28.
const kysely28 = import.meta.dirname.concat("/node_modules/kysely28/dist/esm");

export default defineConfig({
  test: {
    ...shared.test,
    globalSetup: "src/testing/report-servers.ts",
    // Migrations print their warnings.
    silent: "passed-only",
    projects: [
      { test: runTests },
      ...typeProjects,
      {
        resolve: {
          alias: [
            { find: /^kysely(\/migration)?$/, replacement: `${kysely28}/index.js` },
            { find: /^kysely\/(helpers\/\w+)$/, replacement: `${kysely28}/$1.js` },
          ],
        },
        test: { ...runTests, name: "kysely 0.28", env: { EXPECTED_KYSELY: "0.28" } },
      },
      {
        test: {
          name: "kysely 0.28 types",
          include: [],
          typecheck: {
            ...typeProjects[0]?.test?.typecheck,
            include: ["src/column/*.test-d.ts"],
            tsconfig: "tsconfig.kysely28.json",
          },
        },
      },
    ],
  },
});
