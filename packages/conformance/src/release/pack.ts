import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { PUBLIC_PACKAGES, ROOT } from "../testing/workspace.js";

declare module "vitest" {
  interface ProvidedContext {
    tarballs: Record<string, string>;
  }
}

/** Packs every public package once, for all the checks. */
export default function pack(project: TestProject) {
  const folder = mkdtempSync(join(tmpdir(), "enumkit-tarballs-"));
  const tarballs = PUBLIC_PACKAGES.map((name) => {
    const tarball = join(folder, `${name}.tgz`);
    execFileSync("pnpm", ["pack", "--out", tarball], { cwd: join(ROOT, "packages", name), stdio: "pipe" });
    return [name, tarball];
  });
  project.provide("tarballs", Object.fromEntries(tarballs));
  return () => rmSync(folder, { recursive: true });
}
