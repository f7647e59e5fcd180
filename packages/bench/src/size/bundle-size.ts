import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** A program as a browser would get it: bundled and minified, with the imports that this package can resolve. */
export function bundle(program: string, external: string[] = []): string {
  const { outputFiles } = buildSync({
    stdin: { contents: program, loader: "ts", resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    charset: "utf8",
    write: false,
    external,
  });
  return outputFiles.map((file) => file.text).join("");
}

export function bundleSize(program: string, external?: string[]): number {
  return gzipSync(bundle(program, external), { level: 9 }).length;
}
