import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { hasCause } from "@enumkit/core";
import { messageOf } from "@enumkit/core/adapter";
import { type Writer, writerOf } from "../emit/header.js";
import type { Report } from "../report.js";

export interface OwnFile {
  readonly writer: Writer;
  /** With the line ends that we write, whatever Git has made of them. */
  readonly text: string;
}

/** The files of a folder that have our header, by name. A link is never ours, as it may lead anywhere. */
export function readOwnFiles(folder: string, report: Report): Map<string, OwnFile> {
  const files = new Map<string, OwnFile>();
  try {
    for (const name of namesIn(folder)) {
      const text = readFileSync(join(folder, name), "utf8");
      const writer = writerOf(text);
      if (writer) files.set(name, { writer, text: text.replace(/^\ufeff/, "").replaceAll("\r\n", "\n") });
    }
  } catch (error) {
    reportUnusable(folder, error, report);
  }
  return files;
}

export function reportUnusable(folder: string, error: unknown, report: Report): void {
  report.error({ file: folder }, "file_unwritable", `Cannot use this as the output folder: ${messageOf(error)}`);
}

/** The file system is asked, as only it knows whether `Pill.ts` is in the way of `pill.ts`. */
export function isTaken(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

function namesIn(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.flatMap((entry) => (entry.isFile() && entry.name.endsWith(".ts") ? entry.name : [])).sort();
  } catch (error) {
    if (hasCause(error, "ENOENT")) return [];
    throw error;
  }
}
