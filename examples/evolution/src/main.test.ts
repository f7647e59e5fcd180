import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

test("the walk-through fails where it says it does, and ends with the migration", () => {
  const output = execFileSync(process.execPath, [fileURLToPath(new URL("../dist/main.js", import.meta.url))], {
    encoding: "utf8",
  });
  expect([...output.matchAll(/\(exit code (\w+)\)/g)].map(([, code]) => code)).toEqual(["0", "1", "1", "0", "0", "0"]);
  expect(output).toContain('remap: { deleting: "deleted" }');
});
