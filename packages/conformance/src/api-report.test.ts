import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { publicApiOf } from "./testing/public-api.js";
import { HERE, PUBLIC_PACKAGES } from "./testing/workspace.js";

// `pnpm api-report` adds new names to the reports. It never takes a line out.
test.each(PUBLIC_PACKAGES)("@enumkit/%s still has every name in its report", (name) => {
  const file = join(HERE, "api", `${name}.txt`);
  const recorded = (): string[] => readFileSync(file, "utf8").trim().split(/\r?\n/);
  const present = new Set(publicApiOf(name));
  if (process.env.UPDATE_API_REPORT) {
    const lines = new Set([...(existsSync(file) ? recorded() : []), ...present]);
    writeFileSync(file, `${[...lines].sort().join("\n")}\n`);
  }
  expect(recorded().filter((line) => !present.has(line))).toEqual([]);
});
