import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { run, tempFolder } from "../testing/project.js";
import { HERE, manifestOf } from "../testing/workspace.js";
import { FORMAT_RESULTS } from "./expected.js";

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

export const MAIN_JOB_PEERS = ["kysely", "@electric-sql/pglite"].map(
  (name) => `${name}@${manifestOf("conformance").devDependencies[name]}`,
);

export function expectMainJob(folder: string, runtime = process.execPath, flags = ["--no-warnings"]) {
  copyPrograms(folder);
  writeFileSync(join(folder, "by-import.mjs"), 'import job from "./main-job.cjs"; await job((name) => import(name));');
  writeFileSync(join(folder, "by-require.cjs"), 'require("./main-job.cjs")(require);');
  for (const program of ["by-import.mjs", "by-require.cjs"]) {
    expect(JSON.parse(succeed(folder, runtime, ...flags, program)), program).toEqual({
      results: FORMAT_RESULTS,
      found: [{ restart: "always" }],
      stored: [{ code: 0 }, { code: 5 }],
    });
  }
}
