import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Change } from "./plan-changes.js";

/** Makes all the changes or none. New text is written aside first, and old files are kept until the end. */
export function applyChanges(folder: string, changes: readonly Change[]): void {
  if (!changes.length) return;
  const created = mkdirSync(folder, { recursive: true });
  const moved: [from: string, to: string][] = [];
  const move = (from: string, to: string): void => {
    renameSync(from, to);
    moved.push([from, to]);
  };
  let stage: string | undefined;
  try {
    stage = mkdtempSync(join(folder, ".enumkit-"));
    for (const { name, kind, text } of changes) if (kind !== "remove") writeFileSync(join(stage, name), text);
    for (const { name, kind } of changes) {
      if (kind !== "add") move(join(folder, name), join(stage, `${name}.old`));
      if (kind !== "remove") move(join(stage, name), join(folder, name));
    }
  } catch (error) {
    for (const [from, to] of moved.reverse()) renameSync(to, from);
    const leftover = created ?? stage;
    if (leftover) rmSync(leftover, { recursive: true, force: true });
    throw error;
  }
  rmSync(stage, { recursive: true, force: true });
}
