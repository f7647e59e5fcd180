import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

const NODE_MODULES = fileURLToPath(new URL("../../node_modules", import.meta.url));

export type Files = Readonly<Record<string, string | Uint8Array>>;

/** A temporary ES module project that can import this package's dependencies. It is removed when the test ends. */
export function createProject(files: Files = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "enumkit-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  symlinkSync(NODE_MODULES, join(folder, "node_modules"), "junction");
  writeFiles(folder, { "package.json": '{ "type": "module" }\n', ...files });
  return folder;
}

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}
