// tree-sitter-go runs an install script for a native binding that we do not use. Shipping only its WebAssembly
// file, with its licence, gives users an install that needs no compiler.
import { copyFileSync, mkdirSync } from "node:fs";
import { createRequire } from "node:module";

const folder = new URL("../dist/go-grammar/", import.meta.url);
mkdirSync(folder, { recursive: true });
for (const name of ["tree-sitter-go.wasm", "LICENSE"]) {
  copyFileSync(createRequire(import.meta.url).resolve(`tree-sitter-go/${name}`), new URL(name, folder));
}
