import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { filesIn } from "../../testing/generated.js";
import { createProject } from "../../testing/project.js";
import { applyChanges } from "./apply-changes.js";

const FAILING = { name: "vanished.ts", kind: "remove", text: "" } as const;

test("a change that fails takes back those before it", () => {
  const folder = join(createProject({ "out/a.ts": "old", "out/b.ts": "stale" }), "out");
  const changes = [
    { name: "a.ts", kind: "update", text: "new" },
    { name: "b.ts", kind: "remove", text: "" },
    { name: "c.ts", kind: "add", text: "new" },
  ] as const;
  expect(() => applyChanges(folder, [...changes, FAILING])).toThrow(/ENOENT/);
  expect(filesIn(folder)).toEqual({ "a.ts": "old", "b.ts": "stale" });
});

test("a failed first run leaves no folder", () => {
  const project = createProject();
  expect(() => applyChanges(join(project, "src/enums"), [FAILING])).toThrow(/ENOENT/);
  expect(existsSync(join(project, "src"))).toBe(false);
});
