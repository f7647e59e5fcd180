import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    reporters: ["default", ["json", { outputFile: ".reports/vitest.json" }]],
    // Vite picks graphql's ES build and Node its CommonJS build, and graphql refuses the types of another copy.
    server: { deps: { inline: [/@graphql-tools/] } },
  },
});
