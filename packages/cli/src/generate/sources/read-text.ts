import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { EnumError } from "@enumkit/core";
import { decodeText, formatPath, messageOf } from "@enumkit/core/adapter";
import type { Report } from "../report.js";

/** The largest description that is read. A string cannot be much longer. */
export const MAX_SIZE = 2 ** 28;

/** A file's text, from UTF-8 or UTF-16. `undefined` after reporting why there is none. */
export function readText(file: string, report: Report): string | undefined {
  try {
    const bytes = readFileSync(file);
    // Node reads megabytes of plain UTF-8 faster than a TextDecoder does. UTF-16 gives itself away by a zero byte.
    const isPlain = bytes.length <= MAX_SIZE && bytes[0] !== 0xef && !bytes.subarray(0, 4).includes(0) && isUtf8(bytes);
    return isPlain ? bytes.toString() : decodeText(bytes, { maxSize: MAX_SIZE });
  } catch (error) {
    if (error instanceof EnumError) reportIssues(error, file, report);
    else report.error({ file }, "file_unreadable", `Cannot read this file: ${messageOf(error)}`);
    return undefined;
  }
}

/** Reports each fault that an adapter found in a file. */
export function reportIssues(error: EnumError, file: string, report: Report): void {
  if (!error.issues.length) report.error({ file }, error.code, error.message);
  for (const { code, message, path, line, column, offset = 0 } of error.issues) {
    const position = line && column ? { line, column, offset } : undefined;
    report.error({ file, position: () => position }, code, path.length ? `${formatPath(path)}: ${message}` : message);
  }
}

/** Enough of a file's text to look for a keyword in, whatever its encoding. `undefined` if it cannot be opened. */
export function readLoosely(file: string): string | undefined {
  try {
    return readFileSync(file, "utf8").replace(/[\0\ufeff\ufffd\r]/g, "");
  } catch {
    return undefined;
  }
}
