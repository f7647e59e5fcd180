import { defineConfig, mergeConfig } from "vitest/config";
import shared from "../../vitest.shared.js";

// Every test runs a second time, with each import of "kysely", in this package and in the test databases, led to 0.28.
const kysely28 = import.meta.dirname.concat("/node_modules/kysely28/dist/esm");

export default mergeConfig(
  shared,
  defineConfig({
    test: {
      globalSetup: "src/testing/report-servers.ts",
      projects: [
        {
          resolve: {
            alias: [
              { find: /^kysely(\/migration)?$/, replacement: `${kysely28}/index.js` },
              { find: /^kysely\/(helpers\/\w+)$/, replacement: `${kysely28}/$1.js` },
            ],
          },
          test: {
            name: "kysely 0.28",
            include: ["src/**/*.test.ts"],
            env: { EXPECTED_KYSELY: "0.28" },
            testTimeout: 120_000,
            hookTimeout: 120_000,
          },
        },
      ],
    },
  }),
);
