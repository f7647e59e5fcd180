import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { AnyEnum, Entry } from "@enumkit/core";
import { runCli } from "./cli.js";
import { FULL_TESTS } from "./full-tests.js";
import { createProject, type Files, writeFiles } from "./project.js";

/** Runs `enumkit generate` on a new project's `in` folder, or on the operands given. It writes to `out`. */
export async function generate(files: Files, args: readonly string[] = [], operands: readonly string[] = ["in"]) {
  const folder = createProject(Object.fromEntries(Object.entries(files).map(([name, text]) => [`in/${name}`, text])));
  const result = await runCli(["generate", ...operands, "--out", "out", ...args], folder);
  const load = (name = "index.ts") => import(join(folder, "out", name));
  const enums: Record<string, AnyEnum & Record<string, unknown>> = result.code === 0 ? { ...(await load()) } : {};
  return { ...result, folder, load, enums, files: filesIn(join(folder, "out")) };
}

export function filesIn(folder: string): Record<string, string> {
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  return Object.fromEntries(
    entries.map((entry) => [entry.name, entry.isFile() ? readFileSync(join(folder, entry.name), "utf8") : ""]),
  );
}

/** One field of every entry, by key. */
export function column<Field extends keyof Entry>(e: AnyEnum | undefined, field: Field): Record<string, Entry[Field]> {
  return Object.fromEntries(e!.entries.map((entry) => [entry.key, entry[field]]));
}

export const COMPILERS = FULL_TESTS ? ["typescript", "ts5"] : ["typescript"];

/** What a compiler says about a project, under the strictest options that generated code promises to pass. */
export function compile(folder: string, compiler: string): string {
  const compilerOptions = {
    target: "es2022",
    module: "nodenext",
    types: [],
    strict: true,
    erasableSyntaxOnly: true,
    verbatimModuleSyntax: true,
    exactOptionalPropertyTypes: true,
    noUnusedLocals: true,
    declaration: true,
    skipLibCheck: true,
    outDir: "dist",
    rootDir: ".",
  };
  writeFiles(folder, { "tsconfig.json": JSON.stringify({ compilerOptions, include: ["*.ts", "out"] }) });
  const tsc = fileURLToPath(new URL(`../../../../node_modules/${compiler}/bin/tsc`, import.meta.url));
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc], {
    cwd: folder,
    encoding: "utf8",
    timeout: 280_000,
  });
  return status === 0 ? "" : `exit ${status}\n${stdout}${stderr}`;
}
