import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const EXAMPLE = fileURLToPath(new URL("..", import.meta.url));
const ENUMKIT = join(EXAMPLE, "node_modules/@enumkit/cli/bin/enumkit.js");

export interface Outcome {
  readonly code: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** A project in a temporary folder, whose `src/enums.ts` is one release after another. */
export class Project {
  readonly folder: string = mkdtempSync(join(tmpdir(), "enumkit-evolution-"));

  constructor() {
    mkdirSync(this.path("src"));
    writeFileSync(this.path("package.json"), '{ "type": "module" }\n');
    symlinkSync(join(EXAMPLE, "node_modules"), this.path("node_modules"), "junction");
    copyFileSync(join(EXAMPLE, "src/mapping.ts"), this.path("mapping.ts"));
  }

  path(...parts: string[]): string {
    return join(this.folder, ...parts);
  }

  switchTo(release: "first" | "careless" | "second"): void {
    copyFileSync(join(EXAMPLE, `src/releases/${release}.ts`), this.path("src/enums.ts"));
  }

  enumkit(line: string): Outcome {
    const args = [ENUMKIT, ...line.split(" ")];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: this.folder, encoding: "utf8" });
    return { code: status, stdout, stderr };
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
