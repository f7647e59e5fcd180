import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { BIN } from "../testing/cli.js";
import { createProject, writeFiles } from "../testing/project.js";

const MODULE = `import { existsSync } from "node:fs";
import { defineEnum } from "@enumkit/core";
while (!existsSync("go-on")) await new Promise((resolve) => setTimeout(resolve, 20));
export const E = defineEnum("E", ["a"]);`;

test("a long run says on a terminal what it is doing, and clears the line before its result", async () => {
  const folder = createProject({ "enums.ts": MODULE, "terminal.js": "process.stderr.isTTY = true;" });
  const env = { ...process.env, TERM: "xterm" };
  const child = spawn(process.execPath, ["--import", "./terminal.js", BIN, "lock", "enums.ts"], { cwd: folder, env });
  onTestFinished(() => void child.kill());
  let stderr = "";
  // The run lasts until its progress is seen.
  child.stderr.on("data", (text) => {
    stderr += text;
    writeFiles(folder, { "go-on": "" });
  });
  child.stdout.resume();
  expect(await once(child, "close")).toEqual([0, null]);

  const [start, first, ...later] = stderr.split("\r\x1b[K");
  expect([start, later.at(-1)]).toEqual(["", ""]);
  expect(Number(/^(\d+)s Loading enums.ts$/.exec(first!)?.[1])).toBeGreaterThanOrEqual(2);
});
