import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import shared, { FULL_TESTS } from "../../vitest.shared.js";

const [unit, ...typeProjects] = (shared.test?.projects ?? []) as TestProjectInlineConfiguration[];

// Tests run a second time, with each import of "kysely", in this package and in the test databases, led to 0.28.
const kysely28 = import.meta.dirname.concat("/node_modules/kysely28/dist/esm");
// Without FULL_TESTS, only one file each for queries, schemas and migrations does.
const kysely28Files = FULL_TESTS
  ? unit?.test?.include
  : ["src/query/with-enums.test.ts", "src/schema/add-enum-column.test.ts", "src/released.test.ts"];

export default defineConfig({
  test: {
    ...shared.test,
    globalSetup: "src/testing/report-servers.ts",
    // Migrations print their warnings.
    silent: "passed-only",
    projects: [
      { test: unit?.test },
      ...typeProjects,
      {
        resolve: {
          alias: [
            { find: /^kysely(\/migration)?$/, replacement: `${kysely28}/index.js` },
            { find: /^kysely\/(helpers\/\w+)$/, replacement: `${kysely28}/$1.js` },
          ],
        },
        test: { ...unit?.test, name: "kysely 0.28", include: kysely28Files, env: { EXPECTED_KYSELY: "0.28" } },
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
