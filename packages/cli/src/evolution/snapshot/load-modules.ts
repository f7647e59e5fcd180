import { fork } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { EnumError } from "@enumkit/core";
import { printable } from "@enumkit/core/adapter";
import { globSync, isDynamicPattern } from "tinyglobby";
import { usageError } from "../../command/usage-error.js";
import { writerOf } from "../../generate/emit/header.js";
import { MAPPING_STEM } from "../../pull/mapping-module.js";
import type { EnumLock } from "../lock/enum-lock.js";
import { EXTENSIONS, isFile, sourceBeside } from "./typescript-source.js";

/** The modules that one operand names. The operand and the labels are ready to print. */
export interface ModuleGroup {
  readonly operand: string;
  readonly modules: readonly { readonly path: string; readonly label: string }[];
}

export type LoaderMessage =
  | { readonly loading: string }
  /** A file that it imports, or the module itself. */
  | { readonly reading: string }
  | { readonly snapshot: EnumLock }
  | { readonly error: { readonly code: string; readonly message: string } };

export interface LoadOptions {
  /** How many milliseconds may pass with no further file being loaded. */
  readonly patience?: number;
  readonly progress?: (text: string) => void;
}

// The built file, whether this one runs from src or from dist.
const LOADER = new URL("../../../dist/evolution/snapshot/loader-process.js", import.meta.url);

/**
 * Runs the user's modules and returns the snapshot of what they export. They run in a child process, so that one
 * that keeps a pool open, prints or calls `process.exit` cannot hang the command, or change its output or exit code.
 * @throws EnumError `module_not_found`, `module_failed`, `no_enums`, `duplicate_enum`, `duplicate_column`
 */
export async function loadModules(
  operands: readonly string[],
  cwd: string,
  { patience = 120_000, progress }: LoadOptions = {},
): Promise<EnumLock> {
  if (!operands.length)
    throw usageError(
      "Name the modules that export your enums, such as src/enums.ts, or list them in enumkit.config.yaml.",
    );
  const groups = operands.map((operand) => groupOf(operand, cwd));
  // What the modules print goes to our standard error.
  const child = fork(LOADER, { cwd, execArgv: [], stdio: ["ignore", 2, 2, "ipc"] });
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise<EnumLock>((done, fail) => {
      let loading = "A module";
      const giveUp = (reason: string): void =>
        fail(new EnumError("module_failed", `${loading} failed to load: ${reason}.`));
      timer = setTimeout(() => giveUp(`it was still running after ${patience / 1000} seconds`), patience);
      child.on("message", (message: LoaderMessage) => {
        if ("snapshot" in message) done(message.snapshot);
        else if ("error" in message) fail(new EnumError(message.error.code, message.error.message));
        else {
          if ("loading" in message) loading = message.loading;
          progress?.(`Loading ${"loading" in message ? loading : message.reading}`);
          // An index of thousands of enums takes long, and is not stuck.
          timer?.refresh();
        }
      });
      child.on("error", (error) => giveUp(error.message));
      child.on("close", (code, signal) =>
        giveUp(`it ended the process (${signal ?? `exit code ${code}`}), or awaits something that never comes`),
      );
      child.send(groups);
    });
  } finally {
    clearTimeout(timer);
    child.kill("SIGKILL");
  }
}

function groupOf(operand: string, cwd: string): ModuleGroup {
  const label = printable(operand, 200);
  const paths = pathsOf(operand, cwd);
  if (!paths.length) {
    throw new EnumError("module_not_found", `${label} is not a file, a folder with an index, or a glob that matches.`);
  }
  return { operand: label, modules: paths.map((path) => ({ path, label: printable(relative(cwd, path), 200) })) };
}

function pathsOf(operand: string, cwd: string): string[] {
  const path = resolve(cwd, operand);
  const file = [path, ...EXTENSIONS.map((extension) => join(path, `index${extension}`))].find(isFile);
  if (file) return file === path ? [file] : [file, ...pulledMappingIn(path)];
  if (!isDynamicPattern(operand)) return [];
  const ignore = ["**/node_modules/**", "**/*.d.{ts,mts,cts}", "**/*.{test,spec,test-d}.*"];
  const matches = globSync(operand, { cwd, ignore, absolute: true, expandDirectories: false })
    .filter((match) => EXTENSIONS.some((extension) => match.endsWith(extension)))
    .map((match) => resolve(sourceBeside(match) ?? match));
  return [...new Set(matches)].sort();
}

/** The index leaves the mapping out, so that a browser can import it. */
function pulledMappingIn(folder: string): string[] {
  const path = join(folder, `${MAPPING_STEM}.ts`);
  return isFile(path) && writerOf(readFileSync(path, "utf8")) === "pull" ? [path] : [];
}
