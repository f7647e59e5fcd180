// Run in a package's folder, after `tsc`. It adds dist/cjs, for Jest and for compilers that resolve as `require` does.
// Node and bundlers take the ES modules even for `require`, by the conditions `module-sync` and `module`, so that a
// program never holds two copies of a class.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const tsc = fileURLToPath(new URL("../node_modules/typescript/bin/tsc", import.meta.url));
const options = {
  module: "commonjs",
  moduleResolution: "bundler",
  verbatimModuleSyntax: "false",
  noCheck: "true",
  outDir: "dist/cjs",
};
const flags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, value]);
const { status } = spawnSync(process.execPath, [tsc, ...flags], { stdio: "inherit" });
if (status !== 0) process.exit(1);

const { sideEffects } = JSON.parse(readFileSync("package.json", "utf8"));
writeFileSync("dist/cjs/package.json", `${JSON.stringify({ type: "commonjs", sideEffects }, null, 2)}\n`);
