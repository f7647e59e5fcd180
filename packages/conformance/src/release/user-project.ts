import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { run, tempFolder } from "../testing/project.js";
import { HERE } from "../testing/workspace.js";

export function succeed(folder: string, program: string, ...args: string[]) {
  const { status, output } = run(folder, program, args, 590_000);
  expect(status, output).toBe(0);
  return output;
}

export function project(files: Record<string, string> = {}) {
  return tempFolder({ "package.json": '{"name":"user","private":true,"type":"module"}', ...files });
}

export function npmInstall(folder: string, ...specs: (string | undefined)[]) {
  succeed(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...(specs as string[]));
}

export function copyPrograms(folder: string) {
  cpSync(join(HERE, "src/release/programs"), folder, { recursive: true });
}
