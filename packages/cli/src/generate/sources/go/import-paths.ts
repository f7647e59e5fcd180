import { existsSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { Report } from "../../report.js";
import { readText } from "../read-text.js";

/**
 * Finds the folder, among some, that an import path means. A folder inside a module has exactly one path. Any other
 * is meant by a path that ends with all that tells it from the rest.
 */
export function importResolver(folders: readonly string[]): (path: string) => string | undefined {
  const root = commonFolder(folders);
  const modules = new Map<string, string | undefined>();
  const exact = new Map<string, string>();
  const byEnd = new Map<string, string>();
  for (const folder of folders) {
    const path = importPathOf(folder, modules);
    if (path) exact.set(path, folder);
    else byEnd.set(relative(root, folder).replaceAll(sep, "/") || basename(folder), folder);
  }
  return (path) => {
    const segments = byEnd.size ? path.split("/") : [];
    const ends = segments.slice(1).map((_, index) => byEnd.get(segments.slice(index + 1).join("/")));
    return exact.get(path) ?? ends.find(Boolean);
  };
}

/** The deepest folder that holds all of these. */
export function commonFolder(folders: readonly string[]): string {
  let [root = ""] = folders;
  for (const folder of folders) {
    while (!`${folder}${sep}`.startsWith(join(root, sep)) && root !== dirname(root)) root = dirname(root);
  }
  return root;
}

function importPathOf(folder: string, known: Map<string, string | undefined>): string | undefined {
  if (known.has(folder)) return known.get(folder);
  const file = join(folder, "go.mod");
  let path: string | undefined;
  if (existsSync(file)) path = /^\s*module\s+"?([^\s"]+)/m.exec(readText(file, new Report()) ?? "")?.[1];
  else if (folder !== dirname(folder)) {
    const parent = importPathOf(dirname(folder), known);
    path = parent && `${parent}/${basename(folder)}`;
  }
  known.set(folder, path);
  return path;
}
