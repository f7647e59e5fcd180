import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const cwd = fileURLToPath(new URL("..", import.meta.url));
const node = (...args) => execFileSync(process.execPath, args, { cwd, encoding: "utf8" });

test("the committed enums are those of the Go source", () => {
  const cli = "node_modules/@enumkit/cli/bin/enumkit.js";
  expect(node(cli, "generate", "--check")).toContain("up to date: 2 enums");
});

test("reads the server's JSON, and uses the planets' metadata", () => {
  expect(node("dist/main.js").split("\n")).toEqual([
    "Rover stands on Mars, and weighs what 377 kg do on Earth.",
    "Orbiter circles Saturn and its rings.",
    'Terra is written as "Earth".',
    expect.stringContaining('"Satrun" is not a Planet. Did you mean "Saturn"?'),
    "",
  ]);
});
