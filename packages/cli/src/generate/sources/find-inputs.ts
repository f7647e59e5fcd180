import { readdirSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { messageOf, quote } from "@enumkit/core/adapter";
import { didYouMean } from "../../command/usage-error.js";
import { isConfigFile } from "../../config/find-config.js";
import type { Report } from "../report.js";
import type { Excluder } from "./exclusions.js";

export interface Input {
  /** An absolute path. */
  readonly file: string;
  /** A file that was named must be a source. One that a folder or a glob turned up may be anything. */
  readonly isNamed: boolean;
}

/** What Go's own tools pass over, and installed packages. */
const SKIPPED_FOLDER = /^(?:[._]|(?:node_modules|vendor|testdata)$)/;

/** Whether a file is part of its package's build. */
export function isGoSource(path: string): boolean {
  return /^[^._].*(?<!_test)\.go$/s.test(basename(path));
}

export function isDataFile(path: string): boolean {
  return /\.(?:json|ya?ml)$/i.test(path);
}

/** The files that some operands stand for: each once, in an order that does not depend on theirs. */
export async function findInputs(
  operands: readonly string[],
  cwd: string,
  excluder: Excluder,
  report: Report,
): Promise<Input[]> {
  const named = new Set<string>();
  const found = new Set<string>();
  for (const operand of operands) {
    // Go's users write `./...` for a folder and all below it.
    const path = resolve(cwd, operand.replace(/(^|[\\/])\.\.\.$/, "$1"));
    try {
      const stats = statOf(path);
      const isLeftOut = (match: string): boolean => isExcluded(match, cwd, excluder);
      if (stats && !stats.isDirectory() && !isLeftOut(path)) named.add(path);
      const matches = stats ? [path] : await expand(operand, cwd);
      if (!matches.length) report.error({}, "file_unreadable", `Nothing matches ${quote(operand)}.${hintFor(path)}`);
      for (const match of matches.filter((each) => !isLeftOut(each))) {
        for (const file of sourcesAt(match, excluder)) found.add(file);
      }
    } catch (error) {
      report.error({ file: path }, "file_unreadable", `Cannot read this: ${messageOf(error)}`);
    }
  }
  // A shell's `*.go` names the tests too, whose constants are in no build.
  const packages = new Set([...found].filter(isGoSource).map((file) => dirname(file)));
  return [...new Set([...named, ...found])]
    .filter((file) => !(file.endsWith("_test.go") && packages.has(dirname(file))))
    .sort()
    .map((file) => ({ file, isNamed: named.has(file) }));
}

/** Whether it is excluded, or a folder is that lies between it and the working one. */
function isExcluded(path: string, cwd: string, excluder: Excluder): boolean {
  const holdsCwd = join(cwd, sep).startsWith(join(path, sep));
  return !holdsCwd && path !== dirname(path) && (excluder.matches(path) || isExcluded(dirname(path), cwd, excluder));
}

function maybeSource(path: string): boolean {
  return isGoSource(path) || path.endsWith(".proto") || (isDataFile(path) && !isConfigFile(path));
}

function statOf(path: string): Stats | undefined {
  return statSync(path, { throwIfNoEntry: false });
}

async function expand(pattern: string, cwd: string): Promise<string[]> {
  const { glob, isDynamicPattern } = await import("tinyglobby");
  if (!isDynamicPattern(pattern)) return [];
  const ignore = pattern.includes("node_modules") ? [] : ["**/node_modules/**"];
  const options = { cwd, ignore, absolute: true, expandDirectories: false };
  const files = await glob(pattern, options);
  const matches = files.length ? files : await glob(pattern, { ...options, onlyDirectories: true });
  return matches.map((match) => resolve(match));
}

/** Links to folders are not followed below the top, so that a loop cannot hold us up. */
function sourcesAt(path: string, excluder: Excluder): string[] {
  const stats = statOf(path);
  if (!stats?.isDirectory()) return stats?.isFile() && maybeSource(path) ? [path] : [];
  return readdirSync(path, { withFileTypes: true }).flatMap((entry) => {
    const child = join(path, entry.name);
    if (excluder.matches(child)) return [];
    if (entry.isDirectory()) return SKIPPED_FOLDER.test(entry.name) ? [] : sourcesAt(child, excluder);
    const isWanted = !entry.name.startsWith(".") && maybeSource(child);
    return isWanted && statOf(child)?.isFile() ? [child] : [];
  });
}

function hintFor(path: string): string {
  return statOf(dirname(path))?.isDirectory() ? didYouMean(basename(path), readdirSync(dirname(path))) : "";
}
