import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./workspace.js";

const within = (folder: string) => readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`);

/** Every page of the manual, by its path from the top of the repository. */
export const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...within("docs").filter((path) => path.endsWith(".md")),
  ...[...within("packages"), ...within("examples")].map((folder) => `${folder}/README.md`),
].filter((path) => existsSync(join(ROOT, path)));

export const textOf = (page: string) => readFileSync(join(ROOT, page), "utf8");

/** A page's `ts` blocks as files. A block that starts `// file: name.ts` is that file, and the rest make `page.ts`. */
export function filesOf(page: string): Record<string, string> {
  const files: Record<string, string> = {};
  for (const [, , code = ""] of textOf(page).matchAll(/^( *)```(?:tsx?|typescript)\n(.*?)^\1```$/gms)) {
    const name = /^\s*\/\/ file: (\S+)/.exec(code)?.[1] ?? "page.ts";
    files[name] = `${files[name] ?? ""}${code}\n`;
  }
  return files;
}

export function recipe(page: string, file: string): string {
  const code = filesOf(page)[file];
  if (!code) throw new Error(`${page} has no block for ${file}`);
  return code;
}
