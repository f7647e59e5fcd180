import { mkdir, open, readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { changeCase } from "@enumkit/core";
import { FileError } from "@enumkit/core/node";
import type { Call } from "./calls.js";
import { emitMigration, type Language, type Phase } from "./emit-migration.js";
import { migrationName } from "./migration-name.js";

const MIGRATION = /(?<!\.d)\.[cm]?([jt]s)$/;

export interface MigrationFile {
  readonly folder: string;
  readonly title: string | undefined;
  /** By default, that of the last migration in the folder, or else TypeScript. */
  readonly language: Language | undefined;
}

/**
 * Writes a new migration, and returns its path. It never replaces a file.
 * @throws FileError `file_unwritable`
 */
export async function writeMigration(
  calls: readonly Call[],
  { folder, title, language }: MigrationFile,
  phase?: Phase,
): Promise<string> {
  try {
    await mkdir(folder, { recursive: true });
    // An index or a helper beside numbered migrations is no migration, and must not decide the order.
    const scripts = (await readdir(folder)).filter((file) => MIGRATION.test(file)).sort();
    const files = scripts.some((file) => /^\d/.test(file)) ? scripts.filter((file) => /\d/.test(file)) : scripts;
    const chosen = language ?? (files.at(-1)?.endsWith("js") ? "js" : "ts");
    const earlier = files.map((file) => file.replace(MIGRATION, ""));
    const name = migrationName(earlier, slugOf(title ?? defaultTitle(calls)) + (phase ? `_${phase}` : ""), new Date());
    // `.mjs` loads in a CommonJS project too.
    const path = join(folder, `${name}.${chosen === "js" ? "mjs" : "ts"}`);
    await create(path, emitMigration(calls, chosen, phase));
    return path;
  } catch (cause) {
    throw new FileError(folder, "file_unwritable", cause);
  }
}

async function create(path: string, text: string): Promise<void> {
  const file = await open(path, "wx");
  try {
    await file.writeFile(text).finally(() => file.close());
  } catch (error) {
    await rm(path, { force: true });
    throw error;
  }
}

function defaultTitle(calls: readonly Call[]): string {
  const names = [...new Set(calls.map((call) => call.enum))];
  return names.length > 2 ? "enums" : names.map((name) => changeCase(name, "snake")).join("_and_");
}

/** Plain ASCII, so that no name leads out of the folder, or sorts differently on another system. */
function slugOf(title: string): string {
  return (
    title
      .replace(/[^\w-]+/g, "_")
      .slice(0, 60)
      .replace(/^_+|_+$/g, "") || "enums"
  );
}
