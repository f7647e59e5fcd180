import { statSync } from "node:fs";

/** The extensions of modules, in the order in which they are tried. */
export const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];

const SOURCES: Readonly<Record<string, readonly string[]>> = {
  ".js": [".ts", ".tsx"],
  ".jsx": [".tsx", ".ts"],
  ".mjs": [".mts"],
  ".cjs": [".cts"],
};

/** What TypeScript tries in place of a JavaScript path or specifier: `a.ts`, then `a.tsx`, for `a.js`. */
export function sourceNames(name: string): string[] {
  const dot = name.lastIndexOf(".");
  return SOURCES[name.slice(dot)]?.map((extension) => name.slice(0, dot) + extension) ?? [];
}

/** The TypeScript file beside a JavaScript one, which is then only its output, and may be out of date. */
export function sourceBeside(path: string): string | undefined {
  return sourceNames(path).find(isFile);
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
