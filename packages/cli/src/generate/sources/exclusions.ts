import { basename, isAbsolute, relative, resolve, sep } from "node:path";

/** A pattern of files or folders to leave out, and the folder that it starts from. */
export interface Exclusion {
  readonly pattern: string;
  readonly base: string;
}

export interface Excluder {
  /** Whether a pattern fits this very path. What is below an excluded folder is for the caller to leave out. */
  matches(path: string): boolean;
  /** The patterns that have fitted nothing so far. */
  unused(): string[];
}

/** As in `.gitignore`, a pattern with no slash before its end fits a name at any depth. Any other starts at its base. */
export async function excluderOf(exclusions: readonly Exclusion[]): Promise<Excluder> {
  if (!exclusions.length) return { matches: () => false, unused: () => [] };
  const { default: picomatch } = await import("picomatch");
  const slashed = (path: string): string => path.replaceAll(sep, "/");
  const tests = exclusions.map(({ pattern, base }) => {
    const glob = slashed(pattern).replace(/\/(?:\.\.\.|\*\*)?$/, "") || "/";
    const isName = !glob.includes("/") && !/\/(?:\.\.\.|\*\*)$/.test(pattern);
    const fromBase = isName || glob.startsWith("**/") ? glob : slashed(relative(base, resolve(base, glob)));
    const fits = picomatch(fromBase || ".", { dot: true });
    const test = (path: string): boolean => {
      if (isName) return glob === basename(path) || fits(basename(path));
      const near = slashed(relative(base, path));
      // `**` does not cross `..`, and a source may well be outside the base.
      return (
        near === fromBase || fits(glob.startsWith("**/") && !isAbsolute(near) ? near.replace(/^(?:\.\.\/)+/, "") : near)
      );
    };
    return { pattern, test, isUsed: false };
  });
  return {
    matches(path) {
      const fitting = tests.filter(({ test }) => test(path));
      for (const each of fitting) each.isUsed = true;
      return fitting.length > 0;
    },
    unused: () => tests.filter(({ isUsed }) => !isUsed).map(({ pattern }) => pattern),
  };
}
