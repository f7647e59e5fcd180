import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { FULL_TESTS } from "./full-tests.js";
import { HERE, ROOT } from "./workspace.js";

export const allCompilers = [
  { version: "7", tsc: join(ROOT, "node_modules/typescript/bin/tsc") },
  { version: "5.9", tsc: join(ROOT, "node_modules/ts5/bin/tsc") },
];

/** TypeScript 5.9 takes several times as long, so it runs only under FULL_TESTS. */
export const compilers = allCompilers.filter(({ version }) => FULL_TESTS || version === "7");

/** A folder outside the checkout that holds `files`, and goes when the test ends. */
export function tempFolder(files: Record<string, string>): string {
  const folder = mkdtempSync(join(tmpdir(), "enumkit-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** A strict TypeScript project that can import what this package can. */
export function tempProject(files: Record<string, string>, compilerOptions: object = {}): string {
  const typeRoots = [join(ROOT, "node_modules/@types")];
  const base = {
    strict: true,
    target: "ES2022",
    module: "NodeNext",
    skipLibCheck: true,
    outDir: "out",
    rootDir: ".",
    types: ["node"],
    typeRoots,
  };
  const tsconfig = JSON.stringify({ compilerOptions: { ...base, ...compilerOptions } });
  const folder = tempFolder({ "package.json": '{"type":"module"}', "tsconfig.json": tsconfig, ...files });
  symlinkSync(join(HERE, "node_modules"), join(folder, "node_modules"), "junction");
  return folder;
}

/** Runs a program to its end, and returns its status with all that it printed. */
export function run(cwd: string, program: string, args: readonly string[], timeout = 110_000) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, timeout, encoding: "utf8", maxBuffer: 2 ** 26 });
  return { status, output: stdout + stderr };
}
